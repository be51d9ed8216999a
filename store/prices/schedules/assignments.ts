import type { Instant } from '../../../domain/kernel/instant.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import { type Assignment, type AssignmentQuery, slotOf } from '../../../domain/prices/schedules/assignment.ts';
import { pagesOf } from '../../kernel/database/cursor.ts';
import { isUuid } from '../../kernel/database/entity.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, digest, equals, json, type Sql, sql, when } from '../../kernel/database/sql.ts';

const PAGE_ASSIGNMENTS = 2000;

const FIELDS = [
  'id',
  'scheduleId',
  'level',
  'targetId',
  'partnerId',
  'currency',
  'paymentMethod',
  'cardBrand',
  'filter',
  'layer',
  'feeType',
  'effectiveFrom',
  'createdAt',
] as const;

const COLUMNS = sql`
  ${columns('a', ['tenantId', ...FIELDS])}, s.effective_to as "effectiveTo",
  least(a.effective_to, (select min(e.ends_at) from assignment_endings e where e.assignment_id = a.id)) as "ownEnd",
  exists (select from assignment_endings e where e.assignment_id = a.id and e.ends_at is null) as canceled`;

const WITH_SPAN = sql`join assignment_spans s on s.assignment_id = a.id`;
const EVERY_ASSIGNMENT = sql`assignments a ${WITH_SPAN}`;

/**
 * Until its tables are analysed, a new tenant is taken to have one row, so any index that begins with the tenant looks
 * as good as the right one. `offset 0` keeps the tenant out of this look-up, which leaves only the primary key.
 */
const withId = (id: Sql) => sql`lateral (select * from assignments where id = ${id} offset 0) a`;

const inForceAt = (at: Instant) => sql`a.effective_from <= ${at} and coalesce(s.effective_to > ${at}, true)`;

/** In the order they were made. */
function selectWhere(session: Session, condition: Sql, from: Sql): Sql {
  return sql`select ${COLUMNS} from ${from} where ${session.owns('a')} and ${condition} order by a.sequence`;
}

function findWhere(session: Session, condition: Sql, from = EVERY_ASSIGNMENT): Promise<Assignment[]> {
  return session.query(selectWhere(session, condition, from));
}

export function findAssignments(session: Session, ids: readonly string[]): Promise<Assignment[]> {
  const wanted = sql`unnest(${[...new Set(ids)].filter(isUuid)}::uuid[]) as wanted(id)`;
  return findWhere(session, sql`true`, sql`${wanted}, ${withId(sql`wanted.id`)} ${WITH_SPAN}`);
}

/** The subquery hides which tenant it is, so that a new one is planned for as an average one, and not as one row. */
export function findSlots(session: Session<string>, slots: readonly string[]): Promise<Assignment[]> {
  const inSlots = sql`
    select * from assignments
    where tenant_id = (select ${session.tenantId}::text) and slot = any(${slots.map(digest)}::bytea[]) offset 0`;
  return findWhere(session, sql`true`, sql`(${inSlots}) a ${WITH_SPAN}`);
}

/** A price book keeps these, and their text is mostly alike. So each text is kept once, and its copies die young. */
export async function findAssignmentsChangedSince(tx: Transaction, pricingVersion: number): Promise<Assignment[]> {
  const texts = new Map<string | null, unknown>();
  const shared = <Text extends string | null>(text: Text) =>
    (texts.get(text) ?? texts.set(text, text).get(text)) as Text;
  const isChanged = sql`${tx.owns('s')} and s.pricing_version > ${pricingVersion}`;
  const query = selectWhere(tx, isChanged, sql`assignment_spans s, ${withId(sql`s.assignment_id`)}`);
  const assignments: Assignment[] = [];
  for await (const page of pagesOf<Assignment>(tx, query, PAGE_ASSIGNMENTS)) {
    for (const each of page) {
      assignments.push({
        ...each,
        tenantId: tx.tenantId,
        scheduleId: shared(each.scheduleId),
        level: shared(each.level),
        layer: shared(each.layer),
        effectiveFrom: shared(each.effectiveFrom),
        effectiveTo: shared(each.effectiveTo),
        createdAt: shared(each.createdAt),
      });
    }
  }
  return assignments;
}

export function findFeeConfigurations(session: Session<string>, accountId: string): Promise<Assignment[]> {
  return findWhere(session, sql`a.target_id = ${accountId} and a.fee_type is not null`);
}

/** Those that may set the account's own fee: its channels', its own and the tenant's. */
export function findRatesInForce(session: Session<string>, accountId: string, at: Instant): Promise<Assignment[]> {
  const channels = sql`array(select c.id from accounts c where ${session.owns('c')} and c.kind = 'channel' and c.merchant_id = ${accountId})`;
  return findWhere(
    session,
    sql`${inForceAt(at)} and (a.level = 'tenant' and a.target_id is null
      or a.level = 'merchant' and a.target_id = ${accountId}
      or a.level = 'channel' and a.target_id = any(${channels}))`,
  );
}

/** At every level: those of these targets, and those that cover the whole tenant. */
export function findInForceFor(
  session: Session<string>,
  targetIds: readonly string[],
  at: Instant,
): Promise<Assignment[]> {
  return findWhere(session, sql`${inForceAt(at)} and (a.target_id is null or a.target_id = any(${targetIds}::text[]))`);
}

export function listAssignments(session: Session, query: AssignmentQuery): Promise<Page<Assignment>> {
  return pageOfRows<Assignment>(session, query, {
    select: sql`select ${COLUMNS} from ${EVERY_ASSIGNMENT}`,
    where: [
      session.owns('a'),
      equals('a.target_id', query.targetId),
      equals('a.partner_id', query.partnerId),
      equals('a.level', query.level),
      equals('a.schedule_id', query.scheduleId),
      when(query.at, inForceAt),
    ],
    orderBy: [
      ...(query.order ? [['a.effective_from', 'effectiveFrom', 'instant'] as const] : []),
      ['a.id', 'id', 'uuid'],
    ],
    descending: query.order === 'desc',
  });
}

export function insertAssignments(tx: Transaction, assignments: readonly Assignment[]): Promise<void> {
  return tx.copy(
    'assignments',
    [...FIELDS, 'effectiveTo', 'slot'],
    assignments.map((each) => ({ ...each, effectiveTo: each.ownEnd, slot: digest(slotOf(each)) })),
  );
}

export function insertEndings(tx: Transaction, assignments: readonly Assignment[], createdAt: Instant): Promise<void> {
  return tx.copy(
    'assignment_endings',
    ['assignmentId', 'endsAt', 'createdAt'],
    assignments.map(({ id, canceled, ownEnd }) => ({ assignmentId: id, endsAt: canceled ? null : ownEnd, createdAt })),
  );
}

export async function saveSpans(
  tx: Transaction,
  assignments: readonly Assignment[],
  pricingVersion: number,
): Promise<void> {
  await tx.query(sql`
    insert into assignment_spans (assignment_id, tenant_id, effective_to, pricing_version)
    select id, ${tx.tenantId}, ends, ${pricingVersion}
    from json_to_recordset(${json(assignments.map(({ id, effectiveTo }) => ({ id, ends: effectiveTo })))}) as a(id uuid, ends timestamptz)
    on conflict (assignment_id) do update set effective_to = excluded.effective_to, pricing_version = excluded.pricing_version`);
}
