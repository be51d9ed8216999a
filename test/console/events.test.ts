import { expect, test } from 'vitest';
import { EVENT_KINDS } from '../../domain/events/kinds.ts';
import { daysAhead } from '../support/client.ts';
import { newAcquirer, SALE } from './acquirer.ts';
import { editorOf, linksIn, signedIn, textOf } from './support.ts';

async function arrive(settings) {
  const tenant = await newAcquirer(settings);
  const person = await signedIn(tenant.key);
  const html = async (path) => (await person.get(path)).html;
  const filled = async (path, changes = {}) => [
    ...editorOf(await html(path)).filter(([name]) => !(name in changes)),
    ...Object.entries(changes),
  ];
  return {
    tenant,
    person,
    html,
    filled,
    text: async (path) => textOf(await html(path)),
    send: async (path, changes) => person.post(path, await filled(path, changes)),
    buttons: async (id) =>
      [...(await html(`/events/${id}`)).matchAll(/"\/console\/events\/[^/"]+\/(\w+)"/g)].map(([, verb]) => verb),
  };
}

const on = (day) => `2026-03-${day}T12:00:00Z`;

test('a payment’s page has all that followed it in order, what is left, and its fee then and now', async () => {
  const { tenant, text, html } = await arrive();
  const fees = [{ name: 'processing_fee', amount: '1.20' }];
  await tenant.post('/v1/events/pay-1/refunds', { id: 'r-1', amount: '60', occurredAt: on(16), fees });
  await tenant.post('/v1/events/pay-1/refunds', { id: 'r-2', amount: '10', occurredAt: on(17) });
  await tenant.post('/v1/events/r-2/void');
  await tenant.event({ id: 'cb', type: 'chargeback', originalEventId: 'pay-1', amount: '30', occurredAt: on(18) });
  await tenant.post('/v1/events/r-1/reversals', { id: 'rr', amount: '25', occurredAt: on(19) });
  await tenant.post('/v1/events/cb/reversals', { id: 'slip', occurredAt: on(20) });
  await tenant.post('/v1/events/slip/void');

  const page = await text('/events/pay-1');
  expect(page).toContain(
    [
      'Payment 15 Mar 2026, 12:00 100.00 EUR processing_fee : −3.20 EUR',
      'Refund r-1 16 Mar 2026, 12:00 −60.00 EUR processing_fee returned: 1.20 EUR',
      'Refund r-2 Voided 17 Mar 2026, 12:00 −10.00 EUR',
      'Chargeback cb 18 Mar 2026, 12:00 −30.00 EUR chargeback_fee : −15.00 EUR',
      'Refund reversal rr 19 Mar 2026, 12:00 , of r-1 25.00 EUR',
      'Chargeback reversal slip Voided 20 Mar 2026, 12:00 , of cb 30.00 EUR',
      'Together, before fees 35.00 EUR',
    ].join(' '),
  );
  expect(page).toContain('Left to refund or reverse 65.00 EUR');
  expect(page).toMatch(/As recorded Now .* Merchant fee 3\.20 EUR 2\.00 EUR/);
  expect(await text('/events/cb')).not.toContain('As recorded');
  expect(linksIn(await html('/events/rr'))).toContain('/console/events/r-1');
});

test('a long timeline says that it is cut, and leads to the whole list', async () => {
  const { tenant, html } = await arrive();
  await tenant.events(51, { type: 'refund', originalEventId: 'pay-1', amount: '1' });
  const page = await html('/events/pay-1');
  expect(textOf(page)).toContain('Only the first 50.');
  expect(textOf(page)).not.toContain('Together');
  expect(linksIn(page)).toContain('/console/events?originalEventId=pay-1');
});

test('each button is shown only where it can work', async () => {
  const { tenant, person, buttons, text } = await arrive();
  expect(await buttons('pay-1')).toEqual(['refund', 'reverse', 'chargeback', 'void']);
  await tenant.event({ ...SALE, id: 'declined', outcome: 'declined' });
  await tenant.event({ id: 'call' });
  await tenant.event({ ...SALE, id: 'atm', type: 'ATM' });
  await tenant.event({ id: 'cb', type: 'chargeback', originalEventId: 'pay-1' });
  await tenant.post('/v1/events/pay-1/refunds', { id: 'r-1', amount: '100' });
  expect(await Promise.all(['declined', 'call', 'atm', 'cb', 'r-1', 'pay-1'].map(buttons))).toEqual([
    ['void'],
    ['void'],
    ['refund', 'void'],
    ['reverse', 'void'],
    ['reverse', 'void'],
    ['refund', 'chargeback'],
  ]);
  expect(await text('/events/pay-1')).toContain('Return fees');
  expect((await person.get('/events/cb/refund')).status).toBe(409);

  await tenant.post('/v1/events/r-1/reversals', { id: 'rr' });
  expect([await buttons('r-1'), await buttons('rr')]).toEqual([[], ['void']]);
  const fees = [{ name: 'processing_fee', amount: '3.20' }];
  await tenant.post('/v1/events/pay-1/refunds', { id: 'r-2', amount: '100', fees });
  await tenant.post('/v1/events/atm/void');
  expect(await Promise.all(['rr', 'pay-1', 'atm'].map(buttons))).toEqual([[], ['chargeback'], []]);
});

test.each([
  ['refund', 'refund', '70.00'],
  ['reverse', 'payment_reversal', '70.00'],
  ['chargeback', 'chargeback', '100.00'],
])('the %s form, sent twice as it opens, records one %s of %s', async (verb, type, amount) => {
  const { tenant, person, filled } = await arrive();
  await tenant.post('/v1/events/pay-1/refunds', { id: 'earlier', amount: '30', occurredAt: on(16) });
  const path = `/events/pay-1/${verb}`;
  const form = await filled(path);
  for (const _ of [1, 2]) expect((await person.post(path, form)).location).toBe('/console/events/pay-1');
  expect((await tenant.get('/v1/events/pay-1')).followedBy.slice(1)).toMatchObject([{ type, amount }]);
});

test.each([
  ['amount', { amount: '100.01' }, 'more than the 100.00'],
  ['amount', { amount: ' ' }, 'Is required.'],
  ['occurredAt', { occurredAt: '2026-03-01T00:00' }, 'Is before the payment, of 15 Mar 2026, 13:00.'],
  ['occurredAt', { occurredAt: daysAhead(3) }, 'Is more than a day ahead.'],
  ['id', { id: 'pay-1' }, 'Another event has this id.'],
])('a reversal that is refused says why beside its %s: %j', async (field, changes, cause) => {
  const { tenant, send } = await arrive({ strict: true, timeZone: 'Europe/Warsaw' });
  const { html } = await send('/events/pay-1/reverse', changes);
  expect(new RegExp(`<p id="f-${field}-about" class="cause">([^<]*)`).exec(html)?.[1]).toContain(cause);
  expect((await tenant.get('/v1/events/pay-1')).followedBy).toEqual([]);
});

test('an alert leads to the events with its warning, and the calculator gives the warning too', async () => {
  const { tenant, html, text } = await arrive();
  await tenant.event({ ...SALE, id: 'dollars', currency: 'USD' });
  await tenant.event({ ...SALE, id: 'tiny', amount: '0.10' });
  const [, address] = /href="([^"]+)">Payments without a fee</.exec(await html(''));
  const listed = linksIn(await html(address.replaceAll('&amp;', '&')));
  expect(listed.filter((link) => link.startsWith('/console/events/'))).toEqual(['/console/events/dollars']);
  expect(await text('/events/tiny')).toContain('Its fees of 0.30 EUR are more than the payment of 0.10.');
  expect(await text('/calculator?_typed=1&amount=5&currency=USD')).toContain('No rule or override gives this payment');
  expect(await text('/calculator?_typed=1&amount=0.10&currency=EUR')).toContain('are more than the payment');
});

test('cashback is credited to the payer', async () => {
  const { tenant, text } = await arrive();
  const [reward] = (await tenant.event({ ...SALE, type: 'purchase' })).fees;
  const [fee] = (await tenant.get('/v1/events/pay-1')).fees;
  expect(await text(`/fees/${fee.id}`)).toMatch(/Debit Credit payer:shop 3\.20 EUR – \S+ – 3\.20 EUR/);
  expect(await text(`/fees/${reward.id}`)).toMatch(/Debit Credit \S+ 1\.00 EUR – payer:shop – 1\.00 EUR/);
});

test('the fees list filters by how a fee is settled', async () => {
  const { html } = await arrive();
  expect(await html('/fees')).toContain('<option value="invoice">');
});

test('a rule suggests every type, and the settings make the tenant strict', async () => {
  const { tenant, html, send } = await arrive();
  const form = await html('/schedules/new');
  for (const { type } of EVENT_KINDS) expect(form).toContain(`<option value="${type}"`);
  await send('/settings', { strict: 'true' });
  expect((await tenant.get(`/v1/tenants/${tenant.id}`)).strict).toBe(true);
});

test('the import form maps a column to the original event', async () => {
  const { tenant, person, send } = await arrive();
  const body = new FormData();
  body.set('_token', await person.token());
  body.set('file', new Blob(['id,type,amount,currency,case\ncb,chargeback,5.00,EUR,pay-1\n']), 'disputes.csv');
  const upload = await person.get('/imports', { method: 'POST', body });
  const mapping = { columns: '1', 'columns.1.field': 'originalEventId', 'columns.1.map': 'case' };
  const { location } = await send(upload.location, mapping);
  expect((await person.get(location)).html).toContain('<option value="originalEventId" selected');
  await person.submit(location.replace(/checks\/[^?]+/, 'record'));
  await expect
    .poll(async () => (await tenant.get('/v1/events/pay-1')).followedBy, { timeout: 30_000 })
    .toEqual([{ id: 'cb', type: 'chargeback', amount: '5.00' }]);
});
