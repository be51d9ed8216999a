import { type Event, type EventInput, eventInput, readEvent } from '../../../domain/events/event.ts';
import { changingProperties } from '../../../domain/events/imports/changing-properties.ts';
import type { Ties } from '../../../domain/events/imports/preset-links.ts';
import { createRowReader, type RecordDraft } from '../../../domain/events/imports/row-reader.ts';
import type { Survey } from '../../../domain/events/imports/survey.ts';
import type { Row } from '../../../domain/events/tables/table.ts';
import { decimal, formatDecimal } from '../../../domain/kernel/decimal.ts';
import { type LevyError, orRefusal } from '../../../domain/kernel/errors.ts';
import { parse } from '../../../domain/kernel/parse.ts';
import { type AccountInput, accountInput } from '../../../domain/parties/accounts/account.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { createContentIds } from './content-ids.ts';

/** A row's record, the reason to skip it, or its refusal. */
export type Read<Item> = Item | string | LevyError;

function withTies(event: Event, input: EventInput, ties: Ties | undefined): Event {
  if (!ties) return event;
  const { references, namedAs } = ties;
  return {
    ...event,
    references,
    link: event.link ?? (namedAs.length > 0 ? { input, namedAs } : undefined),
  };
}

/** The row as the release read it, with its original as a property, since the ids that it gave must not change. */
function asContent(read: Event, input: EventInput, originalsHeader: string): Event {
  const event = { ...read, ...read.formerly };
  const { amount, amountMinor } = input;
  const type = read.formerly?.type ?? input.type;
  const originalEventId = read.formerly?.originalEventId ?? input.originalEventId;
  if (originalEventId === undefined) return { ...event, type };
  const properties = { ...event.properties, [originalsHeader]: originalEventId };
  return {
    ...event,
    type,
    properties,
    amount: event.amount ?? (amount ? formatDecimal(decimal(amount)) : (amountMinor?.toString() ?? null)),
  };
}

export function createRecordReader(survey: Survey, tenant: Tenant) {
  const { read, reject, hasIds, mayLink, originalsHeader } = createRowReader(survey, tenant.assets);
  const contentId = hasIds ? undefined : createContentIds(survey.rows);
  const changing = changingProperties(survey);

  const reading =
    <Item>(toItem: (draft: RecordDraft, now: string) => Item) =>
    (rows: readonly Row[]): Read<Item>[] => {
      const now = currentInstant();
      return rows.map((row) =>
        orRefusal(() => {
          const draft = read(row);
          return 'skip' in draft ? draft.skip : toItem(draft, now);
        }),
      );
    };

  return {
    reject,
    mayLink,
    /** Whether a row's record depends on the rows before it, which must then be read even if they are recorded. */
    countsRows: !hasIds,
    accounts: reading(({ input }): AccountInput => parse(accountInput, input)),
    events: reading(({ input: cells, ties, formerly }, now): Event => {
      const input = parse(eventInput, contentId ? { ...cells, id: 'unknown' } : cells);
      const event = Object.assign(readEvent(input, tenant, now), { formerly, changing });
      if (!contentId) return withTies(event, input, ties);
      return { ...event, id: (survey.options.idPrefix ?? '') + contentId(asContent(event, input, originalsHeader)) };
    }),
  };
}
