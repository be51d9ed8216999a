import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { brief, readEvents, refusalOf, repeats } from './support.ts';

const STRIPE = { preset: 'stripe' };
const stripe = (headers, cells) =>
  `balance_transaction_id,created,currency,gross,reporting_category,${headers}\nt1,2026-05-01 00:45:00,eur,40.00,charge,${cells}`;
const inBerlin = async (file, options = STRIPE) =>
  (await readEvents(file, options, undefined, [], { timeZone: 'Europe/Berlin' })).events[0];
const adyen = (...rows) =>
  [
    'Merchant Account,Psp Reference,Creation Date,Gross Currency,Payment Method,Type,Gross Debit (GC),Gross Credit (GC),Batch Number',
    ...rows.map((row) => `Shop,P1,2026-04-03 12:00:00,EUR,${row}`),
  ].join('\n');
const paypal = (id, status) =>
  `Date,Time,TimeZone,Type,Status,Currency,Gross,Transaction ID\n04/13/2026,03:00:00,PDT,Website Payment,${status},USD,5.00,${id}`;

test("Stripe's report gives the account, the method and the brand, in UTC", async () => {
  const file = stripe('connected_account_id,payment_method_type,card_brand,Terminal ID', 'a9,card,American Express,t7');
  expect(await inBerlin(file)).toMatchObject({
    occurredAt: '2026-05-01T00:45:00.000Z',
    accountId: 'a9',
    paymentMethod: 'card',
    cardBrand: 'amex',
    terminalId: 't7',
    properties: { card_brand: 'American Express' },
  });
  expect(await inBerlin(file, { ...STRIPE, timeZone: 'Asia/Tokyo', set: { accountId: 'mine' } })).toMatchObject({
    occurredAt: '2026-04-30T15:45:00.000Z',
    accountId: 'mine',
  });
});

test('a row that the first format stored without them is a repeat, unless its amount differs', async () => {
  const again = await inBerlin(stripe('connected_account_id,card_brand', 'a9,visa'));
  const stored = { ...again, format: 1, accountId: null, cardBrand: null, occurredAt: '2026-04-30T22:45:00.000Z' };
  const others = [stored, { ...stored, amount: '41.00' }, { ...stored, format: 2 }];
  expect(others.map((each) => repeats(each, again))).toEqual([true, false, false]);
});

test('a row that has gained a payout is the same row', async () => {
  const [first, later] = [stripe('automatic_payout_id', ''), stripe('automatic_payout_id', 'po_1')];
  expect(repeats(await inBerlin(first), await inBerlin(later))).toBe(true);
});

test.each([
  ['mc', {}, ['card', 'mastercard']],
  ['visa_applepay', {}, ['card', 'visa']],
  ['ideal', {}, ['ideal', null]],
  ['mc', { set: { paymentMethod: 'ecomm' } }, ['ecomm', 'mastercard']],
  ['mc', { map: { paymentMethod: 'Payment Method' } }, ['mc', 'mastercard']],
])("Adyen's method %s with %j", async (method, options, expected) => {
  const [event] = (await readEvents(adyen(`${method},Settled,,9.00,1`), { preset: 'adyen', ...options })).events;
  expect([event.paymentMethod, event.cardBrand]).toEqual(expected);
});

test("Adyen's bulk rows and instalments are read, each instalment apart", async () => {
  const file = adyen('mc,SettledBulk,,9.00,1', 'mc,RefundedInstallment,3.00,,2', 'mc,RefundedInstallment,3.00,,3');
  expect((await readEvents(file, { preset: 'adyen' })).events.map(({ id, type }) => `${id} ${type}`)).toEqual([
    'P1-SettledBulk payment',
    'P1-RefundedInstallment-2 refund',
    'P1-RefundedInstallment-3 refund',
  ]);
});

test("Stripe's rarer types are known", async () => {
  const rows = ['payment_reversal', 'payment_unreconciled', 'obligation_outbound', 'inbound_transfer_reversal'].map(
    (type, index) => `t${index},${type},-5.00,usd,2026-04-03 10:00`,
  );
  const { events, skipped } = await readEvents(['id,Type,Amount,Currency,Created (UTC)', ...rows].join('\n'), STRIPE);
  expect([events.map(brief), skipped.length]).toEqual([['t0 payment_reversal 2026-04-03T10:00 5.00 USD'], 3]);
});

test("cents from Stripe's API are not taken for dollars", async () => {
  const file = 'id,type,amount,currency,created\nt1,charge,1250,usd,1775213100';
  expect((await refusalOf(file, STRIPE)).detail).toContain('map.amountMinor=amount');
  expect((await readEvents(file, { ...STRIPE, map: { amountMinor: 'amount' } })).events[0].amount).toBe('12.50');
});

test.each([
  ['Paid', [1, 0, 0]],
  ['Pending', [0, 1, 0]],
  ['Held', [0, 0, 1]],
])('a PayPal row that is %s is [read, skipped, rejected] %j', async (status, counts) => {
  const { events, skipped, rejected } = await readEvents(paypal('A', status), { preset: 'paypal' });
  expect([events.length, skipped.length, rejected.length]).toEqual(counts);
});

test("the parts of PayPal's ZIP are one report, and other files in one ZIP are not", async () => {
  const part = (id) => Buffer.from(`\uFEFF${paypal(id, 'Completed')}`);
  const { events, rejected } = await readEvents(zipSync({ '1.csv': part('A'), '2.csv': part('B') }), {
    preset: 'paypal',
  });
  expect([events.map(({ id }) => id), rejected]).toEqual([['A', 'B'], []]);
  const mixed = zipSync({ '1.csv': part('A'), '2.csv': Buffer.from('id,type\na,use') });
  expect((await refusalOf(mixed, { preset: 'paypal' })).detail).toMatch(/parts with one header/);
});
