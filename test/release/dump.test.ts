import { beforeAll, describe, expect, test } from 'vitest';
import { query } from '../support/database.ts';
import { RELEASES } from './releases.ts';
import { loadDump } from './upgraded-levy.ts';

test('the first release is among those recorded', () => {
  expect(RELEASES).toContain('6156d31');
});

describe.each(RELEASES)('the dump of %s', (release) => {
  let url = null;
  const values = async (text) => (await query(text, [], url)).map((row) => Object.values(row)[0]);
  beforeAll(async () => {
    url = await loadDump(release);
  });

  // The staging tables too: they hold the work of the billing run that is in flight.
  test('has a value in every JSON column', async () => {
    const columns = await query(
      `select table_name, column_name from information_schema.columns
       where table_schema = 'public' and data_type in ('json', 'jsonb')`,
      [],
      url,
    );
    const empty = columns.map(
      ({ table_name: table, column_name: column }) => `
        select '${table}.${column}'
        where not exists (select from ${table} where "${column}"::text not in ('null', '{}', '[]'))`,
    );
    expect(columns.length).toBeGreaterThan(30);
    expect(await values(empty.join(' union all '))).toEqual([]);
  });

  test.each([
    [`basis ->> 'instrument'`, ['billing_package', 'correction', 'fee_package', 'override', 'recurrent', 'schedule']],
    [`basis ->> 'cause'`, ['decline', 'refund', 'void']],
    ['json_object_keys(basis)', ['conversions', 'days', 'displaced', 'free', 'settlementId', 'topUp']],
    ['component', ['merchant', 'partner', 'platform', 'provider']],
    ['settlement', ['instant', 'invoice', 'net', 'payload']],
    ['direction', ['cashback', 'charge']],
    ['kind', ['adjustment', 'charge', 'return', 'reversal']],
  ])('has fees with each %s', async (field, expected) => {
    expect(await values(`select distinct ${field} from fees`)).toEqual(expect.arrayContaining(expected));
  });

  test('has runs in flight: one not begun, an import part-way, a cut-off that is fixed, and staged fees', async () => {
    const found = await values(`
      with running as (select id from runs where status = 'running')
      select 'queued' from outbox
      union select 'checkpoint' from import_checkpoints where run_id in (table running)
      union select 'cut-off' from settlement_requests where pricing_version is not null and run_id in (table running)
      union select 'staged' from staged_fees where run_id in (table running)`);
    expect(found.sort()).toEqual(['checkpoint', 'cut-off', 'queued', 'staged']);
  });

  test('has nothing that falls due with time, or waits to be sent to a third party', async () => {
    const waiting = await values(`
      select 'period' from scheduled_periods
      union all select 'recurrent fee' from recurrent_assignments where wake_at is not null
      union all select 'collector' from collectors c join tenants t on t.id = c.tenant_id where t.auto_close
      union all select 'webhook' from webhook_deliveries where status = 'pending'
      union all select 'instant fee' from collections where status = 'pending'`);
    expect(waiting).toEqual([]);
  });
});
