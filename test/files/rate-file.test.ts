import { expect, test } from 'vitest';
import { readRateFile } from '../../files/rate-file.ts';

test.each([
  ['Date,USD,GBP,EURO\n2026-04-01,1.10,0.90,1.25\n', /column "EURO"/],
  ['Date,USD,GBP\n2026-04-01,83.25,105.40\n', /not worth 83.25 USD/],
  ['Date,USD,GBP\n2026-04-01,0.88,1.15\n', /not worth 1.15 GBP/],
])("%j is not taken for the ECB's", async (text, detail) => {
  await expect(readRateFile(Buffer.from(text))).rejects.toThrow(detail);
});

test("the euro's lowest and highest days are read", async () => {
  const rates = await readRateFile(Buffer.from('Date,USD\n2000-10-26,0.8252\n2008-07-15,1.599\n'));
  expect(rates.map(({ rate }) => rate)).toEqual(['0.8252', '1.599']);
});
