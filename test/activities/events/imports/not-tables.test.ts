import { expect, test } from 'vitest';
import { readEvents, refusalOf } from './support.ts';

const PAYMENTS = { set: { type: 'payment' } };

test.each([
  ['<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.054.001.08">\n<Id>\n</Id>\n</Document>', /ISO 20022/],
  ['<orders>\n  <id>\n  </id>\n</orders>', /XML/],
  ['OFXHEADER:100\nDATA:OFXSGML\n', /OFX/],
  [':20:STARTUMS\n:25:1234/5678\n:60F:C260401EUR10,00\n', /MT940/],
  ['!Type:Bank\nD04/01/2026\nT-5.00\n^\n', /QIF/],
  ['| id | amount |\n| --- | --- |\n| a | 5 |\n', /Markdown/],
  [Buffer.from('89504e470d0a1a0a', 'hex'), /PNG/],
  ['Thank you for your order of last week.\nIt is on its way.\n', /not a table/],
  ['a1,2026-04-01,5.00,EUR\na2,2026-04-02,6.00,EUR\n', /no header/],
  ['Date,USD,EUR,GBP\n2026-04-01,83.2512,90.1034,105.4011\n', /exchange rates/],
])('%j is refused for what it is, with or without a type', async (file, what) => {
  for (const options of [PAYMENTS, {}]) {
    const { detail } = await refusalOf(file, options);
    expect(detail).toMatch(what);
    expect(detail).not.toMatch(/`(set|map)\./);
  }
});

test('lines that say nothing of a payment are no payments', async () => {
  expect((await refusalOf('Dear customer, hello\nRegards, the shop', PAYMENTS)).detail).toMatch(/no table of payment/);
});

test.each(['<ID>,<QUANTITY>\na,2', 'id,quantity,note\na,2,"text\n| --- | --- |\n"'])('%j is a table', async (file) => {
  expect((await readEvents(file, { set: { type: 'use' } })).events).toMatchObject([{ id: 'a', quantity: '2' }]);
});
