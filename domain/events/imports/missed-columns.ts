import type { Assets } from '../../kernel/currency.ts';
import { quote } from '../../kernel/errors.ts';
import type { Instant } from '../../kernel/instant.ts';
import { kindOf } from '../kinds.ts';
import { currenciesOf } from '../tables/currency-signs.ts';
import { isRecent } from '../tables/days.ts';
import { splitNumber } from '../tables/numbers.ts';
import { setting, unreadable } from '../tables/refusals.ts';
import { type Row, textOf } from '../tables/table.ts';
import { createTimeReader, isClockTime, looksLikeTime } from '../tables/times.ts';
import type { Column } from './columns.ts';
import type { Field, ImportOptions } from './options.ts';

const NAMES_DAY = /\b(date|datum|data|fecha|day|created|booked|posted|occurred)\b|datum$/;
const NAMES_TIME = /time|zeit|epoch|\b(at|on|ts|when)$/;
const NAMES_CODE = /\b(id|no|nr|number|ref|reference|code|phone)\b/;
const NAMES_MONEY =
  /\b(amount|amt|gross|net|total|sum|price|paid|cents|betrag|brutto|netto|kwota|montant|importe|valor)\b/;

interface Sample {
  readonly header: string;
  /** The header as lower-case words. */
  readonly words: string;
  readonly field: string | undefined;
  readonly isProperty: boolean;
  readonly texts: readonly string[];
}

function sampleOf({ header, field, property }: Column, index: number, rows: readonly Row[]): Sample {
  return {
    header,
    words: header.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ').toLowerCase(),
    field,
    isProperty: field === undefined && property !== undefined,
    texts: rows.map(({ cells }) => textOf(cells[index])).filter((text) => text !== ''),
  };
}

/** A number may be a Unix time, 20260302 or Excel's day, or just a number. Its header or its nearness must agree. */
function holdsTimes({ words, texts }: Sample, now: Instant): boolean {
  if (texts.some(looksLikeTime)) return true;
  if (texts.length === 0 || NAMES_CODE.test(words)) return false;
  const readTime = createTimeReader({ dateOrder: undefined, timeZone: 'UTC', settlesAbbreviations: false });
  if (NAMES_DAY.test(words)) return texts.some((text) => readTime(text));
  return texts.every((text) => {
    const instant = /^\d{8}/.test(text) ? readTime(text) : undefined;
    return instant !== undefined && (NAMES_TIME.test(words) || isRecent(instant, now));
  });
}

function holdsMoney({ header, words, texts }: Sample, hasCurrency: boolean, assets: Assets): boolean {
  if (header.startsWith('properties.') || NAMES_CODE.test(words) || texts.some(looksLikeTime)) return false;
  return texts.some((text) => {
    const written = splitNumber(text);
    if (!written?.units.every((unit) => currenciesOf(unit, assets).length > 0)) return false;
    return (hasCurrency || written.units.length > 0) && (NAMES_MONEY.test(words) || /[.,]\d\d$/.test(written.digits));
  });
}

/** Refuses events whose time or amount stands in a column that would become a property. `rows` are the first few. */
export function checkNoColumnIsMissed(
  rows: readonly Row[],
  columns: readonly Column[],
  { kind, set = {}, onlyMapped }: ImportOptions,
  { assets, now }: { assets: Assets; now: Instant },
): void {
  if (kind !== 'events') return;
  const samples = columns.map((column, index) => sampleOf(column, index, rows));
  const textsOf = (field: Field) => (set[field] ? [set[field]] : samples.find((each) => each.field === field)?.texts);
  const unmapped = samples.filter(({ isProperty }) => isProperty);
  const line = rows[0]?.line;

  // Events without a time are dated now, which would bill a file of last month's payments in this one.
  const times = textsOf('occurredAt');
  const hasOnlyClocks = times !== undefined && times.length > 0 && times.every(isClockTime);
  const dated = !times || hasOnlyClocks ? unmapped.find((sample) => holdsTimes(sample, now)) : undefined;
  if (dated)
    throw unreadable(
      `No column is named occurredAt, but ${quote(dated.header)} holds dates. Use it with ${setting('map.occurredAt', dated.header)}, or date all rows with ${setting('set.occurredAt', 'TIME')}.`,
      line,
    );

  // A payment without its amount would be charged no percentage.
  const isUsage = textsOf('quantity') && !textsOf('type')?.some((type) => kindOf(type));
  if (onlyMapped || isUsage || textsOf('amount') || textsOf('amountMinor')) return;
  const money = unmapped.find((sample) =>
    holdsMoney(sample, (textsOf('currency') ?? textsOf('originalEventId')) !== undefined, assets),
  );
  if (money)
    throw unreadable(
      `No column is named amount, but ${quote(money.header)} holds money. Use it with ${setting('map.amount', money.header)}, or rename it ${quote(`properties.${money.header}`)}.`,
      line,
    );
}
