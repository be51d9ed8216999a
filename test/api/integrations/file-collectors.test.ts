import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { daysAhead, pointers } from '../../support/client.ts';
import { query } from '../../support/database.ts';
import { ATM_FEE, newIssuer } from '../../support/instant-fees.ts';
import { eventually, thirdParty } from '../../support/third-party.ts';

const UPKEEP = { ...ATM_FEE, name: 'Upkeep', price: { fixed: '1.00' }, filter: { type: 'card', form: 'physical' } };
const CARDS = 'card,balance,form\nc1,b1,physical\nc2,b1,physical\nc3,b2,virtual\n';
const TERMS = {
  name: 'Cards',
  kind: 'file',
  interval: 'monthly',
  accountId: 'bank',
  eventType: 'card',
  mapping: { id: 'card', balanceId: 'balance' },
};

async function collecting(answer, { path = '', settings = {}, ...terms } = {}) {
  const t = await newIssuer([UPKEEP], settings);
  const source = await thirdParty(answer);
  const { id } = await t.post('/v1/collectors', { ...TERMS, url: source.url + path, ...terms });
  return {
    t,
    id,
    source,
    run: (period = '2026-03') => t.post(`/v1/collectors/${id}/run`, { period }),
    refusal: (period, code) => t.refuses('POST', `/v1/collectors/${id}/run`, { period }, 422, code),
  };
}

describe('a file collector', () => {
  test('charges a holder of two physical cards twice one euro, once for each period', async () => {
    let file = CARDS;
    const { t, id, run, source } = await collecting(() => [200, file], {
      path: 'cards-{period}.csv?v=1',
      headers: { 'X-Token': 'sesame' },
      settings: { timeZone: 'Europe/Warsaw' },
    });
    expect(await run()).toMatchObject({ recorded: 3, duplicates: 0 });
    expect(source.requests).toMatchObject([{ url: '/cards-2026-03.csv?v=1', headers: { 'x-token': 'sesame' } }]);
    expect(await t.get(`/v1/events/${id}:2026-03:c1`)).toMatchObject({
      type: 'card',
      accountId: 'bank',
      occurredAt: '2026-02-28T23:00:00.000Z',
      properties: { form: 'physical' },
    });
    expect((await t.balances())['balance:b1']).toBe('-2.00');

    file = `${CARDS.replace('c1,b1', 'c1,moved')}c4,b4,physical\nc4,b5,physical\n`;
    expect(await run()).toMatchObject({ recorded: 1, duplicates: 4, rejected: [] });
    file = CARDS;
    await Promise.all([run('2026-04'), run('2026-04')]);
    expect(await t.balances()).toEqual({ 'balance:b1': '-4.00', 'balance:b4': '-1.00', tenant: '5.00' });
    expect(await query('select from upload_chunks where tenant_id = $1', [t.id])).toEqual([]);
  });

  test('reads a file as it was saved, and keeps unmapped columns as properties whatever their names', async () => {
    const saved = '\ufeffActive cards\r\n\r\nCard;Balance;Form;Amount;Type\r\n007;b1;physical;high;debit\r\n';
    const { t, id, run } = await collecting(() => [200, gzipSync(Buffer.from(saved, 'utf16le'))]);
    await run();
    expect(await t.get(`/v1/events/${id}:2026-03:007`)).toMatchObject({
      amount: null,
      properties: { form: 'physical', amount: 'high', type: 'debit' },
      fees: [{ amount: '1.00', balanceId: 'b1' }],
    });
  });

  test('translates the values of a mapped column', async () => {
    const file = 'card,balance,form,state\nc1,b1,physical,live\nc2,b1,physical,closed\n';
    const { run } = await collecting(() => [200, file], {
      mapping: { ...TERMS.mapping, outcome: 'state' },
      translate: { outcome: 'live:successful,closed:skip' },
    });
    expect(await run()).toMatchObject({ recorded: 1, skipped: { 'translated to skip': 1 }, rejected: [] });
  });

  test('is tried again when it is busy or breaks off, and records nothing of half a file', async () => {
    const breakOff = (response) =>
      void response.write('card,balance,form\nhalf,b9,physical\n', () => response.destroy());
    const answers = [() => 429, breakOff, () => [200, CARDS]];
    const { t, run } = await collecting((_request, response) => answers.shift()(response));
    expect((await run()).recorded).toBe(3);
    expect(await t.balances()).toEqual({ 'balance:b1': '-2.00', tenant: '2.00' });
  });

  test('charges the rows that it can, and alerts about the others', async () => {
    const { t, run } = await collecting(() => [200, `${CARDS}c4,,physical\n`]);
    expect(await run()).toMatchObject({ recorded: 3, rejected: [{ line: 5, code: 'balance_required' }] });
    expect(await t.list('/v1/alerts')).toMatchObject([{ code: 'collector_rows_rejected', accountId: 'bank' }]);
  });

  test.each([
    [404, 'no such file', 'Its status was 404. It answered: no such file'],
    [302, '', 'Its status was 302, and Levy follows no redirects. The answer was empty.'],
    [200, '', 'The answer was empty.'],
    [200, '<html>Sign in</html>', 'It answered: <html>Sign in</html>'],
    [200, 'number,balance\n1,b1\n', 'Check `mapping.id=card`.'],
    [200, 'card,balance,form\nc1,,physical\n', 'Every row was rejected. Line 2, column "balance"'],
  ])('fails at once on %i %j, and bills nothing', async (status, body, cause) => {
    const { t, source, refusal } = await collecting(() => [status, body]);
    const { detail, runId } = await refusal('2026-03', 'collector_failed');
    expect(detail).toMatch(/^Collector "Cards" failed\. /);
    expect(detail).toContain(cause);
    expect(source.requests).toHaveLength(1);
    expect((await t.get(`/v1/runs/${runId}`)).status).toBe('failed');
    expect(await t.list('/v1/events')).toEqual([]);
    expect(await t.list('/v1/alerts')).toMatchObject([{ code: 'collector_failed' }]);
  });

  test('refuses a period of another length, or one that has not started', async () => {
    const { source, refusal } = await collecting(() => [200, CARDS]);
    for (const period of ['2026-03-15', daysAhead(70).slice(0, 7), 'March']) await refusal(period, 'invalid_period');
    expect(source.requests).toEqual([]);
  });

  test('is caught up by the close of its month, which fails for as long as the file does', async () => {
    let isUp = true;
    const answer = () => (isUp ? [200, CARDS] : 403);
    const { t, run, source } = await collecting(answer, { interval: 'weekly', path: '{period}' });
    await run('2026-W07');
    isUp = false;
    const { detail } = await t.refuses('POST', '/v1/periods/2026-02/close', {}, 422, 'collector_failed');
    expect(detail).toContain('Collector "Cards" failed. Its status was 403.');

    isUp = true;
    expect((await t.post('/v1/periods/2026-02/close')).status).toBe('closed');
    expect(source.requests.map(({ url }) => url.slice(-3))).toEqual(['W07', 'W06', 'W06', 'W08', 'W09']);
    expect(await t.balances()).toEqual({ 'balance:b1': '-8.00', tenant: '8.00' });
  });

  test('runs by itself under autoClose, and catches up the periods that an outage missed', async () => {
    const { t, id } = await collecting(() => [200, CARDS], { interval: 'daily', settings: { autoClose: true } });
    const days = async () => [...new Set((await t.list('/v1/events')).map((event) => event.occurredAt.slice(0, 10)))];
    const today = (await t.get(`/v1/collectors/${id}`)).createdAt;
    const daysBefore = (count) => new Date(Date.parse(today) - count * 86_400_000).toISOString();
    await eventually(async () => expect(await days()).toContain(today.slice(0, 10)));

    await query('update collectors set next_at = $1 where id = $2', [daysBefore(2), id]);
    const expected = [2, 1, 0].map((count) => daysBefore(count).slice(0, 10));
    await eventually(async () => expect((await days()).slice(0, 3)).toEqual(expected));
    await t.patch(`/v1/collectors/${id}`, { enable: false });
  });
});

describe("a collector's terms", () => {
  test.each([
    [{ kind: 'ftp' }, '/kind'],
    [{ mapping: { balanceId: 'balance' } }, '/mapping/id'],
    [{ headers: { 'X Token': 'a' } }, '/headers/X Token'],
    [{ headers: { Host: 'a' } }, '/headers/Host'],
    [{ headers: { a: '1', A: '2' } }, '/headers/A'],
    [{ headers: { a: 'one\r\nb: two' } }, '/headers/a'],
  ])('cannot be %j', async (fields, pointer) => {
    const t = await newIssuer();
    const body = { ...TERMS, url: 'http://127.0.0.1/', ...fields };
    expect(pointers(await t.refuses('POST', '/v1/collectors', body, 422, 'validation_failed'))).toEqual([pointer]);
  });

  test('keep their headers through an edit, but do not take them to another host', async () => {
    const { t, id, source, run } = await collecting(() => [200, CARDS], { headers: { 'x-token': 'sesame' } });
    const path = `/v1/collectors/${id}`;
    const other = await thirdParty();
    const refused = async (edit) => pointers(await t.refuses('PATCH', path, edit, 422, 'validation_failed'));
    expect(await refused({ url: other.url })).toEqual(['/headers']);
    expect(await refused({ interval: 'daily' })).toEqual(['/interval']);

    expect(await t.patch(path, { url: `${source.url}v2` })).toMatchObject({ headerNames: ['x-token'] });
    await run();
    expect(source.requests).toMatchObject([{ url: '/v2', headers: { 'x-token': 'sesame' } }]);
    expect(await t.patch(path, { url: other.url, headers: null })).toMatchObject({ headerNames: [] });
  });
});
