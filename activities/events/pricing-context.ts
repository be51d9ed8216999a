import { spansOf } from '../../domain/accounts/history.ts';
import { mayConvert, type Plan } from '../../domain/events/plan.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import type { PricingContext } from '../../domain/events/price-event.ts';
import { waiversOf } from '../../domain/fee-packages/waivers.ts';
import { flatMapped } from '../../domain/kernel/collections.ts';
import { inForceAt } from '../../domain/kernel/timeline.ts';
import { rateDaysFor, toRateTable } from '../../domain/rates/conversion.ts';
import type { Allowances } from '../../domain/schedules/free-tier.ts';
import { findAccounts } from '../../store/accounts/accounts.ts';
import type { Transaction } from '../../store/database/session.ts';
import { findRates } from '../../store/rates/rates.ts';
import { newId } from '../ids.ts';

export type LoadAllowances = (tx: Transaction, counters: readonly string[]) => Promise<Allowances>;

function aliasesToLookUp({ event, feePackage }: Plan): string[] {
  const send = event.details?.transfer?.transaction.send;
  if (!send || !feePackage || !waiversOf(feePackage).namesSegments) return [];
  return [...send.source.from, ...send.distribute.to].map((leg) => leg.accountAlias);
}

function rateDaysOf(plans: readonly Plan[], book: PriceBook): string[] {
  const days = new Set(plans.filter(mayConvert).map(({ event }) => book.calendar('daily', event.occurredAt).name));
  return [...days].flatMap(rateDaysFor);
}

function countersOf(plans: readonly Plan[]): string[] {
  return flatMapped(plans, ({ fees }) => fees)
    .map(({ counter }) => counter)
    .filter((counter) => counter !== undefined);
}

/** Loads what is too large or too changeable for the price book, and only if some plan needs it. Most need none. */
export async function loadPricingContext(
  tx: Transaction,
  book: PriceBook,
  plans: readonly Plan[],
  loadAllowances: LoadAllowances,
): Promise<PricingContext> {
  const aliases = flatMapped(plans, aliasesToLookUp);
  const accounts = aliases.length > 0 ? await findAccounts(tx, aliases) : [];
  const spans = new Map(accounts.map((account) => [account.id, spansOf(account)]));
  return {
    book,
    rates: toRateTable(await findRates(tx, rateDaysOf(plans, book))),
    allowances: await loadAllowances(tx, countersOf(plans)),
    segmentOf: (accountId, at) => inForceAt(spans.get(accountId) ?? [], at)?.segmentId ?? undefined,
    newId,
  };
}

/** Adds what one more plan needs, and keeps the allowances that have been drawn on so far. */
export async function extendPricingContext(
  tx: Transaction,
  context: PricingContext,
  plan: Plan,
  loadAllowances: LoadAllowances,
): Promise<PricingContext> {
  const { book, rates, allowances } = context;
  const counters = countersOf([plan]).filter((counter) => !allowances.has(counter));
  for (const [counter, used] of await loadAllowances(tx, counters)) allowances.set(counter, used);
  const days = rateDaysOf([plan], book).filter((day) => !rates.has(day));
  if (days.length === 0) return context;
  // A day without rates is kept as empty, so that it is asked for only once.
  const found = toRateTable(await findRates(tx, days));
  return { ...context, rates: new Map([...rates, ...days.map((day) => [day, found.get(day) ?? []] as const)]) };
}
