import { type EntityMetadata, type EntitySchema, type RequiredEntityData, Type } from '@mikro-orm/postgresql';
import { validate } from 'uuid';
import type { Instant } from '../../domain/kernel/instant.ts';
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
 * Not a flush, whose AsyncLocalStorage slows every promise of the process from then on. A copy is inserted, since
 * `em.insert` turns `undefined` into `null` deep inside JSON, and in the caller's own object.
 */
export async function insertEntity<Entity extends object>(
  { em }: Transaction,
  schema: EntitySchema<Entity>,
  data: Entity,
): Promise<void> {
  const copy: RequiredEntityData<Entity> = JSON.parse(JSON.stringify(data));
  await em.insert(schema, copy);
}
