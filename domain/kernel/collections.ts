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
  const index = new Map<Key, Item>();
  for (const item of items) index.set(keyOf(item), item);
  return index;
}

/** The position of the first item whose key an earlier one has, or -1. */
export function findRepeat<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): number {
  const seen = new Set<unknown>();
  return items.findIndex((item) => seen.size === seen.add(keyOf(item)).size);
}

/** `Array#flatMap`, for work that is done for every event: V8's own takes ten times as long as this loop. */
export function flatMapped<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  const all: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) all.push(part);
  return all;
}
