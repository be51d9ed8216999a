import { z } from 'zod';
import { breakdownSchema } from '../../events/priced.ts';
import { LevyError, quote } from '../../kernel/errors.ts';
import { currencyCode, identifier } from '../../kernel/fields.ts';
import type { Instant } from '../../kernel/instant.ts';
import { instant, instantText } from '../../kernel/instant.ts';
import { pageRequest, timeOrder } from '../../kernel/paging.ts';
import type { Caller } from '../../parties/tenants/api-key.ts';

const shared = {
  id: identifier.describe('Sending the same request again under this id settles nothing more.'),
  currency: currencyCode,
  through: instant.optional().describe('Takes only what is dated before this. Now, by default.'),
};

export const settlementInput = z.strictObject({ ...shared, accountId: identifier }).meta({ id: 'SettlementInput' });
export const settlementRunInput = z.strictObject(shared).meta({ id: 'SettlementRunInput' });
export type SettleInput = z.output<typeof settlementRunInput> & { readonly accountId?: string };

/** A settlement and a settlement run may have the same id. */
export interface RequestKey {
  readonly id: string;
  readonly forAll: boolean;
}

export interface SettlementRequest extends RequestKey {
  readonly accountId: string | null;
  readonly currency: string;
  readonly through: Instant;
  readonly throughDefaulted: boolean;
  readonly runId: string;
  /** The cut-off, once its workflow has fixed one. */
  readonly pricingVersion: number | null;
}

export function checkRepeatedRequest(stored: SettlementRequest, sent: SettleInput): void {
  const sameThrough = stored.throughDefaulted || sent.through === undefined || sent.through === stored.through;
  if (sameThrough && stored.currency === sent.currency && stored.accountId === (sent.accountId ?? null)) return;
  const subject = stored.accountId === null ? 'all accounts' : quote(stored.accountId);
  throw new LevyError(
    'settlement_conflict',
    `${quote(stored.id)} has settled ${subject} in ${stored.currency} through ${stored.through}. Use a new id.`,
  );
}

const figuresSchema = z.object({
  grossVolume: z.string(),
  refundVolume: z.string(),
  chargebackVolume: z.string(),
  merchantFee: z.string().describe('The `net` event fees, after returns.'),
  recurrentFees: z.string().describe('The per-settlement charges.'),
  breakdown: breakdownSchema,
  netToMerchant: z.string().describe('Gross less the other four figures. It may be negative.'),
});
export type Figures = z.infer<typeof figuresSchema>;

export const settlementSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    settlementRunId: z.string().nullable(),
    accountId: z.string(),
    currency: z.string(),
    through: instantText,
    ...figuresSchema.shape,
    createdAt: instantText,
  })
  .meta({ id: 'Settlement' });

export const visibleSettlementSchema = settlementSchema
  .partial({ breakdown: true })
  .meta({ id: 'VisibleSettlement', description: 'A merchant sees its own, without `breakdown`.' });
export type SettlementView = z.infer<typeof visibleSettlementSchema>;

export interface AccountSettlement extends Omit<SettlementView, keyof Figures> {
  readonly figures: Figures;
}

export function viewSettlement({
  id,
  tenantId,
  settlementRunId,
  accountId,
  currency,
  through,
  figures,
  createdAt,
}: AccountSettlement): SettlementView {
  return { id, tenantId, settlementRunId, accountId, currency, through, ...figures, createdAt };
}

export function settlementFor(caller: Caller, settlement: AccountSettlement): SettlementView {
  const view = viewSettlement(settlement);
  return caller.accountId === null ? view : { ...view, breakdown: undefined };
}

export const settlementRunSchema = z
  .object({
    id: z.string(),
    runId: z.string(),
    currency: z.string(),
    through: instantText,
    settlements: z.int(),
    netToMerchant: z.string(),
  })
  .meta({ id: 'SettlementRun' });
export type SettlementRunView = z.infer<typeof settlementRunSchema>;

export const settlementQuery = pageRequest.extend({
  order: timeOrder,
  accountId: identifier.optional(),
  settlementRunId: identifier.optional(),
  currency: currencyCode.optional(),
});
export type SettlementQuery = z.output<typeof settlementQuery>;

/** Where a settlement run's next page begins, and how many accounts came before it. */
export interface SettlementCursor {
  readonly after: string;
  readonly accounts: number;
}
