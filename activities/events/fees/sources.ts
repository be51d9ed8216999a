import type { Basis } from '../../../domain/events/fees/basis.ts';
import type { Sources } from '../../../domain/events/fees/explanation.ts';
import type { Fee } from '../../../domain/events/fees/fee.ts';
import type { PriceBook } from '../../../domain/events/price-book.ts';
import { indexBy } from '../../../domain/kernel/collections.ts';
import { present } from '../../../domain/kernel/errors.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import type { VersionRef } from '../../../store/kernel/database/versions.ts';
import { findTenants } from '../../../store/parties/tenants/tenants.ts';
import { billingPackageVersions } from '../../../store/prices/billing-packages.ts';
import { feePackageVersions } from '../../../store/prices/fee-packages.ts';
import { findAssignments } from '../../../store/prices/schedules/assignments.ts';
import { findSchedules } from '../../../store/prices/schedules/schedules.ts';

const versionOf = ({ sourceId, basis }: Fee): VersionRef => ({
  id: sourceId ?? '',
  version: 'version' in basis ? basis.version : 0,
});
const keyOf = ({ id, version }: VersionRef) => `${id}/${version}`;
const sourceOf = <Source>(fee: Fee, source: Source | undefined) => present(source, `source of fee ${fee.id}`);

/** A fee stores only its inputs and the name of what priced it. This loads what stored fees name. */
export async function loadSources(
  session: Session,
  fees: readonly Fee[],
  alsoTenantIds: readonly string[] = [],
): Promise<Sources> {
  const madeBy = (instrument: Basis['instrument']) =>
    fees.filter((fee) => fee.basis.instrument === instrument).map(versionOf);
  const byId = <Row extends { id: string }>(rows: Row[]) => indexBy(rows, ({ id }) => id);
  const tenants = byId(
    await findTenants(session, [...new Set([...fees.map((fee) => fee.tenantId), ...alsoTenantIds])]),
  );
  const assignments = byId(
    await findAssignments(
      session,
      madeBy('schedule').map(({ id }) => id),
    ),
  );
  const schedules = byId(
    await findSchedules(
      session,
      [...assignments.values()].map(({ scheduleId }) => scheduleId),
    ),
  );
  const feePackages = indexBy(await feePackageVersions.exact(session, madeBy('fee_package')), keyOf);
  const billingPackages = indexBy(await billingPackageVersions.exact(session, madeBy('billing_package')), keyOf);
  return {
    tenant: ({ tenantId }) => present(tenants.get(tenantId), `tenant ${tenantId}`),
    assignment(fee) {
      const assignment = sourceOf(fee, assignments.get(fee.sourceId ?? ''));
      return { assignment, schedule: sourceOf(fee, schedules.get(assignment.scheduleId)) };
    },
    feePackage: (fee) => sourceOf(fee, feePackages.get(keyOf(versionOf(fee)))),
    billingPackage: (fee) => sourceOf(fee, billingPackages.get(keyOf(versionOf(fee)))),
  };
}

/** For the fees of an event that the book has just priced, without a query. */
export function sourcesIn(book: PriceBook): Sources {
  return {
    tenant: () => book.tenant,
    assignment: (fee) => sourceOf(fee, book.assignments.get(fee.sourceId ?? '')),
    feePackage: (fee) => sourceOf(fee, book.feePackages.get(fee.sourceId ?? '')),
    billingPackage: (fee) => sourceOf<never>(fee, undefined),
  };
}
