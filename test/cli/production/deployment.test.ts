import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readSettings, settingsSchema } from '../../../cli/settings.ts';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const services = Object.values(parse(read('docker-compose.yml'), { merge: true }).services);

test('the manual names every setting', () => {
  const manual = read('docs/operations.md');
  expect(Object.keys(settingsSchema.shape).filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test('Compose gives Levy only settings that it accepts', () => {
  const levies = services.filter(({ build }) => build);
  expect(levies.map(({ command }) => command[0])).toEqual(['migrate', 'api', 'worker']);
  for (const { environment } of levies) {
    const filled = Object.entries(environment).map(([name, value]) => [name, value.replace(/\${.*}/, 'x'.repeat(16))]);
    expect(Object.keys(readSettings(Object.fromEntries(filled)))).toEqual(
      expect.arrayContaining(Object.keys(environment)),
    );
  }
});

test('Compose publishes ports only on loopback, and has no default for a secret', () => {
  expect(services.flatMap(({ ports = [] }) => ports)).toEqual(['127.0.0.1:8080:8080', '127.0.0.1:8233:8080']);
  const secrets = services
    .flatMap(({ environment }) => Object.entries(environment))
    .filter(([name]) => /PASSWORD|PWD|KEY|DATABASE_URL/.test(name));
  expect(secrets).not.toEqual([]);
  expect(secrets.filter(([, value]) => !/\${\w+:\?/.test(value))).toEqual([]);
});
