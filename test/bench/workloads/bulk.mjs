import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import copyStreams from 'pg-copy-streams';
import { FIELDS } from '../baseline.mjs';
import { postAll, timed } from '../measure.mjs';
import { createPayments, euros } from '../payments.mjs';
import { acquirerOf, processingCents } from '../tenants.mjs';

export const BATCH = 1000;
const BATCHES = { path: '/v1/events/batch', status: 200, connections: 3 };

/** For setting up, where making the events need not be kept out of the time. */
export function postPayments({ target }, { next, totals }, events) {
  const nextBatch = () => Array.from({ length: Math.min(BATCH, events - totals.events) }, next);
  return postAll({ ...target, ...BATCHES }, () =>
    totals.events < events ? JSON.stringify({ events: nextBatch() }) : undefined,
  );
}

/** The same events as one CSV file and as the bodies of batches, so that making them is no part of any timing. */
async function writeEvents(folder, { events, accounts }) {
  const { next, totals } = createPayments({ accounts, expected: events });
  const [csvPath, batchesPath] = [join(folder, 'events.csv'), join(folder, 'batches.json')];
  const [csv, batches] = [await open(csvPath, 'w'), await open(batchesPath, 'w')];
  const sizes = [];
  await csv.write(`${FIELDS.join()}\n`);
  while (totals.events < events) {
    const batch = Array.from({ length: Math.min(BATCH, events - totals.events) }, next);
    await csv.write(batch.map((event) => `${FIELDS.map((field) => event[field]).join()}\n`).join(''));
    sizes.push((await batches.write(JSON.stringify({ events: batch }))).bytesWritten);
  }
  await Promise.all([csv.close(), batches.close()]);
  return { csvPath, batchesPath, sizes, totals };
}

async function postBatches(target, { batchesPath, sizes }) {
  const file = await open(batchesPath);
  const unsent = sizes.values();
  let offset = 0;
  await postAll({ ...target, ...BATCHES }, async () => {
    const size = unsent.next().value;
    if (size === undefined) return undefined;
    offset += size;
    return (await file.read(Buffer.allocUnsafe(size), 0, size, offset - size)).buffer;
  });
  await file.close();
}

export async function bulk(stack, options) {
  const tenant = await acquirerOf(stack, options);
  const files = await writeEvents(stack.root, options);
  const overEvents = async (name, work) => {
    const sample = await timed(stack, () => work().then(() => options.events));
    console.error(`bulk: ${name} took ${sample.seconds.toFixed(1)} s`);
    return sample;
  };
  const bytesEach = async (...tables) => {
    const [{ bytes }] = await stack.query(
      'select sum(pg_total_relation_size(name)) as bytes from unnest($1::text[]) name',
      [tables],
    );
    return { bytes: bytes / options.events };
  };

  return async () => {
    await stack.reset();
    const copy = await overEvents('COPY', () =>
      pipeline(
        createReadStream(files.csvPath),
        stack.client.query(copyStreams.from('copy baseline from stdin (format csv, header)')),
      ),
    );
    const batches = await overEvents('the batches', () => postBatches(tenant.target, files));
    await tenant.check(files.totals);
    const [baselineBytes, bytes] = [await bytesEach('baseline'), await bytesEach('events', 'fees')];

    // As autovacuum would have, by the end of a month.
    await stack.query('vacuum analyze baseline, events');
    const groupBy = await overEvents('GROUP BY', () =>
      stack.query('select account_id, count(*), sum(amount) from baseline group by 1'),
    );
    const expected = { EUR: euros(await processingCents(stack, 'baseline')) };
    const run = await overEvents('the run', async () => {
      const bill = await tenant.send('POST', '/v1/billing/calculate', {
        period: '2026-03',
        type: 'volume',
        commit: true,
      });
      assert.deepEqual(bill.summary.totals, expected);
    });

    await stack.reset();
    const imported = await overEvents('the import', () =>
      tenant.send('POST', '/v1/imports', createReadStream(files.csvPath)),
    );
    await tenant.check(files.totals);
    return { copy, batches, baselineBytes, bytes, groupBy, run, imported };
  };
}
