import { readdirSync, readFileSync } from 'node:fs';
import { Worker } from '@temporalio/worker';
import { expect, test } from 'vitest';
import * as workflows from '../../workflows/index.ts';
import { BUNDLE } from './histories.ts';
import { readChecksums, readHistories } from './history-files.mjs';

const recorded = readHistories();
const histories = recorded.map(({ history }) => history.events);

const startOf = (events) => events[0].workflowExecutionStartedEventAttributes;
const typesOf = (found) => [...new Set(found.map((events) => startOf(events).workflowType.name))].sort();

function resultsOf(events, activity) {
  const nameOf = (id) => events[id - 1].activityTaskScheduledEventAttributes.activityType.name;
  return events
    .flatMap((event) => event.activityTaskCompletedEventAttributes ?? [])
    .filter(({ scheduledEventId }) => nameOf(scheduledEventId) === activity)
    .map(({ result }) => JSON.parse(Buffer.from(result.payloads[0].data, 'base64')));
}

// `RECORD_HISTORIES=1 npm test` adds those that are missing.
test('every workflow has a recorded history', () => {
  expect(typesOf(histories)).toEqual(Object.keys(workflows).sort());
});

test('every workflow that can continue as new has a history that ends so, and one that goes on from there', () => {
  const folder = new URL('../../workflows/', import.meta.url);
  const source = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'));
  const continuing = [...new Set(source.join('').match(/(?<=continueAsNew<typeof )\w+/g))].sort();
  const ending = histories.filter((events) => events.at(-1).workflowExecutionContinuedAsNewEventAttributes);
  const goingOn = histories.filter((events) => startOf(events).continuedExecutionRunId);
  expect(continuing).toEqual(expect.arrayContaining(['billingPeriod', 'recurrentCycle']));
  expect([typesOf(ending), typesOf(goingOn)]).toEqual([continuing, continuing]);
});

test('a recorded close runs a file collector and charges recurrent fees', () => {
  const childOf = (event) => event.childWorkflowExecutionCompletedEventAttributes?.workflowType.name;
  const found = histories
    .filter((events) => events.some((event) => childOf(event) === 'runCollector'))
    .filter((events) => resultsOf(events, 'chargeDue').some(({ charges }) => charges > 0));
  expect(typesOf(found)).toEqual(['billingPeriod']);
});

test('no recorded history has been changed or removed', () => {
  expect(
    Object.fromEntries(recorded.map(({ name, checksum }) => [name, checksum])),
    'Workflows in flight have these histories. Restore the file, and guard the change to the workflow with `patched()`',
  ).toEqual(readChecksums());
});

// If this fails, workflows in flight would fail after the upgrade. Guard the change with `patched`; never re-record.
test('the code of today replays every recorded history', async () => {
  const named = recorded.map(({ name, history }) => ({ workflowId: name, history }));
  const outcomes = {};
  for await (const { workflowId, error } of Worker.runReplayHistories({ workflowBundle: BUNDLE }, named))
    outcomes[workflowId] = error?.message ?? 'replayed';
  expect(outcomes).toEqual(Object.fromEntries(recorded.map(({ name }) => [name, 'replayed'])));
});
