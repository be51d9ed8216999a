import { expect, test } from 'vitest';
import { billLines } from '../../cli/output/bill-table.ts';
import { maintenancePackage } from '../api/billing/support.ts';
import { newTenant, levy as shared } from '../support/client.ts';
import { workplace } from './support.ts';

async function prepare() {
  const t = await newTenant();
  return { t, ...workplace({ LEVY_URL: shared.url, LEVY_API_KEY: t.key }) };
}

test('a bill is a table with its arithmetic, and becomes fees only with --commit', async () => {
  const { t, levy } = await prepare();
  await t.volumePackage({ tiers: [{ unitPrice: '600' }], freeQuota: 1 });
  await t.volumePackage({ label: 'Old\u001b[2J', enable: false });
  await t.events(3);
  expect((await levy('bill', '2026-03')).stdout).toBe(`Bill for 2026-03: a preview; --commit turns it into fees
┌─────────┬────────────────────────────────┬──────────────┐
│ Package │ Arithmetic                     │       Amount │
├─────────┼────────────────────────────────┼──────────────┤
│ Usage   │ 3 events − 1 free = 2 billable │              │
│         │ 2 × 600.00                     │ 1,200.00     │
│         │ Total                          │ 1,200.00 EUR │
├─────────┼────────────────────────────────┼──────────────┤
│ Total   │                                │ 1,200.00 EUR │
└─────────┴────────────────────────────────┴──────────────┘
Skipped Old\\u001b[2J: disabled
`);
  expect(await t.list('/v1/fees')).toEqual([]);

  const { code, stdout } = await levy('bill', '2026-03', '--commit', '--json');
  expect([code, JSON.parse(stdout).summary.totals]).toEqual([0, { EUR: '1200.00' }]);
  expect(await t.list('/v1/fees')).toMatchObject([{ amount: '1200.00' }]);
});

test.each([
  ['2026-13', /^period: "2026-13" is not a period.*\n$/],
  ['2026-03', /^Package "Upkeep" failed: "ghost" .*\n$/],
])('a refusal of %s is one line and exit code 1', async (period, message) => {
  const { t, levy } = await prepare();
  await maintenancePackage(t, { accountTarget: { aliases: ['ghost'] } });
  expect(await levy('bill', period)).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('a long bill lists every result once, and ends with its total', () => {
  const metadata = { excluded: {}, steps: [{ description: 'Total', amount: '1.00' }] };
  const labels = Array.from({ length: 250 }, (_, index) => `Client-${index}`);
  const results = labels.map((billingPackageLabel) => ({ billingPackageLabel, assetCode: 'EUR', metadata }));
  const lines = billLines({ period: '2026-03', results, skipped: [], summary: { totals: { EUR: '250.00' } } });
  expect(lines.join('\n').match(/Client-\d+/g)).toEqual(labels);
  expect(lines.at(-2)).toMatch(/Total.* 250\.00 EUR/);
});
