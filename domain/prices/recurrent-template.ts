import { z } from 'zod';
import { minorUnits, readAmount, readPriceField } from '../kernel/amounts.ts';
import type { Assets } from '../kernel/currency.ts';
import { currencyOf } from '../kernel/currency.ts';
import { invalidField, LevyError } from '../kernel/errors.ts';
import { amountText, currencyCode, identifier } from '../kernel/fields.ts';
import type { Instant } from '../kernel/instant.ts';
import { instantText } from '../kernel/instant.ts';
import { pageRequest } from '../kernel/paging.ts';
import { INTERVALS } from '../kernel/period.ts';
import type { Caller } from '../parties/tenants/api-key.ts';

export const RECURRENT_INTERVALS = [...INTERVALS, 'per_settlement'] as const;
const DIRECTIONS = ['tenant_to_merchant', 'platform_to_tenant'] as const;

export const templateInput = z
  .strictObject({
    name: identifier,
    amount: amountText.optional(),
    amountMinor: minorUnits.optional(),
    currency: currencyCode,
    interval: z.enum(RECURRENT_INTERVALS),
    direction: z.enum(DIRECTIONS).default('tenant_to_merchant'),
    cost: amountText.optional().describe('What each charge costs the tenant.'),
    costMinor: minorUnits.optional(),
    prorate: z.boolean().default(false).describe('Charges the first period by whole days.'),
    topUp: z.boolean().default(false).describe("Makes the amount a monthly minimum of the account's event fees."),
  })
  .meta({ id: 'RecurrentTemplateInput' });
export type TemplateInput = z.output<typeof templateInput>;

export const recurrentTermsSchema = templateInput
  .omit({ amountMinor: true, costMinor: true })
  .extend({ amount: z.string() });
export type RecurrentTerms = z.output<typeof recurrentTermsSchema>;

export interface Template {
  id: string;
  tenantId: string;
  terms: RecurrentTerms;
  active: boolean;
  createdAt: Instant;
}

export const templateSchema = recurrentTermsSchema
  .extend({ id: z.string(), tenantId: z.string(), status: z.enum(['active', 'inactive']), createdAt: instantText })
  .meta({ id: 'RecurrentTemplate' });
export type TemplateView = z.output<typeof templateSchema>;

export function viewTemplate({ id, tenantId, terms, active, createdAt }: Template): TemplateView {
  return { id, tenantId, ...terms, status: active ? 'active' : 'inactive', createdAt };
}

export const templateQuery = pageRequest.extend({ status: templateSchema.shape.status.optional() });

function checkOptions({ interval, direction, topUp, prorate }: TemplateInput, cost: string | undefined): void {
  const isPerSettlement = interval === 'per_settlement';
  if (topUp && (interval !== 'monthly' || direction !== 'tenant_to_merchant')) {
    throw invalidField(['topUp'], "Is a merchant's monthly minimum, so it needs monthly and tenant_to_merchant.");
  }
  if (prorate && isPerSettlement) throw invalidField(['prorate'], 'A settlement has no days to charge by.');
  if (cost && isPerSettlement)
    throw invalidField(['cost'], 'Shows in reports, and per_settlement charges are in none.');
  if (cost && direction === 'platform_to_tenant') {
    throw invalidField(['cost'], "The amount of a platform_to_tenant charge is itself the tenant's cost.");
  }
}

export function readRecurrentTerms(input: TemplateInput, assets: Assets): RecurrentTerms {
  const { amountMinor: _amount, costMinor: _cost, ...fields } = input;
  const currency = currencyOf(input.currency, assets);
  const amount = readAmount(input, 'amount', currency);
  if (amount === undefined) throw invalidField(['amount'], 'Is required.');
  const cost = readPriceField(input, 'cost', currency);
  checkOptions(input, cost);
  return { ...fields, amount, cost };
}

/** The terms that say what a client owes. The name and the tenant's own cost may change at any time. */
const OWED = ['amount', 'currency', 'interval', 'direction', 'prorate', 'topUp'] as const;

export function changedOwedTerm(before: RecurrentTerms, after: RecurrentTerms): (typeof OWED)[number] | undefined {
  return OWED.find((term) => before[term] !== after[term]);
}

export function checkMayManage({ role }: Caller, { direction }: RecurrentTerms): void {
  if (direction === 'platform_to_tenant' && role !== 'owner') {
    throw new LevyError('forbidden', 'Only the owner manages platform_to_tenant fees.');
  }
}
