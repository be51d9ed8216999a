import { isNonZero } from '../kernel/decimal.ts';
import { invalidField, LevyError, quote } from '../kernel/errors.ts';
import { FIRST_FORMAT } from '../kernel/format.ts';
import type { FeePackage } from '../prices/fee-packages/package.ts';
import { selectFeePackage } from '../prices/fee-packages/selection.ts';
import { type Assignment, BASE_LAYER, LEVELS } from '../prices/schedules/assignment.ts';
import { coversCurrency, type ReadyAssignment, winningAssignments, winningRules } from '../prices/schedules/cascade.ts';
import { counterOf } from '../prices/schedules/free-tier.ts';
import type { Rule } from '../prices/schedules/rule.ts';
import type { Event } from './event.ts';
import type { Component } from './fees/fee.ts';
import { kindOf } from './kinds.ts';
import { assignmentsOf, type PriceBook } from './price-book.ts';

interface RuleSource {
  readonly assignment: Assignment;
  readonly ruleIndex: number;
}

/** A fee that an event will have, before its amount is known. */
export interface PlannedFee {
  readonly component: Component;
  readonly rule: Rule;
  /** Absent for an override. */
  readonly source: RuleSource | undefined;
  /** The rule whose place an override takes. */
  readonly displaced?: RuleSource | undefined;
  readonly paidIn: string;
  /** Of its free tier. */
  readonly counter: string | undefined;
}

/** Which rules price an event. From this the write path knows what else to load: rates, allowances, segments. */
export interface Plan {
  readonly event: Event;
  readonly fees: readonly PlannedFee[];
  readonly feePackage: FeePackage | undefined;
}

/** A channel stands for its merchant. */
export function withMerchant(event: Event, book: PriceBook): Event {
  const channel = event.channelId === null ? undefined : book.channels.get(event.channelId);
  if (!channel || channel.merchantId === event.accountId) return event;
  if (event.accountId === null) return { ...event, accountId: channel.merchantId };
  throw invalidField(
    ['channelId'],
    `Channel ${quote(channel.id)} belongs to ${quote(channel.merchantId)}, not to ${quote(event.accountId)}.`,
  );
}

/** The detail names only the cause, never the event, because each distinct detail is an alert. */
export function checkCovered(
  event: Event,
  winners: readonly ReadyAssignment[],
  subject: string,
  mayBeEmpty: boolean,
): void {
  const base = winners.find(({ assignment }) => assignment.layer === BASE_LAYER);
  const payments = `${event.paymentMethod} payments ${event.currency ? `in ${event.currency}` : 'without a currency'}`;
  if (winners.length === 0 && !mayBeEmpty)
    throw gap(event, `No schedule is assigned that gives ${subject} for ${payments}. Assign one.`);
  if (base && !coversCurrency(base, event.currency)) {
    throw gap(
      event,
      `The schedule ${quote(base.schedule.name)} gives ${subject}, and has no rule for ${payments}. Assign one that has.`,
    );
  }
}

function gap({ accountId }: Event, detail: string): LevyError {
  return new LevyError('billing_gap', detail, { accountId });
}

function terminalOf({ terminalId, channelId }: Event, book: PriceBook): string | null {
  return terminalId ?? (channelId === null ? null : (book.channels.get(channelId)?.terminalId ?? null));
}

/** The levels whose assignments compete to price one component of an event, nearest first. */
export function levelsFor(component: Component, event: Event, book: PriceBook): (readonly ReadyAssignment[])[] {
  switch (component) {
    case 'merchant':
      return [
        assignmentsOf(book, 'channel', event.channelId),
        assignmentsOf(book, 'merchant', event.accountId),
        assignmentsOf(book, 'tenant', null),
      ];
    case 'provider':
      return [assignmentsOf(book, 'terminal', terminalOf(event, book))];
    case 'platform':
      return [assignmentsOf(book, 'platform', null)];
    case 'partner':
      return [assignmentsOf(book, 'partner', event.accountId)];
  }
}

export function mustFindPrice(event: Event): boolean {
  return event.type === 'payment' && event.outcome === 'successful' && event.paymentMethod !== null;
}

function assignmentsThatPrice(event: Event, book: PriceBook): ReadyAssignment[] {
  const { accountId } = event;
  const winnersOf = (component: Component) => winningAssignments(levelsFor(component, event, book), event);
  const merchant = winnersOf('merchant');
  const provider = winnersOf('provider');
  if (mustFindPrice(event)) {
    checkCovered(
      event,
      merchant,
      `the fee${accountId === null ? '' : ` of ${quote(accountId)}`}`,
      event.details?.overrides !== undefined,
    );
    const terminalId = terminalOf(event, book);
    if (terminalId !== null) checkCovered(event, provider, `the cost of terminal ${quote(terminalId)}`, false);
    else if (book.tenant.requireProviderCost)
      throw gap(
        event,
        'The tenant requires provider cost, and a payment named no terminal. Send a terminalId, or a channelId that has one.',
      );
  }
  return merchant.concat(provider, winnersOf('platform'), winnersOf('partner'));
}

function currencyPaidIn(rule: Rule, event: Event): string {
  if (rule.settlement === 'net') return event.currency ?? rule.feeCurrency;
  if (rule.settlement === 'invoice') return rule.feeCurrency;
  return (rule.fundingBalanceId ? rule.fundingCurrency : event.balanceCurrency) ?? rule.feeCurrency;
}

const UNRULED = { outcome: 'any', settlement: 'net', direction: 'charge', linkTransaction: true } as const;

/** An override sets a fee's amount. The rule that it displaces, if any, still says how the fee is paid and what it costs. */
function withOverrides(calculated: readonly PlannedFee[], event: Event): readonly PlannedFee[] {
  const { currency, details } = event;
  if (!details?.overrides || currency === null) return calculated;
  const isNamed = (name: string) => (fee: PlannedFee) => fee.component === 'merchant' && fee.rule.name === name;
  const overriding = details.overrides.map(({ name, amount }): PlannedFee => {
    const displaced = calculated.find(isNamed(name));
    const rule = {
      ...(displaced?.rule ?? UNRULED),
      name,
      price: { fixed: amount },
      feeCurrency: currency,
      freeTier: undefined,
    };
    return {
      component: 'merchant',
      rule,
      source: undefined,
      displaced: displaced?.source,
      paidIn: displaced?.paidIn ?? currency,
      counter: undefined,
    };
  });
  return [...calculated.filter((fee) => !overriding.some(({ rule }) => isNamed(rule.name)(fee))), ...overriding];
}

/** A refund or reversal of zero only returns fees, and no money moves that could be charged for. */
function movesNothing({ type, amount, format }: Event): boolean {
  return kindOf(type)?.takesBack === true && amount !== null && !isNonZero(amount) && format !== FIRST_FORMAT;
}

/** The fees that these winning assignments give an event. */
export function planFees(event: Event, winners: readonly ReadyAssignment[], book: PriceBook): readonly PlannedFee[] {
  const calculated: PlannedFee[] = [];
  for (const winner of movesNothing(event) ? [] : winners) {
    const { assignment } = winner;
    const { component } = LEVELS[assignment.level];
    for (const { rule, index } of winningRules(winner, event)) {
      const counter = counterOf(rule, component, event, book.calendar);
      calculated.push({
        component,
        rule,
        source: { assignment, ruleIndex: index },
        paidIn: currencyPaidIn(rule, event),
        counter,
      });
    }
  }
  return withOverrides(calculated, event);
}

/** `tried` prices a transfer in place of the package that would be selected. */
export function planEvent(sent: Event, book: PriceBook, tried?: FeePackage): Plan {
  const event = withMerchant(sent, book);
  const transfer = event.details?.transfer;
  return {
    event,
    fees: planFees(event, assignmentsThatPrice(event, book), book),
    feePackage: transfer && (tried ?? selectFeePackage(book.feePackages.values(), event, transfer)),
  };
}

/** Whether pricing may need an exchange rate. */
export function mayConvert({ event, fees }: Plan): boolean {
  return fees.some(({ rule, paidIn }) => rule.feeCurrency !== paidIn || (event.currency ?? paidIn) !== paidIn);
}
