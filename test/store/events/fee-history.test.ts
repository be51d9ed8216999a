import { expect, test } from 'vitest';
import { newAcquirer, sale } from '../../api/events/support.ts';
import { query } from '../../support/database.ts';

test.each(['voids', 'assignments', 'assignment_endings', 'fee_packages', 'rates'])(
  'the database refuses to change or delete %s',
  async (table) => {
    await expect(query(`update ${table} set tenant_id = 'x' where false`)).rejects.toThrow(/append-only/);
    await expect(query(`delete from ${table} where false`)).rejects.toThrow(/append-only/);
  },
);

test('the database refuses to change the rules of an active schedule, or to make it a draft again', async () => {
  const id = await (await newAcquirer()).schedule(sale({ fixed: '1' }));
  for (const statement of [
    "update fee_schedules set rules = '[]'",
    "update fee_schedules set status = 'draft'",
    'delete from fee_schedules',
  ]) {
    await expect(query(`${statement} where id = $1`, [id])).rejects.toThrow(/append-only/);
  }
});

test('the database refuses a fee that is posted to one side of the ledger only', async () => {
  const oneSided = `
    insert into fees (id, dated_at, pricing_version, tenant_id, kind, component, name, amount, currency, settlement, direction, basis, debit_account)
    values (gen_random_uuid(), now(), 1, 'nobody', 'charge', 'merchant', 'fee', 1, 'EUR', 'net', 'charge', '{}', 'payer:shop')`;
  await expect(query(oneSided)).rejects.toThrow(/double_entry/);
});
