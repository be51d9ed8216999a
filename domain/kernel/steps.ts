import { toSnapshot } from 'dinero.js/bigint';
import { z } from 'zod';
import type { Bounded } from './bounds.ts';
import { compareDecimals } from './decimal.ts';
import { formatMoney, type Money } from './money.ts';
import type { Rounding } from './rounding.ts';

export const stepSchema = z
  .object({
    description: z.string(),
    amount: z.string().nullable().describe('What the step comes to, exactly. Null for a step about quantities.'),
  })
  .meta({ id: 'Step' });

/** One line of arithmetic that a person can redo by hand. */
export type Step = z.infer<typeof stepSchema>;

export function step(description: string, amount?: Money): Step {
  return { description, amount: amount ? formatMoney(amount) : null };
}

export function boundSteps({ exact, bound }: Bounded): Step[] {
  if (!bound) return [];
  return [step(bound === 'min' ? 'Raised to the minimum' : 'Lowered to the maximum', exact)];
}

export function roundingSteps(exact: Money, rounded: Money, rounding: Rounding): Step[] {
  if (compareDecimals(toSnapshot(exact), toSnapshot(rounded)) === 0) return [];
  return [step(`Rounded half ${rounding === 'half_up' ? 'away from zero' : 'to even'}`, rounded)];
}
