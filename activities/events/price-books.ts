import { emptyBook, type PriceBook, updateBook } from '../../domain/events/price-book.ts';
import type { Transaction } from '../../store/database/session.ts';
import { holdPrices, loadBookUpdate } from '../../store/events/price-book.ts';

const TENANTS_KEPT = 1000;

/** The tenant's price book, which cannot go stale before the transaction ends. */
export type OpenBook = (tx: Transaction) => Promise<PriceBook>;

export interface PriceBooks {
  readonly open: OpenBook;
  /** May be stale, so whatever it prices must be committed at its version. */
  lastSeen(tenantId: string): PriceBook | undefined;
}

export function createPriceBooks(): PriceBooks {
  const books = new Map<string, PriceBook>();
  const loading = new Map<string, Promise<unknown>>();

  async function bringUpTo(tx: Transaction, version: number): Promise<PriceBook> {
    const cached = books.get(tx.tenantId);
    // A book that is ahead of the database was read before the database was restored from a backup.
    let book = cached && cached.version <= version ? cached : undefined;
    if (book?.version !== version) {
      const update = await loadBookUpdate(tx, book, version);
      book ??= emptyBook(update.tenant);
      if (book.version < version) updateBook(book, update);
    }
    // A Map keeps its keys in the order they were set, so the first is the least recently used.
    books.delete(tx.tenantId);
    books.set(tx.tenantId, book);
    if (books.size > TENANTS_KEPT) books.delete(books.keys().next().value ?? '');
    return book;
  }

  const open: OpenBook = async (tx) => {
    const version = await holdPrices(tx);
    // One transaction reads a book for all that need it: a large one takes hundreds of megabytes to read.
    while (books.get(tx.tenantId)?.version !== version && loading.has(tx.tenantId)) await loading.get(tx.tenantId);
    if (books.get(tx.tenantId)?.version === version) return bringUpTo(tx, version);
    const load = bringUpTo(tx, version).finally(() => loading.delete(tx.tenantId));
    // If it fails, the next in line tries with its own connection.
    loading.set(
      tx.tenantId,
      load.catch(() => {}),
    );
    return load;
  };
  return { open, lastSeen: (tenantId) => books.get(tenantId) };
}

/** The book as a snapshot shows it, for long work that must not keep prices from changing. */
export async function readWholeBook(snapshot: Transaction): Promise<PriceBook> {
  const update = await loadBookUpdate(snapshot, undefined, 0);
  const book = emptyBook(update.tenant);
  updateBook(book, update);
  return book;
}
