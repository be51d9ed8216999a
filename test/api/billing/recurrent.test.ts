import { describe, expect, test } from 'vitest';
import { daysAhead, JANUARY, pointers } from '../../support/client.ts';
import { query } from '../../support/database.ts';
import { eventually } from '../../support/third-party.ts';
import { stepsOf } from '../events/support.ts';
import { MARCH, newBiller, template } from './calendar-support.ts';

const nextMonth = () => new Date(Date.UTC(new Date().getUTCFullYear(), new Date().getUTCMonth() + 1)).toISOString();

describe('a recurrent assignment', () => {
  test('catches up from a past start, the first month by days, and explains and posts each charge', async () => {
    const t = await newBiller();
    const fee = await t.subscribe(
      { prorate: true, cost: '10.00' },
      { effectiveFrom: '2026-01-22T18:00:00Z', effectiveTo: '2026-03-01T00:00:00Z' },
    );
    await fee.comesTo([
      ['2026-01', '10.00'],
      ['2026-02', '31.00'],
    ]);

    const [first] = await t.list(`${fee.path}/charges`);
    const posted = await t.get(`/v1/fees/${first.ledgerEntryId}`);
    expect(posted).toMatchObject({
      settlement: 'invoice',
      cost: '3.23',
      ledgerEntry: { debit: 'payer:shop', credit: 'tenant' },
    });
    expect(stepsOf(posted)).toEqual([
      ['One cycle', '31.00'],
      ['10 of 31 days', '10.00'],
      ['Total', '10.00'],
    ]);
    expect(await t.balances()).toEqual({ 'payer:shop': '-41.00', tenant: '41.00' });
    await expect(query('delete from recurrent_charges where fee_id = $1', [first.id])).rejects.toThrow('append-only');
  });

  test('is cut into days, ISO weeks and years in the time zone of its tenant', async () => {
    const t = await newBiller({ timeZone: 'Asia/Tokyo' });
    const newYear = { effectiveFrom: '2025-12-30T16:00:00Z', effectiveTo: '2026-01-01T15:00:00Z' };
    for (const [interval, periods] of Object.entries({
      daily: ['2025-12-31', '2026-01-01'],
      weekly: ['2026-W01'],
      yearly: ['2025', '2026'],
    })) {
      await (await t.subscribe({ interval }, newYear)).comesTo(periods.map((period) => [period, '31.00']));
    }
  });

  test('is suspended, resumed and cancelled, each of which may be repeated, and cancelling is final', async () => {
    const t = await newBiller();
    const fee = await t.subscribe();
    await eventually(async () => expect((await t.get(fee.path)).nextChargeAt).toBe(nextMonth()));
    const statuses = [];
    for (const action of ['suspend', 'suspend', 'resume', 'resume', 'suspend', 'cancel', 'cancel']) {
      const { status } = await t.post(`${fee.path}/${action}`);
      statuses.push(status);
      expect(await t.list(`/v1/recurrent-assignments?status=${status}`)).toHaveLength(1);
    }
    expect(statuses).toEqual(['suspended', 'suspended', 'active', 'active', 'suspended', 'canceled', 'canceled']);
    await t.refuses('POST', `${fee.path}/resume`, {}, 409, 'assignment_canceled');
    await t.refuses('POST', `${fee.path}/suspend`, {}, 409, 'assignment_canceled');
    expect(await fee.charges()).toHaveLength(1);
    expect(await t.list(`/v1/audit?subjectId=${fee.id}`)).toHaveLength(5);
  });

  test('that replaces another takes over at its next cycle, and gives that back if it is cancelled first', async () => {
    const t = await newBiller();
    const old = await t.subscribe();
    const next = await t.subscribe({ amount: '40.00' }, { replaces: old.id });
    expect([next.effectiveFrom, (await t.get(old.path)).effectiveTo]).toEqual([nextMonth(), nextMonth()]);
    const again = { templateId: next.templateId, targetId: 'shop', replaces: old.id };
    await t.refuses('POST', '/v1/recurrent-assignments', again, 409, 'history_conflict');
    await t.refuses(
      'POST',
      '/v1/recurrent-assignments',
      { ...again, targetId: 'other-shop' },
      422,
      'validation_failed',
    );
    await t.post(`${next.path}/cancel`);
    expect((await t.get(old.path)).effectiveTo).toBeNull();
    expect(await next.charges()).toEqual([]);
  });

  test('that cannot be charged alerts, and holds up no other', async () => {
    const t = await newBiller();
    const broken = await t.subscribe({}, { effectiveFrom: daysAhead(30) });
    await query(
      `update recurrent_assignments set terms = (terms::jsonb || '{"currency": "LOST"}')::json,
         effective_from = $2, next_cycle_at = $2, wake_at = $2 where id = $1`,
      [broken.id, JANUARY],
    );
    await (await t.subscribe({}, MARCH)).comesTo([['2026-03', '31.00']]);
    expect(await t.list('/v1/alerts')).toMatchObject([
      { code: 'recurrent_failed', accountId: 'shop', count: 1, detail: expect.stringContaining(broken.id) },
    ]);
    expect(await broken.charges()).toEqual([]);
  });

  test('needs a registered target, and a start that is before its end and not too long ago', async () => {
    const t = await newBiller();
    const { id: templateId } = await t.post('/v1/recurrent-templates', template());
    const refused = async (more, status = 422, code = 'validation_failed') =>
      pointers(
        await t.refuses('POST', '/v1/recurrent-assignments', { templateId, targetId: 'shop', ...more }, status, code),
      );
    expect(await refused({ targetId: 'shpo' }, 404, 'not_found')).toEqual(['/targetId']);
    expect(await refused({ effectiveFrom: '1990-01-01T00:00:00Z' })).toEqual(['/effectiveFrom']);
    expect(await refused({ effectiveTo: JANUARY })).toEqual(['/effectiveTo']);
  });

  test('shows a merchant its own charges, and none of another', async () => {
    const t = await newBiller();
    const [own, other] = [
      await t.subscribe({ cost: '7.77' }, MARCH),
      await t.subscribe({}, { ...MARCH, targetId: 'other-shop' }),
    ];
    await other.comesTo([['2026-03', '31.00']]);
    const merchant = await t.as('merchant', 'shop');
    const seen = await merchant.list('/v1/recurrent-charges');
    expect(seen).toMatchObject([{ accountId: 'shop', assignmentId: own.id }]);
    expect(await merchant.list(`${own.path}/charges`)).toEqual(seen);
    expect(JSON.stringify([seen, await merchant.list('/v1/fees')])).not.toContain('7.77');
    await merchant.refuses('GET', `${other.path}/charges`, undefined, 404, 'not_found');
  });
});

describe('a recurrent template', () => {
  test('keeps what is owed fixed while an assignment is live, and passes on a new name', async () => {
    const t = await newBiller();
    const fee = await t.subscribe({}, { effectiveFrom: daysAhead(40) });
    const path = `/v1/recurrent-templates/${fee.templateId}`;
    for (const edit of [{ amount: '1.00' }, { interval: 'weekly' }, { currency: 'USD' }])
      await t.refuses('PATCH', path, edit, 409, 'template_in_use');
    await t.patch(path, { name: 'Portal', amountMinor: 3100 });
    expect((await t.get(fee.path)).name).toBe('Portal');
    await t.post(`${fee.path}/cancel`);
    expect((await t.patch(path, { amount: '1' })).amount).toBe('1.00');
    expect((await t.get(fee.path)).amount).toBe('31.00');
    expect((await t.post(`${path}/deactivate`)).status).toBe('inactive');
    await t.refuses(
      'POST',
      '/v1/recurrent-assignments',
      { templateId: fee.templateId, targetId: 'shop' },
      409,
      'template_inactive',
    );
  });

  test('is refused where its options make no sense together', async () => {
    const t = await newBiller();
    for (const [field, terms] of [
      ['/topUp', { topUp: true, interval: 'weekly' }],
      ['/prorate', { prorate: true, interval: 'per_settlement' }],
      ['/amount', { amount: '0.001' }],
      ['/amount', { amount: 31 }],
      ['/currency', { currency: 'XYZ' }],
    ]) {
      expect(
        pointers(await t.refuses('POST', '/v1/recurrent-templates', template(terms), 422, 'validation_failed')),
      ).toEqual([field]);
    }
  });

  test("from platform to tenant is the owner's alone", async () => {
    const t = await newBiller();
    const direction = 'platform_to_tenant';
    await t.refuses('POST', '/v1/recurrent-templates', template({ direction }), 403, 'forbidden');
    const fee = await t.subscribe({ direction }, { ...MARCH, targetId: t.id }, t.owner);
    await fee.comesTo([['2026-03', '31.00']]);
    expect(await t.balances()).toEqual({ platform: '31.00', tenant: '-31.00' });
    await t.refuses('POST', `${fee.path}/cancel`, {}, 403, 'forbidden');
    await t.refuses('PATCH', `/v1/recurrent-templates/${fee.templateId}`, { name: 'Mine' }, 403, 'forbidden');
    await t.refuses('POST', '/v1/recurrent-assignments', { templateId: fee.templateId }, 403, 'forbidden');
  });
});

test('a price list declares recurrent fees, and a second time changes nothing', async () => {
  const t = await newBiller();
  const entry = { template: 'Access', targetId: 'shop', effectiveFrom: daysAhead(40) };
  const apply = (assignment) =>
    t.send('POST', '/v1/apply', { recurrentTemplates: [template()], recurrentAssignments: [assignment] });
  const actions = async (assignment) => (await apply(assignment)).body.changes.map(({ action }) => action);
  expect(await actions(entry)).toEqual(['recurrent_template.created', 'recurrent_assignment.created']);
  expect(await actions(entry)).toEqual([]);
  expect((await apply({ ...entry, effectiveFrom: daysAhead(50) })).body.code).toBe('history_conflict');
  expect(await actions({ ...entry, effectiveTo: daysAhead(90) })).toEqual(['recurrent_assignment.ended']);
});

test('a price list that is applied again after its template was deactivated changes nothing', async () => {
  const t = await newBiller();
  const list = {
    recurrentTemplates: [template()],
    recurrentAssignments: [{ template: 'Access', targetId: 'shop', ...MARCH }],
  };
  await t.post('/v1/apply', list);
  const [{ id }] = await t.list('/v1/recurrent-templates');
  await t.post(`/v1/recurrent-templates/${id}/deactivate`);
  expect((await t.post('/v1/apply', list)).changes).toEqual([]);
});

test('cancelling a chain of replacements, first to last, leaves the original running', async () => {
  const t = await newBiller();
  const original = await t.subscribe();
  const second = await t.subscribe({}, { replaces: original.id });
  const third = await t.subscribe({}, { replaces: second.id, effectiveFrom: daysAhead(100) });
  for (const { path } of [second, third]) await t.post(`${path}/cancel`);
  expect((await t.get(original.path)).effectiveTo).toBe(null);
});
