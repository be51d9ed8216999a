import { expect, test } from 'vitest';
import { ALERT_COLUMNS } from '../../console/pages/alerts.tsx';
import { MISSTATEMENT_CAUSES } from '../../domain/integrations/alert.ts';
import { newAcquirer, SALE } from './acquirer.ts';
import { linksIn, signedIn, textOf } from './support.ts';

const settle = (tenant, id, accountId = 'shop') => tenant.post('/v1/settlements', { id, accountId, currency: 'EUR' });

test('a settlement’s lines lead to their events, and add up to its net', async () => {
  const tenant = await newAcquirer();
  await tenant.event({ id: 'cb', type: 'chargeback', originalEventId: 'pay-1', amount: '40' });
  await settle(tenant, 'march');
  const person = await signedIn(tenant.key);
  const { html } = await person.get('/settlements/march');
  expect(textOf(html)).toMatch(
    /Chargeback cb [^−]+−40\.00 EUR .*Payment pay-1 .* −3\.20 EUR Net to merchant 41\.80 EUR/,
  );
  expect(linksIn(html)).toEqual(expect.arrayContaining(['/console/events/pay-1', '/console/events/cb']));
  expect(textOf((await person.get('/settlements')).html)).toContain(
    '100.00 EUR 0.00 EUR −40.00 EUR −18.20 EUR 41.80 EUR',
  );
});

test('many lines are paged, each page with its own sum', async () => {
  const tenant = await newAcquirer();
  await tenant.events(29, SALE);
  await settle(tenant, 'march');
  const person = await signedIn(tenant.key);
  const first = (await person.get('/settlements/march')).html;
  // 25 and then 5 payments, of 96.80 each after its fee.
  expect(textOf(first)).toMatch(/net of 2,904\.00 EUR.*On this page 2,420\.00 EUR/);
  const next = await person.get(linksIn(first).find((link) => link.includes('cursor=')));
  expect(textOf(next.html)).toContain('On this page 484.00 EUR');
});

test('a merchant reads its own settlements, with no breakdown and no link that it cannot follow', async () => {
  const tenant = await newAcquirer();
  await tenant.event({ ...SALE, accountId: 'rival' });
  await settle(tenant, 'mine');
  await settle(tenant, 'theirs', 'rival');
  const person = await signedIn((await tenant.as('merchant', 'shop')).key);
  const addresses = new Set(['/console']);
  for (const address of addresses) {
    const { status, html } = await person.get(address);
    expect(status, address).toBe(200);
    expect(textOf(html)).not.toMatch(/rival|margin|provider|Settle all/i);
    for (const link of linksIn(html)) addresses.add(link);
  }
  expect(addresses).toContain('/console/settlements/mine');
  expect(textOf((await person.get('/settlements/mine')).html)).toMatch(/Lines .* Net to merchant 96\.80 EUR/);
  expect((await person.get('/settlements/theirs')).status).toBe(404);
});

// Only an upgrade raises these alerts, so the cell is drawn by itself.
test.each(MISSTATEMENT_CAUSES)('the alert %s leads to the account’s settlements', (code) => {
  const [[, cell]] = ALERT_COLUMNS;
  expect(linksIn(String(cell({ code, accountId: 'a/b', detail: '' })))).toEqual([
    '/console/accounts/a%2Fb/settlements',
  ]);
});
