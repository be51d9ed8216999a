import { expect, test } from 'vitest';
import { PAGES } from '../../console/pages/index.ts';
import { JANUARY, newTenant } from '../support/client.ts';
import { PAYMENT } from '../support/shop.ts';
import { linksIn, signedIn, textOf } from './support.ts';

const ODD = `<b id="x">'/?#%&</b>`;

/** One of everything, each named with markup. */
async function newOddTenant() {
  const tenant = await newTenant({ name: ODD });
  const { post } = tenant;
  await tenant.accounts([{ id: ODD, name: ODD, kind: 'merchant', segmentId: ODD }]);
  const rule = { name: ODD, description: ODD, currency: 'EUR', filter: { [ODD]: { not: ODD } }, price: { fixed: '1' } };
  const schedule = await post('/v1/fee-schedules', { name: ODD, rules: [rule] });
  await post(`/v1/fee-schedules/${schedule.id}/copy`);
  await post(`/v1/fee-schedules/${schedule.id}/activate`);
  await post('/v1/assignments', { scheduleId: schedule.id, level: 'merchant', targetId: ODD, effectiveFrom: JANUARY });
  await tenant.event({
    ...PAYMENT,
    id: ODD,
    accountId: ODD,
    terminalId: undefined,
    paymentMethod: ODD,
    properties: { note: ODD },
  });
  await post(`/v1/events/${encodeURIComponent(ODD)}/refunds`, {
    id: `${ODD}r`,
    amount: '1',
    fees: [{ name: ODD, amount: '0.50' }],
  });
  await tenant.refuses('POST', '/v1/events', { ...PAYMENT, id: 'gap', accountId: `${ODD}2` }, 422, 'billing_gap');
  const calculationModel = { applicationRule: 'flatFee', calculations: [{ type: 'flat', value: '1' }] };
  const fee = {
    feeLabel: ODD,
    calculationModel,
    referenceAmount: 'originalAmount',
    priority: 1,
    isDeductibleFrom: false,
    creditAccount: ODD,
  };
  await post('/v1/fee-packages', { feeGroupLabel: ODD, assetCode: 'EUR', minimumAmount: '0', fees: { [ODD]: fee } });
  await tenant.volumePackage({ label: ODD, eventFilter: { type: 'payment' }, debitAccountAlias: ODD });
  const template = await post('/v1/recurrent-templates', {
    name: ODD,
    amount: '1',
    currency: 'EUR',
    interval: 'per_settlement',
  });
  await post('/v1/recurrent-assignments', { templateId: template.id, targetId: ODD, effectiveFrom: JANUARY });
  await post('/v1/collectors', { name: ODD, kind: 'http_query', url: 'http://127.0.0.1:9/', field: 'count' });
  await post('/v1/pricings', { accountId: ODD, name: ODD, validFrom: JANUARY, items: [{ type: 'unit', ...rule }] });
  await tenant.commit();
  await post('/v1/settlements', { id: ODD, accountId: ODD, currency: 'EUR' });
  await post('/v1/imports', Buffer.from(`id,type,amount,currency\na,usage,<b>,EUR\nb,usage,1,EUR\n`));
  await post('/v1/webhooks', { url: 'http://127.0.0.1:9/', description: ODD, enable: false });
  return tenant;
}

test('every page is linked to, opens, and shows users’ text as text', async () => {
  const person = await signedIn((await newOddTenant()).key);
  const patterns = PAGES.filter(
    ({ methods, roles }) => methods.includes('GET') && (roles?.includes('operator') ?? true),
  ).map(({ path }) => ({
    path,
    pattern: new RegExp(`^/console${path.replace(/:\w+/g, '[^/]+').replace(/^\/$/, '')}(\\?|$)`),
  }));
  const reached = new Set();
  const addresses = new Set(['/console']);
  for (const address of addresses) {
    const { status, html, headers } = await person.get(address);
    expect(status, `${address}: ${textOf(html).slice(-300)}`).toBe(200);
    reached.add(patterns.find(({ pattern }) => pattern.test(address)).path);
    if (!headers.get('content-type').startsWith('text/html')) continue;
    expect(html, address).not.toMatch(/<b[ >]|undefined|\[object |NaN/);
    for (const link of linksIn(html)) if (!/audit\?|period=(?!2026-03)/.test(link)) addresses.add(link);
  }
  // These follow an upload, a run that is under way, and more alerts than the overview holds.
  expect(patterns.map(({ path }) => path).filter((path) => !reached.has(path))).toEqual([
    '/alerts',
    '/runs/:id/progress',
    '/imports/:id/checks/:runId',
  ]);
  expect(textOf((await person.get(`/accounts/${encodeURIComponent(ODD)}`)).html)).toContain(`Segment ${ODD}`);
}, 120_000);

test('an empty tenant’s lists say what to do first', async () => {
  const person = await signedIn((await newTenant()).key);
  for (const path of [
    '',
    '/accounts',
    '/events',
    '/fees',
    '/schedules',
    '/fee-packages',
    '/billing-packages',
    '/templates',
    '/pricings',
    '/collectors',
    '/runs',
    '/settlements',
    '/reports',
  ]) {
    expect((await person.get(path)).html, path).toContain('class="empty"');
  }
});

test('a list is paged, newest first, and keeps its filter', async () => {
  const tenant = await newTenant();
  await tenant.events(60, (index) => ({ id: `e${10 + index}`, type: index < 55 ? 'usage' : 'other' }));
  const person = await signedIn(tenant.key);
  const idsIn = (html) => linksIn(html).flatMap((link) => /events\/(e\d+)$/.exec(link)?.[1] ?? []);
  const first = (await person.get('/events?type=usage')).html;
  expect([idsIn(first).length, idsIn(first)[0]]).toEqual([50, 'e64']);
  const next = linksIn(first).find((link) => link.includes('cursor='));
  expect(idsIn((await person.get(next)).html)).toEqual(['e14', 'e13', 'e12', 'e11', 'e10']);
});

test('a bad address gets a page that names the cause', async () => {
  const person = await signedIn((await newTenant()).key);
  for (const [path, status, cause] of [
    ['/fees?period=2026-13', 422, '"2026-13" is not a period'],
    ['/schedules/nope', 404, 'There is no'],
    ['/accounts?search=%00', 422, 'U+0000'],
    ['/calculator?_typed=1&occurredAt=yesterday', 200, 'not a date and time'],
  ]) {
    const answer = await person.get(path);
    expect([answer.status, textOf(answer.html)]).toEqual([status, expect.stringContaining(cause)]);
  }
});
