import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { checkJsonShape } from '../../../../api/http/json-shape.ts';
import { LIMITS } from '../../../../domain/kernel/limits.ts';
import { levy, newTenant, pointers } from '../../../support/client.ts';
import { query } from '../../../support/database.ts';
import { startApiProcess } from '../../../support/processes.ts';

// A body that cost more than this heap would end the process, and every later test here would fail.
const api = await startApiProcess(
  { onTestFinished: afterAll },
  { ...levy.settings, NODE_OPTIONS: '--max-old-space-size=384' },
);
const t = await newTenant({}, api);

const times = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const keys = (count) => Object.fromEntries(times(count, (index) => [`k${index}`, 1]));
const list = (count, item) => `[${`${item},`.repeat(count - 1)}${item}]`;

const event = (fields) => ['/v1/events/preview', { type: 'usage', currency: 'ETH', ...fields }];
const schedule = (rules) => ['/v1/fee-schedules', { name: 'Limits', rules }];
const rule = (fields) => ({ currency: 'EUR', price: { fixed: '1' }, ...fields });
const billingPackage = (fields) => ['/v1/billing-packages', { label: 'Limits', assetCode: 'EUR', ...fields }];
const leg = (index, value) => ({ accountAlias: `a${index}`, amount: { asset: 'EUR', value: String(value) } });

/** For each limit, a request of a given size, and where its refusal points. */
const SIZED = {
  idChars: ['/id', (size) => event({ id: 'x'.repeat(size) })],
  textChars: ['/properties/note', (size) => event({ properties: { note: 'x'.repeat(size) } })],
  wholeDigits: ['/amount', (size) => event({ amount: '9'.repeat(size) })],
  decimalPlaces: ['/amount', (size) => event({ amount: `0.${'9'.repeat(size)}` })],
  properties: ['/properties', (size) => event({ properties: keys(size) })],
  feesPerEvent: [
    '/fees',
    (size) => event({ amount: '100', fees: times(size, (index) => ({ name: `f${index}`, amount: '1' })) }),
  ],
  batchItems: [
    '/events',
    (size) => ['/v1/events/batch', { events: times(size, (index) => ({ id: `e${index}`, type: 'usage' })) }],
  ],
  rules: ['/rules', (size) => schedule(times(size, (index) => rule({ transactionType: `t${index}` })))],
  filterFields: ['/rules/0/filter', (size) => schedule([rule({ filter: keys(size) })])],
  filterValues: ['/rules/0/filter/mcc', (size) => schedule([rule({ filter: { mcc: times(size, String) } })])],
  tiers: [
    '/tiers',
    (size) =>
      billingPackage({
        type: 'volume',
        eventFilter: {},
        countMode: 'perAccount',
        creditAccountAlias: 'revenue',
        pricingModel: 'tiered',
        tiers: times(size, (index) => ({ unitPrice: '1', maxQuantity: index < size - 1 ? index + 1 : undefined })),
      }),
  ],
  aliases: [
    '/accountTarget/aliases',
    (size) =>
      billingPackage({
        type: 'maintenance',
        feeAmount: '1',
        maintenanceCreditAccount: 'revenue',
        accountTarget: { aliases: times(size, String) },
      }),
  ],
  legs: [
    '/transaction/send/source/from',
    (size) => {
      const sides = { source: { from: times(size, (index) => leg(index, 1)) }, distribute: { to: [leg('', size)] } };
      return ['/v1/transfers/preview', { transaction: { send: { asset: 'EUR', value: String(size), ...sides } } }];
    },
  ],
};

test.each(Object.keys(SIZED))('%s: a request at the limit is served, and one past it is refused', async (name) => {
  const [pointer, requestOf] = SIZED[name];
  await t.post(...requestOf(LIMITS[name]));
  const problem = await t.refuses('POST', ...requestOf(LIMITS[name] + 1), 422, 'validation_failed');
  expect(pointers(problem)).toEqual([pointer]);
  expect(problem.detail).toContain(String(LIMITS[name]));
});

test.each([
  ['ten million empty objects', '/v1/events/batch', () => `{"events":${list(10_000_000, '{}')}}`, 413],
  ['ten million brackets', '/v1/events', () => '['.repeat(10_000_000), 422],
  ['a megabyte of tiny YAML values', '/v1/pricings', () => `items: ${list(500_000, 'a')}`, 413],
  ['a megabyte of YAML brackets', '/v1/pricings', () => `items: ${'['.repeat(1_000_000)}`, 400],
  ['a million keys', '/v1/events', () => `{${times(1_000_000, (index) => `"${index}x":1`)}}`, 422],
  ['a number of ten million digits', '/v1/events', () => `{"amount":"${'9'.repeat(10_000_000)}"}`, 422],
  ['a period of ten million letters', '/v1/billing/calculate', () => `{"period":"${'x'.repeat(10_000_000)}"}`, 422],
  ['a field name of ten million letters', '/v1/events', () => `{"${'~'.repeat(10_000_000)}":1}`, 422],
  [
    'a million bad rules',
    '/v1/apply',
    () => `{"feeSchedules":${list(500, `{"name":"x","rules":${list(2000, '0')}}`)}}`,
    422,
  ],
  [
    'a million bad values in a filter',
    '/v1/fee-schedules',
    () => `{"name":"x","rules":[{"filter":{"a":${list(1_000_000, 'null')}}}]}`,
    422,
  ],
])('%s: a short refusal, in little memory', async (_name, path, body, status) => {
  const answer = await t.send('POST', path, Buffer.from(body()));
  expect(answer.status).toBe(status);
  expect(answer.bytes.length).toBeLessThan(10_000);
});

test('brackets, commas and colons inside a string are not counted', () => {
  const noisy = `\\"${'[{,:'.repeat(2000)}\\`;
  expect(() => checkJsonShape(Buffer.from(JSON.stringify({ [noisy]: [noisy, noisy] })))).not.toThrow();
  const nested = JSON.stringify(noisy) + '['.repeat(LIMITS.bodyDepth);
  expect(() => checkJsonShape(Buffer.from(`[${nested}`))).toThrow(/nested more than 64/);
});

test('a tenant may define only so many assets', async () => {
  const own = await newTenant({}, api);
  const assets = Object.fromEntries(times(LIMITS.assets - 1, (index) => [`A${index}`, 0]));
  await query('update tenants set assets = $1 where id = $2', [assets, own.id]);
  await own.put('/v1/assets/LAST', { scale: 0 });
  await own.refuses('PUT', '/v1/assets/MORE', { scale: 0 }, 422, 'validation_failed');
});

test('a URL that is too long, a repeated parameter and broken HTTP each get a problem', async () => {
  await t.refuses('GET', `/v1/fees?accountId=${'x'.repeat(LIMITS.headerBytes)}`, undefined, 413, 'too_large');
  await t.refuses('GET', '/v1/fees?accountId=a&accountId=b', undefined, 422, 'validation_failed');
  const socket = connect(new URL(api.url).port, '127.0.0.1');
  socket.write('HELLO\r\n\r\n');
  expect(await text(socket)).toMatch(/^HTTP\/1\.1 400 .*"code":"unreadable_request"/s);
});
