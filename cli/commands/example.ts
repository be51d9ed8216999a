import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Client, createClient, Refusal } from '../../client/client.ts';
import { openInput } from '../input-file.ts';
import { splitLines } from '../output/split-table.ts';
import { print } from '../output/terminal.ts';
import { examplePath } from '../package-info.ts';
import { readPriceList } from '../price-list-file.ts';
import { ensureTenant } from '../running/reach-levy.ts';
import type { DataFolder, RunningLevy } from '../stack/data-folder.ts';
import { ifMissing, writePrivateFile } from '../stack/files.ts';
import { apply } from './apply.ts';
import { bill } from './bill.ts';
import { close } from './close.ts';
import { addExampleExtras } from './example-extras.ts';
import { importFile } from './import.ts';
import { report } from './report.ts';

/** A tenant of its own, so that the example never mixes with a person's own files. */
export const EXAMPLE_TENANT = 'example';
const MONTH = '2026-03';

/** Levy keeps only a key's hash, so the key is kept here to be printed again at the next start. */
export async function exampleKey(levy: RunningLevy, folder: DataFolder): Promise<string> {
  await ensureTenant(levy, EXAMPLE_TENANT);
  const file = join(folder.path, 'example-key.secret');
  const kept = await readFile(file, 'utf8').catch(ifMissing);
  try {
    if (
      kept &&
      (await createClient({ url: levy.url, key: kept }).get('/v1/tenants/{id}', { params: { id: EXAMPLE_TENANT } }))
    )
      return kept;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  const owner = createClient({ url: levy.url, key: levy.ownerKey, tenant: EXAMPLE_TENANT });
  const { key } = await owner.post('/v1/api-keys', { role: 'operator', name: 'Example' });
  await writePrivateFile(file, key);
  return key;
}

/** One sale at three levels of the cascade. */
async function showMargin(client: Client): Promise<void> {
  const sale = {
    type: 'payment',
    amount: '100.00',
    currency: 'BRL',
    paymentMethod: 'credit',
    terminalId: 'card-gateway',
  };
  const sellers = [{ accountId: 'pet-quintal' }, { accountId: 'bike-litoral' }, { channelId: 'aurora-web' }];
  const sales = await Promise.all(sellers.map((seller) => client.post('/v1/events/preview', { ...sale, ...seller })));
  print('', 'Who earns what on a credit card payment of 100.00 BRL:', ...splitLines(sales));
}

/** The same commands that a person would run on their own files. */
export async function runExample({ url, ownerKey }: RunningLevy, folder: DataFolder): Promise<void> {
  const client = createClient({ url, key: ownerKey, tenant: EXAMPLE_TENANT });
  const show = (command: string) => print('', `$ levy ${command} --tenant ${EXAMPLE_TENANT}`);
  show('apply examples/prices.yaml');
  await apply(client, await readPriceList(examplePath('prices.yaml')));
  show('import examples/events.csv');
  await importFile(client, 'examples/events.csv', await openInput(examplePath('events.csv')));
  show(`bill ${MONTH} --commit`);
  await bill(client, MONTH, { commit: true });
  show(`close ${MONTH}`);
  await close(client, MONTH);
  const output = join(folder.path, `report-${MONTH}.xlsx`);
  show(`report ${MONTH} --output ${output}`);
  await report(client, MONTH, { output });
  await showMargin(client);
  await addExampleExtras(client);
}

export function exampleRequest(url: string, key: string): string[] {
  const payment = {
    id: 'try-1',
    type: 'payment',
    channelId: 'aurora-web',
    amount: '100.00',
    currency: 'BRL',
    paymentMethod: 'credit',
  };
  return [`curl ${url}/v1/events -H 'Authorization: Bearer ${key}' -d '${JSON.stringify(payment)}'`];
}
