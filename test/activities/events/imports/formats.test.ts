import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { brief, readEvents, refusalOf, stored, storedCode, storedDate, workbook } from './support.ts';

const HEADERS = ['id', 'type', 'occurredAt', 'accountId', 'amount', 'currency'];
const CLEAN = `${HEADERS}
0071,payment,2026-04-03 10:45,Müller,2500.75,EUR
0072,payment,2026-04-21 16:30,Müller,19.99,EUR
`;
const PAYMENTS = ['0071 payment 2026-04-03T10:45 Müller 2500.75 EUR', '0072 payment 2026-04-21T16:30 Müller 19.99 EUR'];
const GERMAN = `Umsätze April;;;;;\r\n;;;;;\r\nID;TYPE;Occurred at;Account-ID;Amount;Currency\r
0071;Payment;03.04.2026 10:45;Müller;2.500,75 €;eur\r\n;;;;;\r\n0072;payment;21.04.2026 16:30;Müller;19,99;EUR\r
Summe;;;;2.520,74;EUR\r\n`;
const AMERICAN = `id\ttype\tDate\tTime\taccount_id\tAmount (EUR)
="0071"\tpayment\t4/3/26\t10:45 AM\tMüller\t"2,500.75"
="0072"\tpayment\t4/21/26\t4:30 PM\tMüller\t19.99`;
const JSON_LINES = `{"id":"0071","type":"payment","occurredAt":1775213100,"accountId":"Müller","amount":2500.75,"currency":"EUR"}

{"id":"0072","type":"payment","occurredAt":"2026-04-21T16:30:00Z","accountId":"Müller","amountMinor":1999,"currency":"EUR"}`;
const sheet = (firstDay = 46115) => [
  ['Payments'],
  [],
  HEADERS,
  [storedCode(71), 'payment', storedDate(`${firstDay}.447916666664`), 'Müller', stored('2500.75'), 'EUR'],
  ['0072', 'payment', storedDate(`${firstDay + 18}.6875`), 'Müller', stored('19.989999999999998'), 'EUR'],
  ['', '', '', '', stored('2520.7399999999998')],
];

describe.each([
  ['plain CSV', CLEAN],
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16 with a mark', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['UTF-16 without one', iconv.encode(CLEAN, 'utf-16be')],
  ['accents apart from their letters', CLEAN.normalize('NFD')],
  ['carriage returns alone', CLEAN.replaceAll('\n', '\r')],
  ["Excel's sep= line", `sep=~\n${CLEAN.replaceAll(',', '~')}`],
  ['bars and padding', CLEAN.replaceAll(',', ' | ')],
  ['every cell quoted', CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ['a delimiter after each row', CLEAN.replaceAll('EUR\n', 'EUR,\n')],
  ['the header repeated', CLEAN.replace('0072', `${HEADERS}\n0072`)],
  ['float noise', CLEAN.replace('19.99', '19.989999999999998')],
  ['German Excel', iconv.encode(GERMAN, 'windows-1252')],
  ['American Excel', AMERICAN],
  ['JSON Lines', JSON_LINES],
  ['gzip', gzipSync(CLEAN)],
  ['ZIP', zipSync({ 'april.csv': Buffer.from(CLEAN), '__MACOSX/._april.csv': Buffer.from('x') })],
  ['XLSX with a cover sheet', workbook({ Cover: [['Prepared for the board']], April: sheet() })],
  ['XLSX that counts from 1904', workbook({ April: sheet(44653) }, 'date1904="1"')],
])('%s', (_name, file) => {
  test.each([65_536, 7])('gives the same payments in pieces of %i bytes', async (pieceBytes) => {
    const { events, rejected } = await readEvents(file, {}, pieceBytes);
    expect([events.map(brief), rejected]).toEqual([PAYMENTS, []]);
  });
});

test.each([
  ['windows-1250', 'Płatność Sp. z o.o.'],
  ['windows-1250', 'Świątek'],
  ['windows-1252', 'São João'],
  ['windows-1252', 'Peña'],
  ...'80,00 zł|80,00 Kč|Dvořák|Jiří|Černý|Częstochowa|żółć|Michał'.split('|').map((name) => ['windows-1250', name]),
  ...'Crème|Hélène|Molière|Hermès|Søren|København|Tromsø|m²|m³'.split('|').map((name) => ['windows-1252', name]),
])('%s is told from %s', async (encoding, name) => {
  const { events } = await readEvents(iconv.encode(CLEAN.replaceAll('Müller', `"${name}"`), encoding));
  expect(events[0].accountId).toBe(name);
});

test.each([
  ...'Krčma krčme finančne hřbitov křtiny Třeboň pepř Kovač Zając Gdańsk Győr'
    .split(' ')
    .map((name) => [name, 'windows-1250']),
  ...'poème Inês ciência Føroyar Færøerne Niccolò Sète forêt Århus'.split(' ').map((name) => [name, 'windows-1252']),
])('%s in %s is never taken for the other code page', async (name, encoding) => {
  const read = await readEvents(iconv.encode(CLEAN.replaceAll('Müller', name), encoding)).then(
    ({ events }) => events[0].accountId,
    ({ problem }) => problem.code,
  );
  expect([name, 'ambiguous_file']).toContain(read);
});

test('a quoted cell keeps its delimiters, quotes and lines, and later rows their line numbers', async () => {
  const { events, rejected } = await readEvents(
    'id,type,Order note,quantity\na,use,"one, ""two""\nthree",1\n\nb,use,,x\n',
  );
  expect(events[0].properties).toEqual({ orderNote: 'one, "two"\nthree' });
  expect(rejected).toMatchObject([{ line: 5, column: 'quantity' }]);
});

test('JSON numbers keep all their digits', async () => {
  const { events } = await readEvents(
    '{"id":12345678901234567891,"type":"use","amount":1.000000000000000001,"currency":"ETH"}',
  );
  expect(events).toMatchObject([{ id: '12345678901234567891', amount: '1.000000000000000001' }]);
});

describe('a file that reads two ways', () => {
  const rows = (column, ...values) => [`type;${column}`, ...values.map((value) => `use;${value}`)].join('\n');

  test.each([
    ['dateOrder', 'dmy', rows('date', '02/03/2026'), { occurredAt: '2026-03-02T00:00:00.000Z' }],
    ['dateOrder', 'mdy', rows('date', '02/13/2026', '13/02/2026'), { occurredAt: '2026-02-13T00:00:00.000Z' }],
    ['decimal', '.', rows('quantity', '1,234', '80'), { quantity: '1234' }],
    ['decimal', ',', rows('quantity', '1,5', '1.5'), { quantity: '1.5' }],
    ['encoding', 'windows-1250', iconv.encode(rows('accountId', 'Ipê'), 'windows-1252'), { accountId: 'Ipę' }],
    ['sheet', 'May', workbook({ April: sheet(), May: sheet(46145) }), { occurredAt: '2026-05-03T10:45:00.000Z' }],
  ])('is refused until %s is %s', async (option, choice, file, first) => {
    expect(await refusalOf(file)).toMatchObject({
      code: 'ambiguous_file',
      detail: expect.stringContaining(`${option}=${choice}`),
      ambiguities: [{ option }],
    });
    expect((await readEvents(file, { [option]: choice })).events[0]).toMatchObject(first);
  });

  test('is settled by its very last row', async () => {
    const file = rows('date;quantity', ...Array(5000).fill('02/03/2026;1,234'), '02/13/2026;0,5');
    const { events } = await readEvents(file);
    expect(events[0]).toMatchObject({ occurredAt: '2026-02-03T00:00:00.000Z', quantity: '1.234' });
  });
});

test.each([
  ['nothing', '', /empty/],
  ['a PDF', '%PDF-1.7', /PDF/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
  ['a web page', '<!DOCTYPE html><table>', /web page/],
  ['gzip cut short', gzipSync(CLEAN).subarray(0, -12), /cut short/],
  ['XLSX cut short', workbook({ April: sheet() }).subarray(0, 400), /cut short/],
  ['a quote never closed', CLEAN.replace('Müller', '"Müller'), /line 2 has a quote/],
  ['two encodings', Buffer.concat([Buffer.from(CLEAN), iconv.encode('é', 'latin1')]), /mixes encodings/],
  ['Cyrillic in a code page', iconv.encode(CLEAN.replaceAll('Müller', 'Магазин'), 'windows-1251'), /encoding=/],
  ['no type', 'id,amount\n1,2\n', /set\.type=payment/],
  ['two amounts', 'type,Amount,AMOUNT\nuse,1,2\n', /two columns for amount/],
  ['dates under another name', 'type,Booked\nuse,2026-04-03\n', /map\.occurredAt=Booked/],
])('%s is refused whole', async (_name, file, detail) => {
  expect(await refusalOf(file)).toMatchObject({ code: 'unreadable_file', detail: expect.stringMatching(detail) });
});

test.each([
  ['columns', `type${',x'.repeat(500)}\n`, /500 columns/],
  ['a cell', `type,note\nuse,${'x'.repeat(32_768)}\n`, /line 2 is longer than 32767/],
  ['a line', `type\n${'x'.repeat(300_000)}`, /Line 2 is longer/],
  ['unpacking', zipSync({ 'a.csv': Buffer.alloc(33 * 2 ** 20, 'x\n') }, { level: 1 }), /500 times its size/],
])('the limit on %s is kept', async (_name, file, detail) => {
  expect(await refusalOf(file)).toMatchObject({ code: 'too_large', detail: expect.stringMatching(detail) });
});
