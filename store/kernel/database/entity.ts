import { type EntityMetadata, type EntitySchema, type RequiredEntityData, Type } from '@mikro-orm/postgresql';
import { validate } from 'uuid';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { ALL_TENANTS, type Transaction } from './session.ts';

export class InstantType extends Type<Instant, string> {
  override convertToJSValue(stored: string): Instant {
    return stored && new Date(stored).toISOString();
  }

  override getColumnType(): string {
    return 'timestamptz';
  }
}

/** Every entity that belongs to a tenant carries this filter, and a session sets its argument. */
export function tenantFilter(field = 'tenantId'): EntityMetadata['filters'] {
  return {
    tenant: {
      name: 'tenant',
      default: true,
      cond: ({ tenantId }) => (tenantId === ALL_TENANTS ? {} : { [field]: tenantId }),
    },
  };
}

/** PostgreSQL fails on a malformed UUID, where the right answer is that nothing has that id. */
export function isUuid(id: string): boolean {
  return validate(id);
}

/**
 * As an entity, since `em.insert` of plain data turns `undefined` into `null` deep inside JSON. And without a flush,
 * whose AsyncLocalStorage slows every promise of the process from then on.
 */
export async function insertEntity<Entity extends object>(
  tx: Transaction,
  schema: EntitySchema<Entity>,
  data: Entity,
): Promise<void> {
  const em = tx.entities();
  await em.insert(schema, em.create(schema, data as RequiredEntityData<Entity>, { persist: false }));
}
