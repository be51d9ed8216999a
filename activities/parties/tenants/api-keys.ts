import { hash, randomBytes } from 'node:crypto';
import { notFound } from '../../../domain/kernel/errors.ts';
import type { ApiKey, ApiKeyInput, Caller } from '../../../domain/parties/tenants/api-key.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { findApiKey, insertApiKey, markApiKeyRevoked } from '../../../store/parties/tenants/api-keys.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { newId } from '../../kernel/ids.ts';
import { audit, type Change, note } from '../change.ts';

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

/** Without the configuration lock, so that a change which is slow or frozen cannot keep a key alive. */
export async function revokeApiKey(tx: Transaction, caller: Caller, id: string): Promise<ApiKey> {
  const now = currentInstant();
  const isFirst = (await findApiKey(tx, id)) && (await markApiKeyRevoked(tx, id, now));
  const after = await findApiKey(tx, id);
  if (!after) throw notFound('API key', id);
  if (isFirst)
    await audit(tx, caller, now, [
      { action: 'api_key.revoked', subjectId: id, before: { ...after, revokedAt: null }, after },
    ]);
  return after;
}
