import { z } from 'zod';
import { isFaithfulNumber, isStorable, UNFAITHFUL, UNSTORABLE } from './fields.ts';
import { LIMITS } from './limits.ts';

function findFault(value: unknown, path: PropertyKey[]): { path: PropertyKey[]; message: string } | undefined {
  if (typeof value === 'string') return isStorable(value) ? undefined : { path, message: UNSTORABLE };
  if (typeof value === 'number') return isFaithfulNumber(value) ? undefined : { path, message: UNFAITHFUL };
  if (typeof value !== 'object' || value === null) return undefined;
  if (path.length >= LIMITS.jsonDepth) return { path, message: `Is nested more than ${LIMITS.jsonDepth} levels deep.` };
  for (const [key, member] of Object.entries(value)) {
    const fault = isStorable(key) ? findFault(member, [...path, key]) : { path, message: UNSTORABLE };
    if (fault) return fault;
  }
  return undefined;
}

/** The caller's own JSON, which Levy keeps and hands back unchanged, and so refuses if it could not. */
export const freeJson = z.unknown().superRefine((value, context) => {
  const fault = findFault(value, []);
  if (fault) context.addIssue({ code: 'custom', ...fault });
});
