import { EntitySchema } from '@mikro-orm/postgresql';
import type { BillingPackage, BillingPackageQuery } from '../../domain/billing/package.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { InstantType, insertEntity, isUuid, tenantFilter } from '../database/entity.ts';
import { pageOfRows } from '../database/paging.ts';
import type { Session, Transaction } from '../database/session.ts';
import { columns, equals, sql } from '../database/sql.ts';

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

const SELECT = sql`select ${columns('p', ['tenantId', 'id', 'version', 'terms', 'createdAt'])} from billing_packages p`;
const IS_LATEST = sql`not exists (select from billing_packages later where later.id = p.id and later.version > p.version)`;

export async function insertBillingPackage(tx: Transaction, billingPackage: BillingPackage): Promise<void> {
  await insertEntity(tx, BillingPackageVersion, billingPackage);
}

/** Newest first; empty if there is no such package. */
export async function findPackageVersions(session: Session, id: string): Promise<BillingPackage[]> {
  return isUuid(id) ? session.em.find(BillingPackageVersion, { id }, { orderBy: { version: 'desc' } }) : [];
}

export function findExactVersions(
  session: Session,
  wanted: readonly { id: string; version: number }[],
): Promise<BillingPackage[]> {
  return session.query(sql`
    ${SELECT} where ${session.owns('p')} and (p.id, p.version) in (
      select * from unnest(${wanted.map(({ id }) => id)}::uuid[], ${wanted.map(({ version }) => version)}::integer[]))`);
}

export function findLatestVersions(session: Session<string>): Promise<BillingPackage[]> {
  return session.query(sql`${SELECT} where ${session.owns('p')} and ${IS_LATEST} order by p.id`);
}

/** Each package in the version that the period was billed with, if it was, and else in its latest. */
export function findVersionsForPeriod(session: Session<string>, period: string): Promise<BillingPackage[]> {
  return session.query(sql`
    ${SELECT} where ${session.owns('p')} and p.version = coalesce(
      (select r.package_version from billing_results r
       where ${session.owns('r')} and r.period = ${period} and r.package_id = p.id and r.ordinal = 0),
      (select max(latest.version) from billing_packages latest where latest.id = p.id))
    order by p.id`);
}

export function listBillingPackages(session: Session, query: BillingPackageQuery): Promise<Page<BillingPackage>> {
  return pageOfRows<BillingPackage>(session, query, {
    select: SELECT,
    where: [
      session.owns('p'),
      IS_LATEST,
      equals(`p.terms->>'type'`, query.type),
      equals(`p.terms->>'ledgerId'`, query.ledgerId),
      equals(`(p.terms->>'enable')::boolean`, query.enable),
    ],
    orderBy: [['p.id', 'id', 'uuid']],
  });
}
