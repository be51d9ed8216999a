import type { Applied } from '../../domain/apply/price-list.ts';
import { type Client, Refusal } from '../client.ts';
import { appliedLines } from '../output/differences.ts';
import { print, printJson } from '../output/terminal.ts';
import type { PriceListFile } from '../price-list-file.ts';

export async function apply(client: Client, file: PriceListFile, { dryRun = false, json = false } = {}): Promise<void> {
  const applied = await client.post<Applied>(`/v1/apply?dryRun=${dryRun}`, file.content).catch((error: unknown) => {
    throw error instanceof Refusal && error.problem.errors ? file.explain(error.problem) : error;
  });
  if (json) printJson(applied);
  else print(...appliedLines(applied));
}
