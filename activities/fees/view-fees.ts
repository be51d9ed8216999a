import { usageSteps } from '../../domain/billing/usage-steps.ts';
import { present } from '../../domain/errors.ts';
import type { Fee } from '../../domain/fees/fee.ts';
import { type FeeView, viewFee } from '../../domain/fees/fee-view.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import { findExactVersions } from '../../store/billing/packages.ts';
import type { Session } from '../../store/database/session.ts';
import { findTenants } from '../../store/tenants/tenants.ts';

/** A fee stores only its inputs and the version that priced it. The steps are worked out again from those. */
export async function viewFees(session: Session, fees: readonly Fee[]): Promise<FeeView[]> {
  const tenants = indexBy(await findTenants(session, [...new Set(fees.map((fee) => fee.tenantId))]), ({ id }) => id);
  const wanted = fees.map((fee) => ({ id: fee.sourceId ?? '', version: fee.basis.version }));
  const packages = indexBy(await findExactVersions(session, wanted), ({ id, version }) => `${id}/${version}`);
  return fees.map((fee) => {
    const { terms } = present(packages.get(`${fee.sourceId}/${fee.basis.version}`), 'package of a fee');
    const steps = usageSteps(terms, fee.basis, present(tenants.get(fee.tenantId), 'tenant of a fee'));
    return viewFee(fee, { ...fee.basis, billingPackageId: fee.sourceId, steps });
  });
}
