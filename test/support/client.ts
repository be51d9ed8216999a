import { randomUUID } from 'node:crypto';
import { expect, inject } from 'vitest';
import { problemSchema } from '../../api/http/problems.ts';
import { SUBJECTS } from '../../api/routes/index.ts';

export const levy = inject('levy');

export const JANUARY = '2026-01-01T00:00:00.000Z';
export const MID_MARCH = '2026-03-15T12:00:00.000Z';

export const daysAhead = (days) => new Date(Date.now() + days * 86_400_000).toISOString();

const ROUTES = Object.values(SUBJECTS)
  .flat()
  .map((route) => ({ ...route, pattern: new RegExp(`^${route.path.replace(/{\w+}/g, '[^/]+')}$`) }));

/** Every answer that any test sees must be what the OpenAPI document promises. */
function checkAgainstDocument(method, path, { status, body }) {
  const route = ROUTES.find((each) => each.method === method.toLowerCase() && each.pattern.test(path.split('?')[0]));
  if (status >= 400) problemSchema.parse(body);
  else if (route) expect(route.statuses ?? [200]).toContain(status);
  if (route && status <= 201) route.result.parse(body);
}

/** A caller with one key. `get`, `post` and the like insist on success and return the body. */
export function caller(key, { url = levy.url, headers: fixedHeaders = {} } = {}) {
  async function send(method, path, body, headers = {}, { isDocumented = true } = {}) {
    const response = await fetch(url + path, {
      method,
      headers: { ...(key && { authorization: `Bearer ${key}` }), ...fixedHeaders, ...headers },
      body: body === undefined || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json');
    const answer = {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(bytes) : bytes.toString(),
    };
    if (isJson && isDocumented) checkAgainstDocument(method, path, answer);
    return answer;
  }
  const succeeding = (method) => async (path, body, headers) => {
    const answer = await send(method, path, body, headers);
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${answer.status} ${answer.bytes}`);
    return answer.body;
  };
  const get = succeeding('GET');
  return {
    key,
    send,
    get,
    post: succeeding('POST'),
    put: succeeding('PUT'),
    patch: succeeding('PATCH'),
    delete: succeeding('DELETE'),
    /** Expects this status and code, and returns the problem. */
    async refuses(method, path, body, status, code) {
      const answer = await send(method, path, body);
      expect([answer.status, answer.body.code], answer.bytes.toString().slice(0, 500)).toEqual([status, code]);
      return answer.body;
    },
    /** Every item of a list, across its pages. */
    async list(path, limit = 1000) {
      const items = [];
      for (let cursor = ''; cursor !== null; ) {
        const page = await get(
          `${path}${path.includes('?') ? '&' : '?'}limit=${limit}${cursor && `&cursor=${cursor}`}`,
        );
        items.push(...page.items);
        cursor = page.nextCursor;
      }
      return items;
    },
  };
}

export const owner = caller(levy.settings.LEVY_OWNER_KEY);

/** A tenant of the test's own, as its operator sees it. */
export async function newTenant(settings = {}, { url } = levy) {
  const { id, apiKey } = await caller(owner.key, { url }).post('/v1/tenants', {
    name: `t-${randomUUID()}`,
    autoClose: false,
    ...settings,
  });
  const api = caller(apiKey, { url });
  return {
    ...api,
    id,
    owner: caller(owner.key, { url, headers: { 'levy-tenant': id } }),
    as: async (role, accountId) => caller((await api.post('/v1/api-keys', { role, accountId })).key, { url }),
    accounts: (accounts) =>
      api.post('/v1/accounts/batch', { accounts: accounts.map((account) => ({ effectiveFrom: JANUARY, ...account })) }),
    event: (fields) => api.post('/v1/events', { id: randomUUID(), type: 'usage', occurredAt: MID_MARCH, ...fields }),
    /** `fields` may be a function of the event's number. */
    async events(count, fields = {}) {
      const fieldsOf = typeof fields === 'function' ? fields : () => fields;
      const events = Array.from({ length: count }, (_, index) => ({
        id: randomUUID(),
        type: 'usage',
        occurredAt: MID_MARCH,
        ...fieldsOf(index),
      }));
      expect((await api.post('/v1/events/batch', { events })).rejected).toEqual([]);
    },
    /** One euro for each `usage` event, unless `fields` say otherwise. */
    volumePackage: (fields = {}) =>
      api.post('/v1/billing-packages', {
        label: 'Usage',
        type: 'volume',
        assetCode: 'EUR',
        eventFilter: { type: 'usage' },
        pricingModel: 'fixed',
        tiers: [{ unitPrice: '1.00' }],
        creditAccountAlias: '@revenue',
        ...(fields.countMode !== 'perAccount' && { debitAccountAlias: '@client' }),
        ...fields,
      }),
    calculate: (period = '2026-03', more = {}) => api.post('/v1/billing/calculate', { period, ...more }),
    commit: (period = '2026-03') => api.post('/v1/billing/calculate', { period, commit: true }),
  };
}

export const byAlias = (legs) => Object.fromEntries(legs.map((leg) => [leg.accountAlias, leg.amount.value]));
export const pointers = (problem) => problem.errors.map((error) => error.pointer);
