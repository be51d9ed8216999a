import { z } from 'zod';
import type { RecurrentBasis } from '../../events/fees/basis.ts';
import type { Fee } from '../../events/fees/fee.ts';
import { FEE_KINDS } from '../../events/fees/fee.ts';
import { PLATFORM_ACCOUNT, payerAccount, TENANT_ACCOUNT } from '../../events/fees/ledger.ts';
import { currencyOf } from '../../kernel/currency.ts';
import { present } from '../../kernel/errors.ts';
import { identifier } from '../../kernel/fields.ts';
import type { Instant } from '../../kernel/instant.ts';
import { instantText } from '../../kernel/instant.ts';
import { formatMoney, money } from '../../kernel/money.ts';
import { pageRequest } from '../../kernel/paging.ts';
import { periodName } from '../../kernel/period.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import type { FeeLine } from '../reports/fee-lines.ts';
import type { RecurrentAssignment } from './assignment.ts';
import { priceCycle, prorate } from './price-cycle.ts';

/** A fee in its place among an assignment's charges. */
export interface Charge {
  readonly cycle: string;
  /** Zero for the cycle's charge, and counting up for each correction of it. */
  readonly ordinal: number;
  readonly fee: Fee;
}

export interface Occasion extends Pick<RecurrentBasis, 'days' | 'topUp' | 'settlementId'> {
  readonly cycle: string;
  readonly ordinal?: number;
  readonly datedAt: Instant;
}

function partiesOf({ terms, targetId }: RecurrentAssignment) {
  return terms.direction === 'platform_to_tenant'
    ? ({
        component: 'platform',
        accountId: null,
        debitAccount: TENANT_ACCOUNT,
        creditAccount: PLATFORM_ACCOUNT,
      } as const)
    : ({
        component: 'merchant',
        accountId: targetId,
        debitAccount: payerAccount(targetId),
        creditAccount: TENANT_ACCOUNT,
      } as const);
}

/** As the tenant's report shows it: what the platform charges is a cost there, however it is paid. */
function reportLinesOf(
  { terms }: RecurrentAssignment,
  amount: string,
  cost: string | undefined,
): FeeLine[] | undefined {
  if (terms.direction === 'platform_to_tenant')
    return [{ group: 'Fixed', quantity: '1', unitPrice: '0', unitCost: amount, income: '0', cost: amount }];
  if (terms.interval === 'per_settlement') return undefined;
  // Each account's top-up is different, so they share a line without a price.
  const unit = terms.topUp ? {} : { unitPrice: amount, unitCost: cost ?? '0' };
  return [{ group: 'Fixed', quantity: '1', income: amount, cost: cost ?? '0', ...unit }];
}

export function chargeFor(assignment: RecurrentAssignment, occasion: Occasion, tenant: Tenant, id: string): Charge {
  const { terms } = assignment;
  const { cycle, ordinal = 0, datedAt, ...inputs } = occasion;
  const currency = currencyOf(terms.currency, tenant.assets);
  const basis: RecurrentBasis = { instrument: 'recurrent', amount: terms.amount, ...inputs };
  const amount = formatMoney(priceCycle(basis, currency, tenant.rounding).due);
  const cost =
    terms.cost && ordinal === 0
      ? formatMoney(prorate(money(terms.cost, currency), basis.days, tenant.rounding))
      : undefined;
  const fee: Fee = {
    id,
    tenantId: tenant.id,
    kind: ordinal === 0 ? 'charge' : 'adjustment',
    ...partiesOf(assignment),
    name: terms.name,
    amount,
    currency: terms.currency,
    settlement: basis.settlementId ? 'net' : 'invoice',
    direction: 'charge',
    period: basis.settlementId ? null : cycle,
    datedAt,
    sourceId: assignment.id,
    basis,
    cost,
    lines: reportLinesOf(assignment, amount, cost),
  };
  return { cycle, ordinal, fee };
}

export const chargeSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    assignmentId: z.string(),
    accountId: z.string().nullable().describe('Null where the tenant itself pays.'),
    kind: z.enum(FEE_KINDS),
    name: z.string(),
    period: z.string().nullable().describe('Null for a per-settlement charge.'),
    settlementId: z.string().nullable(),
    amount: z.string(),
    currency: z.string(),
    datedAt: instantText,
    ledgerEntryId: z.string().describe('The fee that posts it: GET /v1/fees/{id}.'),
  })
  .meta({ id: 'RecurrentCharge' });
export type ChargeView = z.infer<typeof chargeSchema>;

export function viewCharge({
  id,
  tenantId,
  sourceId,
  accountId,
  kind,
  name,
  period,
  basis,
  amount,
  currency,
  datedAt,
}: Fee): ChargeView {
  return {
    id,
    tenantId,
    assignmentId: present(sourceId, `assignment of charge ${id}`),
    accountId,
    kind,
    name,
    period: period ?? null,
    settlementId: (basis.instrument === 'recurrent' && basis.settlementId) || null,
    amount,
    currency,
    datedAt,
    ledgerEntryId: id,
  };
}

export const chargeQuery = pageRequest.extend({
  accountId: identifier.optional(),
  period: periodName.optional().describe('Charges dated in this period.'),
});
export type ChargeQuery = z.output<typeof chargeQuery>;
