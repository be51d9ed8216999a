import { type Row, textOf } from './table.ts';

/** Names that differ only in case, spacing or punctuation are one name. */
export function simplify(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** "Amount (EUR)" is an amount with a note. */
export function splitNote(header: string): { name: string; note: string | undefined } {
  const [, name, note] = /^([^([]+)[([]([^()[\]]+)[)\]]$/.exec(header) ?? [];
  return { name: name?.trim() ?? header, note: note?.trim() };
}

export interface Header {
  readonly row: Row;
  /** How many of its cells are names that the caller looks for. */
  readonly known: number;
  readonly filled: number;
}

/** The best first, and equals in the order given. */
export function byLikeness(left: Header, right: Header): number {
  return right.known - left.known || right.filled - left.filled;
}

/** Titles and export details may stand above the header, and may hold a known name or two themselves. */
export function findHeader(rows: readonly Row[], knows: (name: string) => boolean): Header | undefined {
  const candidates = rows.map((row) => {
    const names = row.cells.map(textOf).filter((name) => name !== '');
    return { row, known: new Set(names.filter(knows)).size, filled: names.length };
  });
  const [best] = candidates.toSorted(byLikeness);
  // Of two tables in one file the first counts, or its rows would be passed over as titles.
  return best && (candidates.find(({ known }) => known >= 3 && known >= best.known * 0.6) ?? best);
}
