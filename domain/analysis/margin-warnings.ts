import type { Event } from '../events/event.ts';
import { COMPONENTS } from '../events/fees/fee.ts';
import { levelsFor } from '../events/plan.ts';
import type { PriceBook } from '../events/price-book.ts';
import type { PricingContext } from '../events/price-event.ts';
import { LevyError, orRefusal, quote } from '../kernel/errors.ts';
import { matches, type OwnField } from '../kernel/filter.ts';
import type { Instant } from '../kernel/instant.ts';
import { LIMITS } from '../kernel/limits.ts';
import { LEVELS } from '../prices/schedules/assignment.ts';
import { type ReadyAssignment, winningAssignments } from '../prices/schedules/cascade.ts';
import { checkMargin, eventToCheck } from './margin.ts';
import { describeRange, type MarginRequest, type MarginWarning } from './margin-check.ts';

/** One way in which a payment reaches a provider. */
export type PaymentPath = Partial<Pick<MarginRequest, 'accountId' | 'channelId' | 'terminalId'>>;

/** Stands for every payment method that no price names. */
const OTHER_METHOD = 'other';

function valuesNamed(field: 'paymentMethod' | 'cardBrand', assignments: readonly ReadyAssignment[]): string[] {
  const tests = assignments.flatMap(({ scope, contests }) => [
    ...scope,
    ...contests.flat().flatMap((rule) => rule.tests),
  ]);
  return [...new Set(tests.flatMap((test) => (test.field.own === field && 'values' in test ? test.values : [])))];
}

/**
 * A payment in the assignment's scope for each currency, method and brand that the prices along a path tell apart.
 * The plainest come first.
 */
function* paymentsAlong(
  path: PaymentPath,
  { schedule, scope }: ReadyAssignment,
  book: PriceBook,
  at: Instant,
): Generator<Event> {
  function inScope<Value extends string | null>(field: OwnField, values: readonly Value[]): Value[] {
    const tests = scope.filter((test) => test.field.own === field);
    return [...new Set(values)].filter((value) => matches(tests, { [field]: value }));
  }
  const currencies = inScope(
    'currency',
    schedule.rules.map((rule) => rule.currency ?? rule.feeCurrency),
  );
  const plainest = currencies.map((currency) => eventToCheck({ ...path, currency }, book, at));
  const [first] = plainest;
  if (!first) return;
  const competing = COMPONENTS.flatMap((component) => levelsFor(component, first, book).flat());
  const methods = inScope('paymentMethod', [OTHER_METHOD, ...valuesNamed('paymentMethod', competing)]);
  const brands = inScope('cardBrand', [null, ...valuesNamed('cardBrand', competing)]);
  for (const payment of methods.length > 0 ? plainest : []) {
    for (const cardBrand of brands) {
      for (const paymentMethod of methods) yield { ...payment, paymentMethod, cardBrand };
    }
  }
}

/** A loss under another assignment is not this one's doing. Its filter on the amount is taken to hold. */
function takesPart(assigned: ReadyAssignment, payment: Event, book: PriceBook): boolean {
  const scope = assigned.scope.filter(({ field }) => field.own !== 'amount');
  if (scope.length < assigned.scope.length) return matches(scope, payment);
  return winningAssignments(levelsFor(LEVELS[assigned.assignment.level].component, payment, book), payment).includes(
    assigned,
  );
}

function warningFor(payment: Event, context: PricingContext): MarginWarning | undefined {
  const check = orRefusal(() => checkMargin(payment, context));
  // A gap or a missing rate is no loss, and has an error of its own when a payment meets it.
  if (check instanceof LevyError || check.lossRanges.length === 0) return undefined;
  const { currency, lossRanges } = check;
  const { accountId, channelId, terminalId, cardBrand } = payment;
  const paymentMethod = payment.paymentMethod === OTHER_METHOD ? null : payment.paymentMethod;
  const detail = [
    'The tenant loses money on',
    cardBrand,
    paymentMethod,
    'payments',
    accountId && `to ${quote(accountId)}`,
    terminalId && `through ${quote(terminalId)}`,
    `${lossRanges.map((range) => describeRange(range, currency)).join(', and ')}.`,
  ].filter(Boolean);
  return {
    code: 'negative_margin',
    detail: detail.join(' '),
    accountId,
    channelId,
    terminalId,
    currency,
    paymentMethod,
    cardBrand,
    lossRanges,
  };
}

/** Events wait while an assignment is made, so both the payments looked at and those tried are bounded. */
export function marginWarnings(
  assigned: ReadyAssignment,
  paths: readonly PaymentPath[],
  at: Instant,
  context: PricingContext,
): MarginWarning[] {
  const warnings: MarginWarning[] = [];
  const triesPerPath = Math.ceil(LIMITS.marginWarningTries / paths.length);
  const candidatesPerPath = Math.ceil(LIMITS.marginWarningKinds / paths.length);
  for (const path of paths) {
    let [candidates, tries] = [0, 0];
    const reported = new Set<string>();
    for (const payment of paymentsAlong(path, assigned, context.book, at)) {
      candidates += 1;
      if (candidates > candidatesPerPath) break;
      if (!takesPart(assigned, payment, context.book)) continue;
      const warning = warningFor(payment, context);
      const loss = (paymentMethod: string | null) =>
        JSON.stringify([payment.currency, paymentMethod, warning?.lossRanges]);
      // The same loss as for any method, or for the method without a brand, is nothing new.
      if (warning && !reported.has(loss(null)) && !reported.has(loss(warning.paymentMethod))) {
        warnings.push(warning);
        if (warning.cardBrand === null) reported.add(loss(warning.paymentMethod));
      }
      tries += 1;
      if (tries === triesPerPath) break;
    }
  }
  return warnings;
}
