import { groupBy } from '../../domain/kernel/collections.ts';
import { sameJson } from '../../domain/kernel/json.ts';
import { counted } from '../../domain/kernel/words.ts';
import type { Applied } from '../../domain/prices/price-list.ts';

type Change = Applied['changes'][number];

/** More creations of one kind than this are counted and not listed. */
const LISTED = 8;
const BOOKKEEPING = /^(id|version|createdAt|history)$/;

/** Each value that differs, by its path. */
function differences(before: unknown, after: unknown, path: string): string[] {
  if (sameJson(before, after) || BOOKKEEPING.test(path)) return [];
  if (typeof before !== 'object' || typeof after !== 'object' || !before || !after) {
    return [`    ${path}: ${JSON.stringify(before) ?? 'not set'} → ${JSON.stringify(after) ?? 'not set'}`];
  }
  const [left, right] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...left.keys(), ...right.keys()])].flatMap((key) =>
    differences(left.get(key), right.get(key), path ? `${path}.${key}` : key),
  );
}

function nameOf({ subjectId, after }: Change): string {
  const { label, feeGroupLabel, name, level, feeType, targetId, accountId } = (after ?? {}) as Record<
    string,
    string | undefined
  >;
  const assigned = [feeType ?? (level && `at the ${level} level`), targetId ?? accountId].filter(Boolean).join(' for ');
  return label ?? feeGroupLabel ?? name ?? (assigned || subjectId);
}

export function appliedLines({ dryRun, changes }: Applied): string[] {
  if (changes.length === 0) return ['Nothing to change.'];
  const lines = [...groupBy(changes, (change) => change.action)].flatMap(([action, group]) => {
    const [subject = '', verb] = action.replaceAll('_', ' ').split('.');
    if (verb === 'created') {
      return group.length > LISTED
        ? [`+ ${counted(group.length, subject)}`]
        : group.map((change) => `+ ${subject} ${nameOf(change)}`);
    }
    return group.flatMap((change) => [
      `~ ${subject} ${nameOf(change)}`,
      ...differences(change.before, change.after, ''),
    ]);
  });
  return [
    ...lines,
    dryRun
      ? `${counted(changes.length, 'change')} to make. Nothing was changed.`
      : `${counted(changes.length, 'change')} made.`,
  ];
}
