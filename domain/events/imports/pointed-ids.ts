import { type Row, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';
import type { ImportOptions } from './options.ts';
import type { Fields } from './row-fields.ts';

const ID_FIELDS = ['id', 'originalEventId', 'accountId'] as const;

export type IdField = (typeof ID_FIELDS)[number];

/** Finds the columns of whole numbers that were saved as floats, 1001.0 for 1001. Beside a 1.1, a 1.0 is meant as it stands. */
export function watchPointedIds(columns: readonly Column[], { kind, preset }: ImportOptions) {
  const watched = (kind === 'events' && !preset ? ID_FIELDS : []).map((field) => {
    return { field, index: columns.findIndex((column) => column.field === field), isWhole: true, hasPoint: false };
  });
  return {
    count({ cells }: Row): void {
      for (const each of watched) {
        const text = each.isWhole ? textOf(cells[each.index]) : '';
        each.isWhole &&= /^(\d+(\.0)?)?$/.test(text);
        each.hasPoint ||= text.includes('.');
      }
    },
    conclude: (): IdField[] => watched.filter(({ isWhole, hasPoint }) => isWhole && hasPoint).map(({ field }) => field),
  };
}

/** Takes the points off among a row's `fields`, and answers the ids as they were written. */
export function dropPoints(
  fields: Fields,
  pointed: readonly IdField[],
  idPrefix = '',
): Partial<Record<IdField, string>> {
  const written: Partial<Record<IdField, string>> = {};
  for (const field of pointed) {
    const text = fields[field];
    if (!text?.endsWith('.0')) continue;
    written[field] = field === 'id' ? idPrefix + text : text;
    fields[field] = text.slice(0, -2);
  }
  return written;
}
