import { describe, expect, test } from 'vitest';
import { newTenant } from '../../support/client.ts';
import { amounts, credits, debits } from './support.ts';

test('the boleto example comes to 1,520.00, with every figure of the way there', async () => {
  const t = await newTenant();
  await t.volumePackage({
    assetCode: 'BRL',
    eventFilter: { status: 'APPROVED' },
    pricingModel: 'tiered',
    tiers: [{ maxQuantity: 500, unitPrice: '1.20' }, { maxQuantity: 2000, unitPrice: '0.80' }, { unitPrice: '0.45' }],
    freeQuota: 50,
    discountTiers: [{ minQuantity: 1000, discountPercentage: 5 }],
  });
  await t.events(2000, (index) => ({ properties: { status: index % 10 ? 'APPROVED' : 'EXPIRED' } }));
  const [result] = (await t.calculate()).results;
  expect(result).toMatchObject({ kind: 'charge', billingType: 'volume', totalNetAmount: '1520.00', totalAccounts: 1 });
  expect(result.metadata).toMatchObject({
    totalEvents: '1800',
    freeQuotaUsed: '50',
    billableEvents: '1750',
    pricingModel: 'tiered',
    tiers: [
      { quantity: '500', amount: '600.00' },
      { quantity: '1250', amount: '1000.00' },
    ],
    grossAmount: '1600.00',
    discount: '80.00',
    netAmount: '1520.00',
  });
  expect([debits(result), credits(result)]).toEqual([{ '@client': '1520.00' }, { '@revenue': '1520.00' }]);
});

test('5,000 Pix at 0.10 come to 500.00, and currencies are totalled apart', async () => {
  const t = await newTenant();
  for (const assetCode of ['BRL', 'JPY', 'JPY']) await t.volumePackage({ assetCode, tiers: [{ unitPrice: '0.10' }] });
  await t.events(5000);
  expect((await t.calculate()).summary).toEqual({ totalResults: 3, totals: { BRL: '500.00', JPY: '1000' } });
});

test('each model and option prices the same 25 events its own way', async () => {
  const t = await newTenant();
  const tiers = [
    { maxQuantity: 10, unitPrice: '3' },
    { unitPrice: '2', flatFee: '0.50' },
  ];
  const cases = [
    [{ pricingModel: 'tiered', tiers }, '60.50'],
    [{ pricingModel: 'volume', tiers }, '50.50'],
    [{ pricingModel: 'volume', tiers, freeQuota: 15 }, '30.00'],
    [{ tiers: [{ unitPrice: '4', blockSize: 10 }] }, '12.00'],
    [{ maximumCharge: '20' }, '20.00'],
    [{ minimumCharge: '24', discountTiers: [{ minQuantity: 25, discountPercentage: '12.5' }] }, '24.00'],
    [{ freeQuota: 99 }, '0.00'],
  ];
  for (const [fields] of cases) await t.volumePackage(fields);
  await t.events(25);
  const bill = await t.calculate();
  expect(amounts(bill)).toEqual(cases.map(([, amount]) => amount));
  expect(bill.results.at(-1)).toMatchObject({ transactionPayload: null, metadata: { freeQuotaUsed: '25' } });
});

test.each([
  ['half_up', '0.13'],
  ['half_even', '0.12'],
])('0.125 is rounded %s to %s', async (rounding, amount) => {
  const t = await newTenant({ rounding });
  await t.volumePackage({ tiers: [{ unitPrice: '0.025' }] });
  await t.events(5);
  expect(amounts(await t.calculate())).toEqual([amount]);
});

describe('without usage', () => {
  test('a perRoute package still owes its minimum and its first flat fee, and a perAccount one nothing', async () => {
    const t = await newTenant();
    await t.volumePackage({ minimumCharge: '50' });
    await t.volumePackage({ tiers: [{ unitPrice: '1', flatFee: '7' }] });
    await t.volumePackage({ minimumCharge: '9', measure: 'amount', eventFilter: {} });
    await t.volumePackage();
    await t.volumePackage({ minimumCharge: '50', countMode: 'perAccount' });
    await t.event({ type: 'other', amount: '1', currency: 'USD' });
    const bill = await t.commit();
    expect(amounts(bill)).toEqual(['50.00', '7.00', '9.00', '0.00', '0.00']);
    expect(debits(bill.results[0])).toEqual({ '@client': '50.00' });
    expect(bill.results[0].metadata).toMatchObject({ totalEvents: '0', matchedEvents: 0, accountsWithUsage: 0 });
    expect((await t.list('/v1/fees')).map(({ amount }) => amount)).toEqual(['50.00', '7.00', '9.00']);
  });
});

describe('perAccount', () => {
  test('gives each account its own quota, discount and cap, and debits only those that owe', async () => {
    const t = await newTenant();
    await t.volumePackage({
      countMode: 'perAccount',
      freeQuota: 2,
      discountTiers: [{ minQuantity: 10, discountPercentage: 50 }],
      maximumCharge: '6',
    });
    for (const [accountId, count] of Object.entries({ a: 2, b: 5, c: 10, d: 30 })) await t.events(count, { accountId });
    await t.events(3);
    const [result] = (await t.calculate()).results;
    expect([debits(result), credits(result)]).toEqual([{ b: '3.00', c: '4.00', d: '6.00' }, { '@revenue': '13.00' }]);
    expect(result).toMatchObject({
      totalAccounts: 3,
      metadata: { accountsWithUsage: 4, totalEvents: '47', freeQuotaUsed: '8', excluded: { withoutAccount: 3 } },
    });
  });

  test('rounds for each account, so the total is the sum of the debits', async () => {
    const t = await newTenant();
    await t.volumePackage({ countMode: 'perAccount', tiers: [{ unitPrice: '0.005' }] });
    await t.events(3, (index) => ({ accountId: `a${index}` }));
    expect(amounts(await t.calculate())).toEqual(['0.03']);
  });
});

test("the measure is a count, a quantity, or an amount in the package's currency", async () => {
  const t = await newTenant();
  for (const measure of ['count', 'quantity', 'amount']) {
    await t.volumePackage({ measure, tiers: [{ unitPrice: '0.02' }] });
  }
  await t.event({ quantity: '2.5', amount: '100.50', currency: 'EUR' });
  await t.event({ quantity: 0, amount: '49.50', currency: 'EUR' });
  await t.event({ quantity: 4, amount: '999', currency: 'USD' });
  await t.event();
  const { results } = await t.calculate();
  expect(
    results.map(({ totalNetAmount, metadata }) => [metadata.totalEvents, totalNetAmount, metadata.excluded]),
  ).toEqual([
    ['4', '0.08', {}],
    ['7.5', '0.15', {}],
    ['150', '3.00', { otherCurrency: 1, withoutAmount: 1 }],
  ]);
});

test('amounts beyond a float keep every digit', async () => {
  const t = await newTenant();
  await t.volumePackage({ assetCode: 'ETH', measure: 'amount', tiers: [{ unitPrice: '0.5' }] });
  await t.events(2, { amount: '9007199254740993.000000000000000001', currency: 'ETH' });
  expect(amounts(await t.commit())).toEqual(['9007199254740993.000000000000000001']);
});

test('a package with a ledger counts only the events of that ledger', async () => {
  const t = await newTenant();
  await t.volumePackage({ ledgerId: 'main' });
  await t.volumePackage();
  await t.events(4, (index) => ({ ledgerId: ['main', 'main', 'side'][index] }));
  expect(amounts(await t.calculate())).toEqual(['2.00', '4.00']);
});
