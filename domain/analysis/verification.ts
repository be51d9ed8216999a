import { z } from 'zod';
import { LIMITS } from '../kernel/limits.ts';
import { periodName } from '../kernel/period.ts';

export const verificationRequest = z.strictObject({ period: periodName }).meta({ id: 'VerificationRequest' });

const mismatchSchema = z
  .object({
    feeId: z.string(),
    eventId: z.string().nullable(),
    accountId: z.string().nullable(),
    name: z.string(),
    field: z.string().nullable().describe('The first that differs. Null if the fee cannot be worked out at all.'),
    stored: z.string().nullable(),
    expected: z.string().nullable(),
    detail: z.string(),
  })
  .meta({ id: 'Mismatch' });
export type Mismatch = z.infer<typeof mismatchSchema>;

export const verificationSchema = z
  .object({
    runId: z.string(),
    period: z.string(),
    checked: z.int().describe('The fees dated in the period, with shares, returns and reversals.'),
    mismatchCount: z.int(),
    mismatches: z.array(mismatchSchema).describe(`The first ${LIMITS.mismatchesListed}.`),
    ledgerBalanced: z
      .boolean()
      .describe(
        "Whether the period's fees agree with the running totals, events, billing results, recurrent charges and settlements, and the balances sum to zero.",
      ),
  })
  .meta({ id: 'Verification' });
export type Verification = z.infer<typeof verificationSchema>;
