import { groupBy } from '../../../domain/kernel/collections.ts';
import { within, withinAsync } from '../../../domain/kernel/errors.ts';
import { isOfPricing } from '../../../domain/prices/billing-packages/package.ts';
import type { FeePackage } from '../../../domain/prices/fee-packages/package.ts';
import { checkNoOverlap } from '../../../domain/prices/fee-packages/selection.ts';
import type { PriceList } from '../../../domain/prices/price-list.ts';
import { billingPackageVersions } from '../../../store/prices/billing-packages.ts';
import { feePackageVersions } from '../../../store/prices/fee-packages.ts';
import { changeCycles } from '../../billing/recurrent/cycle-lock.ts';
import type { Change } from '../../parties/change.ts';
import { defineAsset, editTenant } from '../../parties/tenants/tenants.ts';
import { saveBillingPackage } from '../billing-packages.ts';
import { writeFeePackage } from '../fee-packages.ts';
import { applyAccounts } from './apply-accounts.ts';
import { applyCollectors } from './apply-collectors.ts';
import { applyPricings } from './apply-pricings.ts';
import { applyRecurrent } from './apply-recurrent.ts';
import { applySchedules } from './apply-schedules.ts';
import { applyEach, onlyMatch } from './sections.ts';

/** Overlaps are checked at the end, so that one file can move the border between two ranges. */
async function applyFeePackages(change: Change, inputs: PriceList['feePackages']): Promise<void> {
  const live = async () => (await feePackageVersions.latest(change.tx)).filter(({ deleted }) => !deleted);
  const stored = groupBy(await live(), ({ terms }) => terms.feeGroupLabel);
  const written: FeePackage[] = [];
  await applyEach(
    'feePackages',
    inputs,
    ({ feeGroupLabel }) => feeGroupLabel,
    async (terms) =>
      written.push(await writeFeePackage(change, terms, onlyMatch(stored.get(terms.feeGroupLabel), 'feeGroupLabel'))),
  );
  const all = await live();
  for (const [index, each] of written.entries()) within(['feePackages', index], () => checkNoOverlap(each, all));
}

/** Brings the tenant to what the list says, through the same functions as the routes. A second time changes nothing. */
export async function applyPriceList(change: Change, list: PriceList): Promise<void> {
  // Before any section holds the prices, which is the order in which a cycle takes the two.
  const touchesCycles = [list.recurrentTemplates, list.recurrentAssignments, list.pricings].some(
    ({ length }) => length > 0,
  );
  if (touchesCycles) await changeCycles(change);
  await withinAsync(['settings'], () => editTenant(change, list.settings ?? {}));
  await applyEach(
    'assets',
    list.assets,
    ({ code }) => code,
    ({ code, scale }) => defineAsset(change, code, scale),
  );
  await applyAccounts(change, list.accounts);
  await applySchedules(change, list);
  await applyFeePackages(change, list.feePackages);

  const resolveCollector = await applyCollectors(change, list.collectors);
  const billingPackages = groupBy(
    (await billingPackageVersions.latest(change.tx)).filter((each) => !isOfPricing(each)),
    ({ terms }) => terms.label,
  );
  await applyEach(
    'billingPackages',
    list.billingPackages,
    ({ label }) => label,
    (input) =>
      saveBillingPackage(change, resolveCollector(input), onlyMatch(billingPackages.get(input.label), 'label')),
  );
  await applyRecurrent(change, list);
  await applyPricings(change, list.pricings, resolveCollector);
}
