import type { Context } from '@temporalio/activity';
import { ApplicationFailure, CancelledFailure } from '@temporalio/common';
import type { ActivityInterceptors } from '@temporalio/worker';
import { LevyError } from '../domain/kernel/errors.ts';
import { isDatabaseOutage } from '../store/kernel/database/failures.ts';

const HEARTBEAT_MS = 3000;
const ATTEMPTS_AT_A_FAULT = 5;

/** A refusal fails at once, an outage is retried until it ends, and any other fault a few times. */
function toFailure(error: unknown, attempt: number): unknown {
  if (error instanceof LevyError)
    return ApplicationFailure.nonRetryable(error.message, error.problem.code, error.problem);
  if (error instanceof CancelledFailure || isDatabaseOutage(error) || attempt < ATTEMPTS_AT_A_FAULT) return error;
  return ApplicationFailure.fromError(error, { nonRetryable: true });
}

/** Keeps Temporal out of the activities: they neither heartbeat nor classify their errors. */
export function interceptActivity(context: Context): ActivityInterceptors {
  return {
    inbound: {
      async execute(input, next) {
        const heartbeat = setInterval(() => context.heartbeat(), HEARTBEAT_MS);
        try {
          return await next(input);
        } catch (error) {
          throw toFailure(error, context.info.attempt);
        } finally {
          clearInterval(heartbeat);
        }
      },
    },
  };
}
