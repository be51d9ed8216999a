import { z } from 'zod';

/** JSON with its keys in order, so that equal values give equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, member: unknown) => {
    if (typeof member !== 'object' || member === null || Array.isArray(member)) return member;
    return Object.fromEntries(Object.entries(member).sort(([left], [right]) => (left < right ? -1 : 1)));
  });
}

export function sameJson(left: unknown, right: unknown): boolean {
  return left === right || canonicalJson(left) === canonicalJson(right);
}

export const editSchema = z.looseObject({}).meta({
  id: 'Edit',
  description:
    'Any fields of the object. Each replaces the stored one whole, and null removes it. The outcome is checked as a new object is.',
  example: { enable: false },
});

/** Lays an edit over a stored document. `xMinor` replaces `x`, since they are one field. */
export function applyEdit(stored: object, edit: object): Record<string, unknown> {
  const kept = Object.entries(stored).filter(([name]) => !Object.hasOwn(edit, `${name}Minor`));
  const edited = Object.entries({ ...Object.fromEntries(kept), ...edit });
  // A field that was never there keeps its name, so that a mistyped one is refused.
  const remaining = edited.filter(([name, value]) => value !== null || !Object.hasOwn(stored, name));
  return Object.fromEntries(remaining.map(([name, value]) => [name, value ?? undefined]));
}
