import { stringify } from 'csv-stringify/sync';

/** An amount that Levy worked out is given as `{ number }`, so that a negative one is not taken for a formula. */
export type CsvValue = string | number | { readonly number: string } | null | undefined;

/** Excel reads UTF-8 only after this mark. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** Text that begins with = + - or @ gets an apostrophe before it, so that a spreadsheet does not run it. */
export function toCsv(rows: readonly (readonly CsvValue[])[]): string {
  const plain = rows.map((row) => row.map(toText));
  return stringify(plain, { record_delimiter: 'windows', quoted_match: /[\r\n;\t]/ });
}

// The library's own `escape_formulas` would turn negative amounts into text too.
function toText(value: CsvValue): string {
  if (typeof value === 'string') return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(value) ? `'${value}` : value;
  return typeof value === 'object' && value !== null ? value.number : String(value ?? '');
}
