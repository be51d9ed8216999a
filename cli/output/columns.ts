import { printable } from './terminal.ts';

/** Rows in aligned columns, with those in `right` aligned as numbers. Unlike a ruled table, it is quick at any length. */
export function inColumns(rows: readonly (readonly string[])[], right: readonly number[]): string[] {
  const texts = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of texts)
    for (const [index, text] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, text.length);
  const pad = (text: string, index: number) =>
    right.includes(index) ? text.padStart(widths[index] ?? 0) : text.padEnd(widths[index] ?? 0);
  return texts.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}
