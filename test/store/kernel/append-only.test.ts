import { expect, test } from 'vitest';
import { query } from '../../support/database.ts';

test.each(['events', 'fees', 'billing_results', 'billing_packages', 'audit_entries', 'account_changes', 'accounts'])(
  'the database refuses to change or delete %s',
  async (table) => {
    await expect(query(`update ${table} set tenant_id = 'x' where false`)).rejects.toThrow(/append-only/);
    await expect(query(`delete from ${table} where false`)).rejects.toThrow(/append-only/);
  },
);
