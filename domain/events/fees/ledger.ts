import { z } from 'zod';
import { currencyCode, identifier, integer } from '../../kernel/fields.ts';
import { instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { pageRequest, timeOrder } from '../../kernel/paging.ts';
import { periodName } from '../../kernel/period.ts';

// The prefixes keep a client named "tenant" apart from the tenant.
export const TENANT_ACCOUNT = 'tenant';
export const PLATFORM_ACCOUNT = 'platform';
export const PARTNER_PREFIX = 'partner:';

export function payerAccount(accountId: string | null): string {
  return accountId === null ? 'unknown-payer' : `payer:${accountId}`;
}

/** What a merchant's fee is debited to: the balance that pays it, if one does. */
export function merchantAccount(accountId: string | null, balanceId: string | null | undefined): string {
  return balanceId ? `balance:${balanceId}` : payerAccount(accountId);
}

export function partnerAccount(partnerId: string): string {
  return PARTNER_PREFIX + partnerId;
}

export const balanceSchema = z
  .object({
    tenantId: z.string(),
    account: z.string().meta({ example: 'payer:shop' }),
    currency: z.string(),
    balance: z.string().describe('Credits less debits, so a payer is below zero.'),
  })
  .meta({ id: 'LedgerBalance' });

export type Balance = z.infer<typeof balanceSchema>;

export const balanceQuery = pageRequest.extend({
  limit: integer(1, LIMITS.pageItems)
    .optional()
    .describe('Without it every balance is listed, from one snapshot, and they sum to zero.'),
  account: z.string().pipe(identifier).optional(),
  currency: currencyCode.optional(),
});

export type BalanceQuery = z.output<typeof balanceQuery>;

export const commissionSchema = z
  .object({
    id: z.string(),
    eventId: z.string().nullable(),
    amount: z.string().describe('Negative for the reversal of a commission.'),
    currency: z.string(),
    tenantId: z.string().optional(),
    partnerId: z.string().optional(),
    accountId: z.string().nullish(),
    datedAt: instantText.optional(),
  })
  .meta({ id: 'Commission', description: 'A partner sees only the first four fields.' });

export const commissionQuery = pageRequest.extend({
  order: timeOrder,
  partnerId: identifier.optional(),
  period: periodName.optional(),
});
