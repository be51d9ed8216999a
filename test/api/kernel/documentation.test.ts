import { expect, test } from 'vitest';
import { SUBJECTS } from '../../../api/routes/index.ts';
import { caller } from '../../support/client.ts';

const anyone = caller();

test('/health needs no key', async () => {
  expect(await anyone.get('/health')).toEqual({ status: 'ready', database: true, temporal: true, worker: true });
});

test('/openapi.json has every route under a name of its own, and every reference resolves', async () => {
  const document = await anyone.get('/openapi.json');
  const routes = Object.values(SUBJECTS).flat();
  const names = routes.map(({ path, method }) => document.paths[path][method].operationId);
  expect(new Set(names).size).toBe(routes.length);
  const referred = [...JSON.stringify(document).matchAll(/"#\/components\/schemas\/(\w+)"/g)].map(([, name]) => name);
  expect(referred).toContain('Bill');
  expect(referred.filter((name) => !document.components.schemas[name])).toEqual([]);
});

test('/openapi.json describes what may be sent: defaults are optional, and money is a string', async () => {
  const { CalculateRequest, EventInput } = (await anyone.get('/openapi.json')).components.schemas;
  expect(CalculateRequest).toMatchObject({ required: ['period'], additionalProperties: false });
  expect(EventInput.properties).toMatchObject({ amount: { type: 'string' }, occurredAt: { format: 'date-time' } });
});

test('/docs loads only files that Levy serves', async () => {
  const page = await anyone.get('/docs');
  const files = [...page.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => path);
  expect(files).toEqual(['/docs/swagger-ui.css', '/docs/swagger-ui-bundle.js']);
  for (const path of files) expect((await anyone.get(path)).length).toBeGreaterThan(10_000);
});
