import { z } from 'zod';
import { identifier, listOf, text } from '../../kernel/fields.ts';
import { instant, instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { pageRequest } from '../../kernel/paging.ts';

export const ACCOUNT_KINDS = ['customer', 'merchant', 'channel', 'terminal', 'partner'] as const;
const STATUSES = ['active', 'inactive', 'suspended', 'closed'] as const;

export type AccountKind = (typeof ACCOUNT_KINDS)[number];

export const accountInput = z
  .strictObject({
    id: identifier,
    kind: z.enum(ACCOUNT_KINDS).default('customer'),
    name: text.optional(),
    status: z.enum(STATUSES).default('active'),
    segmentId: identifier.optional(),
    portfolioId: identifier.optional(),
    ledgerId: identifier.optional(),
    merchantId: identifier.optional().describe('The merchant of a channel.'),
    terminalId: identifier.optional().describe('The terminal of a channel.'),
    effectiveFrom: instant.optional(),
  })
  .refine((account) => account.kind !== 'channel' || account.merchantId !== undefined, {
    path: ['merchantId'],
    error: 'A channel needs the merchant that it belongs to.',
  })
  .meta({ id: 'AccountInput' });

export type AccountInput = z.output<typeof accountInput>;

export const accountBatch = z.strictObject({ accounts: listOf(accountInput, 0, LIMITS.batchItems) });

export const statusChange = z.strictObject({ status: z.enum(STATUSES), effectiveFrom: instant.optional() });

export const accountEdit = z
  .strictObject({
    name: text.nullable(),
    status: z.enum(STATUSES),
    segmentId: identifier.nullable(),
    portfolioId: identifier.nullable(),
    effectiveFrom: instant.describe('When the status, segment or portfolio changes. Now by default.'),
  })
  .partial();

export type AccountEdit = z.output<typeof accountEdit>;

const standingSchema = z.object({
  status: z.enum(STATUSES),
  segmentId: z.string().nullable(),
  portfolioId: z.string().nullable(),
});

/** The part of an account that is dated. */
export type Standing = z.infer<typeof standingSchema>;

const spanSchema = standingSchema
  .extend({ effectiveFrom: instantText, effectiveTo: instantText.nullable() })
  .meta({ id: 'AccountSpan' });

export type Span = z.infer<typeof spanSchema>;

const identitySchema = z.object({
  id: z.string(),
  kind: z.enum(ACCOUNT_KINDS),
  name: z.string().nullable(),
  ledgerId: z.string().nullable(),
  merchantId: z.string().nullable(),
  terminalId: z.string().nullable(),
});

export type AccountIdentity = z.infer<typeof identitySchema>;

export const accountSchema = identitySchema
  .extend({
    tenantId: z.string(),
    ...standingSchema.shape,
    effectiveFrom: instantText.describe('When the account opened.'),
    history: z.array(spanSchema),
  })
  .meta({ id: 'Account' });

export type AccountView = z.infer<typeof accountSchema>;

export const accountQuery = pageRequest.extend({
  kind: z.enum(ACCOUNT_KINDS).optional(),
  status: z.enum(STATUSES).optional(),
  segmentId: identifier.optional(),
  portfolioId: identifier.optional(),
  search: identifier.optional().describe('Part of an id or a name, in any letter case.'),
});

export type AccountQuery = z.output<typeof accountQuery>;
