import { z } from 'zod';
import { makeChange } from '../../activities/parties/change.ts';
import { issueApiKey, revokeApiKey } from '../../activities/parties/tenants/api-keys.ts';
import { createTenant, defineAsset, editTenant } from '../../activities/parties/tenants/tenants.ts';
import { notFound } from '../../domain/kernel/errors.ts';
import { currencyCode } from '../../domain/kernel/fields.ts';
import { mapPage, pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import { parse } from '../../domain/kernel/parse.ts';
import { auditEntrySchema, auditQuery } from '../../domain/parties/audit-entry.ts';
import { apiKeyInput, apiKeySchema } from '../../domain/parties/tenants/api-key.ts';
import {
  assetInput,
  assetSchema,
  listedAssetSchema,
  tenantEdit,
  tenantInput,
  tenantSchema,
  viewTenant,
} from '../../domain/parties/tenants/tenant.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import { listAuditEntries } from '../../store/parties/audit-entries.ts';
import { listApiKeys } from '../../store/parties/tenants/api-keys.ts';
import { listAssets } from '../../store/parties/tenants/assets.ts';
import { findTenant, listTenants } from '../../store/parties/tenants/tenants.ts';
import { answer } from '../http/answer.ts';
import { changing, reading, route, transact } from '../http/kinds.ts';
import type { Call } from '../http/route.ts';

const shownOnce = z.string().describe('Shown only now: Levy keeps a hash.');

async function tenantInPath({ visible, param }: Call) {
  const tenant = await findTenant(visible, param('id'));
  if (!tenant) throw notFound('tenant', param('id'));
  return tenant;
}

export const tenantRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/tenants',
      summary: 'Create a tenant',
      roles: ['owner'],
      body: tenantInput,
      result: tenantSchema.extend({ apiKey: shownOnce }),
      statuses: [201],
      answersSecret: true,
    },
    (call) => transact(call, ALL_TENANTS, async (tx) => answer(201, await createTenant(tx, call.body))),
  ),
  reading(
    {
      path: '/v1/tenants',
      summary: 'List tenants',
      roles: ['owner'],
      query: pageRequest,
      result: pageSchema(tenantSchema),
    },
    async ({ visible, query }) => mapPage(await listTenants(visible, query), viewTenant),
  ),
  reading({ path: '/v1/tenants/{id}', summary: 'Read a tenant', result: tenantSchema }, async (call) =>
    viewTenant(await tenantInPath(call)),
  ),
  route(
    {
      method: 'patch',
      path: '/v1/tenants/{id}',
      summary: 'Edit a tenant',
      description: 'The time zone and the rounding are fixed once anything has been billed.',
      body: tenantEdit,
      result: tenantSchema,
    },
    async (call) =>
      transact(call, (await tenantInPath(call)).id, async (tx) =>
        answer(200, await makeChange(tx, call.caller, (change) => editTenant(change, call.body))),
      ),
  ),

  changing(
    {
      method: 'post',
      path: '/v1/api-keys',
      summary: 'Create an API key',
      body: apiKeyInput,
      result: apiKeySchema.extend({ key: shownOnce }),
      statuses: [201],
      answersSecret: true,
    },
    (change, { body }) => issueApiKey(change, body),
  ),
  reading(
    { path: '/v1/api-keys', summary: 'List API keys', query: pageRequest, result: pageSchema(apiKeySchema) },
    ({ visible, query }) => listApiKeys(visible, query),
  ),
  route(
    { method: 'delete', path: '/v1/api-keys/{id}', summary: 'Revoke an API key', result: apiKeySchema },
    // On the reserve, since the tenant's other transactions may all be waiting.
    async ({ services, tenant, caller, param }) =>
      answer(
        200,
        await services.database.reserved.transaction(tenant.id, (tx) => revokeApiKey(tx, caller, param('id'))),
      ),
  ),

  changing(
    {
      method: 'put',
      path: '/v1/assets/{code}',
      summary: 'Define an asset',
      description: 'A currency of your own. Its scale never changes.',
      body: assetInput,
      result: assetSchema,
    },
    (change, { param, body }) =>
      defineAsset(change, parse(z.object({ code: currencyCode }), { code: param('code') }).code, body.scale),
  ),
  reading(
    { path: '/v1/assets', summary: 'List own assets', query: pageRequest, result: pageSchema(listedAssetSchema) },
    ({ visible, query }) => listAssets(visible, query),
  ),

  reading(
    {
      path: '/v1/audit',
      summary: 'List configuration changes',
      description: 'Newest first.',
      query: auditQuery,
      result: pageSchema(auditEntrySchema),
    },
    ({ visible, query }) => listAuditEntries(visible, query),
  ),
];
