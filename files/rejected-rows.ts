import type { RejectedRow } from '../domain/events/imports/rejected-rows.ts';
import { REJECTION_HEADERS, rejectionCells } from '../domain/events/imports/rejected-rows.ts';
import type { Page } from '../domain/kernel/paging.ts';
import { BYTE_ORDER_MARK, toCsv } from './write-csv.ts';

export interface RejectedPage extends Page<RejectedRow> {
  readonly headers: string[];
}

/** The rejected rows as a CSV file, piece by piece. The pages may come from the store or from the API. */
export async function* rejectedRowsCsv(loadPage: (cursor?: string) => Promise<RejectedPage>): AsyncGenerator<string> {
  let page = await loadPage();
  yield BYTE_ORDER_MARK + toCsv([[...REJECTION_HEADERS, ...page.headers]]);
  for (;;) {
    yield toCsv(page.items.map(rejectionCells));
    if (page.nextCursor === null) return;
    page = await loadPage(page.nextCursor);
  }
}
