import { z } from 'zod';
import { listOf, text } from '../../kernel/fields.ts';
import { instantText } from '../../kernel/instant.ts';
import { targetUrl } from '../outbound/target.ts';

export const WEBHOOK_TYPES = [
  'event.priced',
  'fee.returned',
  'fee.collected',
  'fee.declined',
  'recurrent.charged',
  'run.failed',
  'period.closed',
  'settlement.created',
  'alert.raised',
] as const;
export type WebhookType = (typeof WEBHOOK_TYPES)[number];

export const endpointInput = z
  .strictObject({
    url: targetUrl,
    events: listOf(z.enum(WEBHOOK_TYPES), 1, WEBHOOK_TYPES.length).optional().describe('Without it, every type.'),
    description: text.optional(),
    enable: z.boolean().default(true),
  })
  .meta({ id: 'WebhookInput' });
export type EndpointInput = z.output<typeof endpointInput>;

export const endpointSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    url: z.string(),
    events: z.array(z.enum(WEBHOOK_TYPES)).nullable().describe('Null for every type.'),
    description: z.string().nullable(),
    enable: z.boolean(),
    status: z.enum(['enabled', 'disabled']),
    goneAt: instantText.nullable().describe('When it answered 410, if that is what disabled it.'),
    createdAt: instantText,
  })
  .meta({ id: 'Webhook' });

/** It has no secret, so that no answer or audit entry can hold one by mistake. */
export type Endpoint = z.infer<typeof endpointSchema>;

export const endpointWithSecretSchema = endpointSchema
  .extend({ secret: z.string().describe('Shown only this once.') })
  .meta({ id: 'WebhookWithSecret' });

/** Of an enabled endpoint. */
export type Subscription = Pick<Endpoint, 'id' | 'events'>;

export function subscribersTo(type: WebhookType, subscriptions: readonly Subscription[]): Subscription[] {
  return subscriptions.filter(({ events }) => events?.includes(type) ?? true);
}
