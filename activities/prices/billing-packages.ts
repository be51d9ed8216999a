import { type BillingRequest, selectPackages } from '../../domain/billing/runs/selection.ts';
import { invalidField, notFound } from '../../domain/kernel/errors.ts';
import { applyEdit, sameJson } from '../../domain/kernel/json.ts';
import { parse } from '../../domain/kernel/parse.ts';
import type { Period } from '../../domain/kernel/period.ts';
import type { VolumeTerms } from '../../domain/prices/billing-packages/package.ts';
import {
  type BillingPackage,
  type BillingPackageInput,
  type BillingPackageView,
  billingPackageInput,
  isOfPricing,
  readBillingTerms,
  viewBillingPackage,
} from '../../domain/prices/billing-packages/package.ts';
import { checkNotOfPricing } from '../../domain/prices/pricings/ownership.ts';
import { countResults, findLastCommitted } from '../../store/billing/runs/results.ts';
import { lock } from '../../store/kernel/database/locks.ts';
import type { Session } from '../../store/kernel/database/session.ts';
import {
  billingPackageVersions,
  findVersionsForPeriod,
  insertBillingPackage,
} from '../../store/prices/billing-packages.ts';
import { schedulePeriods } from '../billing/periods/schedule.ts';
import { checkQueryCollector } from '../integrations/collectors/collectors.ts';
import { newId } from '../kernel/ids.ts';
import { type Change, note } from '../parties/change.ts';

export async function loadBillingPackage(session: Session, id: string): Promise<BillingPackage> {
  const latest = (await billingPackageVersions.all(session, id)).at(-1);
  if (!latest) throw notFound('billing package', id);
  return latest;
}

/** Periods of another length would overlap those that it has billed, and count their events again. */
async function checkNeverCommitted(change: Change, { id }: BillingPackage): Promise<void> {
  // Waits for a commit that is being published.
  await lock(change.tx, 'packages');
  const [last] = await findLastCommitted(change.tx, [id]);
  if (!last) return;
  throw invalidField(
    ['interval'],
    `Is fixed, since the package has billed ${last.period}. Give it a validUntil, and make a new package from then on.`,
  );
}

/** Makes a package, or the next version of `previous` if the terms differ from it. */
export async function saveBillingPackage(
  change: Change,
  input: BillingPackageInput,
  previous?: BillingPackage,
  { id = newId(), ...ofPricing }: { id?: string } & Pick<VolumeTerms, 'pricingId' | 'countsFrom'> = {},
): Promise<BillingPackageView> {
  const terms = { ...readBillingTerms(input, change.tenant.assets), ...ofPricing };
  if (terms.type === 'volume' && terms.collectorId) await checkQueryCollector(change.tx, terms.collectorId);
  if (previous && sameJson(previous.terms, terms)) return viewBillingPackage(previous);
  if (previous && previous.terms.interval !== terms.interval) await checkNeverCommitted(change, previous);
  const saved = {
    tenantId: change.tenant.id,
    id: previous?.id ?? id,
    version: (previous?.version ?? 0) + 1,
    terms,
    createdAt: change.now,
  };
  await insertBillingPackage(change.tx, saved);
  if (terms.enable) await schedulePeriods(change, [terms.interval]);
  const view = viewBillingPackage(saved);
  note(
    change,
    `billing_package.${previous ? 'edited' : 'created'}`,
    saved.id,
    previous ? viewBillingPackage(previous) : null,
    view,
  );
  return view;
}

export async function editBillingPackage(change: Change, id: string, edit: object): Promise<BillingPackageView> {
  const latest = await loadBillingPackage(change.tx, id);
  if (latest.terms.type === 'volume') checkNotOfPricing(latest.terms, 'package');
  return saveBillingPackage(change, parse(billingPackageInput, applyEdit(latest.terms, edit)), latest);
}

export async function packagesToBill(session: Session<string>, request: BillingRequest, period: Period) {
  const versions = await findVersionsForPeriod(session, period.name);
  const billed = request.billedOnly ? await countResults(session, period.name) : undefined;
  return selectPackages(
    versions.filter((each) => !billed || billed.has(each.id) || isOfPricing(each)),
    request,
    period,
  );
}
