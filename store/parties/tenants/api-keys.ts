import { EntitySchema } from '@mikro-orm/postgresql';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { mapPage, type Page, type PageRequest } from '../../../domain/kernel/paging.ts';
import type { ApiKey, Caller } from '../../../domain/parties/tenants/api-key.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import { type Load, statementLoad } from '../../kernel/database/copy.ts';
import { InstantType, insertEntity, isUuid, tenantFilter } from '../../kernel/database/entity.ts';
import { pageOfEntities } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, sql } from '../../kernel/database/sql.ts';
import { TENANT_FIELDS } from './tenants.ts';

interface HashedKey extends ApiKey {
  hash: string;
}

export const ApiKeyEntity = new EntitySchema<HashedKey>({
  name: 'ApiKey',
  tableName: 'api_keys',
  filters: tenantFilter(),
  properties: {
    id: { type: 'uuid', primary: true },
    tenantId: { type: 'string' },
    hash: { type: 'string' },
    name: { type: 'text', nullable: true },
    role: { type: 'text' },
    accountId: { type: 'string', nullable: true },
    lastCharacters: { type: 'text' },
    createdAt: { type: InstantType },
    revokedAt: { type: InstantType, nullable: true },
  },
});

function withoutHash({ hash: _hash, ...key }: HashedKey): ApiKey {
  return key;
}

export async function insertApiKey(tx: Transaction, key: HashedKey): Promise<void> {
  await insertEntity(tx, ApiKeyEntity, key);
}

export async function findApiKey(session: Session, id: string): Promise<ApiKey | undefined> {
  const found = isUuid(id) && (await session.entities().findOne(ApiKeyEntity, { id }));
  return found ? withoutHash(found) : undefined;
}

export async function listApiKeys(session: Session, request: PageRequest): Promise<Page<ApiKey>> {
  return mapPage(await pageOfEntities(session, request, ApiKeyEntity, {}), withoutHash);
}

/** False if it was revoked already. */
export async function markApiKeyRevoked(tx: Transaction, id: string, revokedAt: Instant): Promise<boolean> {
  return (await tx.entities().nativeUpdate(ApiKeyEntity, { id, revokedAt: null }, { revokedAt })) > 0;
}

export async function findRevokedKeys(session: Session<string>, ids: readonly string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const rows = await session.query<{ id: string }>(
    sql`select k.id from api_keys k where k.id = any(${ids}::uuid[]) and k.revoked_at is not null`,
    'find revoked keys',
  );
  return rows.map(({ id }) => id);
}

/** Fails the commit if one of the keys has been revoked. */
export function assumingKeysStand(ids: readonly string[]): Load[] {
  return ids.length > 0 ? [statementLoad(sql`select assume_keys_stand(${`{${ids}}`})`)] : [];
}

export interface KeyHolder {
  readonly hash: string;
  readonly caller: Caller;
  readonly tenant: Tenant;
}

const HOLDER_TENANT = columns('t', TENANT_FIELDS);

/** SQL and not entities, since nearly every request waits for it. */
export async function findKeyHolders(session: Session, hashes: readonly string[]): Promise<KeyHolder[]> {
  const rows = await session.query<Tenant & Caller & { hash: string }>(
    sql`select k.hash, k.role, k.id as "keyId", k.account_id as "accountId", ${HOLDER_TENANT}
        from api_keys k join tenants t on t.id = k.tenant_id
        where k.hash = any(${hashes}::text[]) and k.revoked_at is null`,
    'find key holders',
  );
  return rows.map(({ hash, role, keyId, accountId, ...tenant }) => ({
    hash,
    caller: { role, keyId, accountId },
    tenant,
  }));
}
