import { expect, test } from 'vitest';
import { newTenant, levy as shared } from '../support/client.ts';
import { PRICES, workplace } from './support.ts';

async function prepare() {
  const t = await newTenant();
  return { t, ...workplace({ LEVY_URL: shared.url, LEVY_API_KEY: t.key }) };
}

test('a list is applied once, and a dry run shows an edit without making it', async () => {
  const { t, levy, write } = await prepare();
  expect(await levy('apply', 'prices.yaml')).toEqual({
    code: 0,
    stdout: '+ account shop\n+ billing package Upkeep\n2 changes made.\n',
    stderr: '',
  });
  expect((await levy('apply', 'prices.yaml')).stdout).toBe('Nothing to change.\n');
  write(PRICES.replace('1234.50', '0.10'));
  expect((await levy('apply', 'prices.yaml', '--dry-run')).stdout).toBe(
    '~ billing package Upkeep\n    feeAmount: "1234.50" → "0.10"\n1 change to make. Nothing was changed.\n',
  );
  expect(await t.list('/v1/billing-packages')).toMatchObject([{ version: 1, feeAmount: '1234.50' }]);
});

test.each([
  ['a bad value', PRICES.replace('1234.50', '-1'), /^prices\.yaml:7: billingPackages\.0\.feeAmount: .*negative.*\n$/],
  ['an unknown currency', PRICES.replace('EUR', 'XYZ'), /^prices\.yaml:6: billingPackages\.0\.assetCode: .*\n$/],
  ['broken YAML', `${PRICES}    label: Twice\n`, /^prices\.yaml:10: .*\n$/],
])('%s is reported with its line, and nothing is stored', async (_name, text, message) => {
  const { t, levy, write } = await prepare();
  write(text);
  expect(await levy('apply', 'prices.yaml')).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(await t.list('/v1/accounts')).toEqual([]);
});
