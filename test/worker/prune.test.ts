import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { storeUpload } from '../../store/events/imports/uploads.ts';
import { prune } from '../../worker/prune.ts';
import { parkRun, workOf } from '../activities/support.ts';
import { useDatabase } from '../store/support.ts';
import { newTenant } from '../support/client.ts';
import { query } from '../support/database.ts';

const database = await useDatabase();
const pruneNow = () => prune(database, new AbortController().signal);
const age = (t, table, column, days) =>
  query(`update ${table} set ${column} = now() - make_interval(days => $2) where tenant_id = $1`, [t.id, days]);
const left = async (t, table, column) =>
  (await query(`select distinct ${column} as value from ${table} where tenant_id = $1`, [t.id])).map(
    ({ value }) => value,
  );

test('idempotency keys go after 30 days, however many there are', async () => {
  const t = await newTenant();
  await query(
    `insert into idempotency_keys (tenant_id, key, request_hash, answer, created_at)
     select $1, n, '', '', now() - make_interval(days => case n when 0 then 29 else 31 end) from generate_series(0, 10001) n`,
    [t.id],
  );
  await pruneNow();
  expect(await left(t, 'idempotency_keys', 'key')).toEqual(['0']);
});

test('an upload goes after a day and staging with its run, but not while the run is in progress', async () => {
  const t = await newTenant();
  const { runId } = await parkRun(database, t.id);
  const upload = (id) => storeUpload(database.session(t.id), id, [Buffer.from('x')]).then(() => id);
  await Promise.all([upload(runId), upload(randomUUID())]);
  await age(t, 'upload_chunks', 'created_at', 2);
  const arriving = await upload(randomUUID());
  await query(`insert into billing_runs values ($1, $2, '{}')`, [runId, t.id]);

  await pruneNow();
  expect((await left(t, 'upload_chunks', 'upload_id')).sort()).toEqual([runId, arriving].sort());
  expect(await workOf(runId)).toEqual(['billing_runs']);

  await query(`update runs set status = 'canceled' where id = $1`, [runId]);
  await pruneNow();
  expect([await left(t, 'upload_chunks', 'upload_id'), await workOf(runId)]).toEqual([[arriving], []]);
});

test('previews and rejected rows go after 90 days, and a committed bill never', async () => {
  const t = await newTenant();
  await t.volumePackage();
  await t.post('/v1/imports', Buffer.from('type,date\nusage,2026-03-05\nusage,soon\n'));
  const [preview, bill] = [await t.calculate(), await t.commit()];
  const lines = await t.list(`/v1/runs/${bill.runId}/lines`);

  await age(t, 'runs', 'finished_at', 89);
  await pruneNow();
  expect([(await t.get(`/v1/runs/${preview.runId}`)).result, await left(t, 'rejected_rows', 'line')]).toEqual([
    preview,
    [3],
  ]);

  await age(t, 'runs', 'finished_at', 91);
  await pruneNow();
  await t.refuses('GET', `/v1/runs/${preview.runId}`, undefined, 404, 'not_found');
  expect([
    await workOf(preview.runId),
    await left(t, 'rejected_rows', 'line'),
    await left(t, 'import_checkpoints', 'run_id'),
  ]).toEqual([[], [], []]);
  expect([(await t.get(`/v1/runs/${bill.runId}`)).result, await t.list(`/v1/runs/${bill.runId}/lines`)]).toEqual([
    bill,
    lines,
  ]);
});
