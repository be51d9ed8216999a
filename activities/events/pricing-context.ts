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

/** Loads what is too large or too changeable for the price book, and only if some plan needs it. Most need none. */
export async function loadPricingContext(
  tx: Transaction,
  book: PriceBook,
  plans: readonly Plan[],
  loadAllowances: LoadAllowances,
): Promise<PricingContext> {
  const days = new Set(plans.filter(mayConvert).map(({ event }) => book.calendar('daily', event.occurredAt).name));
  const counters = flatMapped(plans, ({ fees }) => fees)
    .map(({ counter }) => counter)
    .filter((counter) => counter !== undefined);
  const aliases = flatMapped(plans, aliasesToLookUp);
  const accounts = aliases.length > 0 ? await findAccounts(tx, aliases) : [];
  const spans = new Map(accounts.map((account) => [account.id, spansOf(account)]));
  return {
    book,
    rates: toRateTable(await findRates(tx, [...days].flatMap(rateDaysFor))),
    allowances: await loadAllowances(tx, counters),
    segmentOf: (accountId, at) => inForceAt(spans.get(accountId) ?? [], at)?.segmentId ?? undefined,
    newId,
  };
}
