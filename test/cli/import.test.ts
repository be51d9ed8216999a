import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { progressLine } from '../../cli/output/progress.ts';
import { newTenant, levy as shared } from '../support/client.ts';
import { spawnLevy } from '../support/processes.ts';
import { workplace } from './support.ts';

async function withFile(text) {
  const t = await newTenant();
  const settings = { LEVY_URL: shared.url, LEVY_API_KEY: t.key };
  const place = workplace(settings);
  writeFileSync(join(place.cwd, 'april.csv'), text);
  return { t, settings, ...place };
}

test('rejected rows are named by line, saved without live formulas, and can be imported once corrected', async () => {
  const { t, cwd, levy } = await withFile('id,type,quantity,note\na,use,1,\nb,use,two,=1+1\n');
  expect(await levy('import', 'april.csv', '--rejected', 'fix.csv')).toEqual({
    code: 1,
    stdout: expect.stringContaining('1 event recorded, 0 already there, 1 rejected.'),
    stderr: expect.stringMatching(/^april\.csv:3: quantity: "two" is not a number/),
  });
  const saved = readFileSync(join(cwd, 'fix.csv'), 'utf8');
  expect(saved).toContain(",two,'=1+1");
  writeFileSync(join(cwd, 'fix.csv'), saved.replace(',two,', ',2,'));
  expect((await levy('import', 'fix.csv')).code).toBe(0);
  expect((await t.get('/v1/events/b')).properties).toEqual({ note: '=1+1' });
});

test('an ambiguous file names the flag that settles it', async () => {
  const { levy } = await withFile('type,date\nuse,02/03/2026\n');
  expect(await levy('import', 'april.csv', '--json')).toEqual({
    code: 1,
    stdout: expect.stringContaining('"code": "ambiguous_file"'),
    stderr: expect.stringMatching(/^april\.csv: .*`--date-order dmy` or `--date-order mdy`/),
  });
});

test('in a pipe it reads standard input, prints only JSON and shows no progress', async () => {
  const { settings } = await withFile('');
  const { child, ended } = spawnLevy(['import', '-', '--json', '--set', 'type=use'], settings);
  child.stdin.end(gzipSync('{"id":"a"}\n{"id":"b"}\n'));
  const { code, stdout, stderr } = await ended;
  expect([code, JSON.parse(stdout).recorded, stderr]).toEqual([0, 2, '']);
});

test('a rejected status names the flag that translates it, which can be repeated', async () => {
  const { t, levy } = await withFile(
    'id,type,amount,currency,status\na,payment,5.00,EUR,ja\nb,payment,5.00,EUR,nein\n',
  );
  expect((await levy('import', 'april.csv')).stderr).toContain('`--translate outcome=ja:successful`');
  await levy('import', 'april.csv', '--translate', 'outcome=ja:successful', '--translate', 'outcome=nein:declined');
  expect([(await t.get('/v1/events/a')).outcome, (await t.get('/v1/events/b')).outcome]).toEqual([
    'successful',
    'declined',
  ]);
});

test('a file of exchange rates is known for one', async () => {
  const { levy } = await withFile('Date,USD,JPY\n2026-04-01,1.15,180.5\n');
  expect((await levy('import', 'april.csv')).stdout).toBe('2 rates recorded, 0 already there.\n');
});

test.each([
  [['import', 'may.csv'], 1, /may\.csv: there is no such file/],
  [['import', 'april.csv', '--map', 'colour=x'], 2, /The fields are/],
  [['import', 'april.csv', '--time-zone', 'Mars'], 2, /time zone/],
])('levy %j exits with %i', async (args, code, message) => {
  const { levy } = await withFile('type\nuse\n');
  expect(await levy(...args)).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) });
});

test('progress shows the rate and the time left', () => {
  const progress = { step: 'Recording', done: 250_000, total: 1_000_000, unit: 'rows' };
  expect(progressLine(progress, 50_000, 2)).toBe(
    'Recording  ████░░░░░░░░░░░░  250,000/1,000,000 rows  25,000/s  30 s left',
  );
});
