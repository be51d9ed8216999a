import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { owner } from '../support/client.ts';
import { apiBreaks } from './api-breaks.ts';
import { RELEASES, readJson } from './releases.ts';
import { surfaceOf } from './surface.mjs';

const today = await surfaceOf(fileURLToPath(new URL('../..', import.meta.url)));

const missing = (items, among) => items.filter((item) => !among.includes(item));

function breaksOf(name, old, now) {
  if (!now) return [`${name} is gone`];
  return [
    ...missing(old.takes, now.takes).map((each) => `${name} no longer takes ${each}`),
    ...missing(now.requires, old.requires).map((each) => `${name} newly requires ${each}`),
  ];
}

describe.each(RELEASES)('nothing that %s offered is gone or newly required', (release) => {
  const { commands, settings, exports } = readJson(release, 'surface.json');

  test('in the API', async () => {
    expect(apiBreaks(readJson(release, 'openapi.json'), await owner.get('/openapi.json'))).toEqual([]);
  });

  test('among the commands and their flags', () => {
    expect(Object.entries(commands).flatMap(([name, old]) => breaksOf(name, old, today.commands[name]))).toEqual([]);
  });

  test('among the settings', () => {
    expect(breaksOf('The environment', settings, today.settings)).toEqual([]);
  });

  test.each(Object.keys(exports))('among the exports of %s', (entry) => {
    expect(today.exports[entry]).toEqual(expect.arrayContaining(exports[entry]));
  });
});
