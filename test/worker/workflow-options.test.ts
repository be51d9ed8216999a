import { randomUUID } from 'node:crypto';
import { NativeConnection, Worker } from '@temporalio/worker';
import { expect, onTestFinished, test } from 'vitest';
import { WORKFLOW_OPTIONS } from '../../worker/workflow-options.ts';
import { levy } from '../support/client.ts';
import { BUNDLE } from '../workflows/histories.ts';

test('the SDK takes the time-out that lets a paused worker carry on with a workflow task', async () => {
  const connection = await NativeConnection.connect({ address: levy.settings.TEMPORAL_ADDRESS });
  onTestFinished(() => connection.close());
  const worker = await Worker.create({
    ...WORKFLOW_OPTIONS,
    connection,
    taskQueue: randomUUID(),
    workflowBundle: BUNDLE,
  });
  await worker.runUntil(Promise.resolve());
  expect(worker.options.isolateExecutionTimeoutMs).toBe(600_000);
});
