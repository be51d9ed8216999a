import { z } from 'zod';
import { translationOf } from '../../events/imports/translations.ts';
import { DECIMAL_MARKS } from '../../events/tables/numbers.ts';
import { findRepeat } from '../../kernel/collections.ts';
import { LevyError, quote } from '../../kernel/errors.ts';
import { identifier, mapOf } from '../../kernel/fields.ts';
import { instant, instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { pageRequest } from '../../kernel/paging.ts';
import { INTERVALS, periodName } from '../../kernel/period.ts';
import { targetUrl } from '../outbound/target.ts';

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const SET_BY_HTTP = /^(host|connection|keep-alive|content-length|transfer-encoding|upgrade|expect|te)$/i;

/** No message quotes a value. */
const headers = mapOf(
  z
    .string()
    .max(LIMITS.headerChars)
    .regex(/^[ -~]*$/, 'Must be printable ASCII, on one line.'),
  LIMITS.collectorHeaders,
)
  .superRefine((map, context) => {
    const names = Object.keys(map);
    const refuse = (name: string, message: string) => context.addIssue({ code: 'custom', path: [name], message });
    for (const name of names) {
      if (!HEADER_NAME.test(name)) refuse(name, 'Is not the name of a header.');
      else if (SET_BY_HTTP.test(name)) refuse(name, 'Levy sets this header itself.');
    }
    const repeated = names[findRepeat(names, (name) => name.toLowerCase())];
    if (repeated) refuse(repeated, 'Is given twice.');
  })
  .optional()
  .describe('Sent with each request, and never shown again.');

const queryTerms = z.strictObject({
  kind: z.literal('http_query'),
  name: identifier,
  url: targetUrl,
  field: identifier.describe('The dotted path of the number in the JSON answer.').meta({ example: 'data.activeCards' }),
});

/** The type, the account and the time are the same for every row. */
const mapping = z
  .strictObject({
    outcome: identifier,
    amount: identifier,
    amountMinor: identifier,
    currency: identifier,
    quantity: identifier,
    channelId: identifier,
    terminalId: identifier,
    paymentMethod: identifier,
    cardBrand: identifier,
    transactionRoute: identifier,
    ledgerId: identifier,
    balanceId: identifier,
    balanceCurrency: identifier,
  })
  .partial()
  .extend({ id: identifier })
  .describe('The column that fills each field. The other columns become properties.');

const translate = z
  .strictObject({
    outcome: translationOf('outcome'),
    channelId: translationOf('channelId'),
    terminalId: translationOf('terminalId'),
    paymentMethod: translationOf('paymentMethod'),
    cardBrand: translationOf('cardBrand'),
    transactionRoute: translationOf('transactionRoute'),
    ledgerId: translationOf('ledgerId'),
    balanceId: translationOf('balanceId'),
  })
  .partial()
  .describe("For a mapped field, pairs of the file's value and Levy's.");

const fileTerms = z.strictObject({
  kind: z.literal('file'),
  name: identifier,
  url: targetUrl.describe("`{period}` in it stands for the period's name."),
  interval: z.enum(INTERVALS),
  accountId: identifier,
  eventType: identifier,
  mapping,
  translate: translate.optional(),
  decimal: z.enum(DECIMAL_MARKS).optional().describe('For a file that does not show its decimal mark.'),
  encoding: identifier.optional().describe('For a code page that cannot be told from the bytes.'),
  sheet: identifier.optional().describe('For a workbook with more than one table.'),
  validFrom: instant.optional().describe('Periods that start earlier are fetched only on request.'),
  enable: z.boolean().default(true).describe('While false, it is fetched only on request.'),
});

export const collectorInput = z
  .discriminatedUnion('kind', [queryTerms.extend({ headers }), fileTerms.extend({ headers })], {
    error: (issue) => (issue.code === 'invalid_union' ? 'Must be one of: http_query, file.' : undefined),
  })
  .meta({ id: 'CollectorInput' });
export type CollectorInput = z.output<typeof collectorInput>;

type QueryTerms = z.output<typeof queryTerms>;
export type FileTerms = z.output<typeof fileTerms>;
export type CollectorTerms = QueryTerms | FileTerms;
export type Headers = Readonly<Record<string, string>>;

/** It has no header values, so that no answer or audit entry can hold one by mistake. */
export interface Collector<Terms extends CollectorTerms = CollectorTerms> {
  readonly id: string;
  readonly tenantId: string;
  readonly terms: Terms;
  readonly headerNames: string[];
  /** When it was made, or last enabled. */
  readonly activeSince: string;
  readonly createdAt: string;
}

const shown = { id: z.string(), tenantId: z.string(), headerNames: z.array(z.string()), createdAt: instantText };

export const collectorSchema = z
  .discriminatedUnion('kind', [
    queryTerms.extend(shown),
    fileTerms.extend({ ...shown, validFrom: instantText.optional() }),
  ])
  .meta({ id: 'Collector' });
export type CollectorView = z.infer<typeof collectorSchema>;

export function viewCollector({ id, tenantId, terms, headerNames, createdAt }: Collector): CollectorView {
  return { id, tenantId, ...terms, headerNames, createdAt };
}

export const collectorQuery = pageRequest.extend({
  kind: z.enum(['http_query', 'file']).optional(),
  accountId: identifier.optional(),
});
export type CollectorQuery = z.output<typeof collectorQuery>;

export const collectorRunRequest = z.strictObject({
  period: periodName,
  accountId: identifier.optional().describe('Whom to ask an `http_query` collector about.'),
});
export type CollectorRunRequest = z.output<typeof collectorRunRequest>;

export const collectorReadingSchema = z
  .object({ runId: z.string(), period: z.string(), accountId: z.string().nullable(), quantity: z.string() })
  .meta({ id: 'CollectorReading' });

export function collectorFailed({ id, terms }: Collector, cause: string): LevyError {
  return new LevyError('collector_failed', `Collector ${quote(terms.name)} failed. ${cause}`, {
    collectorId: id,
    resource: `collector ${terms.name}`,
  });
}
