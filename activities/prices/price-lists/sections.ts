import { setImmediate as nextTurn } from 'node:timers/promises';
import { findRepeat } from '../../../domain/kernel/collections.ts';
import { invalidField, quote, withinAsync } from '../../../domain/kernel/errors.ts';
import type { PriceList } from '../../../domain/prices/price-list.ts';

/** Most items need no query, so a long section would keep the event loop from this process's payments. */
const ITEMS_BEFORE_YIELDING = 200;

/** Goes through a section in order, pointing any refusal at its item. Two items with one identity would undo each other. */
export async function applyEach<Item>(
  section: keyof PriceList,
  items: readonly Item[],
  identityOf: (item: Item) => string,
  applyItem: (item: Item, index: number) => Promise<unknown>,
): Promise<void> {
  const repeated = findRepeat(items, identityOf);
  if (repeated >= 0)
    throw invalidField([section, repeated], `${quote(identityOf(items[repeated] as Item))} is listed twice.`);
  for (const [index, item] of items.entries()) {
    await withinAsync([section, index], () => applyItem(item, index));
    if ((index + 1) % ITEMS_BEFORE_YIELDING === 0) await nextTurn();
  }
}

/** The one stored object that an item's name means, if any. */
export function onlyMatch<Stored>(matches: readonly Stored[] = [], key: string): Stored | undefined {
  if (matches.length <= 1) return matches[0];
  throw invalidField(
    [key],
    `${matches.length} stored objects have this ${key}, so it does not say which is meant. Rename all but one.`,
  );
}
