import type { Transaction } from './session.ts';
import { raw, type Sql, sql } from './sql.ts';

/** A query's rows, a page at a time, so that reading millions takes the memory of one page. One at a time in a transaction. */
export async function* pagesOf<Row>(tx: Transaction, query: Sql, pageSize: number): AsyncGenerator<Row[]> {
  // A cursor is otherwise planned to give its first rows soon, and not all of them.
  await tx.query(sql`set local cursor_tuple_fraction = 1`);
  await tx.query(sql`declare pages no scroll cursor for ${query}`);
  for (;;) {
    const rows = await tx.query<Row>(sql`fetch ${raw(String(pageSize))} from pages`);
    if (rows.length > 0) yield rows;
    if (rows.length < pageSize) break;
  }
  await tx.query(sql`close pages`);
}

/** Asks for each page before handing over the one before, so that PostgreSQL and Node work at the same time. */
export async function* readingAhead<Page>(pages: AsyncGenerator<Page>): AsyncGenerator<Page> {
  for (let page = await pages.next(); !page.done; ) {
    const next = pages.next();
    // A failure is thrown where it is awaited, and must not count as unhandled until then.
    next.catch(() => {});
    yield page.value;
    page = await next;
  }
}
