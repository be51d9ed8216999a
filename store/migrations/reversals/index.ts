import type { Migration } from '../migration.ts';
import { links, providerReferences } from './links.ts';
import { misstatedEvents, misstatements, OVERLOOKED, overchargedMinimums, releaseGuard } from './misstatements.ts';

export const reversals: Migration = {
  name: '0002-reversals',
  onlyAdds: true,
  steps: [
    {
      title: 'Add columns to events',
      sql: 'alter table events add format smallint not null default 1, add warnings json',
    },
    { title: 'Add a setting to tenants', sql: 'alter table tenants add strict boolean not null default false' },
    {
      title: 'Add columns to settlements',
      // The default comes second, or every row would be written again.
      sql: `
        alter table settlements add format smallint not null default 1, add sequence bigint;
        create sequence settlement_sequence owned by settlements.sequence;
        alter table settlements alter sequence set default nextval('settlement_sequence')`,
    },
    { title: 'Add the tables and functions for linked events', sql: links },
    {
      title: 'Index the events that settlements overlooked',
      index: 'overlooked_by_account',
      on: `events (tenant_id, account_id, pricing_version) where ${OVERLOOKED}`,
    },
    { title: 'Add the table of misstatements', sql: misstatements },
    { title: "Watch the previous version's settlements", sql: releaseGuard },
    {
      title: 'Find events that were settled wrongly',
      table: 'events',
      key: ['id', 'tenant_id'],
      forEachPage: misstatedEvents,
    },
    {
      title: 'Find minimums that took cashback back',
      table: 'recurrent_charges',
      key: ['assignment_id', 'cycle', 'ordinal'],
      forEachPage: overchargedMinimums,
    },
    { title: "Note providers' references", table: 'events', key: ['id', 'tenant_id'], forEachPage: providerReferences },
  ],
};
