import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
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

  const [table, saved, misnamed, scripted] = await Promise.all([
    here.levy('report', '2026-03'),
    here.levy('report', '2026-03', '-o', 'March.XLSX'),
    here.levy('report', '2026-03', '-o', 'march.pdf'),
    here.levy('report', '2026-03', '-o', 'march.csv', '--json'),
  ]);
  expect(table.stdout).toMatch(/Usage +│ +2 │ +617\.25 │ 1,234\.50 /);
  expect([saved.stdout, readFileSync(join(here.cwd, 'March.XLSX'), 'latin1').slice(0, 2)]).toEqual([
    'Wrote March.XLSX\n',
    'PK',
  ]);
  expect(JSON.parse(scripted.stdout)).toEqual({
    file: 'march.csv',
    format: 'csv',
    bytes: readFileSync(join(here.cwd, 'march.csv')).length,
  });
  expect(misnamed).toMatchObject({ code: 1, stderr: expect.stringContaining('name it .xlsx or .csv') });
});

test('a Levy that is too busy is worth trying again', async () => {
  const busy = createServer((_request, response) => {
    response.writeHead(429, { 'content-type': 'application/problem+json' });
    response.end(JSON.stringify({ code: 'too_many_requests', detail: 'Levy is busy.' }));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void busy.close());
  await once(busy, 'listening');
  const here = workplace({ LEVY_URL: `http://127.0.0.1:${busy.address().port}`, LEVY_API_KEY: 'key' });
  expect(await here.levy('report', '2026-03')).toMatchObject({ code: 3, stderr: 'Levy is busy.\n' });
});
