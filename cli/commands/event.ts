import { type Client, Refusal } from '../../client/client.ts';
import { mayBeFollowed } from '../../domain/events/kinds.ts';
import type { Undoing } from '../../domain/events/refund.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { nameFlags } from '../name-flags.ts';
import { eventLines, undoneLines } from '../output/event-lines.ts';
import { print, printJson } from '../output/terminal.ts';
import type { UndoFlags } from '../undo-flags.ts';

export async function showEvent(client: Client, id: string, { json = false } = {}): Promise<void> {
  const event = await client.get('/v1/events/{id}', { params: { id } });
  if (json) return printJson(event);
  // The list has the followers' times and their own followers, so that a chargeback is shown with its reversal.
  const followers = mayBeFollowed(event.type)
    ? await client.get('/v1/events', { query: { originalEventId: id, limit: LIMITS.pageItems } })
    : { items: [], nextCursor: null };
  print(...eventLines(event, followers));
}

const PATHS = { refund: '/v1/events/{id}/refunds', reversal: '/v1/events/{id}/reversals' } as const;
const FLAGS = { id: '--id', amount: '--amount', occurredAt: '--at', fees: '--return' };

/** The API's remedy is its other route, which here is the other command. */
function nameCommands(error: unknown): never {
  if (error instanceof Refusal && error.problem.code === 'event_not_refundable')
    error.message = error.message
      .replace('with /reversals', 'with `levy reverse`')
      .replace('with /refunds', 'with `levy refund`');
  throw error;
}

export async function undo(client: Client, way: Undoing, id: string, flags: UndoFlags): Promise<void> {
  const body = { id: flags.id, amount: flags.amount, occurredAt: flags.at, fees: flags.return };
  const follower = await client.post(PATHS[way], body, { params: { id } }).catch(nameCommands).catch(nameFlags(FLAGS));
  if (flags.json) printJson(follower);
  else print(...undoneLines(follower, await client.get('/v1/events/{id}', { params: { id } })));
}
