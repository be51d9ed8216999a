import type { IndexStep } from '../migration.ts';

/** A plain payment and its fee enter none of these. `forListIndex` explains the collation. */
export const listIndexes: readonly IndexStep[] = [
  {
    title: 'Index events by type',
    index: 'events_by_type',
    on: `events (type collate "POSIX", tenant_id collate "POSIX", occurred_at, id) where type <> 'payment'`,
  },
  {
    title: 'Index events with warnings',
    index: 'events_with_warnings',
    on: 'events (tenant_id collate "POSIX", occurred_at, id) where warnings is not null',
  },
  {
    title: 'Index fees by settlement',
    index: 'fees_by_settlement',
    on: `fees (settlement collate "POSIX", tenant_id collate "POSIX", dated_at, id) where settlement <> 'net'`,
  },
  {
    title: 'Index shares by component',
    index: 'fees_by_component',
    on: `fees (component collate "POSIX", tenant_id collate "POSIX", dated_at, id) where component <> 'merchant'`,
  },
  {
    title: 'Index the fees that reports show',
    index: 'fees_in_reports',
    on: 'fees (tenant_id collate "POSIX", dated_at) where lines is not null',
  },
];
