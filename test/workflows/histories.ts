import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Client, Connection } from '@temporalio/client';
import { historyToJSON } from '@temporalio/common/proto-utils';

const FOLDER = new URL('./histories/', import.meta.url);

export const BUNDLE = { codePath: new URL('../../dist/worker/workflow-bundle.js', import.meta.url).pathname };

export function readHistories() {
  return readdirSync(FOLDER).map((name) => ({
    name,
    history: JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')),
  }));
}

/** Without the names and paths of the machine that ran it. One that is there already is never replaced. */
export function saveHistory(name, history) {
  const file = new URL(`${name}.json`, FOLDER);
  if (existsSync(file)) return;
  const portable = JSON.parse(historyToJSON(history), (key, value) =>
    ['identity', 'stackTrace'].includes(key) || value?.kind === 'TASK_QUEUE_KIND_STICKY' ? undefined : value,
  );
  writeFileSync(file, `${JSON.stringify(portable)}\n`);
}

const LONGEST_KEPT = 120;

/** For each kind of workflow and way of ending, the longest history that the tests made and that is still small. */
export async function recordHistories(address) {
  const connection = await Connection.connect({ address });
  const { workflow } = new Client({ connection });
  const longest = new Map();
  for await (const run of workflow.list({ query: 'ExecutionStatus IN ("Completed", "Failed", "Canceled")' })) {
    const name = `${run.type.replace(/[A-Z]/g, '-$&')}-${run.status.name}`.toLowerCase();
    if (run.historyLength <= LONGEST_KEPT && run.historyLength > (longest.get(name)?.historyLength ?? 0))
      longest.set(name, run);
  }
  for (const [name, { workflowId, runId }] of longest)
    saveHistory(name, await workflow.getHandle(workflowId, runId).fetchHistory());
  await connection.close();
}
