import { equal } from 'dinero.js/bigint';
import type { Event } from '../events/event.ts';
import { COMPONENTS, type Component } from '../events/fees/fee.ts';
import { levelsFor, type PlannedFee, planEvent } from '../events/plan.ts';
import { inputsOf, type PricingContext } from '../events/price-event.ts';
import { type Currency, currencyOf } from '../kernel/currency.ts';
import { decimal, formatDecimal } from '../kernel/decimal.ts';
import { invalidField, LevyError, orRefusal } from '../kernel/errors.ts';
import { matches, PLAIN_NUMBER, type Test } from '../kernel/filter.ts';
import { LIMITS } from '../kernel/limits.ts';
import { type Money, negate } from '../kernel/money.ts';
import { holds } from '../kernel/timeline.ts';
import { chargeAmount } from '../prices/schedules/rule-charge.ts';

/** Amounts in minor units, from `from` up to but without `to`. */
export interface Stretch {
  readonly from: bigint;
  readonly to: bigint;
}

/** One net fee as a function of the amount, unrounded. */
export interface FeeCurve {
  readonly planned: PlannedFee;
  readonly component: Component;
  at(minorUnits: bigint): Money;
}

/** A stretch over which the same rules win and no floor or ceiling sets in, so that every fee is a straight line. */
export interface Piece extends Stretch {
  /** A refusal where no price covers these amounts. */
  readonly fees: readonly FeeCurve[] | LevyError;
  readonly notNet: readonly PlannedFee[];
}

/** The first amount that is too large for an event. */
export const amountLimit = ({ exponent }: Currency) => 10n ** (BigInt(LIMITS.wholeDigits) + exponent);

export function inMajorUnits(minorUnits: bigint, { exponent }: Currency): string {
  return formatDecimal({ amount: minorUnits, scale: exponent }, Number(exponent));
}

/** The first amount of the stretch that passes a test which all later ones pass too, or the stretch's end. */
export function firstWhere({ from, to }: Stretch, passes: (minorUnits: bigint) => boolean): bigint {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (passes(middle)) high = middle;
    else low = middle + 1n;
  }
  return low;
}

function cutAt({ from, to }: Stretch, cuts: readonly bigint[]): Stretch[] {
  const inside = [...new Set(cuts)]
    .filter((cut) => from < cut && cut < to)
    .sort((left, right) => (left < right ? -1 : 1));
  return [from, ...inside].map((start, index) => ({ from: start, to: inside[index] ?? to }));
}

/** Whatever a test makes of its number, its verdict can change only on reaching that number or on passing it. */
function cutsOf(test: Test, { exponent }: Currency): bigint[] {
  const numbers = 'bound' in test ? [test.bound] : test.values.filter((value) => PLAIN_NUMBER.test(value));
  return numbers.flatMap((number) => {
    const { amount, scale } = decimal(number);
    const floor = (amount * 10n ** exponent) / 10n ** scale;
    return [floor, floor + 1n];
  });
}

/** The amounts at which another assignment or rule may begin to win. */
function filterCuts(event: Event, { book }: PricingContext, currency: Currency): bigint[] {
  const isOnAmount = (test: Test) => test.field.own === 'amount';
  const mayHold = (tests: readonly Test[]) =>
    matches(
      tests.filter((test) => !isOnAmount(test)),
      event,
    );
  return COMPONENTS.flatMap((component) => levelsFor(component, event, book).flat())
    .filter(({ assignment, scope }) => holds(assignment, event.occurredAt) && mayHold(scope))
    .flatMap(({ scope, contests }) =>
      [
        scope,
        ...contests
          .flat()
          .map(({ tests }) => tests)
          .filter(mayHold),
      ].flat(),
    )
    .filter(isOnAmount)
    .flatMap((test) => cutsOf(test, currency));
}

function curveOf(planned: PlannedFee, event: Event, context: PricingContext, currency: Currency): FeeCurve {
  const { rule, component, paidIn } = planned;
  const inputs = inputsOf({ ...planned, counter: undefined }, event, context);
  const charge = { price: rule.price, feeCurrency: rule.feeCurrency, paidIn, keptExact: true };
  return {
    planned,
    component,
    at(minorUnits) {
      const base = inMajorUnits(minorUnits, currency);
      const amount = chargeAmount({ ...charge, inputs: { ...inputs, base } }, context.book.tenant);
      return rule.direction === 'cashback' ? negate(amount) : amount;
    },
  };
}

/** A price is level, then a straight line, then level again. The real formula is asked where, so there is no second one. */
function cornersOf({ planned, at }: FeeCurve, stretch: Stretch): bigint[] {
  const { min, max } = planned.rule.price;
  if (min === undefined && max === undefined) return [];
  const [first, last] = [at(stretch.from), at(stretch.to - 1n)];
  if (equal(first, last)) return [];
  const leavesFloor = min !== undefined && equal(first, at(0n));
  const meetsCeiling = max !== undefined && equal(last, at(stretch.to));
  return [
    ...(leavesFloor ? [firstWhere(stretch, (amount) => !equal(at(amount), first))] : []),
    ...(meetsCeiling ? [firstWhere(stretch, (amount) => equal(at(amount), last))] : []),
  ];
}

function tooIntricate(): LevyError {
  return invalidField(
    [],
    `These prices have too many amount filters, floors and ceilings: a margin check follows up to ${LIMITS.marginLines} straight lines.`,
  );
}

/** Cuts all the amounts that an event like this one could have into pieces. */
export function piecesFor(event: Event, context: PricingContext): Piece[] {
  const currency = currencyOf(event.currency ?? '', context.book.tenant.assets);
  const stretches = cutAt({ from: 0n, to: amountLimit(currency) }, filterCuts(event, context, currency));
  if (stretches.length > LIMITS.marginLines) throw tooIntricate();
  let lines = 0;
  return stretches.flatMap((stretch): Piece[] => {
    const sample = { ...event, amount: inMajorUnits(stretch.from, currency) };
    const plan = orRefusal(() => planEvent(sample, context.book));
    if (plan instanceof LevyError) return [{ ...stretch, fees: plan, notNet: [] }];
    const isNet = ({ rule }: PlannedFee) => rule.settlement === 'net';
    const fees = plan.fees.filter(isNet).map((planned) => curveOf(planned, sample, context, currency));
    const corners: bigint[] = [];
    for (const fee of fees) {
      corners.push(...cornersOf(fee, stretch));
      if (lines + fees.length * (corners.length + 1) > LIMITS.marginLines) throw tooIntricate();
    }
    lines += fees.length * (corners.length + 1);
    const notNet = plan.fees.filter((planned) => !isNet(planned));
    return cutAt(stretch, corners).map((piece) => ({ ...piece, fees, notNet }));
  });
}
