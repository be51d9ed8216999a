import { EntitySchema } from '@mikro-orm/postgresql';
import { present } from '../../../domain/kernel/errors.ts';
import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import { InstantType, insertEntity, tenantFilter } from '../../kernel/database/entity.ts';
import { pageOfEntities } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

const properties = {
  id: { type: 'string', primary: true },
  name: { type: 'text' },
  mode: { type: 'text' },
  rounding: { type: 'text' },
  timeZone: { type: 'text' },
  graceHours: { type: 'integer' },
  autoClose: { type: 'boolean' },
  requireProviderCost: { type: 'boolean' },
  strict: { type: 'boolean' },
  assets: { type: 'json' },
  closedThrough: { type: InstantType, nullable: true },
  createdAt: { type: InstantType },
} as const;

export const TenantEntity = new EntitySchema<Tenant>({
  name: 'Tenant',
  tableName: 'tenants',
  properties,
  filters: tenantFilter('id'),
});

export const TENANT_FIELDS = Object.keys(properties);

export async function findTenant(session: Session, id: string): Promise<Tenant | undefined> {
  const found = await session.entities().findOne(TenantEntity, { id });
  return found ? { ...found } : undefined;
}

export async function loadTenant(session: Session<string>): Promise<Tenant> {
  return present(await findTenant(session, session.tenantId), `tenant ${session.tenantId}`);
}

export function findTenants(session: Session, ids: readonly string[]): Promise<Tenant[]> {
  return session.entities().find(TenantEntity, { id: { $in: [...ids] } });
}

export function listTenants(session: Session, request: PageRequest): Promise<Page<Tenant>> {
  return pageOfEntities(session, request, TenantEntity, {}, { idType: 'text' });
}

export async function insertTenant(tx: Transaction, tenant: Tenant): Promise<void> {
  await insertEntity(tx, TenantEntity, tenant);
}

export async function updateTenant(tx: Transaction, fields: Partial<Tenant>): Promise<void> {
  await tx.entities().nativeUpdate(TenantEntity, { id: tx.tenantId }, fields);
}

/** Whether anything has been billed, or is being, under the tenant's calendar and rounding. */
export async function hasBilled(session: Session<string>): Promise<boolean> {
  const found = await session.query(sql`
    select 1 where exists (select from fees f where ${session.owns('f')})
      or exists (select from billing_results r where ${session.owns('r')})
      or exists (select from month_closes c where ${session.owns('c')})
      or exists (select from runs r where ${session.owns('r')} and r.status = 'running')`);
  return found.length > 0;
}
