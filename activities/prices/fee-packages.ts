import { notFound } from '../../domain/kernel/errors.ts';
import { applyEdit, sameJson } from '../../domain/kernel/json.ts';
import { parse } from '../../domain/kernel/parse.ts';
import {
  checkFeePackage,
  type FeePackage,
  type FeePackageTerms,
  type FeePackageView,
  feePackageInput,
  viewFeePackage,
} from '../../domain/prices/fee-packages/package.ts';
import { checkNoOverlap } from '../../domain/prices/fee-packages/selection.ts';
import type { Session } from '../../store/kernel/database/session.ts';
import { feePackageVersions, insertFeePackage } from '../../store/prices/fee-packages.ts';
import { newId } from '../kernel/ids.ts';
import { type Change, changePrices, note } from '../parties/change.ts';

export async function loadFeePackage(session: Session, id: string): Promise<FeePackage> {
  const latest = (await feePackageVersions.all(session, id)).at(-1);
  if (!latest || latest.deleted) throw notFound('fee package', id);
  return latest;
}

async function addVersion(
  change: Change,
  verb: string,
  previous: FeePackage | undefined,
  terms: FeePackageTerms,
): Promise<FeePackage> {
  const { version: pricingVersion } = await changePrices(change);
  const saved = {
    tenantId: change.tenant.id,
    id: previous?.id ?? newId(),
    version: (previous?.version ?? 0) + 1,
    terms,
    deleted: verb === 'deleted',
    createdAt: change.now,
  };
  await insertFeePackage(change.tx, saved, pricingVersion);
  note(change, `fee_package.${verb}`, saved.id, previous ? viewFeePackage(previous) : null, viewFeePackage(saved));
  return saved;
}

/** Makes a package, or the next version of `previous` if the terms differ. The caller checks for overlaps afterwards. */
export async function writeFeePackage(
  change: Change,
  terms: FeePackageTerms,
  previous?: FeePackage,
): Promise<FeePackage> {
  checkFeePackage(terms, change.tenant.assets);
  if (previous && sameJson(previous.terms, terms)) return previous;
  return addVersion(change, previous ? 'edited' : 'created', previous, terms);
}

export async function saveFeePackage(
  change: Change,
  terms: FeePackageTerms,
  previous?: FeePackage,
): Promise<FeePackageView> {
  const saved = await writeFeePackage(change, terms, previous);
  checkNoOverlap(saved, await feePackageVersions.latest(change.tx));
  return viewFeePackage(saved);
}

export async function editFeePackage(change: Change, id: string, edit: object): Promise<FeePackageView> {
  const latest = await loadFeePackage(change.tx, id);
  return saveFeePackage(change, parse(feePackageInput, applyEdit(latest.terms, edit)), latest);
}

export async function deleteFeePackage(change: Change, id: string): Promise<FeePackageView> {
  const latest = await loadFeePackage(change.tx, id);
  return viewFeePackage(await addVersion(change, 'deleted', latest, latest.terms));
}
