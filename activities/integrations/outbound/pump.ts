import type { Attempt } from '../../../domain/integrations/outbound/attempts.ts';
import type { Outbound } from './client.ts';
import { type Message, POST_TIMEOUT_MS, postSigned } from './post-signed.ts';

/** A claim outlasts its call. If the worker dies, the claim runs out and the item is due again. */
export const CLAIM_SECONDS = POST_TIMEOUT_MS / 1000 + 5;

const CALLS_AT_ONCE = 32;
/** A call that has taken this long gives up its place, so that stuck ones hold up no other. */
const STUCK_MS = 1000;
const CALLS_WITH_STUCK = 512;
const LOOK_AGAIN_MS = 200;
/** So that steady traffic makes one batch, not a workflow for each item. */
const LINGER_MS = 3000;
const BATCH_MS = 10 * 60_000;

export interface Sent<Item> {
  readonly item: Item;
  readonly attempt: Attempt;
}

/** A queue in PostgreSQL whose items all go to one third party. */
export interface Lane<Item> {
  /** Takes items that are due, longest overdue first, for `CLAIM_SECONDS`. */
  claim(limit: number): Promise<Item[]>;
  messageOf(item: Item): Message;
  recordAttempts(sent: readonly Sent<Item>[]): Promise<void>;
}

function capacityBeside(calls: ReadonlySet<{ startedAt: number }>): number {
  const recent = Date.now() - STUCK_MS;
  const moving = [...calls].filter(({ startedAt }) => startedAt > recent).length;
  return Math.min(CALLS_AT_ONCE - moving, CALLS_WITH_STUCK - calls.size);
}

/** Sends what is due, and what falls due meanwhile, until the lane is quiet. Outcomes share commits as they come. */
export async function pump<Item>(outbound: Outbound, lane: Lane<Item>): Promise<void> {
  const closesAt = Date.now() + BATCH_MS;
  const calls = new Set<{ startedAt: number }>();
  const answered: Sent<Item>[] = [];
  const faults: unknown[] = [];
  let busyAt = Date.now();
  let wake = () => {};

  async function send(item: Item): Promise<void> {
    const call = { startedAt: Date.now() };
    calls.add(call);
    try {
      answered.push({ item, attempt: await postSigned(outbound, lane.messageOf(item)) });
    } catch (error) {
      faults.push(error);
    }
    calls.delete(call);
    busyAt = Date.now();
    wake();
  }

  for (;;) {
    if (answered.length > 0) await lane.recordAttempts(answered.splice(0));
    const isOpen = Date.now() < closesAt && !outbound.stopping.aborted && faults.length === 0;
    const capacity = isOpen ? capacityBeside(calls) : 0;
    if (capacity > 0) for (const item of await lane.claim(capacity)) void send(item);

    if (answered.length > 0) continue;
    if (calls.size === 0 && (!isOpen || Date.now() - busyAt > LINGER_MS)) break;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, LOOK_AGAIN_MS);
      wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
  if (faults.length > 0) throw faults[0];
}
