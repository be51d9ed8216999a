// Records a release for test/release/: node test/release/record/fixtures.mjs <built checkout of the release>
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { surfaceOf } from '../surface.mjs';
import { seedAcquirer } from './acquirer.mjs';
import { recordAnswers, recordVerifications } from './answers.mjs';
import { chosenCheckout } from './checkout.mjs';
import { caller, OWNER_KEY } from './client.mjs';
import { dump } from './dump.mjs';
import { IMPORT_FILES } from './import-files.mjs';
import { seedInFlight } from './in-flight.mjs';
import { seedIssuer } from './issuer.mjs';
import { seedLedger } from './ledger.mjs';
import { seedMisstated } from './misstated.mjs';
import { withStack } from './stack.mjs';

const indented = (value) => `${JSON.stringify(value, null, 2)}\n`;
const oneToALine = (items) => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]\n`;

async function record(stack) {
  const worker = await stack.startWorker();
  const tenants = [];
  for (const seed of [seedAcquirer, seedIssuer, seedLedger, seedMisstated]) {
    const t = await seed(stack);
    tenants.push({ ...t, verifications: await recordVerifications(t) });
  }
  await worker.kill();
  tenants.push(await seedInFlight(stack));

  const openApi = await caller(stack.url, OWNER_KEY).get('/openapi.json');
  const files = { 'openapi.json': `${JSON.stringify(openApi)}\n` };
  for (const t of tenants) files[`answers/${t.id}.json`] = oneToALine(await recordAnswers(stack.url, t, openApi));
  const known = tenants.map(({ id, keys, verifications, runs }) => [id, { keys, verifications, runs }]);
  return { ...files, 'tenants.json': indented(Object.fromEntries(known)), 'dump.sql': dump(stack.databaseUrl) };
}

const { checkout, commit } = chosenCheckout();
const folder = new URL(`../${commit}/`, import.meta.url);
if (existsSync(folder)) throw new Error(`${commit} is recorded already, and a release is never recorded again.`);

const files = {
  ...(await withStack(checkout, record)),
  'surface.json': indented(await surfaceOf(checkout)),
  'imports/queries.json': indented(Object.fromEntries(IMPORT_FILES.map(({ name, query }) => [name, query]))),
  ...Object.fromEntries(IMPORT_FILES.map(({ name, text }) => [`imports/${name}`, text])),
};
for (const [name, text] of Object.entries(files)) {
  mkdirSync(new URL('.', new URL(name, folder)), { recursive: true });
  writeFileSync(new URL(name, folder), text);
}
console.log(`Recorded test/release/${commit}`);
