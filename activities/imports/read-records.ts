import { type AccountInput, accountInput } from '../../domain/accounts/account.ts';
import { type LevyError, orRefusal } from '../../domain/errors.ts';
import { type Event, eventInput, readEvent } from '../../domain/events/event.ts';
import type { Row } from '../../domain/files/table.ts';
import { createRowReader } from '../../domain/imports/row-reader.ts';
import type { Survey } from '../../domain/imports/survey.ts';
import { parse } from '../../domain/kernel/parse.ts';
import type { Tenant } from '../../domain/tenants/tenant.ts';
import { currentInstant } from '../clock.ts';
import { createContentIds } from './content-ids.ts';

/** A row's record, the reason to skip it, or its refusal. */
export type Read<Item> = Item | string | LevyError;

export function createRecordReader(survey: Survey, tenant: Tenant) {
  const { read, reject, hasIds } = createRowReader(survey, tenant.assets);
  const contentId = hasIds ? undefined : createContentIds(survey.rows);

  const reading =
    <Item>(toItem: (input: Record<string, unknown>, now: string) => Item) =>
    (rows: readonly Row[]): Read<Item>[] => {
      const now = currentInstant();
      return rows.map((row) =>
        orRefusal(() => {
          const draft = read(row);
          return 'skip' in draft ? draft.skip : toItem(draft.input, now);
        }),
      );
    };

  return {
    reject,
    /** Whether a row's record depends on the rows before it, which must then be read even if they are recorded. */
    countsRows: !hasIds,
    accounts: reading((input): AccountInput => parse(accountInput, input)),
    events: reading((input, now): Event => {
      if (!contentId) return readEvent(parse(eventInput, input), tenant, now);
      const event = readEvent(parse(eventInput, { ...input, id: 'unknown' }), tenant, now);
      return { ...event, id: (survey.options.idPrefix ?? '') + contentId(event) };
    }),
  };
}
