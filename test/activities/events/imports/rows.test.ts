import { describe, expect, test } from 'vitest';
import { brief, readEvents, stored, workbook } from './support.ts';

const HEADER = 'id,type,date,amount,currency';

test.each([
  ['b,payment,2026-04-03,ten,EUR', 'amount', /not a number/],
  ['b,payment,2026-04-03,1.005,EUR', 'amount', /places/],
  ['b,payment,2026-04-03,,EUR', 'amount', /needs an amount/],
  ['b,payment,2026-04-03,-5.00,EUR', 'amount', /negative=refund/],
  ['b,payment,2026-04-03,£5.00,EUR', 'amount', /two currencies/],
  ['b,payment,2026-04-03,$5.00,', 'amount', /several currencies/],
  ['b,payment,2026-04-03,5k,EUR', 'amount', /only a currency/],
  ['b,payment,2026-04-03,5.00,EURO5', 'currency', /not a known currency/],
  ['b,payment,,5.00,EUR', 'date', /missing/],
  ['b,payment,2026-04-31,5.00,EUR', 'date', /not a date/],
  ['1.23457E+11,payment,2026-04-03,5.00,EUR', 'id', /spreadsheet has rounded/],
  ['#REF!,payment,2026-04-03,5.00,EUR', 'id', /spreadsheet's error/],
  ['b,payment,2026-04-03,5,00,EUR', undefined, /6 cells and the header 5/],
])('%s is rejected alone', async (row, column, detail) => {
  const good = (id) => `${id},payment,2026-04-03,1.50,EUR`;
  const { events, rejected } = await readEvents([HEADER, good('a'), row, good('c')].join('\n'));
  expect(events.map(({ id }) => id)).toEqual(['a', 'c']);
  expect(rejected).toMatchObject([{ line: 3, column, detail: expect.stringMatching(detail) }]);
});

test('a refund loses its minus sign, and other negative rows take the type that is named', async () => {
  const file = `${HEADER}\na,refund,2026-04-03,(12.00),EUR\nb,payment,2026-04-03,-3.10,EUR`;
  expect((await readEvents(file, { negative: 'chargeback' })).events.map(brief)).toEqual([
    'a refund 2026-04-03T00:00 12.00 EUR',
    'b chargeback 2026-04-03T00:00 3.10 EUR',
  ]);
});

test('columns are mapped, constants fill the rest, and local times are in the zone given', async () => {
  const { events } = await readEvents('Nr;Booked;Cents;Weight\n7;2026-04-01 00:30;1999;1,5', {
    map: { id: 'nr', occurredAt: 'Booked', amountMinor: 'Cents' },
    set: { type: 'payment', currency: 'pln' },
    timeZone: 'Europe/Warsaw',
  });
  expect([brief(events[0]), events[0].properties]).toEqual(['7 payment 2026-03-31T22:30 19.99 PLN', { weight: '1.5' }]);
});

test("a constant currency never overrules the file's own", async () => {
  const { rejected } = await readEvents(`${HEADER}\na,payment,2026-04-03,5.00,USD`, { set: { currency: 'EUR' } });
  expect(rejected[0].detail).toMatch(/two currencies/);
});

test('a merchant called Total is no footer', async () => {
  const { events, skipped } = await readEvents('accountId,type,date,quantity\nTotal,use,2026-04-03,2\nTotal,,,2');
  expect([events.length, skipped]).toEqual([1, ['totals']]);
});

test('a long id that a workbook has rounded, and a formula without its result, are rejected', async () => {
  const rows = [
    ['id', 'type', 'quantity'],
    [stored('1.23456789012346E+17'), 'use', stored(1)],
    ['b', 'use', { xml: '><f>1+1</f>' }],
  ];
  expect((await readEvents(workbook({ Sheet: rows }))).rejected.map(({ column }) => column)).toEqual([
    'id',
    'quantity',
  ]);
});

describe('without an id column', () => {
  const idsOf = async (file) => (await readEvents(file)).events.map(({ id }) => id);
  const ROW = 'payment,2026-04-13,1200.50,EUR,3';
  const file = (...rows) => ['type,date,amount,currency,tier', ...rows].join('\n');

  test('equal rows stay apart, and keep their ids when other rows join them', async () => {
    const ids = await idsOf(file(ROW, ROW));
    expect(new Set(ids).size).toBe(2);
    expect(await idsOf(file(ROW.replace('.50', '.51'), ROW, ROW))).toEqual([expect.any(String), ...ids]);
  });

  test.each([
    'Tier;Currency;Amount;Date;Type\n3;eur;1.200,5;13.04.2026;payment',
    '{"type":"payment","date":"2026-04-13","amount":1200.5,"currency":"EUR","tier":3}',
  ])('a row keeps its id when it is saved as %j', async (resaved) => {
    expect(await idsOf(resaved)).toEqual(await idsOf(file(ROW)));
  });
});
