import { z } from 'zod';
import { instantText } from '../../kernel/instant.ts';
import { pageRequest } from '../../kernel/paging.ts';
import { attemptSchema, isSuccess } from '../outbound/attempts.ts';
import { WEBHOOK_TYPES } from './endpoint.ts';

const STATUSES = ['pending', 'delivered', 'failed'] as const;
const [MINUTE, HOUR] = [60, 3600];

/** The pause after each failure. Together about four days, so that an outage may last a long weekend. */
const PAUSE_SECONDS = [
  ...[1, 4, 15],
  ...[1, 5, 30].map((minutes) => minutes * MINUTE),
  ...[2, 5, 10, 14, 20, 24, 24].map((hours) => hours * HOUR),
];

export const GONE = 410;
export const DELIVERIES_KEPT_DAYS = 30;
export const ATTEMPTS_LOGGED = 30;

export const deliverySchema = z
  .object({
    id: z.string().describe('Sent as `webhook-id`, the same at every attempt.'),
    webhookId: z.string(),
    type: z.enum(WEBHOOK_TYPES),
    status: z.enum(STATUSES),
    body: z.object({ type: z.enum(WEBHOOK_TYPES), timestamp: instantText, data: z.unknown() }),
    attempts: z.array(attemptSchema).describe(`The last ${ATTEMPTS_LOGGED}, oldest first.`),
    nextAttemptAt: instantText.nullable(),
    createdAt: instantText,
  })
  .meta({ id: 'WebhookDelivery' });
export type Delivery = z.infer<typeof deliverySchema>;

export const deliveryQuery = pageRequest.extend({
  status: z.enum(STATUSES).optional(),
  type: z.enum(WEBHOOK_TYPES).optional(),
});
export type DeliveryQuery = z.output<typeof deliveryQuery>;

export interface DeliveryVerdict {
  readonly status: Delivery['status'];
  readonly pauseSeconds?: number;
}

/** `tries` counts this attempt. */
export function judgeDelivery(httpStatus: number | null, tries: number): DeliveryVerdict {
  if (isSuccess(httpStatus)) return { status: 'delivered' };
  const pauseSeconds = httpStatus === GONE ? undefined : PAUSE_SECONDS[tries - 1];
  return pauseSeconds === undefined ? { status: 'failed' } : { status: 'pending', pauseSeconds };
}
