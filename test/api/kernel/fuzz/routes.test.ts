import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { emptyDatabase } from '../../../store/support.ts';
import { levy, MID_MARCH, newTenant } from '../../../support/client.ts';
import { spawnLevy } from '../../../support/processes.ts';
import { scratchFolder } from '../../../support/scratch-folder.ts';
import { thirdParty } from '../../../support/third-party.ts';
import { createGenerator } from './generate.ts';

/** For a longer search: `FUZZ_ROUNDS=300 FUZZ_SEED=2 npm test -- fuzz/routes`. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 8);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const PATIENCE_MS = 45_000;

const PRICES = parseYaml(readFileSync(new URL('../../../../examples/prices.yaml', import.meta.url), 'utf8'), {
  merge: true,
  reviver: (_key, value) => (typeof value === 'number' ? String(value) : value),
});
const PAYMENT = {
  type: 'payment',
  occurredAt: MID_MARCH,
  channelId: 'aurora-web',
  amount: '100.00',
  currency: 'BRL',
  paymentMethod: 'credit',
};
const side = (accountAlias) => [{ accountAlias, share: { percentage: 100 } }];
const send = { asset: 'BRL', value: '100.00', source: { from: side('a') }, distribute: { to: side('b') } };
const TRANSFER = { id: 'transfer', transaction: { route: 'payout', send } };
const FILES = ['', 'id,type\n1,a\n', 'id,type,amount,currency\n"1,a', '{"id": 1}\n[', '\0\0\0', 'PK\x03\x04', '<a>'];

/** Bodies that chance would seldom find. Each that Levy takes joins them. */
const startingBodies = () => ({
  'post /v1/events': [{ id: 'payment', ...PAYMENT }],
  'post /v1/events/preview': [PAYMENT],
  'post /v1/events/{id}/refunds': [{ id: 'refund', amount: '1', fees: [{ name: 'processing_fee', amount: '0.01' }] }],
  'post /v1/transfers': [TRANSFER],
  'post /v1/transfers/preview': [TRANSFER],
  'post /v1/fee-schedules': [...PRICES.feeSchedules],
  'post /v1/fee-packages': [...PRICES.feePackages],
  'post /v1/billing-packages': [...PRICES.billingPackages],
  'post /v1/recurrent-templates': [...PRICES.recurrentTemplates],
  'post /v1/pricings': [...PRICES.pricings],
  'post /v1/apply': [PRICES],
});

/** A Levy of its own: what the fuzzing leaves running must not slow other tests, and its log must hold no fault. */
async function startOwnLevy() {
  const own = {
    DATABASE_URL: await emptyDatabase(),
    TEMPORAL_TASK_QUEUE: randomUUID(),
    LEVY_DATA_DIR: scratchFolder(),
  };
  const started = spawnLevy(['dev'], { ...levy.settings, ...own, PORT: '0' });
  onTestFinished(() => started.stop());
  const [, url] = await started.printed(/API +(http\S+)/);
  return { url, faults: () => started.output.stderr.split('\n').filter((line) => line.startsWith('{"level":50')) };
}

function targetOf({ path, parameters = [] }, make) {
  const encoded = (value) => encodeURIComponent(String(value).toWellFormed());
  const filled = path.replace(/([\w-]+)\/{(\w+)}/g, (_, list, name) => {
    const value = /id$/i.test(name) ? make.idIn(list) : make.valueFor({}, name);
    return `${list}/${encoded(make.chance(5) ? make.odd() : value) || 'x'}`;
  });
  const query = parameters.filter((each) => each.in === 'query' && (each.required || make.chance(15)));
  return `${filled}?${query.map(({ name, schema }) => `${name}=${encoded(make.valueFor(schema, name))}`).join('&')}`;
}

function bodyOf({ requestBody }, make, taken) {
  if (!requestBody) return undefined;
  const schema = requestBody.content['application/json']?.schema;
  if (!schema) return Buffer.from(make.pick(FILES));
  if (taken.length === 0 || make.chance(30)) return make.valueFor(schema);
  const base = make.pick(taken);
  return make.vary(base?.id ? { ...base, id: make.valueFor({}) } : base, schema);
}

test('no request made from the OpenAPI document gets a 500, or no answer', {
  timeout: 300_000 + ROUNDS * 20_000,
}, async () => {
  const own = await startOwnLevy();
  const t = await newTenant({}, own);
  const document = await t.get('/openapi.json');
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ name: `${method} ${path}`, method, path, ...operation })),
  );
  // Not strict, or most random events would be refused before they are priced.
  await t.owner.post('/v1/apply', { ...PRICES, settings: { ...PRICES.settings, strict: false } });
  await t.events(5, (index) => ({ id: `payment-${index}`, ...PAYMENT }));
  const callers = [
    ...Array(18).fill(t.owner),
    await t.as('merchant', 'padaria-aurora'),
    await t.as('partner', 'rede-indica'),
  ];

  const known = {};
  const learn = (list, id) => {
    if (typeof id === 'string') known[list] = [...new Set(known[list]).add(id)];
  };
  const make = createGenerator(document, known, (await thirdParty(() => [200, { x: 1 }])).url, SEED);
  const taken = startingBodies();
  const served = new Set();
  const failures = [];

  async function attempt(operation) {
    const { name, method, path } = operation;
    taken[name] ??= [];
    const [target, body] = [targetOf(operation, make), bodyOf(operation, make, taken[name])];
    const headers = {
      prefer: 'respond-async',
      ...(make.chance(10) && { 'idempotency-key': make.pick([...'abcdefgh']) }),
    };
    const fail = (why) => void failures.push(`${method} ${target} ${JSON.stringify(body)?.slice(0, 1500)}: ${why}`);
    // The client also throws at an answer that the document does not promise.
    const sent = make.pick(callers).send(method.toUpperCase(), target, body, headers);
    const answer = await Promise.race([
      sent,
      sleep(PATIENCE_MS, undefined, { ref: false }).then(() => Promise.reject('no answer')),
    ]).catch(fail);
    if (answer?.status >= 500) fail(answer.body.detail);
    if (!(answer?.status < 300)) return;
    served.add(name);
    taken[name].push(body);
    for (const item of answer.body.items ?? [answer.body]) learn(path.split('/').at(-1), item.id);
    learn('cursors', answer.body.nextCursor);
  }

  for (let round = 0; round < ROUNDS; round += 1) {
    for (const operation of operations) {
      // Those that end something would soon leave nothing to act on.
      const ends = operation.method === 'delete' || /\/(cancel|archive|end|void|deactivate)$/.test(operation.path);
      if (!ends || round % 4 === 3) await attempt(operation);
    }
  }

  const broken = (await t.list('/v1/runs')).filter(({ error }) => error?.code === 'run_failed');
  expect([...failures, ...broken, ...own.faults()]).toEqual([]);
  const neverServed = operations.map(({ name }) => name).filter((name) => !served.has(name));
  expect(neverServed.length, `Only refused: ${neverServed.join(', ')}`).toBeLessThan(operations.length / 4);
});
