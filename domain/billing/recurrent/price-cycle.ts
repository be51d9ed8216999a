import { add, isZero, maximum, multiply, subtract } from 'dinero.js/bigint';
import type { Days, RecurrentBasis } from '../../events/fees/basis.ts';
import type { Currency } from '../../kernel/currency.ts';
import type { Decimal } from '../../kernel/decimal.ts';
import { decimal } from '../../kernel/decimal.ts';
import { divide } from '../../kernel/division.ts';
import type { Money } from '../../kernel/money.ts';
import { money, negate, zero } from '../../kernel/money.ts';
import type { Rounding } from '../../kernel/rounding.ts';
import { round } from '../../kernel/rounding.ts';
import type { Step } from '../../kernel/steps.ts';
import { roundingSteps, step } from '../../kernel/steps.ts';

const whole = (count: number): Decimal => decimal(String(count));

export function prorate(amount: Money, days: Days | undefined, rounding: Rounding): Money {
  return days ? divide(multiply(amount, whole(days.charged)), whole(days.of), rounding) : amount;
}

/** What a recurrent fee comes to and why, from nothing but what its basis holds. */
export function priceCycle(
  { amount, days, topUp }: RecurrentBasis,
  currency: Currency,
  rounding: Rounding,
): { due: Money; steps: Step[] } {
  const full = money(amount, currency);
  const owed = prorate(full, days, rounding);
  const steps = [step(topUp ? 'Monthly minimum' : 'One cycle', full)];
  if (days) steps.push(step(`${days.charged} of ${days.of} days`, owed));
  if (!topUp) return { due: owed, steps: [...steps, step('Total', owed)] };

  const fees = money(topUp.fees, currency);
  const shortfall = maximum([subtract(owed, fees), zero(currency)]);
  const rounded = round(shortfall, rounding);
  const before = money(topUp.chargedBefore, currency);
  const overcharged = money(topUp.overcharged ?? '0', currency);
  const due = add(subtract(rounded, before), overcharged);
  steps.push(step("The month's event fees, after returns", negate(fees)), step('Short of the minimum', shortfall));
  steps.push(...roundingSteps(shortfall, rounded, rounding));
  if (!isZero(before)) steps.push(step('Charged before', negate(before)));
  if (!isZero(overcharged))
    steps.push(step('Overcharged before an upgrade, and left to be repaid by hand', overcharged));
  return { due, steps: [...steps, step('Total', due)] };
}
