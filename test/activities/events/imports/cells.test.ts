import { expect, test } from 'vitest';
import { readEvents, refusalOf } from './support.ts';

const USE = { set: { type: 'use' } };
const at = (time) => ({ occurredAt: `${time}:00.000Z` });

test.each([
  ['online,test\nTRUE,False', { properties: { online: true, test: false } }],
  ['{"word":"TRUE","rooms":"1,5","amount":"1,50","currency":"EUR"}', { properties: { word: 'TRUE', rooms: '1,5' } }],
  ['rooms,size,quantity\n"101,202","1,200",1.5', { properties: { rooms: '101,202', size: '1200' } }],
  ['id,accountId,note\n"a" ,"b, c"  ,"Big" shop', { id: 'a', accountId: 'b, c', properties: { note: '"Big" shop' } }],
  ['id\taccountId\n"a" \t "shop"', { id: 'a', accountId: 'shop' }],
  ['Date,Time\n2026-03-02 00:00:00,23:30', at('2026-03-02T23:30')],
  ['Date,Time\n2026-03-02T00:00:00+01:00,11:30 PM', at('2026-03-02T22:30')],
  ['timestamp,time\n2026-03-02 09:15,350', { ...at('2026-03-02T09:15'), properties: { time: '350' } }],
  ['timestamp,time\n2026-03-02 00:00,1:30\n2026-03-02 09:15,2:10', at('2026-03-02T00:00')],
  ['Transaction Date,Time\n2026-03-02,23:30', at('2026-03-02T23:30')],
  ['date\n02/03/26\n13/03/26\n31/03/26', at('2026-03-02T00:00')],
  ['date\n03/02/26\n03/12/26\n03/31/26', at('2026-03-02T00:00')],
  ['Order no,bytes\n1772439300,1772439300\n1772439301,12', { properties: { orderNo: '1772439300' } }],
  ['amount,currency\n"1,200",JPY', { amount: '1200' }],
  ['amount,currency\n"1.200",JPY', { amount: '1200' }],
  ['amountMinor,currency\n"1,200",EUR', { amount: '12.00' }],
  ['{"amount":"1.250","currency":"KWD"}', { amount: '1.250' }],
  ['amount,currency,Amount (EUR)\n1.50,USD,1.40', { amount: '1.50', currency: 'USD' }],
  ['amount;currency\n1.234,-;EUR\n12,- €;EUR', { amount: '1234.00' }],
  ['currency,properties.Gross\nEUR,1.50', { amount: null, properties: { Gross: '1.50' } }],
  ['{"fees":"low"}', { details: null, properties: { fees: 'low' } }],
])('%j is read as it is meant', async (file, first) => {
  const { events, rejected } = await readEvents(file, USE);
  expect([events[0], rejected]).toMatchObject([first, []]);
});

test.each([
  ['id,created\na,1772439300', 'map.occurredAt=created'],
  ['id,Booking day\na,20260302', 'map.occurredAt=Booking day'],
  ['id,Booking day\na,46083', 'map.occurredAt=Booking day'],
  ['id,seen\na,1772439300000', 'map.occurredAt=seen'],
  ['Booked,Time\n2026-03-02,23:30', 'map.occurredAt=Booked'],
  ['date,Gross,currency\n2026-03-02,1.50,EUR', 'map.amount=Gross'],
  ['date,Wert\n2026-03-02,€1.50', 'map.amount=Wert'],
  ['amount,currency\n1.250,KWD\n"see 1,2",KWD', 'decimal=.'],
  ['amount,currency\n1.005,EUR', 'decimal=.'],
  ['amount,currency\n100.000,JPY', 'decimal=.'],
  ['date\n26/03/02\n26/03/13', 'dateOrder=ymd'],
  ['date\n20/03/26', 'dateOrder=ymd'],
  ['date\n02/03/26', 'dateOrder=mdy'],
])('%j is refused, naming %s', async (file, option) => {
  expect((await refusalOf(file, USE)).detail).toContain(option);
});

test('a time that contradicts its timestamp is rejected', async () => {
  const { rejected } = await readEvents('Date,Time\n2026-03-02,08:00\n2026-03-02 09:15,23:30', USE);
  expect(rejected).toMatchObject([{ line: 3, column: 'Time' }]);
});

test.each([
  '{"amount":"9.00","currency":"EUR","fees":[{"name":"fx","amount":0.10}]}',
  'amount,currency,fees\n9.00,EUR,"[{""name"":""fx"",""amountMinor"":10}]"',
])('%j overrides a fee as it would through the API', async (file) => {
  const [{ details, properties }] = (await readEvents(file, USE)).events;
  expect([details, properties]).toEqual([{ overrides: [{ name: 'fx', amount: '0.10' }] }, {}]);
});

test('applicationFeeAmount is held to the rule of the API', async () => {
  const { rejected } = await readEvents('{"amount":"9.00","currency":"EUR","applicationFeeAmount":"1.00"}', USE);
  expect(rejected).toMatchObject([{ column: 'applicationFeeAmount', code: 'application_fee_not_allowed' }]);
});

test('an id from content outlasts a spreadsheet, and a filter that respells a property', async () => {
  const idOf = async (row, names) =>
    (await readEvents(`Risk Level,online,code\n${row}`, USE, undefined, names)).events[0].id;
  const id = await idOf('0.50,true,10');
  expect([await idOf('0.5,TRUE,10.0'), await idOf('0.50,true,10', ['risk_level'])]).toEqual([id, id]);
  expect(await idOf('0.50,true,1')).not.toBe(id);
});
