import { EntitySchema } from '@mikro-orm/postgresql';
import type { Page } from '../../../domain/kernel/paging.ts';
import type { Schedule, ScheduleQuery } from '../../../domain/prices/schedules/schedule.ts';
import { InstantType, isUuid, tenantFilter } from '../../kernel/database/entity.ts';
import { pageOfEntities } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, json, sql } from '../../kernel/database/sql.ts';

const properties = {
  id: { type: 'uuid', primary: true },
  tenantId: { type: 'string' },
  name: { type: 'text' },
  status: { type: 'text' },
  origin: { type: 'text' },
  rules: { type: 'json' },
  createdAt: { type: InstantType },
} as const;

export const ScheduleEntity = new EntitySchema<Schedule>({
  name: 'Schedule',
  tableName: 'fee_schedules',
  filters: tenantFilter(),
  properties,
});

export function insertSchedules(tx: Transaction, schedules: readonly Schedule[]): Promise<void> {
  return tx.copy('fee_schedules', ['id', 'name', 'status', 'origin', 'rules', 'createdAt'], schedules);
}

export async function updateSchedule(tx: Transaction, { id, name, status, rules }: Schedule): Promise<void> {
  await tx.query(
    sql`update fee_schedules s set name = ${name}, status = ${status}, rules = ${json(rules)} where ${tx.owns('s')} and s.id = ${id}`,
  );
}

/** SQL and not entities, since a price book reads thousands at once. `offset 0` holds the plan to the primary key. */
export function findSchedules(session: Session, ids: readonly string[]): Promise<Schedule[]> {
  return session.query(sql`
    select ${columns('s', Object.keys(properties))}
    from unnest(${[...new Set(ids)].filter(isUuid)}::uuid[]) as wanted(id),
      lateral (select * from fee_schedules where id = wanted.id offset 0) s
    where ${session.owns('s')}`);
}

export function findSchedulesNamed(session: Session<string>, names: readonly string[]): Promise<Schedule[]> {
  return session
    .entities()
    .find(
      ScheduleEntity,
      { name: { $in: [...names] }, origin: 'schedule', status: { $ne: 'archived' } },
      { orderBy: { id: 'asc' } },
    );
}

export function listSchedules(session: Session, query: ScheduleQuery): Promise<Page<Schedule>> {
  return pageOfEntities(session, query, ScheduleEntity, { status: query.status, origin: query.origin });
}
