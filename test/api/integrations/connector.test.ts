import { Webhook } from 'standardwebhooks';
import { describe, expect, onTestFinished, test } from 'vitest';
import { query } from '../../support/database.ts';
import { ATM_FEE, newIssuer } from '../../support/instant-fees.ts';
import { eventually, SILENCE, thirdParty } from '../../support/third-party.ts';

async function connected(answer, rules) {
  const t = await newIssuer(rules);
  const bank = await thirdParty(answer);
  await t.put('/v1/connector', { url: bank.url });
  onTestFinished(() => t.delete('/v1/connector'));
  return {
    t,
    bank,
    settled: () => eventually(async () => expect(await t.list('/v1/collections?status=pending')).toEqual([])),
    moves: () => bank.requests.map(({ body }) => `${body.direction} ${body.amount}`),
    refund: (event, amount) =>
      t.post(`/v1/events/${event.id}/refunds`, { id: 'refund', amount: '5.00', fees: [{ name: 'ATM', amount }] }),
  };
}

/** An answer that the test gives when it chooses. */
function heldAnswer() {
  let give = (_status) => {};
  const answer = new Promise((resolve) => {
    give = resolve;
  });
  return { answer, give };
}

describe('collecting a fee', () => {
  test('waits as long as Retry-After asks', async () => {
    const { t } = await connected(() => [503, '', { 'retry-after': '600' }]);
    const [fee] = (await t.withdraw({ id: 'e1' })).fees;
    const putOff = `select from collections where fee_id = $1 and due_at > now() + interval '5 minutes'`;
    await eventually(async () => expect(await query(putOff, [fee.id])).toHaveLength(1));
  });

  test('sends it under its id until the connector takes it', async () => {
    const failures = [503, 404];
    const { t, bank, settled } = await connected(() => failures.shift() ?? 200, [{ ...ATM_FEE, description: 'Cash' }]);
    const [fee] = (await t.withdraw({ id: 'txn-abc-123' })).fees;
    expect(fee.status).toBe('pending');
    await settled();

    expect(bank.requests.map(({ headers }) => headers['idempotency-key'])).toEqual([fee.id, fee.id, fee.id]);
    expect(bank.requests[2].body).toEqual({
      feeId: fee.id,
      balanceId: 'b1',
      amount: '2.00',
      currency: 'EUR',
      direction: 'charge',
      description: 'Cash',
      referenceTransactionId: 'txn-abc-123',
    });
    expect((await t.get('/v1/events/txn-abc-123')).fees[0].status).toBe('collected');
    expect(await t.list('/v1/collections')).toMatchObject([{ feeId: fee.id, tries: 3, lastAttempt: { status: 200 } }]);
  });

  test('sends cashback as a credit, and neither a zero fee nor one that is not instant', async () => {
    const { t, settled, moves } = await connected(undefined, [
      { ...ATM_FEE, name: 'Cashback', price: { percent: '2' }, direction: 'cashback' },
      { ...ATM_FEE, name: 'Free', price: { fixed: '0' } },
      { ...ATM_FEE, name: 'Invoiced', settlement: 'invoice' },
    ]);
    const { fees } = await t.withdraw({ amount: '200.00' });
    expect(fees.map(({ status }) => status)).toEqual(['pending', 'posted', 'posted']);
    await settled();
    expect(moves()).toEqual(['cashback 4.00']);
  });

  test.each([402, 422])('reverses it and alerts on %i, and a void then takes back nothing more', async (status) => {
    const { t, settled, moves } = await connected(() => status);
    const event = await t.withdraw();
    await settled();
    await t.post(`/v1/events/${event.id}/void`);

    expect(await t.get(`/v1/fees/${event.fees[0].id}`)).toMatchObject({ status: 'declined', remainingAmount: '0.00' });
    expect(await t.balances()).toEqual({ 'balance:b1': '0.00', tenant: '0.00' });
    expect(await t.list('/v1/alerts')).toMatchObject([{ code: 'fee_declined', accountId: 'bank', count: 1 }]);
    expect(moves()).toEqual(['charge 2.00']);
  });

  test('is not held up by stuck fees, even more of them than are sent at once', async () => {
    const { t, bank } = await connected(({ body }) => (body.balanceId === 'stuck' ? SILENCE : 200));
    await t.withdrawals(40, () => ({ balanceId: 'stuck' }));
    await t.withdrawals(10, (index) => ({ balanceId: `b${index}` }));
    await eventually(async () => expect(await t.list('/v1/collections?status=collected')).toHaveLength(10));

    const pending = await t.list('/v1/collections?status=pending');
    expect(pending.map(({ lastAttempt }) => lastAttempt)).toEqual(Array(40).fill(null));
    expect(bank.requests).toHaveLength(50);
  });

  test('goes ahead of the fees of a large batch', async () => {
    const { t, bank } = await connected(({ body }) => (body.balanceId === 'bulk' ? SILENCE : 200));
    await t.withdrawals(1001, () => ({ balanceId: 'bulk' }));
    await t.withdraw();
    await eventually(() => expect(bank.requests.map(({ body }) => body.balanceId)).toContain('b1'));
    expect(bank.requests.length).toBeLessThan(1001);
  });

  test('alerts when it keeps failing, and goes to the new connector once that is set', async () => {
    const { t, settled } = await connected(() => 500);
    const [{ id }] = (await t.withdraw()).fees;
    const dueNow = () => query('update collections set tries = 8, due_at = now() where fee_id = $1', [id]);
    await eventually(async () => {
      const alerts = await t.list('/v1/alerts');
      if (alerts.length === 0) await dueNow();
      expect(alerts).toMatchObject([{ code: 'connector_failing' }]);
    });

    const next = await thirdParty();
    await t.put('/v1/connector', { url: next.url, secret: 'any text, even ż' });
    await dueNow();
    await settled();
    const [{ text, headers }] = next.requests;
    expect(new Webhook(Buffer.from('any text, even ż'), { format: 'raw' }).verify(text, headers).feeId).toBe(id);
  });
});

describe('giving a fee back', () => {
  test('credits a return only after the fee was collected, and charges it again if the refund is voided', async () => {
    const held = heldAnswer();
    const { t, settled, moves, refund, bank } = await connected(() => held.answer);
    const event = await t.withdraw();
    const [{ id: feeId }] = event.fees;
    const [returned] = (await refund(event, '0.50')).returnedFees;
    await t.post('/v1/events/refund/void');
    expect(await t.list('/v1/collections')).toMatchObject([
      { followsFeeId: returned.id, nextAttemptAt: null },
      { followsFeeId: feeId, nextAttemptAt: null },
      { feeId },
    ]);

    held.give(200);
    await settled();
    expect(moves()).toEqual(['charge 2.00', 'cashback 0.50', 'charge 0.50']);
    expect(bank.requests[1].body).toMatchObject({ feeId: returned.id, kind: 'return', originalFeeId: feeId });
    expect(await t.balances()).toEqual({ 'balance:b1': '-2.00', tenant: '2.00' });
  });

  test('credits a void, but not of a fee that never went through the connector', async () => {
    const t = await newIssuer();
    const earlier = await t.withdraw({ balanceId: 'earlier' });
    const bank = await thirdParty();
    await t.put('/v1/connector', { url: bank.url });
    const later = await t.withdraw();
    await eventually(async () => expect((await t.get(`/v1/fees/${later.fees[0].id}`)).status).toBe('collected'));
    for (const { id } of [earlier, later]) await t.post(`/v1/events/${id}/void`);

    expect(await t.list('/v1/collections')).toHaveLength(2);
    await eventually(() =>
      expect(bank.requests[1].body).toMatchObject({ balanceId: 'b1', direction: 'cashback', amount: '2.00' }),
    );
  });

  test.each(['void', 'return', 'voided return'])('credits no %s of a fee that is then declined', async (how) => {
    const held = heldAnswer();
    const { t, settled, moves, refund } = await connected(() => held.answer);
    const event = await t.withdraw();
    if (how === 'void') await t.post(`/v1/events/${event.id}/void`);
    else await refund(event, '0.50');
    if (how === 'voided return') await t.post('/v1/events/refund/void');
    held.give(402);
    await settled();
    if (how === 'return') await t.post('/v1/events/refund/void');

    expect(moves()).toEqual(['charge 2.00']);
    expect(await t.balances()).toEqual({ 'balance:b1': '0.00', tenant: '0.00' });
  });

  test('leaves the ledger equal to the balances when voids race with declines', async () => {
    const moved = new Map();
    const { t, settled } = await connected(({ body }) => {
      if (body.balanceId === 'empty') return 402;
      moved.set(body.feeId, body.direction === 'charge' ? -2 : 2);
      return 200;
    });
    await t.withdrawals(60, (index) => ({ id: `e${index}`, balanceId: index % 2 ? 'empty' : 'b1' }));
    await Promise.all(Array.from({ length: 40 }, (_, index) => t.post(`/v1/events/e${index}/void`)));
    await settled();

    // Of the 30 fees that were collected, 20 were voided.
    expect([...moved.values()].reduce((sum, move) => sum + move)).toBe(-20);
    expect(await t.balances()).toEqual({ 'balance:b1': '-20.00', 'balance:empty': '0.00', tenant: '20.00' });
  });

  test('leaves the fee standing if the credit is declined', async () => {
    const { t, settled, refund } = await connected(({ body }) => (body.direction === 'charge' ? 200 : 422));
    const event = await t.withdraw();
    await refund(event, '0.50');
    await settled();
    expect(await t.get(`/v1/fees/${event.fees[0].id}`)).toMatchObject({ status: 'collected', remainingAmount: '2.00' });
    expect(await t.balances()).toEqual({ 'balance:b1': '-2.00', tenant: '2.00' });
  });
});
