import { expect, test } from 'vitest';
import { newTenant } from '../../support/client.ts';
import { query } from '../../support/database.ts';

const csv = (...lines) => Buffer.from(lines.join('\n'));
const PAYMENTS = ['id,type,date,accountId,amount,currency', 'a,payment,2026-04-01 00:30,shop,100.00,EUR'];
const uploadsOf = (t) => query('select from upload_chunks where tenant_id = $1', [t.id]);

test("rows are priced like any event, in the tenant's time zone, and only once", async () => {
  const t = await newTenant({ timeZone: 'Europe/Warsaw' });
  await t.accounts([{ id: 'shop', kind: 'merchant' }]);
  await t.post('/v1/accounts/shop/fee-configurations/platform', {
    price: { percent: '2.9', fixed: '0.30' },
    currency: 'EUR',
    effectiveFrom: '2026-01-01T00:00:00Z',
  });
  expect(await t.post('/v1/imports', csv(...PAYMENTS))).toMatchObject({ recorded: 1, duplicates: 0, rejected: [] });
  expect(await t.get('/v1/events/a')).toMatchObject({ occurredAt: '2026-03-31T22:30:00.000Z', merchantFee: '3.20' });

  const again = csv(...PAYMENTS, PAYMENTS[1].replace('100.00', '100.01'), 'b,payment,2026-04-02,shop,ten,EUR');
  const { runId, ...counts } = await t.post('/v1/imports', again);
  expect(counts).toMatchObject({
    recorded: 0,
    duplicates: 1,
    rejectedCount: 2,
    rejected: [
      { line: 3, code: 'event_conflict' },
      { line: 4, column: 'amount', code: 'validation_failed' },
    ],
  });
  expect((await t.list(`/v1/runs/${runId}/rejected-rows`, 1)).map(({ cells }) => cells[4])).toEqual(['100.01', 'ten']);
  await (await newTenant()).refuses('GET', `/v1/runs/${runId}/rejected-rows`, undefined, 404, 'not_found');
  expect([(await t.list('/v1/fees')).length, await uploadsOf(t)]).toEqual([1, []]);
});

test('a dry run shows how the file is read, and records nothing', async () => {
  const t = await newTenant();
  expect(
    await t.post(
      '/v1/imports?dryRun=true&set.type=use',
      csv('Report', 'Date;Quantity;Card Type', '13.04.2026;1,5;gold'),
    ),
  ).toMatchObject({
    recorded: 1,
    reading: {
      delimiter: ';',
      headerLine: 2,
      dateOrder: 'dmy',
      decimal: ',',
      columns: [{ field: 'occurredAt' }, { field: 'quantity' }, { property: 'cardType' }],
    },
    firstRows: [{ line: 3, record: { occurredAt: '2026-04-13T00:00:00.000Z', quantity: '1.5' } }],
  });
  expect(await t.list('/v1/events')).toEqual([]);
});

test('a file that turns out ambiguous after many good rows leaves nothing behind', async () => {
  const t = await newTenant();
  const file = csv('type,date', ...Array(6000).fill('use,2026-04-01'), 'use,02/03/2026');
  const problem = await t.refuses('POST', '/v1/imports', file, 422, 'ambiguous_file');
  expect(problem.detail).toMatch(/line 6002.*dateOrder=dmy/);
  expect([await t.list('/v1/events'), await uploadsOf(t)]).toEqual([[], []]);
});

test("a header takes the spelling that the tenant's prices test", async () => {
  const t = await newTenant();
  await t.volumePackage({ eventFilter: { risk_level: 'high' } });
  await t.post(
    '/v1/imports',
    csv('Type,Date,RISK LEVEL', 'use,2026-03-05,high', 'use,2026-03-05,high', 'use,2026-03-05,low'),
  );
  expect((await t.calculate()).summary.totals).toEqual({ EUR: '2.00' });
});

test('accounts are imported the same way', async () => {
  const t = await newTenant();
  const file = csv(
    'Account ID;Kind;Segment ID;Effective From',
    '007;Merchant;retail;13.01.2026',
    '008;shop;;',
    '007;partner;;',
  );
  expect(await t.post('/v1/imports?kind=accounts', file)).toMatchObject({
    recorded: 1,
    rejected: [
      { line: 3, column: 'Kind' },
      { line: 4, code: 'account_conflict' },
    ],
  });
  expect(await t.get('/v1/accounts/007')).toMatchObject({ kind: 'merchant', segmentId: 'retail' });
});

test('a repeat under an Idempotency-Key is the same run, and keeps no second upload', async () => {
  const t = await newTenant();
  const send = () => t.post('/v1/imports', csv(...PAYMENTS), { 'idempotency-key': 'april' });
  const first = await send();
  expect([await send(), await uploadsOf(t)]).toEqual([first, []]);
});

test.each(['map.colour=x', 'map.type=a&set.type=b', 'kind=accounts&preset=stripe', 'set.id=1', 'timeZone=Mars'])(
  'the options %s are refused',
  async (options) => {
    await (await newTenant()).refuses('POST', `/v1/imports?${options}`, csv(...PAYMENTS), 422, 'validation_failed');
  },
);

test('a file without ids adds nothing after a spreadsheet has saved it', async () => {
  const t = await newTenant();
  await t.post('/v1/imports', csv('type,date,risk,online', 'use,2026-04-02,0.50,true'));
  const again = await t.post('/v1/imports', csv('type,date,risk,online', 'use,2026-04-02,0.5,TRUE'));
  expect(again).toMatchObject({ recorded: 0, duplicates: 1, rejected: [] });
});

test('values are translated, but not a type that a price names', async () => {
  const t = await newTenant();
  await t.post('/v1/fee-schedules', {
    name: 'Charging',
    rules: [{ currency: 'EUR', filter: { type: ['Charge', 'ATM'] }, price: { fixed: '1.00' } }],
  });
  const rows = ['a,Sale', 'b,Charge', 'c,Kauf'].map((row) => `${row},2026-04-01,5.00,EUR`);
  await t.post('/v1/imports?translate.type=Kauf:payment', csv('id,type,date,amount,currency', ...rows));
  const events = await Promise.all(['a', 'b', 'c'].map((id) => t.get(`/v1/events/${id}`)));
  expect(events.map(({ type }) => type)).toEqual(['payment', 'Charge', 'payment']);
});

test('an id that is saved again with a point is the same, and one that is stored with its point keeps it', async () => {
  const t = await newTenant();
  for (const id of ['7', '8.0']) await t.post('/v1/events', { id, type: 'use' });
  expect(await t.post('/v1/imports', csv('id,type', '7.0,use', '8.0,use', '9.0,use'))).toMatchObject({
    recorded: 1,
    duplicates: 2,
  });
  expect((await t.list('/v1/events')).map(({ id }) => id).sort()).toEqual(['7', '8.0', '9']);
});

test('an import of accounts names the columns that it left out', async () => {
  const t = await newTenant();
  const { reading } = await t.post('/v1/imports?kind=accounts', csv('id,kind,IBAN,Owner', 'shop,merchant,X1,Ana'));
  expect(reading.notes).toContain('These columns are no fields of an account, and are left out: IBAN, Owner.');
});
