import { unreadable } from '../../events/tables/refusals.ts';
import { compareDecimals, decimal } from '../../kernel/decimal.ts';
import type { Rate } from './rate.ts';

/** Well beyond all that a euro has been worth since 1999. */
const EURO_RANGES = new Map<string, readonly [string, string]>([
  ['USD', ['0.7', '2']],
  ['GBP', ['0.5', '1.1']],
  ['CHF', ['0.6', '2']],
  ['JPY', ['70', '400']],
]);

const notPerEuro = (sign: string) =>
  unreadable(
    `The file does not name its base currency, and it is not the ECB's: ${sign}. Send its rates to POST /v1/rates, each with its base and quote.`,
  );

function isBeyondEuro({ base, quote, rate }: Rate): boolean {
  const range = base === 'EUR' ? EURO_RANGES.get(quote) : undefined;
  if (!range) return false;
  const [low, high] = range;
  return compareDecimals(decimal(rate), decimal(low)) < 0 || compareDecimals(decimal(rate), decimal(high)) > 0;
}

/** The ECB's table does not say that it is per euro, and other banks head theirs `Date, USD` too. */
export function checkPerEuro(headers: readonly string[], rates: readonly Rate[]): void {
  const euro = headers.find((header) => /^(euros?|€)$/i.test(header));
  if (euro && rates.some(({ base }) => base === 'EUR')) throw notPerEuro(`it has a column "${euro}"`);
  const odd = rates.find(isBeyondEuro);
  if (odd) throw notPerEuro(`a euro was not worth ${odd.rate} ${odd.quote} on ${odd.date}`);
}
