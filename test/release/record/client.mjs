import { setTimeout as sleep } from 'node:timers/promises';
import { contentOf } from '../content.mjs';

export const OWNER_KEY = 'owner-key-of-the-recorded-release';

export const JANUARY = '2026-01-01T00:00:00Z';
export const MID_MARCH = '2026-03-15T12:00:00Z';
export const MARCH = { effectiveFrom: '2026-03-01T00:00:00Z', effectiveTo: '2026-04-01T00:00:00Z' };

const PATIENCE_MS = 60_000;

export async function until(what, check) {
  for (const deadline = Date.now() + PATIENCE_MS; !(await check()); await sleep(100)) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}`);
  }
}

export function caller(url, key, fixedHeaders = {}) {
  async function send(method, path, body, headers = {}) {
    const response = await fetch(url + path, {
      method,
      headers: { authorization: `Bearer ${key}`, ...fixedHeaders, ...headers },
      body: body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    return { status: response.status, body: bytes.length > 0 ? contentOf({ headers: response.headers, bytes }) : null };
  }
  const succeeding = (method) => async (path, body, headers) => {
    const answer = await send(method, path, body, headers);
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(answer)}`);
    return answer.body;
  };
  const methods = ['get', 'post', 'put', 'patch', 'delete'].map((name) => [name, succeeding(name.toUpperCase())]);
  return { send, ...Object.fromEntries(methods) };
}

/** No month closes by itself, or the dump would go on changing with the date on which it is loaded. */
export async function newTenant(url, id, settings = {}) {
  const { apiKey } = await caller(url, OWNER_KEY).post('/v1/tenants', { id, name: id, autoClose: false, ...settings });
  const api = caller(url, apiKey);
  const owner = caller(url, OWNER_KEY, { 'levy-tenant': id });
  const keys = { operator: apiKey };
  const repeats = [];

  async function schedule(name, rules) {
    const { id } = await api.post('/v1/fee-schedules', { name, rules });
    await api.post(`/v1/fee-schedules/${id}/activate`);
    return id;
  }

  return {
    ...api,
    id,
    owner,
    keys,
    repeats,
    schedule,
    async addKey(role, accountId) {
      keys[role] = (await api.post('/v1/api-keys', { role, accountId })).key;
    },
    /** A request that is sent once more for the record, and so again by the tests. */
    repeatable(path, body, headers) {
      repeats.push({ path, body, headers });
      return api.post(path, body, headers);
    },
    accounts: (kind, ids, more = {}) =>
      api.post('/v1/accounts/batch', { accounts: ids.map((id) => ({ id, kind, effectiveFrom: JANUARY, ...more })) }),
    async assign(name, rules, more = {}) {
      const assignment = { scheduleId: await schedule(name, rules), level: 'tenant', effectiveFrom: JANUARY, ...more };
      return (more.level === 'platform' ? owner : api).post('/v1/assignments', assignment);
    },
    async subscribe(terms, assignment) {
      const by = terms.direction === 'platform_to_tenant' ? owner : api;
      const template = await by.post('/v1/recurrent-templates', { currency: 'EUR', interval: 'monthly', ...terms });
      return by.post('/v1/recurrent-assignments', { templateId: template.id, ...assignment });
    },
    event: (id, type, accountId, amount, more = {}) =>
      api.post('/v1/events', { id, type, accountId, amount, currency: 'EUR', occurredAt: MID_MARCH, ...more }),
    settle: (id, accountId, more = {}) => api.post('/v1/settlements', { id, accountId, currency: 'EUR', ...more }),
    close: (month) => api.post(`/v1/periods/${month}/close`),
    /** Answers the run's id without waiting for it. */
    begin: async (path, body) => (await api.post(path, body, { prefer: 'respond-async' })).runId,
  };
}

export const sale = (price, more = {}) => ({ transactionType: 'payment', currency: 'EUR', price, ...more });
