import { createHash } from 'node:crypto';

/** Choices that depend on the names alone, so that each client's are the same however the clients interleave. */
export function diceFor(...names) {
  let throws = 0;
  const below = (limit) => createHash('sha256').update(`${names}/${throws++}`).digest().readUInt32BE() % limit;
  return {
    below,
    pick: (items) => items[below(items.length)],
    shuffle(items) {
      const left = [...items];
      return items.map(() => left.splice(below(left.length), 1)[0]);
    },
  };
}
