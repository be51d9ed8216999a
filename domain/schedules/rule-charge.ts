import { dinero, multiply, toSnapshot } from 'dinero.js/bigint';
import { present } from '../errors.ts';
import type { RuleInputs } from '../fees/basis.ts';
import { type Currency, currencyOf } from '../kernel/currency.ts';
import { type Decimal, formatDecimal, ONE, times } from '../kernel/decimal.ts';
import { divide } from '../kernel/division.ts';
import { type Money, money, zero } from '../kernel/money.ts';
import { applyPrice, type Price, type PriceParts, type PriceWorkings, partsOf, percentIn } from '../kernel/price.ts';
import { round } from '../kernel/rounding.ts';
import { boundSteps, roundingSteps, type Step, step } from '../kernel/steps.ts';
import { type Conversion, describeConversion, ratioOf } from '../rates/conversion.ts';
import type { Tenant } from '../tenants/tenant.ts';

/** An invoice fee is kept exact. Only an inverse rate can give it endless places, and then it keeps this many. */
const EXACT_PLACES = 24n;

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

function work({ price, feeCurrency, paidIn, inputs }: RuleCharge, { assets }: Tenant): Worked {
  const target = currencyOf(paidIn, assets);
  const base =
    inputs.base === undefined ? zero(target) : money(inputs.base, currencyOf(inputs.baseCurrency ?? paidIn, assets));
  if (!inputs.conversions) return { workings: applyPrice(readyParts(price, target), base), base };
  const { convert, divisor } = exchange(inputs.conversions, target);
  const converted = convert(base);
  return {
    workings: applyPrice(partsOf(price, currencyOf(feeCurrency, assets), convert), converted),
    base: converted,
    divisor,
  };
}

function exactly(amount: Money, { divisor }: Worked, tenant: Tenant): Money {
  return divisor ? divide(amount, divisor, tenant.rounding, EXACT_PLACES) : amount;
}

function finalAmount(charge: RuleCharge, worked: Worked, tenant: Tenant): Money {
  const { exact } = worked.workings;
  if (charge.keptExact) return exactly(exact, worked, tenant);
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
  return exactly(worked.base, worked, tenant);
}

export function chargeSteps(charge: RuleCharge, tenant: Tenant): Step[] {
  const { price, inputs, feeCurrency, paidIn } = charge;
  if (inputs.free?.whole) {
    return ['Within the free tier', 'Total'].map((description) => step(description, chargeAmount(charge, tenant)));
  }
  const worked = work(charge, tenant);
  const amount = finalAmount(charge, worked, tenant);
  const { percentPart, fixedPart, exact, bound } = worked.workings;
  const shown = (part: Money) => exactly(part, worked, tenant);
  const base = `${inputs.base ?? '0'} ${inputs.baseCurrency ?? paidIn}`;
  return [
    ...(inputs.free
      ? [step(`${inputs.free.used} ${feeCurrency} is within the free tier, and the rest is priced`)]
      : []),
    ...(inputs.conversions ?? []).map((conversion) => step(describeConversion(conversion))),
    ...(percentPart
      ? [step(`${formatDecimal(present(percentIn(price), 'percentage'))}% of ${base}`, shown(percentPart))]
      : []),
    ...(fixedPart ? [step(`Fixed ${price.fixed} ${feeCurrency}`, shown(fixedPart))] : []),
    ...boundSteps({ exact: shown(exact), bound }),
    ...roundingSteps(shown(exact), amount, tenant.rounding),
    step('Total', amount),
  ];
}
