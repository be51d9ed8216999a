import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { makeChange } from '../../activities/parties/change.ts';
import { importRates, recordRates } from '../../activities/prices/record-rates.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import {
  listedRateSchema,
  rateBatch,
  rateQuery,
  ratesImportedSchema,
  ratesRecordedSchema,
} from '../../domain/prices/rates/rate.ts';
import { readRateFile } from '../../files/rate-file.ts';
import { listRates } from '../../store/prices/rates.ts';
import { answer } from '../http/answer.ts';
import { streamBody } from '../http/body.ts';
import { changing, reading, route, transact } from '../http/kinds.ts';

export const rateRoutes = [
  changing(
    {
      method: 'post',
      path: '/v1/rates',
      summary: 'Record exchange rates',
      description: 'All or none. The latest rate for a day and pair counts. Fees that are recorded keep their rates.',
      body: rateBatch,
      result: ratesRecordedSchema,
    },
    (change, { body }) => recordRates(change, body.rates),
  ),
  route(
    {
      method: 'post',
      path: '/v1/rates/import',
      summary: "Import a bank's exchange rates",
      description: "The ECB's CSV, ZIP or XML, or the NBP's CSV or JSON, as published.",
      takesFile: true,
      result: ratesImportedSchema,
    },
    async (call) => {
      const { tenant, caller } = call;
      const file = await buffer(streamBody(call.request, LIMITS.rateFileBytes));
      const rates = await readRateFile(file);
      const repeatable = () => call.repeatable(createHash('sha256').update(file).digest('hex'));
      return transact({ services: call.services, repeatable }, tenant.id, async (tx) =>
        answer(200, await makeChange(tx, caller, (change) => importRates(change, rates))),
      );
    },
  ),
  reading(
    {
      path: '/v1/rates',
      summary: 'List exchange rates',
      description: 'The latest day first.',
      query: rateQuery,
      result: pageSchema(listedRateSchema),
    },
    ({ visible, query }) => listRates(visible, query),
  ),
];
