import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { inTheEnd } from './audit.ts';

const TRAP_PATIENCE_MS = 30_000;

/**
 * Waits for the next commit or COPY by one of the nodes and gives it to `act`. Workers write nothing while they wait
 * out the time-out of an earlier fault, so this may find none.
 */
export async function atWrite(nodes, when, act, firstStatement) {
  const patience = new AbortController();
  const caught = await Promise.race([
    sleep(TRAP_PATIENCE_MS, undefined, { signal: patience.signal }),
    new Promise((resolve) => {
      for (const node of nodes) {
        node.wire.setTrap(
          when,
          (write) => {
            for (const each of nodes) each.wire.clearTrap();
            act(node, write);
            resolve(node);
          },
          firstStatement,
        );
      }
    }),
  ]);
  patience.abort();
  for (const node of nodes) node.wire.clearTrap();
  return caught;
}

/** Levy ends only sessions of its own name. */
const UNDER_ANOTHER_NAME = "set local application_name = 'spared';";

/** A session that waits for the rest of its events, and holds an advisory lock as every writer does. */
const IN_ITS_COPY = `
  select from pg_stat_activity a join pg_stat_progress_copy c using (pid)
  where a.client_port = $1 and c.relid = 'events'::regclass and a.wait_event = 'ClientRead'
    and exists (select from pg_locks l where l.pid = a.pid and l.locktype = 'advisory' and l.granted)`;

/**
 * Stops the first of the nodes to send events, with a row half sent. A session that `isSpared` is never ended by Levy,
 * so whatever is answered meanwhile cannot have waited for it.
 */
export async function freezeInCopy(cluster, nodes, { isSpared = false } = {}) {
  let held = null;
  const stop = (caught, copy) => {
    caught.signal('SIGSTOP');
    held = copy;
  };
  const node = await atWrite(nodes, 'amid', stop, isSpared ? UNDER_ANOTHER_NAME : '');
  if (!node) return undefined;
  const isInCopy = async () => (await cluster.query(IN_ITS_COPY, [held.port])).length === 1;
  const isConnected = async () =>
    (await cluster.query('select from pg_stat_activity where client_port = $1', [held.port])).length === 1;
  // A COPY whose checks fail never begins, and one that has begun is soon ended.
  let hasLanded = false;
  for (let looks = 0; looks < 30 && !hasLanded; looks += 1) hasLanded = (await isInCopy()) || (await sleep(100, false));
  let isAwake = false;
  return {
    node,
    hasLanded,
    isInCopy,
    sessionEnded: () => inTheEnd(async () => expect(await isConnected(), 'the frozen session is open').toBe(false)),
    wake() {
      if (isAwake) return;
      isAwake = true;
      held.carryOn();
      node.signal('SIGCONT');
    },
  };
}
