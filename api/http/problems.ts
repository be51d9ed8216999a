import { z } from 'zod';
import type { Answer } from '../../domain/kernel/answer.ts';
import { ERROR_CODES, type ErrorCode, LevyError, type Problem } from '../../domain/kernel/errors.ts';
import { isDatabaseOutage } from '../../store/kernel/database/failures.ts';
import { answer } from './answer.ts';

export const STATUS_OF: Readonly<Record<ErrorCode, number>> = {
  unreadable_request: 400,
  tenant_required: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  idempotency_key_in_flight: 409,
  tenant_exists: 409,
  setting_fixed: 409,
  account_conflict: 409,
  event_conflict: 409,
  schedule_frozen: 409,
  schedule_not_active: 409,
  history_conflict: 409,
  assignment_begun: 409,
  assignment_not_begun: 409,
  assignment_canceled: 409,
  event_refunded: 409,
  event_voided: 409,
  event_not_refundable: 409,
  range_overlap: 409,
  template_in_use: 409,
  template_inactive: 409,
  settlement_conflict: 409,
  managed_by_pricing: 409,
  period_open: 409,
  webhook_disabled: 409,
  run_finished: 409,
  run_canceled: 409,
  too_large: 413,
  validation_failed: 422,
  invalid_period: 422,
  unreadable_file: 422,
  ambiguous_file: 422,
  idempotency_key_reused: 422,
  duplicate_rule: 422,
  billing_gap: 422,
  base_configuration_cannot_end: 422,
  base_configuration_required: 422,
  fees_exceed_amount: 422,
  application_fee_not_allowed: 422,
  refund_exceeds_amount: 422,
  fee_return_exceeds_remaining: 422,
  original_not_found: 422,
  unpriced_payment: 422,
  future_event: 422,
  before_original: 422,
  unknown_account: 422,
  balance_required: 422,
  missing_rate: 422,
  ambiguous_package: 422,
  fee_exceeds_amount: 422,
  collector_failed: 422,
  billing_calculation_failed: 422,
  too_many_requests: 429,
  run_failed: 500,
  internal_error: 500,
  unavailable: 503,
  read_timed_out: 504,
};

export const problemSchema = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.enum(ERROR_CODES),
    detail: z.string(),
    errors: z.array(z.object({ pointer: z.string(), detail: z.string() })).optional(),
  })
  .meta({ id: 'Problem', description: 'RFC 9457. Branch on `code`, which is stable.' });

const HEADERS_OF: Partial<Record<ErrorCode, Record<string, string>>> = {
  unauthorized: { 'www-authenticate': 'Bearer' },
  too_many_requests: { 'retry-after': '1' },
  unavailable: { 'retry-after': '2' },
  idempotency_key_in_flight: { 'retry-after': '1' },
};

export function refusal(problem: Problem): Answer {
  const { code, detail, ...members } = problem;
  const status = STATUS_OF[code];
  const title = code.charAt(0).toUpperCase() + code.slice(1).replaceAll('_', ' ');
  return answer(
    status,
    { type: `urn:levy:problem:${code}`, title, status, code, detail, ...members },
    HEADERS_OF[code],
  );
}

/** A fault's own message stays in the log: it may hold another caller's data. */
export function toProblem(error: unknown): Problem {
  if (error instanceof LevyError) return error.problem;
  if (isDatabaseOutage(error))
    return { code: 'unavailable', detail: 'The database cannot be reached. Send the request again.' };
  return { code: 'internal_error', detail: 'Levy failed, and has logged why. Sending the request again is safe.' };
}
