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

/** Merchants have gained these routes, and see no breakdown. The roles that had them still get it: see the answers' test. */
const FOR_NEW_ROLES = {
  '6156d31': [
    'GET /v1/settlements 200 application/json.items[].breakdown may now be absent',
    'GET /v1/settlements/{id} 200 application/json.breakdown may now be absent',
  ],
};

describe.each(RELEASES)('nothing that %s offered is gone or newly required', (release) => {
  const { commands, settings, exports } = readJson(release, 'surface.json');

  test('in the API', async () => {
    expect(apiBreaks(readJson(release, 'openapi.json'), await owner.get('/openapi.json'))).toEqual(
      FOR_NEW_ROLES[release] ?? [],
    );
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
