import { z } from 'zod';
import { integer } from '../../kernel/fields.ts';
import { instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { pageRequest } from '../../kernel/paging.ts';

export const settlementLineSchema = z
  .object({
    eventId: z.string().nullable().describe('Null for a per-settlement fee.'),
    feeId: z.string().nullable().describe("Null for an event's own amount, and for its void."),
    type: z.string().describe("The event's type, `void`, `fee`, `fee_return`, `fee_reversal` or `recurrent_fee`."),
    name: z.string().nullable().describe("The fee's name."),
    amount: z.string().describe('Above zero where the merchant receives it.'),
    datedAt: instantText.describe("Its event's time, or for a per-settlement fee the settlement's."),
  })
  .meta({ id: 'SettlementLine' });

export type SettlementLine = z.infer<typeof settlementLineSchema>;

export const lineQuery = pageRequest.extend({
  limit: integer(1, LIMITS.pageItems).optional().describe('Without it, a page holds up to 10,000.'),
});

export type LineQuery = z.output<typeof lineQuery>;
