import { type Client, Refusal } from '../../client/client.ts';
import type { Applied } from '../../domain/prices/price-list.ts';
import { appliedLines } from '../output/differences.ts';
import { print, printJson } from '../output/terminal.ts';
import type { PriceListFile } from '../price-list-file.ts';

export async function apply(client: Client, file: PriceListFile, { dryRun = false, json = false } = {}): Promise<void> {
  const applied = await client
    .send<Applied>('post', '/v1/apply', file.content, { query: { dryRun } })
    .catch((error: unknown) => {
      throw error instanceof Refusal && error.problem.errors ? file.explain(error) : error;
    });
  if (json) printJson(applied);
  else print(...appliedLines(applied));
}
