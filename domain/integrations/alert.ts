import { z } from 'zod';
import { DOUBT_CODES } from '../events/event.ts';
import { identifier, queryFlag } from '../kernel/fields.ts';
import { instantText } from '../kernel/instant.ts';
import { pageRequest } from '../kernel/paging.ts';

export const MISSTATEMENT_CAUSES = [
  'reversal_not_settled',
  'event_settled_wrongly',
  'chargeback_refunded',
  'minimum_overcharged',
] as const;

const CODES = [
  'billing_gap',
  'recurrent_failed',
  'period_failed',
  'fee_declined',
  'connector_failing',
  'webhook_disabled',
  'webhook_failed',
  'collector_failed',
  'collector_rows_rejected',
  ...DOUBT_CODES,
  ...MISSTATEMENT_CAUSES,
] as const;

/** Something that needs an operator. Incidents with the same code and detail are one alert, with a count. */
export interface Incident {
  readonly code: (typeof CODES)[number];
  readonly detail: string;
  readonly accountId: string | null;
}

export const alertSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    code: z.enum(CODES),
    detail: z.string(),
    accountId: z.string().nullable(),
    count: z.int(),
    firstAt: instantText,
    lastAt: instantText,
    resolvedAt: instantText.nullable(),
  })
  .meta({ id: 'Alert' });

export type Alert = z.infer<typeof alertSchema>;

export const alertQuery = pageRequest.extend({
  code: z.enum(CODES).optional(),
  accountId: identifier.optional(),
  resolved: queryFlag.default(false),
});

export type AlertQuery = z.output<typeof alertQuery>;
