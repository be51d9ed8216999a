import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { newTenant, owner, pointers } from '../../support/client.ts';

const rate = (fields) => ({ date: '2026-03-13', base: 'EUR', quote: 'PLN', rate: '4.25', ...fields });
const listed = async (t, query = '') =>
  (await t.list(`/v1/rates${query}`, 2)).map(({ date, base, quote, rate }) => `${date} ${base} ${quote} ${rate}`);

describe('recording rates', () => {
  test('keeps the latest for each day and pair, and counts repeats', async () => {
    const t = await newTenant();
    const rates = [rate(), rate({ date: '2026-03-12' }), rate({ quote: 'usd', rate: '1.1' })];
    expect(await t.post('/v1/rates', { rates })).toEqual({ recorded: 3, duplicates: 0 });
    const again = [rate({ rate: '4.250' }), rate({ rate: '4.4' }), rate({ rate: '4.3' })];
    expect(await t.post('/v1/rates', { rates: again })).toEqual({ recorded: 2, duplicates: 1 });
    expect(await listed(t)).toEqual(['2026-03-13 EUR USD 1.1', '2026-03-13 EUR PLN 4.3', '2026-03-12 EUR PLN 4.25']);
    expect(await listed(t, '?date=2026-03-13&quote=pln')).toEqual(['2026-03-13 EUR PLN 4.3']);
    expect(await listed(await newTenant())).toEqual([]);
  });

  test('audits a corrected rate before and after', async () => {
    const t = await newTenant();
    await t.post('/v1/rates', { rates: [rate()] });
    await t.post('/v1/rates', { rates: [rate({ rate: '4.3' }), rate({ quote: 'USD' })] });
    expect((await t.list('/v1/audit')).filter(({ action }) => action === 'rate.corrected')).toMatchObject([
      { subjectId: '2026-03-13 EUR PLN', before: rate(), after: rate({ rate: '4.3' }) },
    ]);
  });

  test('lists those of all tenants to the owner', async () => {
    const tenants = [await newTenant(), await newTenant()];
    for (const t of tenants) await t.post('/v1/rates', { rates: [rate({ date: '1999-01-04' })] });
    const rates = await owner.list('/v1/rates?date=1999-01-04&quote=PLN', 1);
    expect(rates.map(({ tenantId }) => tenantId).sort()).toEqual(tenants.map(({ id }) => id).sort());
  });

  test.each([
    [{ rate: 4.25 }, '/rates/1/rate'],
    [{ rate: '0' }, '/rates/1/rate'],
    [{ date: '2026-02-30' }, '/rates/1/date'],
    [{ quote: 'EUR' }, '/rates/1/quote'],
    [{ base: 'ZZZ' }, '/rates/1/base'],
  ])('refuses all of them for %o', async (fields, pointer) => {
    const t = await newTenant();
    const problem = await t.refuses('POST', '/v1/rates', { rates: [rate(), rate(fields)] }, 422, 'validation_failed');
    expect([pointers(problem), await listed(t)]).toEqual([[pointer], []]);
  });
});

describe("importing a bank's file", () => {
  const ECB_DAY = 'Date, USD, HUF, \n13 March 2026, 1.1500, 390.25, \n';
  const ECB_RATES = ['2026-03-13 EUR USD 1.15', '2026-03-13 EUR HUF 390.25'];
  const NBP_RATES = ['2026-03-13 USD PLN 3.7', '2026-03-13 HUF PLN 0.010925'];
  const ECB_XML = `<?xml version="1.0"?><g:Envelope xmlns:g="g" xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
    <Cube><Cube time='2026-03-13'><Cube currency='USD' rate='1.15'/><Cube currency='HUF' rate='390.25'/></Cube></Cube></g:Envelope>`;
  const NBP_CSV =
    'data;1USD;100HUF;nr tabeli;\r\n;dolar amerykański;forint (Węgry);\r\n20260313;3,7000;1,0925;50;\r\n\r\nkod ISO;USD;HUF;\r\nliczba jednostek;1;100;\r\n';
  const NBP_JSON =
    '[{"table":"A","effectiveDate":"2026-03-13","rates":[{"code":"USD","mid":3.70},{"code":"HUF","mid":0.010925}]}]';

  test.each([
    ["the ECB's day", Buffer.from(ECB_DAY), ECB_RATES],
    ["the ECB's ZIP", zipSync({ 'eurofxref.csv': Buffer.from(ECB_DAY) }), ECB_RATES],
    ['a German spreadsheet of it', Buffer.from('note;huf;usd;DATE\r\nok;390,25;1,15;13.03.2026\r\n'), ECB_RATES],
    ["the ECB's XML", Buffer.from(ECB_XML), ECB_RATES],
    ["the NBP's archive", iconv.encode(NBP_CSV, 'windows-1250'), NBP_RATES],
    ["the NBP's JSON, gzipped", gzipSync(NBP_JSON), NBP_RATES],
  ])('reads %s', async (_name, file, rates) => {
    const t = await newTenant();
    expect(await t.post('/v1/rates/import', file)).toMatchObject({ recorded: 2, skipped: 0 });
    expect(await listed(t)).toEqual(rates);
    expect(await t.post('/v1/rates/import', file)).toMatchObject({ recorded: 0, duplicates: 2 });
  });

  test('passes over N/A, and names the currencies that it does not know', async () => {
    const t = await newTenant();
    const file = Buffer.from('Date,USD,CYP,\n2008-01-02,1.47,N/A,\n2007-12-31,1.46,0.58,\n');
    expect(await t.post('/v1/rates/import', file)).toEqual({
      recorded: 2,
      duplicates: 0,
      skipped: 1,
      unknownCurrencies: ['CYP'],
    });
  });

  test.each([
    ['id,type\n1,payment\n', /not a file of exchange rates/],
    ['Date,USD\n2026-03-12,1.1\n2026-03-13,-1.1\n', /"-1.1" on line 3/],
    ['Date,USD\n2026-03-12,0.0000000000000000001\n', /on line 2 is not an exchange rate/],
    ['Date,USD\n02/03/2026,1.1\n', /could be 2026-03-02 or 2026-02-03/],
    ['Date,USD,Fee,Net\n2026-03-12,100,3,97\n', /not a file of exchange rates/],
    ['data;1USD\n;3,7000\n', /on line 2 is not a day/],
    [NBP_JSON.replace('3.70', 'null'), /\/0\/rates\/0\/mid/],
    [NBP_JSON.slice(0, -1), /cut short/],
    [ECB_XML.slice(0, -20), /cut short/],
  ])('records nothing from %j', async (text, detail) => {
    const t = await newTenant();
    const problem = await t.refuses('POST', '/v1/rates/import', Buffer.from(text), 422, 'unreadable_file');
    expect(problem.detail).toMatch(detail);
    expect(await listed(t)).toEqual([]);
  });

  test('an Idempotency-Key belongs to one file', async () => {
    const t = await newTenant();
    const send = (text) => t.send('POST', '/v1/rates/import', Buffer.from(text), { 'idempotency-key': 'k' });
    expect([(await send(ECB_DAY)).body.recorded, (await send(ECB_DAY)).body.recorded]).toEqual([2, 2]);
    expect((await send(NBP_JSON)).body.code).toBe('idempotency_key_reused');
  });
});
