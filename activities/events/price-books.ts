import { bytesOf, emptyBook, type PriceBook, updateBook } from '../../domain/events/price-book.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { holdPrices, loadBookUpdate } from '../../store/events/price-book.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';

export interface PriceBooks {
  /** The tenant's prices as they are now. The transaction may then write events and fees. */
  open(tx: Transaction): Promise<PriceBook>;
  /** May be stale, so whatever it prices must be committed at its version. */
  cached(tenantId: string): PriceBook | undefined;
}

/** A cache of the books that were used last, of at most `maxBytes` beside the very last. */
export function createPriceBooks(maxBytes: number = LIMITS.priceBookBytes): PriceBooks {
  const entries = new Map<string, { book: PriceBook; bytes: number }>();
  const loading = new Map<string, Promise<unknown>>();
  let totalBytes = 0;

  function keep(tenantId: string, book: PriceBook): PriceBook {
    const bytes = bytesOf(book);
    totalBytes += bytes - (entries.get(tenantId)?.bytes ?? 0);
    // A Map keeps its keys in the order they were set, so the first is the least recently used.
    entries.delete(tenantId);
    for (const [oldest, entry] of entries) {
      if (totalBytes <= maxBytes) break;
      entries.delete(oldest);
      totalBytes -= entry.bytes;
    }
    entries.set(tenantId, { book, bytes });
    return book;
  }

  function cached(tenantId: string): PriceBook | undefined {
    const entry = entries.get(tenantId);
    return entry && keep(tenantId, entry.book);
  }

  async function load(tx: Transaction, version: number): Promise<void> {
    const found = cached(tx.tenantId);
    // A book that is ahead of the database was read before the database was restored from a backup.
    const stale = found && found.version < version ? found : undefined;
    const update = await loadBookUpdate(tx, stale, version);
    // It took several queries, and a change that committed between them would be in it only in part.
    if ((await holdPrices(tx)) !== version) return;
    const book = stale ?? emptyBook(update.tenant);
    updateBook(book, update);
    keep(tx.tenantId, book);
  }

  async function open(tx: Transaction): Promise<PriceBook> {
    for (;;) {
      const before = cached(tx.tenantId)?.version;
      const version = await holdPrices(tx);
      const book = cached(tx.tenantId);
      // One that was loaded during that query is newer still, and as good.
      if (book && (book.version === version || (book.version > version && book.version !== before))) return book;
      // One transaction reads a book for all that need it. If it fails, the next in line tries with its own connection.
      const other = loading.get(tx.tenantId);
      const own = other ? undefined : load(tx, version).finally(() => loading.delete(tx.tenantId));
      if (own)
        loading.set(
          tx.tenantId,
          own.catch(() => {}),
        );
      await (own ?? other);
    }
  }

  return { open, cached };
}

/** The book as a snapshot shows it, for long work. */
export async function readWholeBook(snapshot: Transaction): Promise<PriceBook> {
  const update = await loadBookUpdate(snapshot, undefined, 0);
  const book = emptyBook(update.tenant);
  updateBook(book, update);
  return book;
}
