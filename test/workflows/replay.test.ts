import { Worker } from '@temporalio/worker';
import { expect, test } from 'vitest';
import * as workflows from '../../workflows/index.ts';
import { BUNDLE, readHistories } from './histories.ts';

const recorded = readHistories();

// `RECORD_HISTORIES=1 npm test` adds those that are missing.
test('every workflow has a recorded history', () => {
  const types = recorded.map(
    ({ history }) => history.events[0].workflowExecutionStartedEventAttributes.workflowType.name,
  );
  expect([...new Set(types)].sort()).toEqual(Object.keys(workflows).sort());
});

// If this fails, workflows in flight would fail after the upgrade. Guard the change with `patched`; never re-record.
test('the code of today replays every recorded history', async () => {
  const histories = recorded.map(({ name, history }) => ({ workflowId: name, history }));
  const outcomes = {};
  for await (const { workflowId, error } of Worker.runReplayHistories({ workflowBundle: BUNDLE }, histories))
    outcomes[workflowId] = error?.message ?? 'replayed';
  expect(outcomes).toEqual(Object.fromEntries(recorded.map(({ name }) => [name, 'replayed'])));
});
