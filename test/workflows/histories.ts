import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { historyToJSON } from '@temporalio/common/proto-utils';

const FOLDER = new URL('./histories/', import.meta.url);

export const BUNDLE = { codePath: new URL('../../dist/worker/workflow-bundle.js', import.meta.url).pathname };

export function readHistories() {
  return readdirSync(FOLDER).map((name) => ({
    name,
    history: JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')),
  }));
}

/** Without the names and paths of the machine that ran it. */
export function saveHistory(name, history) {
  const portable = JSON.parse(historyToJSON(history), (key, value) =>
    ['identity', 'stackTrace'].includes(key) || value?.kind === 'TASK_QUEUE_KIND_STICKY' ? undefined : value,
  );
  writeFileSync(new URL(`${name}.json`, FOLDER), `${JSON.stringify(portable)}\n`);
}
