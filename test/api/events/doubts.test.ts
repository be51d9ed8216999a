import { expect, test } from 'vitest';
import { daysAhead } from '../../support/client.ts';
import { newAcquirer, payment, sale } from './support.ts';

const EEA = { properties: { region: 'EEA' } };
const DOUBTFUL = {
  unpriced_payment: payment({ properties: { region: 'UK' } }),
  fee_exceeds_amount: payment({ ...EEA, amount: '0.99' }),
  future_event: payment({ ...EEA, occurredAt: daysAhead(1.01) }),
  before_original: {
    id: 'early',
    type: 'refund',
    originalEventId: 'p',
    amount: '1.00',
    occurredAt: '2026-03-01T00:00:00Z',
  },
};

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

async function newShop(settings, more) {
  const t = await newAcquirer(settings);
  await t.assign(sale({ percent: '1', min: '1.00' }, { filter: { region: 'EEA' }, ...more }));
  await t.pay({ id: 'p', ...EEA });
  return t;
}

test.each(Object.entries(DOUBTFUL))(
  '%s is a warning and an alert, or a refusal that stores nothing',
  async (code, event) => {
    const [lenient, strict] = await Promise.all([newShop(), newShop({ strict: true })]);
    expect(codesOf(await lenient.post('/v1/events/preview', event))).toEqual([code]);
    for (const id of ['a', 'b', 'b'])
      expect(codesOf(await lenient.post('/v1/events', { ...event, id }))).toEqual([code]);
    expect((await lenient.list(`/v1/events?warning=${code}`)).map(codesOf)).toEqual([[code], [code]]);
    expect(await lenient.list('/v1/alerts')).toMatchObject([{ code, accountId: 'shop', count: 2 }]);
    for (const path of ['/v1/events', '/v1/events/preview']) await strict.refuses('POST', path, event, 422, code);
    expect(await strict.list('/v1/events')).toHaveLength(1);
    await lenient.patch(`/v1/tenants/${lenient.id}`, { strict: true });
    expect((await lenient.send('POST', '/v1/events', { ...event, id: 'a' })).status).toBe(200);
    await lenient.refuses('POST', '/v1/events', event, 422, code);
  },
);

test('what only looks doubtful is not', async () => {
  const t = await newShop({ strict: true });
  const fine = [
    { ...EEA, amount: '1.00' },
    { ...EEA, occurredAt: daysAhead(0.99) },
    { outcome: 'declined' },
    { fees: [{ name: 'processing_fee', amount: '0' }] },
    { type: 'usage' },
  ];
  for (const more of fine) expect(codesOf(await t.pay(more))).toEqual([]);
  const withoutPrices = await newAcquirer({ strict: true });
  expect(codesOf(await withoutPrices.pay({ paymentMethod: undefined }))).toEqual([]);
});

test("a provider's cost is no price", async () => {
  const t = await newShop();
  await t.assign(sale({ percent: '1' }), { level: 'terminal', targetId: 'pos' });
  expect(codesOf(await t.pay({ terminalId: 'pos' }))).toEqual(['unpriced_payment', 'negative_tenant_fee']);
});

test('a strict tenant takes an account from the moment that it is registered', async () => {
  const t = await newShop({ strict: true });
  const event = payment({ ...EEA, accountId: "o'new" });
  await t.refuses('POST', '/v1/events', event, 422, 'unknown_account');
  await t.accounts([{ id: "o'new", kind: 'merchant' }]);
  expect((await t.post('/v1/events', event)).merchantFee).toBe('1.00');
});

test("an account's id stays text in its alert", async () => {
  const t = await newShop();
  const accountId = `$1'); \\ "x"`;
  await t.pay({ accountId });
  expect(await t.list('/v1/alerts')).toMatchObject([{ accountId }]);
});

test('an event that is refused for a doubt uses no free tier', async () => {
  const t = await newShop({ strict: true }, { freeTier: { count: 2, per: 'lifetime', actor: 'accountId' } });
  const events = [DOUBTFUL.future_event, payment({ ...EEA, id: 'free' })];
  expect((await t.post('/v1/events/batch', { events })).recorded).toBe(1);
  expect((await t.get('/v1/events/free')).merchantFee).toBe('0.00');
});
