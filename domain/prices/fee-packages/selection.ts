import type { Event } from '../../events/event.ts';
import type { Transfer } from '../../events/transfers/transfer.ts';
import { compareDecimals, decimal } from '../../kernel/decimal.ts';
import { LevyError, quote } from '../../kernel/errors.ts';
import type { FeePackage, FeePackageTerms } from './package.ts';

const CONSTRAINTS = ['ledgerId', 'segmentId', 'transactionRoute', 'assetCode'] as const;

const compare = (left: string, right: string) => compareDecimals(decimal(left), decimal(right));
const isLive = ({ terms, deleted }: FeePackage) => terms.enable && !deleted;
const sameScope = (left: FeePackageTerms, right: FeePackageTerms) =>
  CONSTRAINTS.every((field) => left[field] === right[field]);
const constraintsOf = ({ terms }: FeePackage) => CONSTRAINTS.filter((field) => terms[field] !== undefined).length;

export function describeRange({ minimumAmount, maximumAmount }: FeePackageTerms): string {
  return maximumAmount === undefined ? `${minimumAmount} and up` : `${minimumAmount} to ${maximumAmount}`;
}

export function rangeHolds({ minimumAmount, maximumAmount }: FeePackageTerms, amount: string): boolean {
  return compare(minimumAmount, amount) <= 0 && (maximumAmount === undefined || compare(amount, maximumAmount) <= 0);
}

/** Ranges may share an endpoint. A disabled package may overlap, so that its successor can be tried before it is needed. */
export function checkNoOverlap(candidate: FeePackage, packages: readonly FeePackage[]): void {
  if (!isLive(candidate)) return;
  const { terms } = candidate;
  const startsBeforeEndOf = (left: FeePackageTerms, right: FeePackageTerms) =>
    right.maximumAmount === undefined || compare(left.minimumAmount, right.maximumAmount) < 0;
  const overlaps = (other: FeePackageTerms) =>
    compare(terms.minimumAmount, other.minimumAmount) === 0 ||
    (startsBeforeEndOf(terms, other) && startsBeforeEndOf(other, terms));
  const rival = packages.find(
    (other) => other.id !== candidate.id && isLive(other) && sameScope(terms, other.terms) && overlaps(other.terms),
  );
  if (!rival) return;
  throw new LevyError(
    'range_overlap',
    `The range ${describeRange(terms)} overlaps ${describeRange(rival.terms)} of the enabled package ${quote(rival.terms.feeGroupLabel)}, which has the same scope. Narrow one, or disable it.`,
    { feePackageId: rival.id },
  );
}

export function selectFeePackage(
  packages: Iterable<FeePackage>,
  event: Event,
  { segmentId, transaction }: Transfer,
): FeePackage | undefined {
  const actual = {
    ledgerId: event.ledgerId,
    segmentId,
    transactionRoute: event.transactionRoute,
    assetCode: event.currency,
  };
  const fitting = [...packages].filter(
    (each) =>
      isLive(each) &&
      CONSTRAINTS.every((field) => (each.terms[field] ?? actual[field]) === actual[field]) &&
      rangeHolds(each.terms, transaction.send.value),
  );
  // At a shared endpoint, the range that starts there wins.
  const unbeaten = fitting.filter(
    ({ terms }) =>
      !fitting.some(
        (other) => sameScope(terms, other.terms) && compare(other.terms.minimumAmount, terms.minimumAmount) > 0,
      ),
  );
  const [best, next] = unbeaten.sort((left, right) => constraintsOf(right) - constraintsOf(left));
  if (!best || !next || constraintsOf(best) > constraintsOf(next)) return best;
  throw new LevyError(
    'ambiguous_package',
    `The packages ${quote(best.terms.feeGroupLabel)} and ${quote(next.terms.feeGroupLabel)} fit this transfer equally well. Add a constraint to one, or disable it.`,
    { feePackageIds: [best.id, next.id] },
  );
}
