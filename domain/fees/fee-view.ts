import { z } from 'zod';
import { identifier } from '../kernel/fields.ts';
import { instantText } from '../kernel/instant.ts';
import { pageRequest } from '../kernel/paging.ts';
import { periodName } from '../kernel/period.ts';
import { stepSchema } from '../kernel/steps.ts';
import { COMPONENTS, DIRECTIONS, FEE_KINDS, type Fee, SETTLEMENTS } from './fee.ts';

const explanationSchema = z
  .looseObject({ instrument: z.string(), steps: z.array(stepSchema) })
  .meta({ id: 'Explanation', description: 'What priced the fee, and each step of the arithmetic.' });

export type Explanation = z.infer<typeof explanationSchema>;

export const feeSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    kind: z.enum(FEE_KINDS),
    component: z.enum(COMPONENTS),
    name: z.string(),
    amount: z.string(),
    currency: z.string(),
    remainingAmount: z.string(),
    settlement: z.enum(SETTLEMENTS),
    direction: z.enum(DIRECTIONS),
    status: z.enum(['posted']),
    accountId: z.string().nullable(),
    eventId: z.string().nullable(),
    period: z.string().nullable(),
    datedAt: instantText,
    sourceConfigurationId: z.string().nullable(),
    sourceFeeType: z.string().nullable(),
    explanation: explanationSchema.optional().describe('Not shown to a merchant.'),
  })
  .meta({ id: 'Fee' });

export type FeeView = z.infer<typeof feeSchema>;

export function viewFee(fee: Fee, explanation: Explanation): FeeView {
  return {
    id: fee.id,
    tenantId: fee.tenantId,
    kind: fee.kind,
    component: fee.component,
    name: fee.name,
    amount: fee.amount,
    currency: fee.currency,
    remainingAmount: fee.amount,
    settlement: fee.settlement,
    direction: fee.direction,
    status: 'posted',
    accountId: fee.accountId,
    eventId: fee.eventId,
    period: fee.period,
    datedAt: fee.datedAt,
    sourceConfigurationId: fee.sourceId,
    sourceFeeType: null,
    explanation,
  };
}

export const feeQuery = pageRequest.extend({
  accountId: identifier.optional(),
  eventId: identifier.optional(),
  period: periodName.optional().describe('Fees dated in this period.'),
});

export type FeeQuery = z.output<typeof feeQuery>;
