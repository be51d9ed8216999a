import { indexBy } from '../../domain/kernel/collections.ts';
import { currencyOf, findCurrency } from '../../domain/kernel/currency.ts';
import { compareDecimals, decimal } from '../../domain/kernel/decimal.ts';
import type { Rate, RatesImported, RatesRecorded } from '../../domain/prices/rates/rate.ts';
import { findRates, insertRates } from '../../store/prices/rates.ts';
import { type Change, note } from '../parties/change.ts';

const keyOf = ({ date, base, quote }: Rate) => `${date} ${base} ${quote}`;

/** A rate replaces the one that its day and pair had. One that changes nothing is not stored again. */
export async function recordRates(change: Change, rates: readonly Rate[]): Promise<RatesRecorded> {
  const { assets, id } = change.tenant;
  for (const [index, rate] of rates.entries()) {
    for (const side of ['base', 'quote'] as const) currencyOf(rate[side], assets, ['rates', index, side]);
  }
  const days = rates.map(({ date }) => date);
  const latest = indexBy(await findRates(change.tx, days), keyOf);
  const fresh = rates.filter((rate) => {
    const before = latest.get(keyOf(rate));
    latest.set(keyOf(rate), rate);
    if (before && compareDecimals(decimal(before.rate), decimal(rate.rate)) === 0) return false;
    if (before) note(change, 'rate.corrected', keyOf(rate), before, rate);
    return true;
  });
  await insertRates(change.tx, fresh);
  const changed = [...new Set(fresh.map(({ date }) => date))].sort();
  if (fresh.length > 0)
    note(change, 'rates.recorded', id, null, { count: fresh.length, firstDay: changed[0], lastDay: changed.at(-1) });
  return { recorded: fresh.length, duplicates: rates.length - fresh.length };
}

/** A bank's history also has currencies that were withdrawn long ago. */
export async function importRates(change: Change, published: readonly Rate[]): Promise<RatesImported> {
  const isKnown = (code: string) => findCurrency(code, change.tenant.assets) !== undefined;
  const usable = published.filter(({ base, quote }) => isKnown(base) && isKnown(quote));
  const codes = new Set(published.flatMap(({ base, quote }) => [base, quote]));
  return {
    ...(await recordRates(change, usable)),
    skipped: published.length - usable.length,
    unknownCurrencies: [...codes].filter((code) => !isKnown(code)).sort(),
  };
}
