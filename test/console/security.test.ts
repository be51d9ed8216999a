import { describe, expect, test } from 'vitest';
import { issueLink } from '../../api/sign-ins.ts';
import { createAttempts } from '../../console/http/attempts.ts';
import { PAGES } from '../../console/pages/index.ts';
import { openDatabase } from '../../store/kernel/database/database.ts';
import { levy, newTenant, owner } from '../support/client.ts';
import { startApiProcess } from '../support/processes.ts';
import { signedIn, visitor } from './support.ts';

describe('signing in', () => {
  test('sets a cookie that scripts cannot read, that does not hold the key, and that dies with it', async () => {
    const tenant = await newTenant();
    const { id, key } = await tenant.post('/v1/api-keys', { role: 'operator' });
    const person = visitor();
    expect((await person.get('/fees?period=2026-03')).location).toBe(
      '/console/sign-in?next=%2Fconsole%2Ffees%3Fperiod%3D2026-03',
    );

    const answer = await person.post('/sign-in?next=%2Fconsole%2Ffees', { key: ` ${key} ` });
    expect(answer.location).toBe('/console/fees');
    expect(answer.headers.get('set-cookie')).toMatch(
      /^levy_session=[\w-]{32}; Max-Age=43200; Path=\/console; HttpOnly; SameSite=Lax$/,
    );
    expect((await person.get('/fees')).status).toBe(200);

    await tenant.delete(`/v1/api-keys/${id}`);
    expect((await person.get('')).location).toBe('/console/sign-in');
  });

  test('leads only into the console', async () => {
    const { key } = await newTenant();
    for (const next of ['https://example.com/', '//example.com', '/console/../docs', '/\\example.com']) {
      expect((await visitor().post(`/sign-in?next=${encodeURIComponent(next)}`, { key })).location).toBe('/console');
    }
  });

  test('signing out ends the session, also for a copy of the cookie', async () => {
    const person = await signedIn((await newTenant()).key);
    const copy = visitor();
    copy.cookies.set('levy_session', person.cookies.get('levy_session'));
    expect((await copy.get('')).status).toBe(200);
    await person.submit('/sign-out');
    expect((await copy.get('')).status).toBe(303);
  });

  test('a link signs one browser in, and is no cookie', async () => {
    const tenant = await newTenant();
    const database = await openDatabase(levy.settings.DATABASE_URL, 1);
    const link = `/console/sign-in?link=${await issueLink(database, owner.key, tenant.id).finally(database.close)}`;
    const pretender = visitor();
    pretender.cookies.set('levy_session', link.split('=')[1]);
    expect((await pretender.get('')).status).toBe(303);

    const people = [visitor(), visitor()];
    const statuses = await Promise.all(people.map(async (person) => (await person.get(link)).status));
    expect(statuses.toSorted()).toEqual([303, 401]);
    expect((await people[statuses.indexOf(303)].get('')).html).toContain('Overview');
  });

  test('ten wrong keys hold back guesses and the owner’s key, and not a key that Levy made', async (context) => {
    const { url } = await startApiProcess(context, levy.settings);
    const statusOf = async (key) => (await visitor(url).post('/sign-in', { key })).status;
    const { key } = await newTenant();
    for (let attempt = 0; attempt < 10; attempt += 1) expect(await statusOf('wrong')).toBe(401);
    expect([await statusOf('wrong'), await statusOf(owner.key), await statusOf(key)]).toEqual([429, 429, 303]);
  }, 180_000);

  test('wrong keys are counted by address, and forgotten after a minute', () => {
    let now = 0;
    const attempts = createAttempts(() => now);
    for (let attempt = 0; attempt < 10; attempt += 1) attempts.noteFailure('a');
    now = 45_000;
    expect([attempts.secondsToWait('a'), attempts.secondsToWait('b')]).toEqual([15, 0]);
    now = 60_000;
    expect(attempts.secondsToWait('a')).toBe(0);
  });
});

const addressOf = ({ path }) => path.replace(/:\w+/g, 'x').replace(/^\/$/, '');

describe('a change', () => {
  test('is refused on every page without the session’s token', async () => {
    const tenant = await newTenant();
    const person = await signedIn(owner.key);
    await person.submit(`/tenants/${tenant.id}/open`);
    const _token = await (await signedIn(tenant.key)).token();
    for (const page of PAGES.filter(({ methods }) => methods.includes('POST'))) {
      expect((await person.post(addressOf(page), { _token })).status, page.path).toBe(403);
    }
  });

  test.each([{ origin: 'https://example.com' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }])(
    'is refused from %o',
    async (headers) => {
      const tenant = await newTenant();
      expect((await visitor().post('/sign-in', { key: tenant.key }, headers)).status).toBe(403);
      expect((await (await signedIn(tenant.key)).submit('/new-account', { id: 'shop' }, headers)).status).toBe(403);
      expect(await tenant.list('/v1/accounts')).toEqual([]);
    },
  );

  test('is refused if the owner has picked another tenant since the form was shown', async () => {
    const [first, second] = await Promise.all([newTenant(), newTenant()]);
    const person = await signedIn(owner.key);
    expect((await person.get('')).location).toBe('/console/tenants');
    await person.submit(`/tenants/${first.id}/open`);
    const _token = await person.token();
    await person.submit(`/tenants/${second.id}/open`);
    expect((await person.post('/new-account', { _token, id: 'shop' })).status).toBe(403);
    expect((await person.submit('/new-account', { id: 'shop' })).status).toBe(303);
    expect([(await first.list('/v1/accounts')).length, (await second.list('/v1/accounts')).length]).toEqual([0, 1]);
  });

  test('acts once if its form is sent twice', async () => {
    const tenant = await newTenant();
    const person = await signedIn(tenant.key);
    const form = { _submission: 'once', name: 'Rental', amount: '5', currency: 'EUR' };
    const first = await person.submit('/templates/new', form);
    expect((await person.submit('/templates/new', form)).location).toBe(first.location);
    expect(await tenant.list('/v1/recurrent-templates')).toHaveLength(1);
  });
});

test.each([
  ['merchant', ['/', '/fees', '/fees/:id', '/settlements', '/settlements/:id', '/rates', '/charges']],
  ['partner', ['/', '/commissions']],
])('a %s is refused every page but its own', async (role, own) => {
  const tenant = await newTenant();
  await tenant.accounts([{ id: 'it', kind: role }]);
  const person = await signedIn((await tenant.as(role, 'it')).key);
  const _token = await person.token();
  const granted = [];
  for (const page of PAGES.filter(({ path }) => path !== '/sign-out')) {
    const { status } = await (page.methods.includes('POST')
      ? person.post(addressOf(page), { _token })
      : person.get(addressOf(page)));
    if (status !== 403) granted.push(page.path);
  }
  expect(granted.sort()).toEqual(own.sort());
});

test('pages and downloads allow nothing from outside or inline, and are not kept', async () => {
  const person = await signedIn((await newTenant()).key);
  for (const path of ['', '/sign-in', '/no-such-page', '/reports/2026-03/csv']) {
    const { headers } = await person.get(path);
    expect(headers.get('content-security-policy')).toBe(
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    );
    expect(headers.get('cache-control')).toBe('no-store');
  }
});
