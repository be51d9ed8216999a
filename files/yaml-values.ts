import { isAlias, isMap, isSeq, type ParsedNode } from 'yaml';
import { type LevyError, quote } from '../domain/kernel/errors.ts';
import { LIMITS } from '../domain/kernel/limits.ts';

export type Refuse = (offset: number, detail: string) => LevyError;

/** A value, and how large it would be with its aliases written out. */
interface Sized {
  readonly value: unknown;
  readonly values: number;
  readonly characters: number;
  readonly depth: number;
}

interface Entry {
  readonly offset: number;
  readonly key: Sized;
  readonly member: Sized;
}

const leaf = (value: unknown, characters = 0): Sized => ({ value, values: 1, characters, depth: 0 });
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function sizeOf(parts: readonly Sized[], offset: number, refuse: Refuse): Omit<Sized, 'value'> {
  const values = parts.reduce((sum, part) => sum + part.values, 1);
  const characters = parts.reduce((sum, part) => sum + part.characters, 0);
  const depth = parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) + 1;
  if (values > LIMITS.bodyValues || characters > LIMITS.jsonBodyBytes || depth > LIMITS.bodyDepth)
    throw refuse(offset, 'with its aliases written out, this is larger than a request may be.');
  return { values, characters, depth };
}

function toObject(entries: readonly Entry[], refuse: Refuse): object {
  const own = new Map<string, unknown>();
  const merged: object[] = [];
  for (const { offset, key, member } of entries) {
    if (typeof key.value === 'object') throw refuse(offset, 'a key must be plain text.');
    const name = String(key.value);
    if (own.has(name)) throw refuse(offset, `the key ${quote(name)} is given twice.`);
    if (name !== '<<') {
      own.set(name, member.value);
      continue;
    }
    for (const map of [member.value].flat()) {
      if (!isRecord(map)) throw refuse(offset, '"<<" merges a map, or a list of maps.');
      merged.push(map);
    }
  }
  // A map's own keys win, and then those merged first.
  return Object.fromEntries([...merged.reverse().flatMap(Object.entries), ...own]);
}

/**
 * A YAML document as JSON values, within the limits of a JSON body however its aliases multiply. The library's own
 * conversion bounds only their count, and takes quadratic time over many aliases or many keys.
 */
export function toValues(root: ParsedNode | null, refuse: Refuse): unknown {
  const anchors = new Map<string, Sized>();
  let mergedValues = 0;

  function convert(node: ParsedNode): Sized {
    const [offset] = node.range;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw refuse(offset, `the alias ${quote(node.source)} does not follow an anchor of that name.`);
      return target;
    }
    if (isSeq(node)) {
      const items = node.items.map((item) => read(item as ParsedNode));
      return { ...sizeOf(items, offset, refuse), value: items.map(({ value }) => value) };
    }
    if (isMap(node)) {
      const entries = node.items.map(({ key, value }) => ({
        offset: key.range[0],
        key: read(key),
        member: read(value),
      }));
      // Only merging copies, so it is counted over the whole document as it happens.
      for (const { key, member } of entries) if (key.value === '<<') mergedValues += member.values;
      if (mergedValues > LIMITS.bodyValues) throw refuse(offset, 'the merges are larger than a request may be.');
      const parts = entries.map(({ key, member }) => ({ ...member, characters: key.characters + member.characters }));
      return { ...sizeOf(parts, offset, refuse), value: toObject(entries, refuse) };
    }
    // A number is kept as it was typed, so 0.10 never becomes a float and 007 keeps its zeros.
    return leaf(node.value === null || typeof node.value === 'boolean' ? node.value : node.source, node.source.length);
  }

  function read(node: ParsedNode | null): Sized {
    if (node === null) return leaf(null);
    const sized = convert(node);
    if (node.anchor) anchors.set(node.anchor, sized);
    return sized;
  }

  return read(root).value;
}
