import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { NativeConnection, Worker } from '@temporalio/worker';
import { expect, onTestFinished, test } from 'vitest';
import { WORKFLOW_OPTIONS } from '../../worker/workflow-options.ts';
import { levy } from '../support/client.ts';

test('the SDK takes the time-out that lets a paused worker carry on with a workflow task', async () => {
  const connection = await NativeConnection.connect({ address: levy.settings.TEMPORAL_ADDRESS });
  onTestFinished(() => connection.close());
  const worker = await Worker.create({
    ...WORKFLOW_OPTIONS,
    connection,
    taskQueue: randomUUID(),
    workflowBundle: { codePath: fileURLToPath(new URL('../../dist/worker/workflow-bundle.js', import.meta.url)) },
  });
  await worker.runUntil(Promise.resolve());
  expect(worker.options.isolateExecutionTimeoutMs).toBe(600_000);
});
