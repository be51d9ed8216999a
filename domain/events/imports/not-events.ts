import type { Assets } from '../../kernel/currency.ts';
import { quote } from '../../kernel/errors.ts';
import { kindOf } from '../kinds.ts';
import { currenciesOf } from '../tables/currency-signs.ts';
import { setting, unreadable } from '../tables/refusals.ts';
import type { Layout } from '../tables/table.ts';
import { looksLikeTime } from '../tables/times.ts';
import type { Column } from './columns.ts';
import type { ImportOptions } from './options.ts';

/** Up to four words, as a column is named and a line of prose or of fixed-width fields is not. */
const NAME = /^[\p{L}_#][\p{L}\p{N}_.#-]*( [\p{L}\p{N}_()#-]+){0,3}$/u;

/** Refuses what would become events of junk, before any message can advise an option that records them. */
export function checkHoldsEvents({ headers, headerLine }: Layout, columns: readonly Column[], assets: Assets): void {
  const filled = columns.filter(({ field }) => field !== undefined);
  const line = headerLine || undefined;
  const dated = (filled.length === 0 ? headers : filled.map(({ header }) => header)).find(looksLikeTime);
  if (dated)
    throw unreadable(`The file has no header: ${quote(dated)} is a date. Add a line that names the columns.`, line);
  const [only = '', second] = headers;
  if (filled.length === 0 && second === undefined && headerLine > 0 && !NAME.test(only))
    throw unreadable(`The file is text, but not a table: ${quote(only)} names no columns.`, line);
  const currencies = headers.filter((header) => currenciesOf(header, assets).length > 0);
  const hasOnlyDates = filled.length === 1 && filled[0]?.field === 'occurredAt';
  if (hasOnlyDates && currencies.length >= 2 && currencies.length * 2 >= headers.length)
    throw unreadable(
      'The file has a column for each currency, as exchange rates do, and no events. Import it as rates if it is the ECB’s or the NBP’s, or else send its rates to POST /v1/rates.',
      line,
    );
}

/** A payment of which the file says nothing is a line of something else. */
export function checkSaysAnything(columns: readonly Column[], { kind, set = {} }: ImportOptions): void {
  const hasAmount = (set.amount ?? set.amountMinor) !== undefined;
  if (kind !== 'events' || !kindOf(set.type ?? '') || hasAmount || columns.some(({ field }) => field)) return;
  throw unreadable(
    `No column gives an id, a time or an amount, so the file is no table of ${set.type} events. If a column holds the amounts, name it with ${setting('map.amount', 'COLUMN')}.`,
  );
}
