import { isDeepStrictEqual } from 'node:util';
import { caller, OWNER_KEY } from './client.mjs';

/** The list of periods runs to the current month. Each period is read by its name instead. */
const GROWING = ['/v1/periods'];
const BY_PERIOD = ['/v1/periods/{period}', '/v1/revenue?period={period}', '/v1/reports/{period}'];
const FILES = ['/v1/reports/2026-03?format=csv', '/v1/reports/2026-03?format=xlsx'];

/** What no list leads to. */
const MORE = {
  acquirer: [
    '/v1/accounts/boutique/fee-configurations/amex_brand_ecomm',
    '/v1/accounts/boutique/fee-configurations/amex_brand_ecomm/history',
    '/v1/settlement-runs/everyone',
    '/v1/reports/2026-03?accountId=kiosk',
  ],
  issuer: ['/v1/reports/2026-03?accountId=bank'],
  ledger: ['/v1/transfers/donation'],
};

const BY_ROLE = {
  merchant: ['/v1/events', '/v1/fees', '/v1/recurrent-charges', '/v1/accounts/shop/rates', '/v1/commissions'],
  partner: ['/v1/commissions', '/v1/events'],
  revoked: ['/v1/events'],
};

/** Voids, returns and per-settlement fees are dated when they are made. */
const periodsWithFees = () => ['2026-03', '2026-04', new Date().toISOString().slice(0, 7)];

/** Every list in the document, and whatever hangs from its items and says more than the list did. */
async function crawl(api, openApi) {
  const routes = Object.keys(openApi.paths).filter((path) => openApi.paths[path].get && !GROWING.includes(path));
  const answers = [];
  for (const list of routes.filter((path) => !path.includes('{'))) {
    const { status, body } = await api.send('GET', list);
    if (status !== 200) continue;
    if (body.nextCursor) throw new Error(`${list} has more than one page; seed less`);
    answers.push({ path: list, status, answer: body });
    for (const route of routes.filter((path) => path.startsWith(`${list}/{id}`) && path.split('{').length === 2)) {
      const seen = [];
      for (const item of body.items) {
        const path = route.replace('{id}', encodeURIComponent(item.id));
        const { status, body } = await api.send('GET', path);
        if (status !== 200) continue;
        if (seen.length > 0 && [item, ...seen].some((each) => isDeepStrictEqual(each, body))) continue;
        seen.push(body);
        answers.push({ path, status, answer: body });
      }
    }
  }
  return answers;
}

async function read(api, as, paths) {
  const answers = [];
  for (const path of paths) {
    const { status, body } = await api.send('GET', path);
    if (status !== 200 && ['operator', 'owner'].includes(as)) throw new Error(`GET ${path}: ${JSON.stringify(body)}`);
    answers.push({ as, path, status, answer: body });
  }
  return answers;
}

/** A tenant's answers to reads and to repeated requests. `as` names the key. */
export async function recordAnswers(url, t, openApi) {
  const byPeriod = periodsWithFees().flatMap((period) => BY_PERIOD.map((path) => path.replace('{period}', period)));
  const answers = [
    ...(await crawl(t, openApi)).map((each) => ({ as: 'operator', ...each })),
    ...(await read(t, 'operator', [...byPeriod, ...FILES, ...(MORE[t.id] ?? [])])),
    ...(await read(caller(url, OWNER_KEY), 'owner', [`/v1/tenants/${t.id}`])),
  ];
  for (const [as, paths] of Object.entries(BY_ROLE)) {
    if (t.keys[as]) answers.push(...(await read(caller(url, t.keys[as]), as, paths)));
  }
  for (const request of t.repeats) {
    const { status, body } = await t.send('POST', request.path, request.body, request.headers);
    answers.push({ as: 'operator', ...request, status, answer: body });
  }
  return answers;
}

export async function recordVerifications(t) {
  const verifications = [];
  for (const period of periodsWithFees()) {
    const { runId: _runId, ...verification } = await t.post('/v1/verifications', { period });
    verifications.push(verification);
  }
  return verifications;
}
