import type { Fee } from '../events/fees/fee.ts';
import { compareDecimals, DECIMAL_SYNTAX, decimal } from '../kernel/decimal.ts';
import { canonicalJson, sameJson } from '../kernel/json.ts';
import { type Evidence, recalculate } from './recalculate.ts';
import type { Mismatch } from './verification.ts';

/** All that decides who pays how much to whom, when, and how a report shows it. */
const COMPARED = [
  'amount',
  'currency',
  'kind',
  'component',
  'name',
  'settlement',
  'direction',
  'accountId',
  'debitAccount',
  'creditAccount',
  'balanceId',
  'datedAt',
  'period',
  'originalFeeId',
  'cost',
  'lines',
] as const satisfies readonly (keyof Fee)[];
type Compared = (typeof COMPARED)[number];

const isNumber = (value: unknown): value is string => typeof value === 'string' && DECIMAL_SYNTAX.test(value);

function agree(field: Compared, stored: unknown, expected: unknown): boolean {
  if ((stored ?? null) === (expected ?? null)) return true;
  if (field === 'lines') return JSON.stringify(stored) === JSON.stringify(expected) || sameJson(stored, expected);
  const isMoney = field === 'amount' || field === 'cost';
  return isMoney && isNumber(stored) && isNumber(expected) && compareDecimals(decimal(stored), decimal(expected)) === 0;
}

function asText(value: unknown): string | null {
  if (value === undefined || value === null) return null;
  return typeof value === 'string' ? value : canonicalJson(value);
}

function differenceIn(
  fee: Fee,
  evidence: Evidence,
): Pick<Mismatch, 'field' | 'stored' | 'expected' | 'detail'> | undefined {
  try {
    const made = recalculate(fee, evidence);
    const field = COMPARED.find((each) => each in made && !agree(each, fee[each], made[each]));
    if (!field) return undefined;
    const [stored, expected] = [asText(fee[field]), asText(made[field])];
    return { field, stored, expected, detail: `Its ${field} is ${stored}, and should be ${expected}.` };
  } catch (error) {
    // An altered fee may hold anything, and must be named rather than end the verification.
    const cause = error instanceof Error ? error.message : String(error);
    return { field: null, stored: null, expected: null, detail: `It cannot be worked out again: ${cause}` };
  }
}

export function findMismatch(fee: Fee, evidence: Evidence): Mismatch | undefined {
  const difference = differenceIn(fee, evidence);
  return (
    difference && {
      feeId: fee.id,
      eventId: fee.eventId ?? null,
      accountId: fee.accountId,
      name: fee.name,
      ...difference,
    }
  );
}
