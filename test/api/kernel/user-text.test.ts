import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { byAlias, newTenant } from '../../support/client.ts';

// Each means something to knex, MikroORM, COPY, an array literal or JavaScript.
const TEXTS = [
  'why? ?? :name',
  '\\? \\\\? ends with \\',
  '$1 $& $$ %s',
  `it's "quoted" {a,b}`,
  'tab\tline\n\\N é😀',
  '[raw]: ? (#0)',
  '{"a": 1}',
  '$gt',
  '__raw',
  'constructor',
  'toJSON',
  'null',
];

test.each(TEXTS)('%j comes back from everywhere it is stored', async (text) => {
  const t = await newTenant({ id: randomUUID(), name: text });
  const tenant = `/v1/tenants/${t.id}`;
  const inUrl = encodeURIComponent(text);
  expect((await t.get(tenant)).name).toBe(text);
  await t.patch(tenant, { name: `x${text}` });
  expect((await t.get(tenant)).name).toBe(`x${text}`);

  await t.post('/v1/api-keys', { role: 'merchant', accountId: text, name: text });
  expect((await t.list('/v1/api-keys'))[1]).toMatchObject({ accountId: text, name: text });

  await t.accounts([{ id: text, name: text, segmentId: text }]);
  await t.patch(`/v1/accounts/${inUrl}`, { portfolioId: text });
  expect(await t.list(`/v1/accounts?portfolioId=${inUrl}`)).toMatchObject([{ id: text, name: text, segmentId: text }]);
  expect(await t.list(`/v1/audit?subjectId=${inUrl}`)).toHaveLength(2);

  const fields = { label: text, eventFilter: { [text]: text }, creditAccountAlias: text, countMode: 'perAccount' };
  const created = await t.volumePackage(fields);
  expect(created).toMatchObject(fields);
  expect(await t.get(`/v1/billing-packages/${created.id}`)).toEqual(created);
  expect(await t.list('/v1/billing-packages')).toEqual([created]);

  await t.event({ accountId: text, ledgerId: text, properties: { [text]: text } });
  await t.event({ accountId: text, ledgerId: text });
  await t.patch(`/v1/billing-packages/${created.id}`, { ledgerId: text });
  const { results } = await t.calculate('2026-03', { commit: true, ledgerId: text });
  expect(byAlias(results[0].transactionPayload.send.source.from)).toEqual({ [text]: '1.00' });
  expect(await t.list(`/v1/fees?accountId=${inUrl}`)).toMatchObject([{ name: text, accountId: text }]);
});
