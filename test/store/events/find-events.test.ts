import { expect, test } from 'vitest';
import { findEvents } from '../../../store/events/events.ts';
import { openDatabase } from '../../../store/kernel/database/database.ts';
import { sql } from '../../../store/kernel/database/sql.ts';
import { migrate } from '../../../store/migrations/migrate.ts';
import { emptyDatabase } from '../support.ts';

const insertEvents = (tenantId, count) => sql`
  insert into events (tenant_id, id, type, outcome, quantity, properties, occurred_at, recorded_at, time_defaulted, pricing_version)
  select ${tenantId}, 'e' || n, 'usage', 'successful', 1, '{}', now(), now(), true, 1 from generate_series(1, ${count}) n`;

test("looking up ids reads only the tenant's own events, even by a plan made while the table was empty", async (context) => {
  const database = await openDatabase(await emptyDatabase(), 2);
  context.onTestFinished(() => database.close());
  await migrate(database);
  await database.session('ours').query(sql`vacuum analyze events`);

  await database.transaction('ours', async (tx) => {
    // PostgreSQL keeps a plan from the sixth use on.
    for (let use = 0; use < 8; use += 1) await findEvents(tx, ['e1']);
    for (const tenantId of ['another', 'ours', 'yet-another']) await tx.query(insertEvents(tenantId, 500));

    expect(await findEvents(tx, ['e7', 'e8', 'unknown'])).toMatchObject([
      { id: 'e7', tenantId: 'ours' },
      { id: 'e8', tenantId: 'ours' },
    ]);
    const read = sql`select seq_tup_read + idx_tup_fetch as rows from pg_stat_xact_user_tables where relname = 'events'`;
    expect(await tx.query(read)).toEqual([{ rows: 2 }]);
  });
});
