import { expect, test } from 'vitest';
import { MID_MARCH, newTenant } from '../../support/client.ts';
import { credits, debits, maintenancePackage } from './support.ts';

const MARCH = '2026-03-01T00:00:00Z';
const LAST_INSTANT = '2026-03-31T23:59:59.999Z';
const APRIL = '2026-04-01T00:00:00Z';

const payers = (result) => Object.keys(debits(result));

test('12,000 accounts at 9.90 come to 118,800.00, over several pages', async () => {
  const t = await newTenant();
  for (const half of ['a', 'b']) {
    await t.accounts(Array.from({ length: 6000 }, (_, index) => ({ id: half + index, segmentId: 'retail' })));
  }
  await maintenancePackage(t, { assetCode: 'BRL', feeAmount: '9.90' });
  const [result] = (await t.commit()).results;
  expect(result).toMatchObject({ totalAccounts: 12_000, metadata: { activeAccounts: 12_000 } });
  expect(Object.values(debits(result))).toEqual(Array(12_000).fill('9.90'));
  expect(credits(result)).toEqual({ '@revenue': '118800.00' });
});

test('`end` looks at the last instant and `any` at the whole period, and both say who was left out', async () => {
  const t = await newTenant();
  const accounts = {
    'closed-as-it-began': [{}, { status: 'closed', effectiveFrom: MARCH }],
    'closed-at-last-instant': [{}, { status: 'closed', effectiveFrom: LAST_INSTANT }],
    'closed-in-april': [{}, { status: 'closed', effectiveFrom: APRIL }],
    'moved-in': [{ segmentId: 'other' }, { segmentId: 'retail', effectiveFrom: MID_MARCH }],
    'moved-in-april': [{ segmentId: 'other' }, { segmentId: 'retail', effectiveFrom: APRIL }],
    'moved-out': [{}, { segmentId: 'other', effectiveFrom: MID_MARCH }],
    'never-active': [{ status: 'inactive' }, { status: 'suspended', effectiveFrom: MID_MARCH }],
    'opened-at-last-instant': [{ effectiveFrom: LAST_INSTANT }],
    'opened-in-april': [{ effectiveFrom: APRIL }],
    'two-active-spans': [{}, { portfolioId: 'south', effectiveFrom: MID_MARCH }],
  };
  for (const [id, [opening, edit]] of Object.entries(accounts)) {
    await t.accounts([{ id, segmentId: 'retail', ...opening }]);
    if (edit) await t.patch(`/v1/accounts/${id}`, edit);
  }
  for (const activeAt of ['end', 'any']) await maintenancePackage(t, { activeAt });
  const [end, any] = (await t.calculate()).results;

  const always = ['closed-in-april', 'moved-in', 'opened-at-last-instant', 'two-active-spans'];
  expect([payers(end), end.totalNetAmount]).toEqual([always, '20.00']);
  expect(end.metadata.excluded).toEqual({ closed: 2, suspended: 1, notYetOpen: 1 });
  expect([payers(any), any.totalNetAmount]).toEqual([
    [...always, 'closed-at-last-instant', 'moved-out'].sort(),
    '30.00',
  ]);
  expect(any.metadata.excluded).toEqual({ closed: 1, suspended: 1, notYetOpen: 1 });
});

test('a package targets a segment, a portfolio or a list, within its ledger', async () => {
  const t = await newTenant();
  await t.accounts([
    { id: 'a', segmentId: 'retail', ledgerId: 'main' },
    { id: 'b', segmentId: 'retail', portfolioId: 'south' },
    { id: 'c', portfolioId: 'south' },
    { id: 'd', status: 'inactive' },
  ]);
  await maintenancePackage(t, { ledgerId: 'main' });
  await maintenancePackage(t, { accountTarget: { portfolioId: 'south' } });
  await maintenancePackage(t, { accountTarget: { aliases: ['d', 'c', 'a'] } });
  expect((await t.calculate()).results.map((result) => [payers(result), result.metadata.excluded])).toEqual([
    [['a'], { otherLedger: 1 }],
    [['b', 'c'], {}],
    [['a', 'c'], { inactive: 1 }],
  ]);
});

test('a segment without accounts has a charge of zero and no payload', async () => {
  const t = await newTenant();
  await maintenancePackage(t);
  expect((await t.commit()).results).toMatchObject([
    { totalNetAmount: '0.00', totalAccounts: 0, transactionPayload: null },
  ]);
});
