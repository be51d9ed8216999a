import { setTimeout as sleep } from 'node:timers/promises';
import { present } from '../../../domain/kernel/errors.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import type { Database } from './database.ts';
import { holdersOf } from './locks.ts';
import { endSilentSessions } from './silent-sessions.ts';
import { sql } from './sql.ts';

const LONGEST_PAUSE_MS = 250;

/**
 * A version below which the tenant's events, voids and fees are all committed, and to which none is ever added.
 *
 * A writer shares the lock `pricing` and then reads its stamp. This raises the stamp, and then outwaits the transactions
 * that held the lock at that moment: any later one reads the new stamp. It asks for no lock itself, so none queues behind it.
 */
export async function takeCutOff(database: Database, tenantId: string): Promise<number> {
  const session = database.session(tenantId);
  const [raised] = await session.query<{ version: number }>(sql`
    update tenants set cut_off = greatest(cut_off, pricing_version) + 1 where id = ${tenantId} returning cut_off as version`);
  const findWriters = () => session.query<{ pid: number; transaction: string }>(holdersOf(tenantId, 'pricing'));
  let writers = await findWriters();
  const earlier = new Set(writers.map(({ transaction }) => transaction));
  for (let pauseMs = 2; writers.length > 0; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
    if (pauseMs === LONGEST_PAUSE_MS)
      await endSilentSessions(database, sql`a.pid = any(${writers.map(({ pid }) => pid)}::integer[])`, LIMITS.silentMs);
    await sleep(pauseMs);
    writers = (await findWriters()).filter(({ transaction }) => earlier.has(transaction));
  }
  return present(raised, `tenant ${tenantId}`).version;
}
