import { indexBy } from '../../../domain/kernel/collections.ts';
import { LevyError, notFound } from '../../../domain/kernel/errors.ts';
import { type Caller, OWNER } from '../../../domain/parties/tenants/api-key.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { unlessSilent } from '../../../store/kernel/database/failures.ts';
import { ALL_TENANTS } from '../../../store/kernel/database/session.ts';
import { findKeyHolders, type KeyHolder } from '../../../store/parties/tenants/api-keys.ts';
import { findTenant } from '../../../store/parties/tenants/tenants.ts';
import { inGroups } from '../../kernel/group-commit.ts';
import { hashKey } from './api-keys.ts';

/** Short, because it is the look-up that notices a database that has gone silent. */
const CACHE_MS = 1000;

export const UNKNOWN_KEY = new LevyError('unauthorized', 'This API key is unknown or has been revoked.');

export interface Identity {
  readonly caller: Caller;
  /** Absent for the owner outside any tenant. */
  readonly tenant: Tenant | undefined;
}

export interface Authenticator {
  /** Asks the database every time, so a revoked key stops at once on every instance. Concurrent calls share a query. */
  authenticate(key: string, tenantId: string | undefined): Promise<Identity>;
  /** Who held the key a moment ago. Only work whose commit checks that the key still stands may rely on it. */
  cachedHolder(key: string): KeyHolder | undefined;
}

export function createAuthenticator(database: Database, ownerKey: string): Authenticator {
  const session = database.session(ALL_TENANTS);
  const ownerHash = hashKey(ownerKey);
  const recent = new Map<string, KeyHolder>();
  const lookUp = inGroups(
    async (hashes: string[]) => {
      const found = await unlessSilent(findKeyHolders(session, [...new Set(hashes)]));
      const holders = indexBy(found, (holder) => holder.hash);
      return hashes.map((hash) => holders.get(hash));
    },
    { maxSize: 1000, blamesOne: () => false },
  );

  function remember(key: string, holder: KeyHolder | undefined): void {
    if (holder && recent.size === 0) setTimeout(() => recent.clear(), CACHE_MS).unref();
    if (holder) recent.set(key, holder);
    else recent.delete(key);
  }

  return {
    cachedHolder: (key) => recent.get(key),
    async authenticate(key, tenantId) {
      // Hashes are compared, so the time that it takes says nothing about the key.
      const hash = hashKey(key);
      if (hash === ownerHash) {
        const tenant = tenantId === undefined ? undefined : await unlessSilent(findTenant(session, tenantId));
        if (tenantId !== undefined && !tenant) throw notFound('tenant', tenantId);
        return { caller: OWNER, tenant };
      }
      const holder = await lookUp('', hash);
      remember(key, holder);
      if (!holder) throw UNKNOWN_KEY;
      if (tenantId !== undefined && tenantId !== holder.tenant.id) {
        throw new LevyError('forbidden', 'Only the owner may act in another tenant. Remove the Levy-Tenant header.');
      }
      return holder;
    },
  };
}
