import { expect, test } from 'vitest';
import { createEventWriter } from '../../../../activities/events/event-writer.ts';
import { recordFile } from '../../../../activities/events/imports/record-file.ts';
import { surveyFile } from '../../../../activities/events/imports/survey-file.ts';
import { storeUpload } from '../../../../store/events/imports/uploads.ts';
import { useDatabase } from '../../../store/support.ts';
import { newTenant } from '../../../support/client.ts';
import { query } from '../../../support/database.ts';
import { parkRun } from '../../support.ts';

const database = await useDatabase();
/** Identical rows without ids, so that a resumed import must count them as the first attempt did. */
const FILE = `type,date,quantity,note\n${`use,2026-03-05,1,${'x'.repeat(40)}\n`.repeat(5999)}use,2026-03-05,none,\n`;
const COUNTS = { recorded: 5999, duplicates: 0, unlinked: 0, rejectedCount: 1, skipped: {} };

async function surveyedImport() {
  const { id: tenantId } = await newTenant();
  const { runId } = await parkRun(database, tenantId);
  const run = { tenantId, runId };
  await storeUpload(database.session(tenantId), runId, [Buffer.from(FILE)]);
  const survey = await surveyFile(database, run, { kind: 'events' });
  return {
    record: (writer = createEventWriter(database)) => recordFile(database, writer, run, survey),
    stored: async () => Number((await query('select count(*) from events where tenant_id = $1', [tenantId]))[0].count),
  };
}

test('an import that died carries on from its last commit, and counts each row once', async () => {
  const { record, stored } = await surveyedImport();
  const writer = createEventWriter(database);
  let pages = 0;
  async function dieOnSecondPage(tx, events) {
    const outcomes = await writer.record(tx, events);
    pages += 1;
    if (pages === 2) throw new Error('The worker died');
    return outcomes;
  }
  await expect(record({ ...writer, record: dieOnSecondPage })).rejects.toThrow('The worker died');
  expect(await stored()).toSatisfy((count) => count > 0 && count < 5999);
  expect([await record(), await stored()]).toEqual([COUNTS, 5999]);
});

test('an attempt that timed out and its retry share the work', async () => {
  const { record, stored } = await surveyedImport();
  expect([await Promise.all([record(), record()]), await stored()]).toEqual([[COUNTS, COUNTS], 5999]);
});
