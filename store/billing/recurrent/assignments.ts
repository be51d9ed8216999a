import type { RecurrentAssignment, RecurrentAssignmentQuery } from '../../../domain/billing/recurrent/assignment.ts';
import { wakeTimeOf } from '../../../domain/billing/recurrent/assignment.ts';
import { groupBy } from '../../../domain/kernel/collections.ts';
import { present } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import type { Interval, Period } from '../../../domain/kernel/period.ts';
import type { Template } from '../../../domain/prices/recurrent-template.ts';
import { isUuid } from '../../kernel/database/entity.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, equals, json, type Sql, sql } from '../../kernel/database/sql.ts';

const FIELDS = [
  'id',
  'templateId',
  'pricingId',
  'targetId',
  'terms',
  'effectiveFrom',
  'effectiveTo',
  'replaces',
  'replacedAt',
  'canceledAt',
  'suspensions',
  'nextCycleAt',
  'createdAt',
] as const satisfies readonly (keyof RecurrentAssignment)[];

const SELECT = sql`select ${columns('a', ['tenantId', ...FIELDS])} from recurrent_assignments a`;

const STATUS = `case when a.canceled_at is not null then 'canceled'
  when json_typeof(a.suspensions -> -1 -> 'effectiveTo') = 'null' then 'suspended' else 'active' end`;

function notEndedBy(at: Instant): Sql {
  return sql`coalesce(least(a.effective_to, a.replaced_at, a.canceled_at) > ${at}, true)`;
}

export function insertRecurrentAssignment(tx: Transaction, assignment: RecurrentAssignment): Promise<void> {
  return tx.copy('recurrent_assignments', [...FIELDS, 'wakeAt'], [{ ...assignment, wakeAt: wakeTimeOf(assignment) }]);
}

export async function updateRecurrentAssignment(tx: Transaction, assignment: RecurrentAssignment): Promise<void> {
  const { id, effectiveFrom, effectiveTo, replacedAt, canceledAt, suspensions, nextCycleAt } = assignment;
  await tx.query(sql`
    update recurrent_assignments a
    set effective_from = ${effectiveFrom}, effective_to = ${effectiveTo}, replaced_at = ${replacedAt}, canceled_at = ${canceledAt},
      suspensions = ${json(suspensions)}, next_cycle_at = ${nextCycleAt}, wake_at = ${wakeTimeOf(assignment)}
    where ${tx.owns('a')} and a.id = ${id}`);
}

export async function findRecurrentAssignment(session: Session, id: string): Promise<RecurrentAssignment | undefined> {
  if (!isUuid(id)) return undefined;
  const [found] = await session.query<RecurrentAssignment>(sql`${SELECT} where ${session.owns('a')} and a.id = ${id}`);
  return found;
}

export async function findRecurrentAssignments(
  session: Session,
  ids: readonly string[],
): Promise<RecurrentAssignment[]> {
  if (ids.length === 0) return [];
  return session.query(sql`${SELECT} where ${session.owns('a')} and a.id = any(${ids.filter(isUuid)}::uuid[])`);
}

export function findRecurrentAssignmentsOf(session: Session<string>, targetId: string): Promise<RecurrentAssignment[]> {
  return session.query(sql`${SELECT} where ${session.owns('a')} and a.target_id = ${targetId}`);
}

export function listRecurrentAssignments(
  session: Session,
  query: RecurrentAssignmentQuery,
): Promise<Page<RecurrentAssignment>> {
  return pageOfRows<RecurrentAssignment>(session, query, {
    select: SELECT,
    where: [
      session.owns('a'),
      equals('a.target_id', query.targetId),
      equals('a.template_id', query.templateId),
      equals(STATUS, query.status),
    ],
    orderBy: [['a.id', 'id', 'uuid']],
  });
}

export async function hasLiveAssignments(session: Session<string>, templateId: string, now: Instant): Promise<boolean> {
  const live = await session.query(sql`
    select from recurrent_assignments a
    where ${session.owns('a')} and a.template_id = ${templateId} and a.canceled_at is null and ${notEndedBy(now)} limit 1`);
  return live.length > 0;
}

export async function updateLiveTerms(tx: Transaction, { id, terms }: Template, now: Instant): Promise<void> {
  await tx.query(sql`
    update recurrent_assignments a set terms = ${json(terms)}
    where ${tx.owns('a')} and a.template_id = ${id} and a.canceled_at is null and ${notEndedBy(now)}`);
}

export function findDueAssignments(
  session: Session<string>,
  interval: Interval,
  now: Instant,
  limit: number,
): Promise<RecurrentAssignment[]> {
  return session.query(sql`
    ${SELECT} where ${session.owns('a')} and a.interval = ${interval} and a.wake_at <= ${now} order by a.wake_at limit ${limit}`);
}

export interface Advance {
  readonly id: string;
  readonly nextCycleAt: Instant;
  readonly wakeAt: Instant | null;
}

/** Nearly all of a page move on to the same cycle, so this is a statement or two. */
export async function advanceAssignments(tx: Transaction, advances: readonly Advance[]): Promise<void> {
  for (const alike of groupBy(advances, ({ nextCycleAt, wakeAt }) => nextCycleAt + wakeAt).values()) {
    const { nextCycleAt, wakeAt } = present(alike[0], 'advance');
    await tx.query(sql`
      update recurrent_assignments a set next_cycle_at = ${nextCycleAt}, wake_at = ${wakeAt}
      where ${tx.owns('a')} and a.id = any(${alike.map(({ id }) => id)}::uuid[])`);
  }
}

export async function findNextDue(session: Session<string>, interval: Interval): Promise<Instant | null> {
  const [next] = await session.query<{ at: Instant | null }>(sql`
    select min(a.wake_at) as at from recurrent_assignments a where ${session.owns('a')} and a.interval = ${interval}`);
  return next?.at ?? null;
}

/** Each tenant and interval that has something to charge: ever, or else before the given time. */
export function findCycles(session: Session, dueBefore?: Instant): Promise<{ tenantId: string; interval: Interval }[]> {
  return session.query(sql`
    select distinct a.tenant_id as "tenantId", a.interval from recurrent_assignments a
    where ${session.owns('a')} and a.wake_at < ${dueBefore ?? 'infinity'}`);
}

/** In the order of their ids. */
export function findTopUps(
  session: Session<string>,
  month: Period,
  after: string | null,
  limit: number,
): Promise<RecurrentAssignment[]> {
  return session.query(sql`
    ${SELECT} where ${session.owns('a')} and (a.terms ->> 'topUp')::boolean
      and a.effective_from < ${month.end} and ${notEndedBy(month.start)} and (${after}::uuid is null or a.id > ${after})
    order by a.id limit ${limit}`);
}

export function findPerSettlementFees(
  session: Session<string>,
  targetIds: readonly string[],
  currency: string,
): Promise<RecurrentAssignment[]> {
  return session.query(sql`
    ${SELECT} where ${session.owns('a')} and a.target_id = any(${targetIds}::text[])
      and a.interval = 'per_settlement' and a.terms ->> 'currency' = ${currency}`);
}
