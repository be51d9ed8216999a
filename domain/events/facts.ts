import type { Decimal } from '../kernel/decimal.ts';
import { inForceAt } from '../kernel/timeline.ts';
import { type Account, spansOf } from '../parties/accounts/history.ts';
import { waiversOf } from '../prices/fee-packages/waivers.ts';
import { type RateTable, rateDaysFor } from '../prices/rates/conversion.ts';
import { accountToCheck } from './doubts.ts';
import type { Event } from './event.ts';
import type { Families } from './family.ts';
import { mayConvert, type Plan } from './plan.ts';
import type { PriceBook } from './price-book.ts';
import type { PricingContext } from './price-event.ts';

/** What is too large or too changeable for the price book. Each map has an entry for all that was looked up. */
export interface Facts {
  /** Those of the events that are recorded already. */
  readonly stored: ReadonlyMap<string, Event>;
  readonly families: Families | undefined;
  readonly rates: RateTable;
  readonly allowances: ReadonlyMap<string, Decimal>;
  readonly accounts: ReadonlyMap<string, Account | undefined>;
}

/** Enough for nearly every event: one that is new, follows none, and has no conversion or free tier. */
export const NO_FACTS: Facts = {
  stored: new Map(),
  families: undefined,
  rates: new Map(),
  allowances: new Map(),
  accounts: new Map(),
};

/** The keys that are missing from the facts of the same name. */
export type Needs = Readonly<Record<'rates' | 'allowances' | 'accounts', Set<string>>>;

export function noNeeds(): Needs {
  return { rates: new Set(), allowances: new Set(), accounts: new Set() };
}

export function lacksAny({ rates, allowances, accounts }: Needs): boolean {
  return rates.size + allowances.size + accounts.size > 0;
}

function need(needs: Needs, facts: Facts, name: keyof Needs, key: string): void {
  if (!facts[name].has(key)) needs[name].add(key);
}

/** Whether a strict tenant lacks the event's account. */
export function isUnregistered(event: Event, book: PriceBook, facts: Facts, needs: Needs): boolean {
  const id = accountToCheck(event, book);
  if (id === undefined || book.registered.has(id)) return false;
  need(needs, facts, 'accounts', id);
  return facts.accounts.has(id) && !facts.accounts.get(id);
}

export function addNeedsOf(plan: Plan, book: PriceBook, facts: Facts, needs: Needs): void {
  const { event, fees, feePackage } = plan;
  if (mayConvert(plan))
    for (const day of rateDaysFor(book.calendar('daily', event.occurredAt).name)) need(needs, facts, 'rates', day);
  for (const { counter } of fees) if (counter !== undefined) need(needs, facts, 'allowances', counter);
  const send = event.details?.transfer?.transaction.send;
  if (!send || !feePackage || !waiversOf(feePackage).namesSegments) return;
  for (const { accountAlias } of [...send.source.from, ...send.distribute.to])
    need(needs, facts, 'accounts', accountAlias);
}

export function contextOf(
  book: PriceBook,
  { rates, allowances, accounts }: Facts,
  newId: () => string,
): PricingContext {
  const segmentOf: PricingContext['segmentOf'] = (id, at) => {
    const account = accounts.get(id);
    return (account && inForceAt(spansOf(account), at)?.segmentId) ?? undefined;
  };
  return { book, rates, allowances: new Map(allowances), segmentOf, newId };
}
