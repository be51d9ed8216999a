import { expect, test } from 'vitest';
import { createTimeReader } from '../../../../domain/events/tables/times.ts';

const inWarsaw = (text, dateOrder) =>
  createTimeReader({ dateOrder, timeZone: 'Europe/Warsaw', settlesAbbreviations: false })(text);

test.each([
  '2026-03-02T08:15:00Z',
  '2026-03-02T05:15:00-03:00',
  '2026-03-02 09:15',
  '2026/3/2 9:15:00',
  '20260302T091500',
  '2 March 2026 9:15 am',
  'Mon, 02 Mar 2026 08:15:00 GMT',
  'March 2nd, 2026 at 9:15 AM',
  '02-Mar-26 09:15',
  '2. März 2026 09:15',
  '2 marca 2026 09:15',
  '2026-03-02 00:15:00 PST',
  '2026-03-02 17:15 Asia/Tokyo',
  '1772439300',
  '1772439300000',
  '46083.385416666664',
])('%s is 08:15 UTC on 2 March', (text) => {
  expect(inWarsaw(text)).toBe('2026-03-02T08:15:00.000Z');
});

test.each([
  ['02/03/2026', 'dmy', '2026-03-01T23:00:00.000Z'],
  ['02/03/2026', 'mdy', '2026-02-02T23:00:00.000Z'],
  ['26/03/02', 'ymd', '2026-03-01T23:00:00.000Z'],
  ['3/2/26 12:05 AM', 'mdy', '2026-03-01T23:05:00.000Z'],
  ['3/2/26 12:05 PM', 'mdy', '2026-03-02T11:05:00.000Z'],
  ['31.03.2026 23:59:59.9999', 'dmy', '2026-03-31T21:59:59.999Z'],
  ['29.03.2026 01:59', 'dmy', '2026-03-29T00:59:00.000Z'],
  ['29.03.2026 03:00', 'dmy', '2026-03-29T01:00:00.000Z'],
  ['25.10.2026 02:30', 'dmy', '2026-10-25T00:30:00.000Z'],
])('%s in the order %s is %s', (text, order, instant) => {
  expect(inWarsaw(text, order)).toBe(instant);
});

test.each([
  '02/03/2026',
  '2026-02-30',
  '2026-03-02 24:01',
  '2026-03-02 13:00 PM',
  '2026-03-02 09:15 CST',
  '80',
  'soon',
])('%s is not guessed at', (text) => {
  expect(inWarsaw(text)).toBeUndefined();
});
