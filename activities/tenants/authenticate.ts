import { LevyError, notFound } from '../../domain/errors.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import { type Caller, OWNER } from '../../domain/tenants/api-key.ts';
import type { Tenant } from '../../domain/tenants/tenant.ts';
import type { Database } from '../../store/database/database.ts';
import { unlessSilent } from '../../store/database/failures.ts';
import { ALL_TENANTS } from '../../store/database/session.ts';
import { findKeyHolders } from '../../store/tenants/api-keys.ts';
import { findTenant } from '../../store/tenants/tenants.ts';
import { inGroups } from '../in-groups.ts';
import { hashKey } from './api-keys.ts';

export interface Identity {
  readonly caller: Caller;
  /** Absent for the owner outside any tenant. */
  readonly tenant: Tenant | undefined;
}

export type Authenticate = (key: string, tenantId: string | undefined) => Promise<Identity>;

/** Nothing is cached, so a revoked key stops at once on every instance. Concurrent requests share a query instead. */
export function createAuthenticator(database: Database, ownerKey: string): Authenticate {
  const session = database.session(ALL_TENANTS);
  const ownerHash = hashKey(ownerKey);
  const lookUp = inGroups(
    async (hashes: string[]) => {
      const found = await unlessSilent(findKeyHolders(session, [...new Set(hashes)]));
      const holders = indexBy(found, (holder) => holder.hash);
      return hashes.map((hash) => holders.get(hash));
    },
    { maxSize: 1000, blamesOne: () => false },
  );

  return async (key, tenantId) => {
    // Hashes are compared, so the time that it takes says nothing about the key.
    const hash = hashKey(key);
    if (hash === ownerHash) {
      const tenant = tenantId === undefined ? undefined : await unlessSilent(findTenant(session, tenantId));
      if (tenantId !== undefined && !tenant) throw notFound('tenant', tenantId);
      return { caller: OWNER, tenant };
    }
    const holder = await lookUp('', hash);
    if (!holder) throw new LevyError('unauthorized', 'This API key is unknown or has been revoked.');
    if (tenantId !== undefined && tenantId !== holder.tenant.id) {
      throw new LevyError('forbidden', 'Only the owner may act in another tenant. Remove the Levy-Tenant header.');
    }
    return holder;
  };
}
