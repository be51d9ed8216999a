import { z } from 'zod';
import { waitForRun } from '../../activities/kernel/runs/runs.ts';
import { resultOfRun } from '../../activities/kernel/runs/view-run.ts';
import { recall, remember } from '../../activities/parties/tenants/idempotency.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import { LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import type { Run } from '../../domain/kernel/runs/run.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { countRunning } from '../../store/kernel/runs/runs.ts';
import { noteRequest } from '../monitoring/requests.ts';
import { answer } from './answer.ts';
import { refusal } from './problems.ts';
import type { Call } from './route.ts';

const WAIT_SECONDS = 30;

export const acceptedSchema = z.object({ runId: z.string() }).meta({ id: 'Accepted' });

function accepted(run: Run): Answer {
  return answer(202, { runId: run.id }, { location: `/v1/runs/${run.id}` });
}

async function awaitOutcome({ session, services }: Call, started: Run, status: number): Promise<Answer> {
  const deadline = Date.now() + WAIT_SECONDS * 1000;
  const run = await waitForRun(session, started.id, () => services.stopping.aborted || Date.now() >= deadline);
  if (run.status === 'running') return accepted(run);
  return run.error ? refusal({ ...run.error, runId: run.id }) : answer(status, await resultOfRun(session, run));
}

/** Begins a run, and answers with its outcome or, if that takes long or the caller prefers, with where to find it. */
export async function answerWithRun(
  call: Call,
  begin: (tx: Transaction) => Promise<Run>,
  { content, status = 200 }: { content?: string; status?: number } = {},
): Promise<Answer> {
  const repeatable = call.repeatable(content);
  const waits = !/\brespond-async\b/i.test(String(call.request.headers.prefer));
  const temporalIsUp = await call.services.temporal.isReachable();
  const begun = await call.services.database.transaction(call.tenant.id, async (tx) => {
    const earlier = repeatable && (await recall(tx, repeatable));
    if (earlier) return { earlier };
    if ((await countRunning(tx)) >= LIMITS.runsInProgress) {
      const detail = `${LIMITS.runsInProgress} of your runs are in progress. Wait for some to end, or cancel them.`;
      throw new LevyError('too_many_requests', detail);
    }
    const run = await begin(tx);
    if (!temporalIsUp)
      throw new LevyError('unavailable', 'Temporal cannot be reached, so no run was started. Send the request again.');
    // If this process dies while it waits, the hold runs out and a repeat is pointed at the run.
    if (repeatable) await remember(tx, repeatable, accepted(run), waits ? WAIT_SECONDS + 5 : undefined);
    return { run };
  });
  if (begun.earlier) return begun.earlier;
  noteRequest(call.request, { workflowId: begun.run.workflowId });
  if (!waits) return accepted(begun.run);
  const outcome = await awaitOutcome(call, begun.run, status);
  if (repeatable) await remember(call.session, repeatable, outcome);
  return outcome;
}
