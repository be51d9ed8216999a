import { expect, test } from 'vitest';
import { importQuery } from '../../../../domain/events/imports/options.ts';
import { readEvents, refusalOf, repeats } from './support.ts';

const PAYMENTS = { set: { type: 'payment' } };
const table = (headers, ...rows) =>
  [`id,date,amount,currency,${headers}`, ...rows.map((row, at) => `e${at},2026-04-03,7.50,EUR,${row}`)].join('\n');
const outcomesOf = async (...input) => (await readEvents(...input)).events.map(({ outcome }) => outcome);

test.each([{}, { map: { outcome: 'Status' } }])('a status gives the outcome, with %j', async (options) => {
  const file = table('Status', 'Paid', 'EXPIRED', 'pending', 'review');
  const { events, skipped, rejected } = await readEvents(file, { ...PAYMENTS, ...options });
  expect([events.map(({ outcome }) => outcome), skipped]).toEqual([['successful', 'declined'], ['not completed']]);
  expect(rejected).toMatchObject([
    { line: 5, column: 'Status', detail: expect.stringContaining('translate.outcome=review:successful') },
  ]);
});

test('a translation comes before the usual words', async () => {
  const translate = { outcome: 'On hold, 2:1:declined,paid:skip,pending:successful' };
  const file = table('status', '"on hold, 2:1"', 'paid', 'pending');
  expect(await outcomesOf(file, { ...PAYMENTS, translate })).toEqual(['declined', 'successful']);
});

test.each([
  ['a state that is a place', table('state', 'Ohio'), PAYMENTS, []],
  ['an outcome for all rows', table('status', 'failed'), { set: { type: 'payment', outcome: 'successful' } }, []],
  ["a word unknown for the tenant's own type", table('status', '404'), { set: { type: 'call' } }, []],
  ['a status that a price tests', table('status', 'expired'), { set: { type: 'card' } }, ['status']],
])('%s declines nothing', async (_name, file, options, names) => {
  expect(await outcomesOf(file, options, undefined, names)).toEqual(['successful']);
});

test("the usual types are known, unless the tenant's prices name them", async () => {
  const file = table('Type', 'Sale', 'Charge', 'Payment Reversal', 'Retoure', 'ATM');
  const { events } = await readEvents(file, { translate: { type: 'retoure:refund' } }, undefined, [], {
    typesInUse: ['charge'],
  });
  expect(events.map(({ type }) => type)).toEqual(['payment', 'Charge', 'payment_reversal', 'refund', 'ATM']);
});

test('a row that the first format stored as a successful Sale is a repeat', async () => {
  const [again] = (await readEvents(table('type,status', 'Sale,failed'))).events;
  const stored = { ...again, type: 'Sale', outcome: 'successful' };
  expect([repeats({ ...stored, format: 1 }, again), repeats(stored, again)]).toEqual([true, false]);
});

test('a translation does not change an id that is made from content', async () => {
  const file = 'type,date,amount,currency,status\nSale,2026-04-03,7.50,EUR,failed';
  const [{ id }] = (await readEvents(file)).events;
  const untranslated = await readEvents(file, { set: { outcome: 'successful' } }, undefined, [], {
    typesInUse: ['sale'],
  });
  expect(untranslated.events).toMatchObject([{ id, type: 'Sale', outcome: 'successful' }]);
});

test('a row whose status has moved on is the same row, unless its outcome or another property has too', async () => {
  const read = async (row) => (await readEvents(table('status,Payout ID,tier', row), PAYMENTS)).events[0];
  const stored = await read('paid,,gold');
  const later = await Promise.all(['settled,po_1,gold', 'failed,,gold', 'paid,,silver'].map(read));
  expect(later.map((again) => repeats(stored, again))).toEqual([true, false, false]);
});

test("PayPal's doubtful status can be translated", async () => {
  const file = 'Date,Type,Status,Currency,Gross,Transaction ID\n04/13/2026,Website Payment,Held,USD,5.00,A';
  expect(await outcomesOf(file, { preset: 'paypal', translate: { outcome: 'Held:successful' } })).toEqual([
    'successful',
  ]);
});

test.each(['', '0.00'])('both sides of a statement are read, where the other holds %j', async (none) => {
  const file = `Date,Paid out,Paid in\n2026-04-03,4.20,${none}\n2026-04-04,${none},"1,800.00"`;
  const options = { set: { type: 'credit', currency: 'GBP' }, negative: 'debit' };
  const { detail } = await refusalOf(file, { ...options, map: { amount: 'Paid out' } });
  expect(detail).toContain('`map.amount=Paid in` and `map.debit=Paid out`');
  const { events } = await readEvents(file, { ...options, map: { amount: 'Paid in', debit: 'Paid out' } });
  expect(events.map(({ type, amount }) => `${type} ${amount}`)).toEqual(['debit 4.20', 'credit 1800.00']);
});

test("a column of directions is asked about, and a card's funding is not", async () => {
  expect((await refusalOf(table('Debit/Credit', 'C', 'D'), PAYMENTS)).detail).toContain('map.type=Debit/Credit');
  expect(await outcomesOf(table('Funding', 'debit'), PAYMENTS)).toEqual(['successful']);
});

test.each([
  [{ 'translate.type': 'Sale:payment,Payout:skip' }, true],
  [{ 'translate.type': 'Sale' }, false],
  [{ 'translate.type': 'Sale:payment,Payout' }, false],
  [{ 'translate.outcome': 'paid:yes' }, false],
  [{ 'translate.kind': 'shop:merchant' }, false],
])('the options %j are valid: %s', (query, isValid) => {
  expect(importQuery.safeParse(query).success).toBe(isValid);
});
