import {
  ActivityFailure,
  ApplicationFailure,
  CancellationScope,
  ChildWorkflowFailure,
  ContinueAsNew,
  isCancellation,
  setCurrentDetails,
  sleep,
} from '@temporalio/workflow';
import type { Problem } from '../domain/kernel/errors.ts';
import { RUN_CANCELED, type RunRef } from '../domain/kernel/runs/workflow.ts';
import { step } from './steps.ts';

function problemOf(error: unknown): Problem {
  if (isCancellation(error)) return RUN_CANCELED;
  const cause = error instanceof ActivityFailure || error instanceof ChildWorkflowFailure ? error.cause : error;
  const [problem] = cause instanceof ApplicationFailure ? (cause.details ?? []) : [];
  return (
    (problem as Problem | undefined) ?? {
      code: 'run_failed',
      detail: cause instanceof Error ? cause.message : String(cause),
    }
  );
}

/** However the work ends short of success, the run's record says so and the workflow fails with the cause itself. */
export async function asRun<Result>(run: RunRef, work: () => Promise<Result>): Promise<Result | 'succeeded'> {
  try {
    const result = await work();
    setCurrentDetails('Done');
    return result;
  } catch (error) {
    if (error instanceof ContinueAsNew) throw error;
    const problem = problemOf(error);
    const status = await CancellationScope.nonCancellable(() =>
      step('Clear away unfinished work').abandonRun(run, problem),
    );
    if (status === 'succeeded') return status;
    setCurrentDetails(status === 'canceled' ? 'Cancelled' : 'Failed');
    // The database hears of a cancellation first. Temporal's request follows and ends this sleep as cancelled.
    if (status === 'canceled') await sleep('1 minute');
    throw ApplicationFailure.nonRetryable(problem.detail, problem.code, problem);
  }
}
