import { hash, randomBytes } from 'node:crypto';
import { notFound } from '../../domain/errors.ts';
import type { ApiKey, ApiKeyInput } from '../../domain/tenants/api-key.ts';
import { findApiKey, insertApiKey, markApiKeyRevoked } from '../../store/tenants/api-keys.ts';
import { type Change, changePrices, note } from '../audit/change.ts';
import { newId } from '../ids.ts';

/** A key is 192 random bits, so a fast hash is as safe as a slow one. */
export function hashKey(key: string): string {
  return hash('sha256', key);
}

export async function issueApiKey(change: Change, input: ApiKeyInput): Promise<ApiKey & { key: string }> {
  const key = `levy_${change.tenant.mode}_${randomBytes(24).toString('hex')}`;
  const record: ApiKey = {
    id: newId(),
    tenantId: change.tenant.id,
    name: input.name ?? null,
    role: input.role,
    accountId: input.accountId ?? null,
    lastCharacters: key.slice(-4),
    createdAt: change.now,
    revokedAt: null,
  };
  await insertApiKey(change.tx, { ...record, hash: hashKey(key) });
  note(change, 'api_key.created', record.id, null, record);
  return { ...record, key };
}

export async function revokeApiKey(change: Change, id: string): Promise<ApiKey> {
  const before = await findApiKey(change.tx, id);
  if (!before) throw notFound('API key', id);
  if (before.revokedAt) return before;
  // An event's commit takes an unchanged version to mean that its key is still good.
  await changePrices(change);
  await markApiKeyRevoked(change.tx, id, change.now);
  const after = { ...before, revokedAt: change.now };
  note(change, 'api_key.revoked', id, before, after);
  return after;
}
