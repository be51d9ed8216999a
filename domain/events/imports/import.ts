import { z } from 'zod';
import { DATE_ORDERS } from '../tables/days.ts';
import { DECIMAL_MARKS } from '../tables/numbers.ts';
import { layoutSchema } from '../tables/table.ts';
import { columnSchema } from './columns.ts';
import { REJECTION_HEADERS, rejectionSchema } from './rejected-rows.ts';
import type { Survey } from './survey.ts';

const readingSchema = layoutSchema
  .extend({
    dateOrder: z.enum(DATE_ORDERS).optional().describe('Absent where no date depends on it.'),
    decimal: z.enum(DECIMAL_MARKS).optional().describe('Absent where no number depends on it.'),
    timeZone: z.string(),
    columns: z.array(columnSchema),
    notes: z.array(z.string()).describe('What Levy supplied or left out because the file lacks a column.'),
  })
  .meta({ id: 'FileReading' });

export type Reading = z.infer<typeof readingSchema>;

export const importResultSchema = z
  .object({
    runId: z.string(),
    dryRun: z.boolean(),
    recorded: z.int().describe('In a dry run, how many would be.'),
    duplicates: z.int(),
    unlinked: z
      .int()
      .optional()
      .describe('Of those recorded, the refunds, chargebacks and reversals that have no original.'),
    skipped: z.record(z.string(), z.int()).describe('Rows that are not records, such as totals and payouts, by kind.'),
    rejectedCount: z.int(),
    rejected: z.array(rejectionSchema).describe('The first 1,000. `/v1/runs/{id}/rejected-rows` has them all.'),
    reading: readingSchema,
    firstRows: z
      .array(z.object({ line: z.int(), record: z.record(z.string(), z.unknown()) }))
      .optional()
      .describe('In a dry run: the first events or accounts, as they would be recorded.'),
  })
  .meta({ id: 'ImportResult' });

export type ImportResult = z.infer<typeof importResultSchema>;

export type ImportCounts = Required<
  Pick<ImportResult, 'recorded' | 'duplicates' | 'unlinked' | 'skipped' | 'rejectedCount'>
>;

function notesOn({ options, columns, status }: Survey): string[] {
  const { kind, set = {} } = options;
  const lacks = (...fields: string[]) =>
    fields.every((field) => !(field in set) && !columns.some((column) => column.field === field));
  const leftOut = columns.flatMap(({ header, field }) =>
    field || !header || REJECTION_HEADERS.includes(header) ? [] : header,
  );
  const notes =
    kind === 'accounts'
      ? [
          lacks('effectiveFrom') && 'No column gives effectiveFrom, so the accounts open now.',
          leftOut.length > 0 && `These columns are no fields of an account, and are left out: ${leftOut.join(', ')}.`,
        ]
      : [
          lacks('id') && "No column gives an id, so ids are made from each row's content.",
          lacks('occurredAt') && 'No column gives occurredAt, so the events are dated now.',
          lacks('accountId') && 'No column gives accountId, so the events belong to no account.',
          lacks('amount', 'amountMinor', 'debit', 'quantity') && 'No column gives an amount or a quantity.',
          status !== undefined && `The column "${columns[status.index]?.header}" says which rows succeeded.`,
        ];
  return notes.filter((note) => note !== false);
}

export function readingOf(survey: Survey): Reading {
  const { headers: _headers, usualWidth: _usualWidth, ...layout } = survey.layout;
  const { dateOrder, decimal, timeZone, columns } = survey;
  return { ...layout, dateOrder, decimal, timeZone, columns: [...columns], notes: notesOn(survey) };
}
