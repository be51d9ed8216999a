import type { Period } from '../../kernel/period.ts';
import type { Skipped } from './selection.ts';

/** An activity's round trip takes about 40 ms, so pages are large. */
const LINES_PER_PAGE = 5000;

/** Part of a large package, or many small ones. */
export interface BillingPage {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly title: string;
}

/** What a run fixed when it read its inputs. */
export interface FrozenRun {
  /** A commit starts over, in a new round, when another commit of the period overtakes it. */
  readonly round: number;
  readonly period: Period;
  readonly commit: boolean;
  readonly skipped: Skipped[];
  readonly pages: BillingPage[];
}

const TITLE_CHARS = 80;

export function cutIntoPages(
  packages: readonly { label: string; lines: number }[],
  linesPerPage = LINES_PER_PAGE,
): BillingPage[] {
  const labelsOnPage: string[][] = [];
  let total = 0;
  for (const { label, lines } of packages) {
    const lastPage = Math.ceil((total + lines) / linesPerPage) - 1;
    for (let page = Math.floor(total / linesPerPage); lines > 0 && page <= lastPage; page += 1) {
      labelsOnPage[page] ??= [];
      labelsOnPage[page]?.push(label);
    }
    total += lines;
  }
  return labelsOnPage.map(([first = '', ...others], page) => ({
    firstLine: page * linesPerPage + 1,
    lastLine: Math.min((page + 1) * linesPerPage, total),
    title: first.slice(0, TITLE_CHARS).toWellFormed() + (others.length > 0 ? ` and ${others.length} more` : ''),
  }));
}
