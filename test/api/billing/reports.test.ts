import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { owner } from '../../support/client.ts';
import { CARD_RATE, incomes, MARCH, newBiller } from './calendar-support.ts';

const invoiced = (name, price, more = {}) => ({
  name,
  transactionType: 'use',
  feeCurrency: 'EUR',
  settlement: 'invoice',
  price,
  ...more,
});
const use = { type: 'use', accountId: 'shop', amount: '10.00', currency: 'EUR' };

/** Each row's cells: text as it is, and a number as `{ number }`. */
function readSheet(bytes) {
  const files = unzipSync(bytes);
  const sheet = strFromU8(files['xl/worksheets/sheet1.xml']);
  const texts = [...strFromU8(files['xl/sharedStrings.xml']).matchAll(/<t[^>]*>(.*?)<\/t>/gs)].map(([, text]) => text);
  const cellsOf = (row) =>
    [...row.matchAll(/<c([^>]*)><v>(.*?)<\/v>/g)].map(([, attributes, value]) =>
      attributes.includes('t="s"') ? texts[value] : { number: value },
    );
  return {
    sheet,
    rows: sheet
      .split('</row>')
      .map(cellsOf)
      .filter((cells) => cells.length > 0),
  };
}

describe('a report', () => {
  test('groups invoice fees by how they are priced, rounds each line once, and totals each currency exactly', async () => {
    const t = await newBiller();
    await t.assign([
      CARD_RATE,
      invoiced('Lookup', { fixed: '0.005' }, { cost: { fixed: '0.001' } }),
      invoiced('Score', { fixed: '0.005' }),
      invoiced('Scheme', { percent: '0.05' }),
      invoiced('Gateway', { fixed: '0.10', percent: '1' }),
      invoiced('Abroad', { fixed: '7' }, { feeCurrency: 'JPY' }),
    ]);
    await t.pay();
    await t.events(3, use);
    await t.event({ ...use, accountId: 'other-shop' });
    const { lines, totals } = await t.report('2026-03', 'accountId=shop');
    expect(
      lines.map((line) => [
        line.group,
        line.name,
        line.quantity,
        line.transactionValue,
        line.unitPrice,
        line.income,
        line.cost,
      ]),
    ).toEqual([
      ['Percentage', 'Scheme', '3', '30.00', '0.05%', '0.02', '0.00'],
      ['Mixed', 'Gateway', '3', '30.00', '0.10 + 1%', '0.60', '0.00'],
      ['Fixed', 'Abroad', '3', null, '7', '21', '0'],
      ['Fixed', 'Lookup', '3', null, '0.005', '0.02', '0.00'],
      ['Fixed', 'Score', '3', null, '0.005', '0.02', '0.00'],
    ]);
    expect(totals).toEqual({
      EUR: { income: '0.65', cost: '0.00', net: '0.65', rounding: '-0.01', amountDue: '0.65' },
      JPY: { income: '21', cost: '0', net: '21', rounding: '0', amountDue: '21' },
    });
    expect((await t.report('2026-03')).totals.EUR.income).toBe('0.86');
  });

  test('gives each tier, flat fee, discount, cap and minimum a line, and keeps a cost that earns nothing', async () => {
    const t = await newBiller();
    const tiers = [{ maxQuantity: 4, unitPrice: '1.00', flatFee: '5.00', unitCost: '0.25' }, { unitPrice: '0.50' }];
    await t.volumePackage({
      label: 'Calls',
      pricingModel: 'tiered',
      tiers,
      discountTiers: [{ minQuantity: 5, discountPercentage: 10 }],
      maximumCharge: '8.00',
    });
    await t.volumePackage({ label: 'Free', tiers: [{ unitPrice: '0', unitCost: '0.10' }] });
    await t.volumePackage({ label: 'Idle', eventFilter: { type: 'none' }, minimumCharge: '3.00' });
    await t.volumePackage({ label: 'Posted by the caller', settlement: 'payload' });
    await t.events(6);
    await t.close('2026-03');
    const march = await t.report('2026-03');
    expect(incomes(march)).toEqual([
      ['Calls, 1 - 4', '4.00'],
      ['Calls (flat fee), 1 - 4', '5.00'],
      ['Calls, 5+', '1.00'],
      ['Calls (discount)', '-1.00'],
      ['Calls (cap)', '-1.00'],
      ['Free', '0.00'],
      ['Idle (minimum)', '3.00'],
    ]);
    expect(march.totals.EUR).toMatchObject({ income: '11.00', cost: '1.60', net: '9.40' });
  });

  test("has what the platform charges as the tenant's cost, and as the owner's income", async () => {
    const t = await newBiller();
    const fee = await t.subscribe(
      { name: `Hosting of ${t.id}`, direction: 'platform_to_tenant' },
      { ...MARCH, targetId: t.id },
      t.owner,
    );
    await fee.comesTo([['2026-03', '31.00']]);
    expect((await t.report('2026-03')).totals.EUR).toMatchObject({ income: '0.00', cost: '31.00', net: '-31.00' });
    expect((await t.report('2026-03', 'accountId=shop')).lines).toEqual([]);
    const { lines } = await owner.get('/v1/reports/2026-03');
    expect(lines.find(({ name }) => name === fee.name)).toMatchObject({ income: '31.00', cost: '0.00' });
  });

  test('as a file has numbers as numbers, and names as text whatever they begin with', async () => {
    const t = await newBiller();
    const accountId = 'a"b\r\nc/é';
    await t.assign([
      invoiced('=1+1', { percent: '2.5' }, { cost: { percent: '3' } }),
      ...['+1', '-1', '@SUM(A1)'].map((name) => invoiced(name, { fixed: '1' })),
    ]);
    await t.event({ ...use, accountId });
    const download = (format) =>
      t.send('GET', `/v1/reports/2026-03?format=${format}&accountId=${encodeURIComponent(accountId)}`);

    const csv = await download('csv');
    expect(csv.headers.get('content-disposition')).toBe('attachment; filename="report-2026-03-a_b_c_.csv"');
    const records = parse(csv.bytes, { bom: true, columns: true });
    expect(records.map(({ name, net }) => [name, net])).toEqual([
      ["'=1+1", '-0.05'],
      ["'-1", '1.00'],
      ["'@SUM(A1)", '1.00'],
      ["'+1", '1.00'],
      ['Total', '2.95'],
    ]);

    const { sheet, rows } = readSheet((await download('xlsx')).bytes);
    const numbers = (...values) => values.map((number) => ({ number }));
    expect(rows[0]).toEqual([
      'Name',
      'Quantity',
      'Total transaction value',
      'Unit price',
      'Unit cost',
      'Total income',
      'Total cost',
      'Net income',
    ]);
    expect(rows.slice(1, 4)).toEqual([
      ['Percentage'],
      ['=1+1', ...numbers('1', '10', '0.025', '0.03', '0.25', '0.3', '-0.05')],
      ['Fixed'],
    ]);
    expect(rows.at(-1)).toEqual(['Total EUR', ...numbers('3.25', '0.3', '2.95')]);
    expect(sheet).not.toContain('<f>');
  });

  test('keeps an amount that a spreadsheet would round as exact text', async () => {
    const t = await newBiller();
    await t.assign(invoiced('Gas', { fixed: '1.234567890123456789' }, { feeCurrency: 'ETH' }));
    await t.event(use);
    const { rows } = readSheet((await t.send('GET', '/v1/reports/2026-03?format=xlsx')).bytes);
    expect(rows.at(-1)[1]).toBe('1.234567890123456789 ETH');
  });
});
