import { expect, test } from 'vitest';
import { periodsDueIn } from '../../../domain/integrations/collectors/file-periods.ts';
import { parsePeriod } from '../../../domain/kernel/period.ts';

const ZONE = 'Europe/Warsaw';
const LONG_AGO = '2020-01-01T00:00:00.000Z';

test.each([
  ['its month', '2026-03', { interval: 'monthly' }, LONG_AGO, ['2026-03']],
  [
    'weeks by their Monday',
    '2026-04',
    { interval: 'weekly' },
    LONG_AGO,
    ['15', '16', '17', '18'].map((n) => `2026-W${n}`),
  ],
  ['a year in January', '2026-01', { interval: 'yearly' }, LONG_AGO, ['2026']],
  ['no year in March', '2026-03', { interval: 'yearly' }, LONG_AGO, []],
  [
    'no day before it was made',
    '2026-03',
    { interval: 'daily' },
    '2026-03-30T10:00:00.000Z',
    ['2026-03-30', '2026-03-31'],
  ],
  [
    'an earlier month that is closed on request',
    '2026-03',
    { interval: 'monthly' },
    '2026-09-01T00:00:00.000Z',
    ['2026-03'],
  ],
  ['nothing before validFrom', '2026-03', { interval: 'monthly', validFrom: '2026-03-02T00:00:00.000Z' }, LONG_AGO, []],
  ['nothing while disabled', '2026-03', { interval: 'monthly', enable: false }, LONG_AGO, []],
])('a close fetches %s', (_what, month, terms, activeSince, expected) => {
  const due = periodsDueIn(parsePeriod(month, ZONE), { terms: { enable: true, ...terms }, activeSince }, ZONE);
  expect(due.map(({ name }) => name)).toEqual(expected);
});
