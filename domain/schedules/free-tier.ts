import { multiply, toSnapshot } from 'dinero.js/bigint';
import type { Event } from '../events/event.ts';
import type { RuleInputs } from '../fees/basis.ts';
import type { Component } from '../fees/fee.ts';
import type { Calendar } from '../kernel/calendar.ts';
import { currencyOf } from '../kernel/currency.ts';
import { compareDecimals, type Decimal, decimal, formatDecimal, minus, ONE, smaller, ZERO } from '../kernel/decimal.ts';
import { divide } from '../kernel/division.ts';
import { readField, toField } from '../kernel/filter.ts';
import { money } from '../kernel/money.ts';
import { type Conversion, ratioOf } from '../rates/conversion.ts';
import type { Tenant } from '../tenants/tenant.ts';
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

function valueInFeeCurrency(
  rule: Rule,
  event: Event,
  tenant: Tenant,
  convert: (from: string, to: string) => Conversion,
): Decimal {
  if (event.amount === null || event.currency === null) return ZERO;
  if (event.currency === rule.feeCurrency) return decimal(event.amount);
  const { numerator, denominator } = ratioOf(convert(event.currency, rule.feeCurrency));
  return toSnapshot(
    divide(
      multiply(money(event.amount, currencyOf(rule.feeCurrency, tenant.assets)), numerator),
      denominator,
      tenant.rounding,
    ),
  );
}

export interface FreeUse {
  readonly free: NonNullable<RuleInputs['free']>;
  /** In the fee's currency, for an event that crosses the line. */
  readonly excess?: string;
}

/** What the allowance covers of this event, if anything. It changes no counter: the event may yet be refused. */
export function freeUseOf(
  { rule, counter, used }: { rule: Rule; counter: string; used: Decimal },
  event: Event,
  tenant: Tenant,
  convert: (from: string, to: string) => Conversion,
): FreeUse | undefined {
  const { amount, count = 0 } = rule.freeTier ?? {};
  const left = minus(decimal(amount ?? String(count)), used);
  if (compareDecimals(left, ZERO) <= 0) return undefined;
  if (amount === undefined) return { free: { counter, used: formatDecimal(ONE), whole: true } };
  const value = valueInFeeCurrency(rule, event, tenant, convert);
  const places = Number(currencyOf(rule.feeCurrency, tenant.assets).exponent);
  const whole = compareDecimals(value, left) <= 0;
  const free = { counter, used: formatDecimal(smaller(value, left), places), whole };
  return whole ? { free } : { free, excess: formatDecimal(minus(value, left), places) };
}
