import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newTenant } from '../support/client.ts';
import { newTenantWithShop, PAYMENT } from '../support/shop.ts';
import { fill, useBrowser } from './person.ts';

const signIn = useBrowser();

test('a schedule is written, activated and assigned, and its fee is calculated and explained', async () => {
  const tenant = await newTenant();
  const person = await signIn(tenant.key);
  await person.sees('No fees yet');

  await person.open('Fee schedules');
  await person.click('New schedule');
  await person.fill({ Name: 'Cards', 'Event type': 'payment', Currency: 'eur', Percent: '2,9', Fixed: '0.30' });
  await person.add('rule');
  const debit = person.group('Rule 2');
  await fill(debit, { 'Event type': 'payment', Currency: 'EUR', Percent: '1' });
  await person.add('condition', debit);
  await fill(debit, { 'Field or property': 'paymentMethod', Value: 'debit, prepaid' });
  await person.isRefused('Save draft', 422);
  await person.sees('"2,9" is not a decimal', person.group('Rule 1'));
  await fill(person.group('Rule 1'), { Percent: '2.9' });
  await person.click('Save draft');
  await person.sees('2.9% + 0.30 EUR');
  await person.sees('paymentMethod is debit or prepaid');
  await person.main.locator('canvas').waitFor();

  await person.confirm('Activate');
  await person.click('Assign');
  await person.fill({ Starts: '2026-01-01T00:00' });
  await person.confirm('Assign');
  await person.sees('In force');

  await person.open('Calculator');
  await person.fill({ Amount: '250', Currency: 'EUR', 'Payment method': 'credit' });
  await person.sees('Merchant fee 7.55 EUR');
  await person.fill({ 'Payment method': 'prepaid' });
  await person.sees('Merchant fee 2.50 EUR');
  await person.audit('answered');

  await tenant.event({ ...PAYMENT, id: 'pay-1', amount: '10.50', terminalId: undefined });
  await person.open('Fees');
  await person.click('processing_fee');
  await person.sees('2.9% of 10.50 EUR 0.3045 EUR Fixed 0.30 EUR 0.30 EUR Rounded half away from zero 0.60 EUR');
  await person.sees('payer:shop 0.60 EUR');
});

test('a fee package is built, simulated on a split transfer, and enabled', async () => {
  const tenant = await newTenant();
  const person = await signIn(tenant.key, { colorScheme: 'dark' });
  await person.open('Fee packages');
  await person.click('New fee package');
  await person.fill({
    Name: 'Payouts',
    Asset: 'BRL',
    Key: 'admin',
    Label: 'Admin fee',
    Flat: '4.00',
    'Credited to': '@fees',
  });
  await person.add('fee');
  await fill(person.group('Fee 2'), {
    Key: 'tax',
    Label: 'Tax',
    Percent: '2',
    Priority: '2',
    'Credited to': '@tax',
    'Deduct it from what the recipients get': true,
  });
  await person.click('Save package');
  await person.sees('Disabled');

  await person.click('Simulate');
  await person.add('source');
  await person.fill({ Amount: '1000' });
  await fill(person.group('Source 1'), { Source: '@ann', Part: '75%' });
  await fill(person.group('Source 2'), { Source: '@bob' });
  await person.sees('Sources pay @ann 753.00 BRL @bob 251.00 BRL Total 1,004.00 BRL');
  await person.sees('Recipients get @payee 980.00 BRL @fees 4.00 BRL @tax 20.00 BRL');

  await person.click('Enable');
  await person.sees('The package is enabled.');
  await person.sees('@ann 753.00 BRL');
  expect((await tenant.list('/v1/fee-packages')).map(({ enable }) => enable)).toEqual([true]);
});

test('a file with ambiguous dates is imported, billed and closed, and its workbook downloaded', async () => {
  const tenant = await newTenant();
  await tenant.volumePackage({ label: 'API calls', tiers: [{ unitPrice: '1.25' }] });
  const person = await signIn(tenant.key);
  const rows = ['id,type,date,client', 'a,usage,01/03/2026,acme', 'b,usage,02/03/2026,acme', 'c,usage,04/03/2026,acme'];

  await person.open('Imports');
  await person.fill({ File: { name: 'usage.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) } });
  await person.click('Upload and check');
  await person.sees('Say which below');
  await person.fill({ Dates: 'Day first: 31/12/2026' });
  await person.add('mapping');
  await person.fill({ Field: 'accountId', 'From the column': 'client' });
  await person.click('Check again');
  await person.sees('Would be recorded 3');
  await person.sees('4 Mar 2026');
  await person.audit('checked');
  expect(await tenant.list('/v1/events')).toEqual([]);
  await person.confirm('Import');
  await person.sees('Recorded 3');
  expect(await tenant.list('/v1/events?accountId=acme&period=2026-03')).toHaveLength(3);

  await person.open('Runs');
  await person.click('Calculate a period');
  await person.fill({ Period: '2026-03' });
  await person.click('Calculate');
  await person.sees('Total in EUR 3.75 EUR');
  await person.audit('calculated');
  await person.confirm('Commit');
  await person.sees('These results are fees.');

  await person.open('Periods');
  await person.confirm('Close', person.row('March 2026'));
  await person.click('Open the report');
  await person.sees('Amount due 3.75 EUR');
  const [download] = await Promise.all([
    person.page.waitForEvent('download'),
    person.main.getByRole('link', { name: 'Download XLSX' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('report-2026-03.xlsx');
  expect(strFromU8(unzipSync(await readFile(await download.path()))['xl/worksheets/sheet1.xml'])).toContain(
    '<v>3.75</v>',
  );
});

test('a pricing with a free tier and tiers is written, and its successor scheduled', async () => {
  const tenant = await newTenant();
  await tenant.accounts([{ id: 'bank' }]);
  const person = await signIn(tenant.key);
  await person.open('Pricings');
  await person.click('New pricing');
  await person.fill({ Client: 'bank', Name: 'Launch', 'Valid from': '2026-01-01T00:00' });
  await person.fill({ 'Item name': 'ATM', 'Event type': 'ATM', Currency: 'EUR', Fixed: '1.50' });
  await person.main.getByText('Free tier').click();
  await person.fill({ 'Free events': '2' });

  await person.add('item');
  const cards = person.group('Item 2');
  await person.reshape(() => fill(cards, { 'Item name': 'Cards', Type: 'Aggregated: tiers on events' }));
  await person.add('tier', cards);
  await person.add('condition', cards);
  await fill(cards, { Currency: 'EUR', 'Field or property': 'type', Value: 'card' });
  await fill(person.group('Tier 1'), { 'Up to': '2', 'Unit price': '0.50' });
  await fill(person.group('Tier 2'), { 'Unit price': '0.20' });
  await person.audit('filled');
  await person.confirm('Save pricing');
  await person.sees('2 events free for each accountId, monthly');
  await person.sees('Up to 2 0.50 EUR Over 2 0.20 EUR');

  await person.click('Schedule a change');
  await person.fill({ Name: 'Next year', Fixed: '1.75' });
  await person.reshape(() => person.main.getByRole('button', { name: 'Remove item 2' }).click());
  await person.confirm('Save pricing');
  await person.click('bank');
  expect(await person.text()).toMatch(/Next year Scheduled.*Launch In force/);

  await tenant.events(3, { type: 'ATM', accountId: 'bank', amount: '50.00', currency: 'EUR' });
  await tenant.events(5, { type: 'card', accountId: 'bank' });
  await tenant.commit();
  // One withdrawal past the free two, and 2 × 0.50 + 3 × 0.20.
  expect((await tenant.get('/v1/reports/2026-03')).totals.EUR.income).toBe('3.10');
});

test('a recurrent fee is assigned, suspended and cancelled, on a phone', async () => {
  const tenant = await newTenant();
  await tenant.accounts([{ id: 'shop', kind: 'merchant', name: 'Corner Shop' }]);
  const person = await signIn(tenant.key, { viewport: { width: 390, height: 800 } });
  async function open(section) {
    await person.page.getByRole('button', { name: 'Menu' }).click();
    await person.open(section);
  }

  await open('Recurrent templates');
  await person.click('New template');
  await person.fill({ Name: 'Terminal rental', Amount: '19.90', Currency: 'EUR' });
  await person.click('Save template');

  await open('Accounts');
  await person.fill({ 'Id or name': 'corner' });
  await person.click('Search');
  await person.click('shop');
  await person.click('Recurrent fees');
  await person.click('Assign a recurrent fee');
  await person.confirm('Assign');
  await person.sees('The fee is assigned.');
  const statuses = async () =>
    (await tenant.list('/v1/recurrent-assignments?targetId=shop')).map(({ status }) => status);
  expect(await statuses()).toEqual(['active']);

  await person.click('Suspend');
  expect(await statuses()).toEqual(['suspended']);
  await person.main.getByRole('button', { name: 'Cancel fee' }).click();
  await person.audit('asking');
  await person.page.getByRole('button', { name: 'Go back' }).click();
  expect(await statuses()).toEqual(['suspended']);
  await person.confirm('Cancel fee');
  expect(await statuses()).toEqual(['canceled']);
  expect(await person.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('a merchant and a partner find no cost or margin on any page that they can reach', async () => {
  const tenant = await newTenantWithShop();
  await tenant.event({ ...PAYMENT, id: 'pay-1' });

  /** Follows every link, and returns each page's HTML by its path. */
  async function explore(role, accountId) {
    const { page, audit } = await signIn((await tenant.as(role, accountId)).key);
    const pages = new Map();
    const addresses = new Set([page.url()]);
    for (const address of addresses) {
      await page.goto(address);
      await audit();
      pages.set(new URL(address).pathname.replace(/[\da-f-]{36}/, ':id'), await page.content());
      for (const link of await page.locator('a:not(.skip)').evaluateAll((links) => links.map(({ href }) => href)))
        addresses.add(link);
    }
    return pages;
  }

  const merchant = await explore('merchant', 'shop');
  expect([...merchant.keys()].sort()).toEqual([
    '/console',
    '/console/charges',
    '/console/fees',
    '/console/fees/:id',
    '/console/rates',
    '/console/settlements',
  ]);
  expect(merchant.get('/console/fees')).toContain('3.20');
  expect(merchant.get('/console/rates')).toContain('2.9% + 0.30 EUR');
  expect([...merchant.values()].join().match(/cost|margin|provider|commission|1\.37|0\.23|1\.60/gi)).toBeNull();

  const partner = await explore('partner', 'agent');
  expect([...partner.keys()].sort()).toEqual(['/console', '/console/commissions']);
  expect(partner.get('/console/commissions')).toContain('0.23');
  expect([...partner.values()].join().match(/cost|margin|provider|3\.20|1\.37|1\.60/gi)).toBeNull();
});

test('a draft is backtested, assigning it warns of a loss, and the period is verified', async () => {
  const tenant = await newTenantWithShop();
  await tenant.events(4, PAYMENT);
  const person = await signIn(tenant.key, { colorScheme: 'dark' });
  await person.open('Fee schedules');
  await person.click('Cards');
  await person.click('Copy');
  await person.click('Edit');
  await person.fill({ Name: 'Flat cards', Percent: '', Fixed: '2.00' });
  await person.click('Save draft');

  await person.click('try it on a past period');
  await person.fill({ 'In place of': 'Cards' });
  await person.click('Run backtest');
  await person.sees('Charged 12.80 EUR Would have been 8.00 EUR Difference −4.80 EUR');
  await person.main.locator('canvas').waitFor();

  await person.confirm('Activate');
  await person.click('Assign');
  await person.reshape(() => person.fill({ Level: 'Merchant: its own fee' }));
  await person.fill({ Merchant: 'shop' });
  await person.confirm('Assign');
  // The flat 2.00 is less than 1.37% + 0.23% of anything above 125.00.
  await person.click('See the curves', person.main.getByRole('status').filter({ hasText: '125.01 EUR or more' }));
  await person.sees('You lose money on payments of 125.01 EUR or more.');
  await person.main.locator('canvas').waitFor();

  await person.open('Periods');
  await person.click('Verify', person.row('March 2026'));
  await person.click('Verify');
  await person.sees('Fees recalculated 12 Mismatches 0');
  await person.audit('verified');
});
