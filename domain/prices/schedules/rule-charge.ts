import { dinero, multiply, subtract, toSnapshot } from 'dinero.js/bigint';
import type { RuleInputs } from '../../events/fees/basis.ts';
import { type Currency, currencyOf } from '../../kernel/currency.ts';
import { type Decimal, decimal, formatDecimal, ONE, times } from '../../kernel/decimal.ts';
import { divide, EXACT_PLACES } from '../../kernel/division.ts';
import { present } from '../../kernel/errors.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { formatMoney, type Money, money, zero } from '../../kernel/money.ts';
import { applyPrice, type Price, type PriceParts, type PriceWorkings, partsOf, percentIn } from '../../kernel/price.ts';
import { round } from '../../kernel/rounding.ts';
import { boundSteps, roundingSteps, type Step, step } from '../../kernel/steps.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import { type Conversion, describeConversion, ratioOf } from '../rates/conversion.ts';

const INPUT_PLACES = BigInt(LIMITS.decimalPlaces);

/** A rule's price, the inputs stored on the fee, and the currency that it is paid in: all that the sum needs. */
export interface RuleCharge {
  readonly price: Price;
  readonly feeCurrency: string;
  readonly paidIn: string;
  readonly keptExact: boolean;
  readonly inputs: RuleInputs;
}

/** Takes amounts into one currency. They come out multiplied by `divisor`, so that no inverse rate is ever rounded. */
function exchange(conversions: readonly Conversion[], target: Currency) {
  const ratios = conversions.map((conversion) => ({ from: conversion.from, ...ratioOf(conversion) }));
  const convert = (amount: Money): Money => {
    const { currency, ...value } = toSnapshot(amount);
    const factor = ratios.reduce(
      (product, ratio) => times(product, ratio.from === currency.code ? ratio.numerator : ratio.denominator),
      ONE,
    );
    return multiply(dinero({ ...value, currency: target }), factor);
  };
  return { convert, divisor: ratios.reduce((product, ratio) => times(product, ratio.denominator), ONE) };
}

/** A price book's prices are read into money once, not for every event. A price belongs to one rule of one tenant. */
const readyPrices = new WeakMap<Price, { readonly code: string; readonly parts: PriceParts }>();

function readyParts(price: Price, currency: Currency): PriceParts {
  const ready = readyPrices.get(price);
  if (ready?.code === currency.code) return ready.parts;
  const parts = partsOf(price, currency);
  readyPrices.set(price, { code: currency.code, parts });
  return parts;
}

interface Worked {
  readonly workings: PriceWorkings;
  readonly base: Money;
  /** Present after a conversion. Everything above is then so many times too large. */
  readonly divisor?: Decimal;
}

/** What the percentage applies to, in the event's currency. It is `per` times too large, so that nothing is rounded. */
function pricedBase({ paidIn, inputs }: RuleCharge, { assets }: Tenant): { base: Money; per?: Decimal | undefined } {
  const { free } = inputs;
  const currency = currencyOf(inputs.baseCurrency ?? paidIn, assets);
  if (inputs.base === undefined) return { base: zero(currency) };
  const whole = money(inputs.base, currency);
  if (!free) return { base: whole };
  const ratio = free.conversion && ratioOf(free.conversion);
  const covered = multiply(money(free.used, currency), ratio?.denominator ?? ONE);
  // Earlier events may have left the allowance cut short in its last places, which must not decide a tie.
  const rounded = decimal(free.used).scale > INPUT_PLACES ? divide(covered, ONE, 'half_up', INPUT_PLACES) : covered;
  return { base: subtract(multiply(whole, ratio?.numerator ?? ONE), rounded), per: ratio?.numerator };
}

function work(charge: RuleCharge, tenant: Tenant, { base, per } = pricedBase(charge, tenant)): Worked {
  const { price, feeCurrency, paidIn, inputs } = charge;
  const target = currencyOf(paidIn, tenant.assets);
  if (!inputs.conversions && !per) return { workings: applyPrice(readyParts(price, target), base), base };
  const { convert, divisor } = exchange(inputs.conversions ?? [], target);
  const parts = partsOf(price, currencyOf(feeCurrency, tenant.assets), (part) => multiply(convert(part), per ?? ONE));
  const converted = convert(base);
  return { workings: applyPrice(parts, converted), base: converted, divisor: times(divisor, per ?? ONE) };
}

function exactly(amount: Money, divisor: Decimal | undefined, tenant: Tenant): Money {
  return divisor ? divide(amount, divisor, tenant.rounding, EXACT_PLACES) : amount;
}

function finalAmount(charge: RuleCharge, worked: Worked, tenant: Tenant): Money {
  const { exact } = worked.workings;
  if (charge.keptExact) return exactly(exact, worked.divisor, tenant);
  return worked.divisor ? divide(exact, worked.divisor, tenant.rounding) : round(exact, tenant.rounding);
}

/** The order is: convert, add the parts, apply floor and ceiling, round once. */
export function chargeAmount(charge: RuleCharge, tenant: Tenant): Money {
  if (charge.inputs.free?.whole) return zero(currencyOf(charge.paidIn, tenant.assets));
  return finalAmount(charge, work(charge, tenant), tenant);
}

/** The amount that the percentage applied to, in the currency of the fee. */
export function chargeBase(charge: RuleCharge, tenant: Tenant): Money {
  const worked = work(charge, tenant);
  return exactly(worked.base, worked.divisor, tenant);
}

/** Every rate that a fee was worked out with, once. */
export function conversionsIn({ conversions = [], free }: RuleInputs): readonly Conversion[] {
  const own = free?.conversion;
  if (!own || conversions.some(({ from, to }) => from === own.from && to === own.to)) return conversions;
  return [own, ...conversions];
}

export function chargeSteps(charge: RuleCharge, tenant: Tenant): Step[] {
  const { price, inputs, feeCurrency, paidIn } = charge;
  if (inputs.free?.whole) {
    return ['Within the free tier', 'Total'].map((description) => step(description, chargeAmount(charge, tenant)));
  }
  const priced = pricedBase(charge, tenant);
  const worked = work(charge, tenant, priced);
  const amount = finalAmount(charge, worked, tenant);
  const { percentPart, fixedPart, exact, bound } = worked.workings;
  const shown = (part: Money) => exactly(part, worked.divisor, tenant);
  const base = `${formatMoney(exactly(priced.base, priced.per, tenant))} ${inputs.baseCurrency ?? paidIn}`;
  return [
    ...(inputs.free
      ? [step(`${inputs.free.used} ${feeCurrency} is within the free tier, and the rest is priced`)]
      : []),
    ...conversionsIn(inputs).map((conversion) => step(describeConversion(conversion))),
    ...(percentPart
      ? [step(`${formatDecimal(present(percentIn(price), 'percentage'))}% of ${base}`, shown(percentPart))]
      : []),
    ...(fixedPart ? [step(`Fixed ${price.fixed} ${feeCurrency}`, shown(fixedPart))] : []),
    ...boundSteps({ exact: shown(exact), bound }),
    ...roundingSteps(shown(exact), amount, tenant.rounding),
    step('Total', amount),
  ];
}
