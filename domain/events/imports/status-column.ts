import { simplify } from '../tables/header.ts';
import { type Row, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';
import type { ImportOptions } from './options.ts';
import { usualOutcome } from './usual-words.ts';

/** The property that says whether a row happened. */
export interface StatusColumn {
  readonly index: number;
  /** Whether one of the tenant's prices tests it, and so has already given it a meaning. */
  readonly isPriced: boolean;
}

const SUBJECT = '(payment|transaction|txn|charge|financial)';
/** The surest first. A `state` may be Ohio and an order's status `shipped`, so the last needs a word that is known. */
const NAMES = [new RegExp(`^${SUBJECT}status$`), /^status$/, new RegExp(`^${SUBJECT}?(state|result)$|^orderstatus$`)];

export function watchStatusColumn(columns: readonly Column[], { kind, preset, onlyMapped, set }: ImportOptions) {
  const hasOutcome = set?.outcome !== undefined || columns.some(({ field }) => field === 'outcome');
  const candidates = (kind !== 'events' || preset || onlyMapped || hasOutcome ? [] : NAMES).flatMap((name, rank) =>
    columns.flatMap(({ header, property }, index) =>
      property && name.test(simplify(header)) ? { index, property, isStatus: rank < NAMES.length - 1 } : [],
    ),
  );
  return {
    count({ cells }: Row): void {
      for (const each of candidates) each.isStatus ||= usualOutcome(textOf(cells[each.index])) !== undefined;
    },
    conclude(namesInUse: readonly string[]): StatusColumn | undefined {
      const found = candidates.find(({ isStatus }) => isStatus);
      return found && { index: found.index, isPriced: namesInUse.includes(found.property) };
    },
  };
}
