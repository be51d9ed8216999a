import type { Page } from '../../domain/kernel/paging.ts';
import type { FeePackage, FeePackageQuery } from '../../domain/prices/fee-packages/package.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { equals, sql } from '../kernel/database/sql.ts';
import { versionsIn } from '../kernel/database/versions.ts';

const FIELDS = ['id', 'version', 'terms', 'deleted', 'createdAt'] as const;

export const feePackageVersions = versionsIn<FeePackage>('fee_packages', ['tenantId', ...FIELDS]);

const { select, isLatest } = feePackageVersions;

export function insertFeePackage(tx: Transaction, feePackage: FeePackage, pricingVersion: number): Promise<void> {
  return tx.copy('fee_packages', [...FIELDS, 'pricingVersion'], [{ ...feePackage, pricingVersion }]);
}

export function findFeePackagesChangedSince(session: Session<string>, pricingVersion: number): Promise<FeePackage[]> {
  return session.query(
    sql`${select} where ${session.owns('p')} and p.pricing_version > ${pricingVersion} and ${isLatest} order by p.id`,
  );
}

export function listFeePackages(session: Session, query: FeePackageQuery): Promise<Page<FeePackage>> {
  return pageOfRows<FeePackage>(session, query, {
    select,
    where: [
      session.owns('p'),
      sql`${isLatest} and not p.deleted`,
      ...(['ledgerId', 'segmentId', 'transactionRoute', 'enable'] as const).map((field) =>
        equals(`p.terms ->> '${field}'`, query[field]?.toString()),
      ),
    ],
    orderBy: [['p.id', 'id', 'uuid']],
  });
}
