import { expect, test } from 'vitest';
import { isDatabaseOutage } from '../../../store/kernel/database/failures.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import { sql } from '../../../store/kernel/database/sql.ts';
import { useDatabase } from '../support.ts';

const database = await useDatabase();

test('a transaction that falls silent loses its locks, and fails as an outage does', async () => {
  const frozen = database.transaction('frozen', async (tx) => {
    expect(await tx.query(sql`show idle_in_transaction_session_timeout`)).toEqual([
      { idle_in_transaction_session_timeout: '1min' },
    ]);
    await lock(tx, 'pricing');
    await tx.query(sql`set local idle_in_transaction_session_timeout = 50`);
    await database.transaction('frozen', (other) => lock(other, 'pricing'));
    await tx.query(sql`select 1`);
  });
  await expect(frozen).rejects.toSatisfy(isDatabaseOutage);
});

test.each(['UTC', 'Asia/Kolkata'])('times are read to the millisecond from a server in %s', async (timeZone) => {
  const times = ['2026-03-15 12:00:00Z', '2026-03-15 12:00:00.5Z', '1999-12-31 23:59:59.999999Z'];
  const rows = await database.transaction('any', async (tx) => {
    await tx.query(sql`select set_config('timezone', ${timeZone}, true)`);
    return tx.query(sql`select unnest(${times}::timestamptz[]) as at`);
  });
  expect(rows.map(({ at }) => at)).toEqual([
    '2026-03-15T12:00:00.000Z',
    '2026-03-15T12:00:00.500Z',
    '1999-12-31T23:59:59.999Z',
  ]);
});
