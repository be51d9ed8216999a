import { EntitySchema } from '@mikro-orm/postgresql';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import type { Interval } from '../../domain/kernel/period.ts';
import type { BillingPackage, BillingPackageQuery } from '../../domain/prices/billing-packages/package.ts';
import { InstantType, insertEntity, tenantFilter } from '../kernel/database/entity.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { equals, sql } from '../kernel/database/sql.ts';
import { versionsIn } from '../kernel/database/versions.ts';

export const BillingPackageVersion = new EntitySchema<BillingPackage>({
  name: 'BillingPackageVersion',
  tableName: 'billing_packages',
  filters: tenantFilter(),
  properties: {
    id: { type: 'uuid', primary: true },
    version: { type: 'integer', primary: true },
    tenantId: { type: 'string' },
    terms: { type: 'json' },
    createdAt: { type: InstantType },
  },
});

export const billingPackageVersions = versionsIn<BillingPackage>('billing_packages', [
  'tenantId',
  'id',
  'version',
  'terms',
  'createdAt',
]);

const { select, isLatest } = billingPackageVersions;

export async function insertBillingPackage(tx: Transaction, billingPackage: BillingPackage): Promise<void> {
  await insertEntity(tx, BillingPackageVersion, billingPackage);
}

/** Each package in the version that the period was billed with, if it was, and else in its latest. */
export function findVersionsForPeriod(session: Session<string>, period: string): Promise<BillingPackage[]> {
  return session.query(sql`
    ${select} where ${session.owns('p')} and p.version = coalesce(
      (select r.package_version from billing_results r
       where ${session.owns('r')} and r.period = ${period} and r.package_id = p.id and r.ordinal = 0),
      (select max(latest.version) from billing_packages latest where latest.id = p.id))
    order by p.id`);
}

export function listBillingPackages(session: Session, query: BillingPackageQuery): Promise<Page<BillingPackage>> {
  return pageOfRows<BillingPackage>(session, query, {
    select,
    where: [
      session.owns('p'),
      isLatest,
      equals(`p.terms->>'type'`, query.type),
      equals(`p.terms->>'ledgerId'`, query.ledgerId),
      equals(`(p.terms->>'enable')::boolean`, query.enable),
    ],
    orderBy: [['p.id', 'id', 'uuid']],
  });
}

/** The kinds of period that some enabled package may bill after the given time. */
export async function findBilledIntervals(session: Session<string>, after: Instant): Promise<Interval[]> {
  const rows = await session.query<{ interval: Interval }>(sql`
    select distinct p.terms ->> 'interval' as interval from billing_packages p
    where ${session.owns('p')} and ${isLatest} and (p.terms ->> 'enable')::boolean
      and coalesce((p.terms ->> 'validUntil')::timestamptz > ${after}, true)`);
  return rows.map(({ interval }) => interval);
}
