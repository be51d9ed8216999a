import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { levy, newTenant } from '../support/client.ts';
import { workplace } from './support.ts';

test('a month is closed, and its report printed and saved', async () => {
  const t = await newTenant();
  await t.volumePackage({ tiers: [{ unitPrice: '617.25' }] });
  await t.events(2);
  const here = workplace({ LEVY_URL: levy.url, LEVY_API_KEY: t.key });
  expect(await here.levy('close', '2026-03')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('2026-03 is closed'),
  });

  const [table, saved, misnamed] = await Promise.all([
    here.levy('report', '2026-03'),
    here.levy('report', '2026-03', '-o', 'March.XLSX'),
    here.levy('report', '2026-03', '-o', 'march.pdf'),
  ]);
  expect(table.stdout).toMatch(/Usage +│ +2 │ +617\.25 │ 1,234\.50 /);
  expect([saved.stdout, readFileSync(join(here.cwd, 'March.XLSX'), 'latin1').slice(0, 2)]).toEqual([
    'Wrote March.XLSX\n',
    'PK',
  ]);
  expect(misnamed).toMatchObject({ code: 1, stderr: expect.stringContaining('name it .xlsx or .csv') });
});
