import { expect, test } from 'vitest';
import { brief, readEvents, refusalOf, repeats } from './support.ts';

const USE = { set: { type: 'use' } };
const inZone = (zone) => `Date,Time,Time Zone\n2026-07-01,12:00:00,${zone}`;

test.each([
  ['Pacific Time (US & Canada)', {}, '19:00'],
  ['Warsaw', {}, '10:00'],
  ['AKDT', {}, '20:00'],
  ['ACST', {}, '02:30'],
  ['W. Europe Standard Time', { timeZone: 'Europe/Berlin' }, '10:00'],
  ['Central Time (US & Canada)', { timeZone: 'Europe/Berlin' }, '17:00'],
])('noon in %s with %j is %s UTC', async (zone, options, time) => {
  expect((await readEvents(inZone(zone), { ...USE, ...options })).events[0].occurredAt.slice(11, 16)).toBe(time);
});

test.each([inZone('GST'), 'date\n2026-07-01 12:00 GST'])(
  'the unknown zone in %j is named, with the option',
  async (file) => {
    expect((await readEvents(file, USE)).rejected[0].detail).toMatch(/zone "GST".*timeZone=/);
  },
);

test('a repeated header is numbered, and repeated currencies must agree', async () => {
  const file = 'id,Note,Note,Currency,amount,Currency\na,x,y,EUR,1.50,EUR\nb,x,y,EUR,1.50,USD';
  const { events, rejected } = await readEvents(file, USE);
  expect(events).toMatchObject([{ id: 'a', currency: 'EUR', properties: { note: 'x', note2: 'y' } }]);
  expect(rejected).toMatchObject([{ line: 3, detail: expect.stringMatching(/two currencies/) }]);
  expect((await readEvents(file, { ...USE, map: { currency: 'Currency#2' } })).events[1].currency).toBe('USD');
});

test('of two amounts with one name, one is chosen by its number', async () => {
  const file = 'Amount,Amount,currency\n1.50,2.50,EUR';
  expect((await refusalOf(file, USE)).detail).toContain('map.amount=Amount#2');
  expect((await readEvents(file, { ...USE, map: { amount: 'Amount#2' } })).events[0].amount).toBe('2.50');
});

test.each([
  ['left out in every row', 'a,1,x,y\nb,2,x\nc,3', ['a', 'b', 'c']],
  ['written in another row', 'a,1,x\nb,2,x,', ['b']],
  ['perhaps cut off with the file', 'a,1,x,y\nb,2', ['a']],
])('empty last cells that are %s', async (_name, rows, ids) => {
  const { events, rejected } = await readEvents(`id,quantity,tier,note\n${rows}`, USE);
  expect([events.map(({ id }) => id), events.length + rejected.length]).toEqual([ids, rows.split('\n').length]);
});

test('a property that a spreadsheet has saved again is the same, and a code that has lost a zero is not', async () => {
  const read = async (row) => (await readEvents(`id,score,code\na,${row}`, USE)).events[0];
  const stored = await read('0.50,07');
  expect([repeats(stored, await read('0.5,07')), repeats(stored, await read('0.50,7'))]).toEqual([true, false]);
});

test.each([
  [
    ['7.0', '8.0'],
    ['7', '8'],
  ],
  [
    ['7.0', '7.1'],
    ['7.0', '7.1'],
  ],
])('the ids %j are %j', async (written, meant) => {
  const { events } = await readEvents(
    ['id,accountId,date', ...written.map((id) => `${id},${id},2026-04-03`)].join('\n'),
    USE,
  );
  expect(events.map(brief)).toEqual(meant.map((id) => `${id} use 2026-04-03T00:00 ${id}`));
});

test('a failed refund that the first format stored with its original as a property, point and all, is a repeat', async () => {
  const file = 'id,type,amount,currency,status,originalEventId\n3,refund,6.00,EUR,failed,2.0';
  const [again] = (await readEvents(file)).events;
  const stored = { ...again, format: 1, outcome: 'successful', originalEventId: null };
  const naming = (originalEventId) => ({ ...stored, properties: { status: 'failed', originalEventId } });
  expect([again.originalEventId, repeats(naming('2.0'), again), repeats(naming('5.0'), again)]).toEqual([
    '2',
    true,
    false,
  ]);
});
