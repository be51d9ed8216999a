import { multiply, toSnapshot } from 'dinero.js/bigint';
import type { Event } from '../../events/event.ts';
import type { FreeDraw } from '../../events/fees/basis.ts';
import type { Component } from '../../events/fees/fee.ts';
import type { Calendar } from '../../kernel/calendar.ts';
import { currencyOf } from '../../kernel/currency.ts';
import {
  compareDecimals,
  type Decimal,
  decimal,
  formatDecimal,
  larger,
  minus,
  ONE,
  smaller,
  ZERO,
} from '../../kernel/decimal.ts';
import { divide, EXACT_PLACES } from '../../kernel/division.ts';
import { readField, toField } from '../../kernel/filter.ts';
import { money } from '../../kernel/money.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import { type Conversion, ratioOf } from '../rates/conversion.ts';
import type { Rule } from './rule.ts';

/** How much of each allowance has been used, by counter. */
export type Allowances = Map<string, Decimal>;

/** No schedule is named, so a new one does not reset the counter. An event without the actor has none. */
export function counterOf(rule: Rule, component: Component, event: Event, calendar: Calendar): string | undefined {
  const { freeTier } = rule;
  const actor = freeTier && readField(toField(freeTier.actor), event);
  if (!freeTier || !actor) return undefined;
  const period = freeTier.per === 'lifetime' ? freeTier.per : calendar(freeTier.per, event.occurredAt).name;
  const unit = freeTier.amount === undefined ? 'count' : rule.feeCurrency;
  return JSON.stringify([
    component,
    event.accountId,
    rule.name,
    rule.transactionType,
    unit,
    period,
    freeTier.actor,
    actor,
  ]);
}

/** An inverse rate leaves a counter exact to 24 places only. What those lose is no allowance, and no excess. */
const DUST: Decimal = { amount: 1n, scale: 20n };

function valueInFeeCurrency({ amount, currency }: Event, conversion: Conversion | undefined, tenant: Tenant): Decimal {
  if (amount === null || currency === null) return ZERO;
  if (!conversion) return decimal(amount);
  const { numerator, denominator } = ratioOf(conversion);
  const scaled = multiply(money(amount, currencyOf(currency, tenant.assets)), numerator);
  return toSnapshot(divide(scaled, denominator, tenant.rounding, EXACT_PLACES));
}

/** What the allowance covers of this event, if anything. It changes no counter: the event may yet be refused. */
export function freeDrawOf(
  { rule, counter, used }: { rule: Rule; counter: string; used: Decimal },
  event: Event,
  tenant: Tenant,
  convert: (from: string, to: string) => Conversion,
): FreeDraw | undefined {
  const { amount, count = 0 } = rule.freeTier ?? {};
  const left = minus(decimal(amount ?? String(count)), used);
  if (compareDecimals(left, DUST) <= 0) return undefined;
  if (amount === undefined) return { counter, used: formatDecimal(ONE), whole: true };
  const currency = event.amount === null ? null : event.currency;
  const conversion = currency && currency !== rule.feeCurrency ? convert(currency, rule.feeCurrency) : undefined;
  const value = valueInFeeCurrency(event, conversion, tenant);
  const places = Number(currencyOf(rule.feeCurrency, tenant.assets).exponent);
  const whole = compareDecimals(minus(value, left), DUST) <= 0;
  return {
    counter,
    used: formatDecimal(smaller(value, left), places),
    whole,
    conversion: whole ? undefined : conversion,
  };
}

/** Layers may share a counter. An event then counts once, for as much as the most generous of them made free. */
export function largestDraws(draws: readonly FreeDraw[]): Allowances {
  const largest: Allowances = new Map();
  for (const { counter, used } of draws) largest.set(counter, larger(largest.get(counter) ?? ZERO, decimal(used)));
  return largest;
}
