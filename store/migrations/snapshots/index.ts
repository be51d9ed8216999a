import type { Migration } from '../migration.ts';
import { ledgerTables, openingBalances, postingTrigger } from './ledger.ts';
import { listIndexes } from './lists.ts';
import { settlementMarks } from './marks.ts';

export const snapshots: Migration = {
  name: '0004-snapshots',
  onlyAdds: true,
  steps: [
    { title: 'Add the marks of settlements', sql: settlementMarks },
    ...listIndexes,
    { title: 'Add the snapshot of balances', sql: ledgerTables },
    { title: 'Note the postings of new fees', sql: postingTrigger },
    { title: 'Sum the earlier fees into balances', table: 'fees', key: ['id'], forEachPage: openingBalances },
  ],
};
