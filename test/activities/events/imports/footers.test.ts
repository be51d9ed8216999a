import { expect, test } from 'vitest';
import { readEvents } from './support.ts';

const USE = { set: { type: 'use' } };
const PAID = { set: { type: 'payment', currency: 'EUR' } };
const COLLECTED = { onlyMapped: true, map: { id: 'card' }, set: { type: 'card', occurredAt: '2026-03-01' } };
const PAYMENT = 'id,type,date,accountId,amount,currency/a,payment,2026-03-02,m,1.50,EUR';

test.each([
  ['accountId,quantity/m,5/n,6/Total,11/Exported by Bob,', USE, 'm n', ['totals', 'note'], []],
  ['accountId,quantity/m,5/n,6/Exported by Bob,', USE, 'm n', [], [4]],
  ['accountId,quantity/m,5/n,6/Total for March,11', USE, 'm n', ['totals'], []],
  ['accountId,quantity/m,5/n,6/Total,11/o,2', USE, 'm n o', [], [4]],
  ['accountId,quantity/m,5/n,6/Total,12', USE, 'm n', [], [4]],
  ['accountId,quantity/m,5/Total,2/n,6/Total Wine,1', USE, 'm Total n Total Wine', [], []],
  ['accountId,quantity/Total,11', USE, 'Total', [], []],
  ['type,accountId,quantity/use,m,1/use,Subtotal,1', {}, 'm', [], [3]],
  ['type,accountId,quantity/use,m,1/use,Total,1', {}, 'm Total', [], []],
  ['accountId,amount/m,5.00/Subtotal,5.00/n,6.00/Total EUR,11.00', PAID, 'm n', ['totals', 'totals'], []],
  ['accountId;amount/m;5,50/Summe m;5,50/n;6/Summe n;6/Summe;11,50', PAID, 'm n', ['totals'], [3, 5]],
  ['date,accountId,amount/2026-03-02,m,5.00/2026-03-02,n,6.00/2026-03-02,Total,11.00', PAID, 'm n', [], [4]],
  ['date,accountId,amount/2026-03-02,m,5.00/2026-03-02,Total,11.00', PAID, 'm Total', [], []],
  [`${PAYMENT}/b,payment,2026-03-02,Total,1.50,EUR`, {}, 'm Total', [], []],
  [`${PAYMENT}/,,,,1.50,EUR`, {}, 'm', ['totals'], []],
  [`${PAYMENT}/b,payment,2026-03-02,n,2,USD/,,,,1.50,EUR/,,,,2.00,USD`, {}, 'm n', ['totals', 'totals'], []],
  [`${PAYMENT}/Total (1 rows),,,,1.50,`, {}, 'm', ['totals'], []],
  ['card,state/m,on/n,on/Total,2/Exported by Bob,', COLLECTED, 'm n', ['totals', 'note'], []],
])('%s', async (lines, options, recorded, skipped, rejected) => {
  const read = await readEvents(lines.replaceAll('/', '\n'), options);
  expect([
    read.events.map(({ accountId, id }) => accountId ?? id).join(' '),
    read.skipped,
    read.rejected.map(({ line }) => line),
  ]).toEqual([recorded, skipped, rejected]);
});
