import { LIMITS } from './limits.ts';

export const ERROR_CODES = [
  'unreadable_request',
  'tenant_required',
  'unauthorized',
  'forbidden',
  'not_found',
  'method_not_allowed',
  'too_large',
  'too_many_requests',
  'validation_failed',
  'invalid_period',
  'unreadable_file',
  'ambiguous_file',
  'idempotency_key_reused',
  'idempotency_key_in_flight',
  'tenant_exists',
  'setting_fixed',
  'account_conflict',
  'event_conflict',
  'schedule_frozen',
  'schedule_not_active',
  'history_conflict',
  'assignment_begun',
  'assignment_not_begun',
  'assignment_canceled',
  'event_refunded',
  'event_voided',
  'event_not_refundable',
  'range_overlap',
  'duplicate_rule',
  'billing_gap',
  'base_configuration_cannot_end',
  'base_configuration_required',
  'fees_exceed_amount',
  'application_fee_not_allowed',
  'refund_exceeds_amount',
  'fee_return_exceeds_remaining',
  'original_not_found',
  'unpriced_payment',
  'future_event',
  'before_original',
  'unknown_account',
  'balance_required',
  'missing_rate',
  'ambiguous_package',
  'fee_exceeds_amount',
  'template_in_use',
  'template_inactive',
  'settlement_conflict',
  'managed_by_pricing',
  'period_open',
  'billing_calculation_failed',
  'collector_failed',
  'webhook_disabled',
  'run_finished',
  'run_canceled',
  'run_failed',
  'read_timed_out',
  'unavailable',
  'internal_error',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

export type Path = readonly PropertyKey[];

export interface FieldError {
  readonly pointer: string;
  readonly detail: string;
}

/** A refusal as plain data, so that it can be stored and can cross a workflow. */
export interface Problem {
  readonly code: ErrorCode;
  readonly detail: string;
  readonly errors?: readonly FieldError[];
  readonly [member: string]: unknown;
}

/** A refusal that the caller can act on. Anything else that is thrown is a fault or an outage. */
export class LevyError extends Error {
  override readonly name = 'LevyError';
  readonly problem: Problem;

  constructor(code: ErrorCode, detail: string, members: Readonly<Record<string, unknown>> = {}) {
    super(detail);
    this.problem = { ...members, code, detail };
  }

  static from({ code, detail, ...members }: Problem): LevyError {
    return new LevyError(code, detail, members);
  }
}

/** A key longer than any that Levy takes is cut, so that a huge input does not make a huge answer. */
export function toPointer(path: Path): string {
  return path
    .map(
      (key) =>
        `/${String(key)
          .slice(0, LIMITS.idChars + 1)
          .replaceAll('~', '~0')
          .replaceAll('/', '~1')}`,
    )
    .join('');
}

export function invalidFields(errors: readonly FieldError[], code: ErrorCode = 'validation_failed'): LevyError {
  const [first] = errors;
  const subject = first?.pointer ? `${first.pointer.slice(1)}: ` : '';
  const listed = errors.slice(0, LIMITS.fieldErrorsListed);
  const others = listed.length > 1 ? ` (${listed.length - 1} more in "errors")` : '';
  return new LevyError(code, `${subject}${first?.detail}${others}`, { errors: listed });
}

export function invalidField(path: Path, detail: string, code?: ErrorCode): LevyError {
  return invalidFields([{ pointer: toPointer(path), detail }], code);
}

/** Restates a refusal of one part of a document so that it points into the whole. */
function relocate(error: unknown, path: Path): unknown {
  if (!(error instanceof LevyError)) return error;
  const { code, detail, errors = [{ pointer: '', detail }] } = error.problem;
  const moved = errors.map((each) => ({ ...each, pointer: toPointer(path) + each.pointer }));
  return invalidFields(moved, code);
}

export function within<Result>(path: Path, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw relocate(error, path);
  }
}

export async function withinAsync<Result>(path: Path, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw relocate(error, path);
  }
}

/** Turns a refusal into a value, for batches in which one item must not fail the others. */
export function orRefusal<Result>(work: () => Result): Result | LevyError {
  try {
    return work();
  } catch (error) {
    if (error instanceof LevyError) return error;
    throw error;
  }
}

/** A caller's value for a message, cut so that a huge input does not make a huge answer. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80).toWellFormed()}…` : value);
}

export function notFound(subject: string, id: string): LevyError {
  return new LevyError('not_found', `There is no ${subject} ${quote(id)}.`);
}

/** For what the database's keys guarantee: absence here is a fault in Levy, not a refusal. */
export function present<Value>(value: Value | null | undefined, what: string): Value {
  if (value === undefined || value === null) throw new Error(`Missing ${what}`);
  return value;
}

/** A refusal that is owed to the load, and not to anything in the request. */
export function isOverload(error: unknown): boolean {
  return error instanceof LevyError && error.problem.code === 'too_many_requests';
}
