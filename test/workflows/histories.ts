import { Client, Connection } from '@temporalio/client';
import { saveHistory } from './history-files.mjs';

export const BUNDLE = { codePath: new URL('../../dist/worker/workflow-bundle.js', import.meta.url).pathname };

const LONGEST_KEPT = 120;
const ENDED = 'ExecutionStatus IN ("Completed", "Failed", "Canceled", "ContinuedAsNew")';

/** For each kind of workflow and way of ending, the longest history that the tests made and that is still small. */
export async function recordHistories(address) {
  const connection = await Connection.connect({ address });
  const { workflow } = new Client({ connection });
  const longest = new Map();
  for await (const run of workflow.list({ query: ENDED })) {
    const name = `${run.type.replace(/[A-Z]/g, '-$&')}-${run.status.name.replaceAll('_', '-')}`.toLowerCase();
    if (run.historyLength <= LONGEST_KEPT && run.historyLength > (longest.get(name)?.historyLength ?? 0))
      longest.set(name, run);
  }
  for (const [name, { workflowId, runId }] of longest)
    saveHistory(name, await workflow.getHandle(workflowId, runId).fetchHistory());
  await connection.close();
}
