import { expect, test } from 'vitest';
import { newTenant, pointers } from '../../support/client.ts';
import { byName, newAcquirer, stepsOf } from './support.ts';
import { DEDUCTED, fee, feePackage, flatFee, legsOf, transfer } from './transfers-support.ts';

async function charging(terms) {
  const t = await newAcquirer();
  await t.post('/v1/fee-packages', terms);
  return t;
}

test('a transfer is answered as its preview was, and as before when it comes again after an edit', async () => {
  const t = await charging(flatFee('1'));
  const sent = transfer({ from: { a: '60%', b: 'remaining' } });
  const preview = await t.post('/v1/transfers/preview', sent);
  expect(await t.list('/v1/events')).toEqual([]);

  const first = await t.send('POST', '/v1/transfers', sent);
  await t.patch(`/v1/fee-packages/${preview.packageId}`, flatFee('2'));
  const again = await t.send('POST', '/v1/transfers', sent);
  expect([first.status, again.status]).toEqual([201, 200]);
  expect([first.body, again.body, await t.get(`/v1/transfers/${sent.id}`)]).toEqual([preview, preview, preview]);
  await t.refuses(
    'POST',
    '/v1/transfers',
    transfer({ id: sent.id, from: { a: '60%', c: '40%' } }),
    409,
    'event_conflict',
  );
});

test('the same transfer from many callers is charged once', async () => {
  const t = await charging(flatFee('1'));
  const sent = transfer();
  await Promise.all(Array.from({ length: 10 }, () => t.post('/v1/transfers', sent)));
  expect(await t.balances()).toEqual({ 'payer:@payer': '-1.00', tenant: '1.00' });
});

test('it is an event, whose fees are posted to whoever paid and explain each share', async () => {
  const t = await charging(feePackage({ admin: fee('1.00'), tax: fee('2%', DEDUCTED) }));
  const metadata = { order: 7, nested: { not: 'a property' } };
  await t.post(
    '/v1/transfers',
    transfer({ id: 't1', value: '30.00', from: { a: '10.00', b: '20.00' }, route: 'pix', metadata }),
  );
  const event = await t.get('/v1/events/t1');
  expect(event).toMatchObject({
    type: 'transfer',
    accountId: 'b',
    amount: '30.00',
    transactionRoute: 'pix',
    merchantFee: '0.00',
  });
  expect(event.properties).toEqual({ order: 7, status: 'APPROVED' });
  expect(event.fees.map(({ settlement }) => settlement)).toEqual(['payload', 'payload', 'payload']);
  expect(stepsOf(event.fees[0])).toEqual([
    ['Fixed 1.00 BRL', '1.00'],
    [expect.stringContaining('1.00 × 10.00 ÷ 30.00'), '0.33'],
    ['Total', '0.33'],
  ]);
  expect(await t.balances()).toEqual({
    'payer:a': '-0.33',
    'payer:b': '-0.67',
    'payer:@payee': '-0.60',
    tenant: '1.60',
  });

  await t.refuses('POST', '/v1/events/t1/refunds', { id: 'r1', amount: '1' }, 409, 'event_not_refundable');
  await t.post('/v1/events/t1/void');
  expect((await t.balances()).tenant).toBe('0.00');
});

test("a segment is waived as of the transfer's time", async () => {
  const t = await charging(flatFee('1', { waivedAccounts: ['segment:premium'] }));
  await t.accounts([{ id: 'vip', segmentId: 'premium' }]);
  await t.patch('/v1/accounts/vip', { segmentId: 'retail', effectiveFrom: '2026-04-01T00:00:00Z' });
  const paid = async (occurredAt) =>
    legsOf(await t.post('/v1/transfers', transfer({ occurredAt, from: { vip: '50%', unregistered: '50%' } }))).from;
  expect(await paid('2026-03-31T23:59:59Z')).toEqual(['50.00', '51.00']);
  expect(await paid('2026-04-01T00:00:00Z')).toEqual(['50.50', '50.50']);
});

test('volume packages count transfers by route and status', async () => {
  const t = await newTenant();
  await t.volumePackage({ eventFilter: { transactionRoute: 'pix', status: 'APPROVED' } });
  for (const more of [{}, {}, { status: 'PENDING' }, { route: 'ted' }]) {
    await t.post('/v1/transfers', transfer({ route: 'pix', ...more }));
  }
  expect((await t.calculate()).summary.totals).toEqual({ EUR: '2.00' });
});

test("a schedule's rule prices a transfer only by naming that type", async () => {
  const t = await charging(flatFee('1'));
  await t.assign([
    { name: 'anything', currency: 'BRL', price: { fixed: '9' } },
    { name: 'transfers', transactionType: 'transfer', currency: 'BRL', price: { fixed: '0.10' } },
  ]);
  const answer = await t.post('/v1/transfers', transfer());
  expect(legsOf(answer).value).toBe('101.00');
  expect(byName((await t.get(`/v1/events/${answer.id}`)).fees)).toEqual({ admin: '1.00', transfers: '0.10' });
});

test('a refused transfer points at its leg, and leaves nothing behind', async () => {
  const t = await charging(feePackage({ tax: fee('5', DEDUCTED) }));
  const short = await t.refuses('POST', '/v1/transfers', transfer({ to: { a: '99.00' } }), 422, 'validation_failed');
  const eaten = await t.refuses('POST', '/v1/transfers', transfer({ value: '5.00' }), 422, 'fee_exceeds_amount');
  expect([short, eaten].flatMap(pointers)).toEqual(Array(2).fill('/transaction/send/distribute/to/0'));
  expect([await t.list('/v1/events'), await t.list('/v1/fees')]).toEqual([[], []]);
});

test('the account of a transfer is the alias that sends most over all its legs', async () => {
  const t = await newTenant();
  const from = [
    ['@b', '40.00'],
    ['@a', '30.00'],
    ['@a', '30.00'],
  ];
  await t.post('/v1/transfers', transfer({ id: 'split', from }));
  expect((await t.get('/v1/events/split')).accountId).toBe('@a');
});
