import { Webhook } from 'standardwebhooks';
import { describe, expect, onTestFinished, test } from 'vitest';
import { newTenant, pointers } from '../../support/client.ts';
import { query } from '../../support/database.ts';
import { newIssuer } from '../../support/instant-fees.ts';
import { eventually, SILENCE, thirdParty } from '../../support/third-party.ts';

async function subscribe(t, answer, events) {
  const receiver = await thirdParty(answer);
  const { id, secret } = await t.post('/v1/webhooks', { url: receiver.url, events });
  const path = `/v1/webhooks/${id}`;
  // Or its retries would go on, to a port that another test may have by then.
  onTestFinished(() => t.send('DELETE', path));
  const received = async (count) => {
    await eventually(() => expect(receiver.requests).toHaveLength(count));
    return receiver.requests;
  };
  const dataOf = (type) => eventually(() => receiver.requests.find((request) => request.body.type === type).body.data);
  return { ...receiver, id, secret, path, received, dataOf, log: () => t.list(`${path}/deliveries`) };
}

describe('a delivery', () => {
  test('is signed by Standard Webhooks, and holds the event as the API gives it', async () => {
    const t = await newIssuer();
    const hook = await subscribe(t);
    await t.post('/v1/events/preview', { id: 'p', type: 'usage' });
    const priced = await t.withdraw({ id: 'e1', properties: { city: 'Łódź 😀' } });
    await t.withdraw({ id: 'e1', properties: { city: 'Łódź 😀' } });

    const [{ text, headers }] = await hook.received(1);
    expect(new Webhook(hook.secret).verify(text, headers)).toEqual({
      type: 'event.priced',
      timestamp: expect.stringMatching(/Z$/),
      data: priced,
    });
    await eventually(async () =>
      expect(await hook.log()).toMatchObject([
        { id: headers['webhook-id'], status: 'delivered', attempts: [{ status: 200 }], nextAttemptAt: null },
      ]),
    );
  });

  test('waits as long as Retry-After asks', async () => {
    const t = await newIssuer();
    const hook = await subscribe(t, () => [429, '', { 'retry-after': '120' }]);
    await t.withdraw({ id: 'e1' });
    await eventually(async () => expect(await hook.log()).toMatchObject([{ attempts: [{ retryAfterSeconds: 120 }] }]));
    const [{ attempts, nextAttemptAt }] = await hook.log();
    expect(Date.parse(nextAttemptAt) - Date.parse(attempts[0].at)).toBeGreaterThanOrEqual(120_000);
  });

  test('is made once for each event of a batch, for its own tenant, and none for a dry run', async () => {
    const [t, other] = [await newIssuer(), await newTenant()];
    const hook = await subscribe(t);
    await other.event();
    await t.post('/v1/imports?dryRun=true', Buffer.from('id,type\ndry,usage\n'));
    await t.withdrawals(200, (index) => ({ id: `e${index}` }));
    const ids = (await hook.received(200)).map(({ body }) => body.data.id);
    expect(new Set(ids).size).toBe(200);
    expect(await hook.log()).toHaveLength(200);
  });

  test('is retried under one id, given up with an alert, and can be sent again', async () => {
    const t = await newTenant();
    let answer = [503, 'back\0soon\n'];
    const hook = await subscribe(t, () => answer, ['event.priced']);
    await t.event();
    const [delivery] = await eventually(async () => {
      const log = await hook.log();
      expect(log[0].attempts.slice(0, 2)).toMatchObject([{ status: 503, detail: 'back soon' }, { status: 503 }]);
      return log;
    });

    await query('update webhook_deliveries set tries = 13, due_at = now() where id = $1', [delivery.id]);
    await eventually(async () => expect(await t.list(`${hook.path}/deliveries?status=failed`)).toHaveLength(1));
    expect(await t.list('/v1/alerts')).toMatchObject([{ code: 'webhook_failed' }]);

    answer = 204;
    await t.post(`${hook.path}/deliveries/${delivery.id}/resend`);
    await eventually(async () =>
      expect((await t.get(`${hook.path}/deliveries/${delivery.id}`)).status).toBe('delivered'),
    );
    expect(new Set(hook.requests.map(({ headers, text }) => headers['webhook-id'] + text)).size).toBe(1);
  });

  test('to a silent endpoint delays no other', async () => {
    const t = await newTenant();
    const silent = [];
    for (let count = 0; count < 10; count++) silent.push(await subscribe(t, () => SILENCE));
    const prompt = await subscribe(t);
    await t.event();
    for (const hook of silent) await hook.received(1);
    await t.event();
    await prompt.received(2);
    await t.calculate();
    expect((await silent[0].log()).map(({ attempts }) => attempts)).toEqual([[], []]);
  });
});

describe('each type holds its object as the API gives it', () => {
  test('fee.collected, fee.declined, fee.returned and alert.raised', async () => {
    const t = await newIssuer();
    const bank = await thirdParty(({ body }) => (body.balanceId === 'empty' ? 402 : 200));
    await t.put('/v1/connector', { url: bank.url });
    const hook = await subscribe(t, undefined, ['fee.collected', 'fee.declined', 'fee.returned', 'alert.raised']);
    const [paid, unpaid] = [await t.withdraw(), await t.withdraw({ balanceId: 'empty' })];
    expect(await hook.dataOf('fee.collected')).toEqual(await t.get(`/v1/fees/${paid.fees[0].id}`));
    expect(await hook.dataOf('fee.declined')).toEqual(await t.get(`/v1/fees/${unpaid.fees[0].id}`));
    expect([await hook.dataOf('alert.raised')]).toEqual(await t.list('/v1/alerts'));

    await t.post(`/v1/events/${paid.id}/refunds`, { id: 'r', amount: '5.00', fees: [{ name: 'ATM', amount: '0.50' }] });
    const returned = await hook.dataOf('fee.returned');
    expect(returned).toMatchObject({ amount: '-0.50', originalFeeId: paid.fees[0].id });
    expect(returned).toEqual({ ...(await t.get(`/v1/fees/${returned.id}`)), status: 'pending' });
    expect((await hook.log()).map(({ type }) => type)).not.toContain('event.priced');
  });

  test('alert.raised, once for a cause however often it comes', async () => {
    const t = await newTenant();
    const hook = await subscribe(t);
    const payment = { type: 'payment', paymentMethod: 'ecomm', amount: '1.00', currency: 'EUR' };
    for (const id of ['a', 'b']) await t.refuses('POST', '/v1/events', { id, ...payment }, 422, 'billing_gap');
    expect(await hook.log()).toMatchObject([{ body: { type: 'alert.raised', data: { code: 'billing_gap' } } }]);
  });

  test('run.failed', async () => {
    const t = await newTenant();
    const hook = await subscribe(t);
    const { runId } = await t.refuses('POST', '/v1/imports', Buffer.from([0, 1, 2, 0, 255]), 422, 'unreadable_file');
    expect(await hook.dataOf('run.failed')).toEqual({ ...(await t.get(`/v1/runs/${runId}`)), temporalUrl: null });
  });
});

describe('an endpoint', () => {
  test('that answers 410 is disabled until it is enabled again', async () => {
    const t = await newTenant();
    let answer = 410;
    const hook = await subscribe(t, () => answer);
    await t.event({ id: 'first' });
    await eventually(async () =>
      expect(await t.get(hook.path)).toMatchObject({ enable: false, status: 'disabled', goneAt: expect.any(String) }),
    );
    await t.event({ id: 'missed' });
    const log = await hook.log();
    expect(log).toMatchObject([{ status: 'failed', attempts: [{ status: 410 }] }]);
    expect(await t.list('/v1/alerts')).toMatchObject([{ code: 'webhook_disabled' }]);
    await t.refuses('POST', `${hook.path}/deliveries/${log[0].id}/resend`, {}, 409, 'webhook_disabled');

    answer = 200;
    expect(await t.patch(hook.path, { enable: true })).toMatchObject({ status: 'enabled', goneAt: null });
    await t.event({ id: 'last' });
    expect((await hook.received(2)).map(({ body }) => body.data.id)).toEqual(['first', 'last']);
  });

  test('signs with its new secret once that is rotated', async () => {
    const t = await newTenant();
    const hook = await subscribe(t);
    const { secret } = await t.post(`${hook.path}/rotate-secret`);
    await t.event();
    const [{ text, headers }] = await hook.received(1);
    expect(new Webhook(secret).verify(text, headers).type).toBe('event.priced');
    expect(() => new Webhook(hook.secret).verify(text, headers)).toThrow('No matching signature');
  });

  test('is hidden from other tenants and from merchants, and gone once deleted', async () => {
    const [t, other] = [await newTenant(), await newTenant()];
    const hook = await subscribe(t);
    await other.refuses('GET', `${hook.path}/deliveries`, undefined, 404, 'not_found');
    await other.refuses('DELETE', hook.path, undefined, 404, 'not_found');
    await t.accounts([{ id: 'shop', kind: 'merchant' }]);
    await (await t.as('merchant', 'shop')).refuses('GET', '/v1/webhooks', undefined, 403, 'forbidden');
    await t.delete(hook.path);
    await t.event();
    expect(await t.list('/v1/webhooks')).toEqual([]);
    expect(await query('select from webhook_deliveries where endpoint_id = $1', [hook.id])).toEqual([]);
  });

  test.each([
    [{ url: 'ftp://127.0.0.1/' }, '/url'],
    [{ url: 'not a url' }, '/url'],
    [{ url: 'http://user:password@127.0.0.1/' }, '/url'],
    [{ url: 'http://127.0.0.1/', events: ['fee.eaten'] }, '/events/0'],
    [{ url: 'http://127.0.0.1/', events: [] }, '/events'],
  ])('is refused as %j', async (body, pointer) => {
    const t = await newTenant();
    expect(pointers(await t.refuses('POST', '/v1/webhooks', body, 422, 'validation_failed'))).toEqual([pointer]);
  });
});
