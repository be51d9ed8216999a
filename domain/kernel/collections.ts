/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function indexBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item> {
  return new Map(items.map((item) => [keyOf(item), item]));
}

/** The position of the first item whose key an earlier one has, or -1. */
export function findRepeat<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): number {
  const seen = new Set<unknown>();
  return items.findIndex((item) => seen.size === seen.add(keyOf(item)).size);
}
