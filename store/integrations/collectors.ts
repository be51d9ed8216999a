import type { Collector, CollectorQuery, FileTerms, Headers } from '../../domain/integrations/collectors/collector.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { isUuid } from '../kernel/database/entity.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import type { Scope, Session, Transaction } from '../kernel/database/session.ts';
import { columns, equals, json, sql } from '../kernel/database/sql.ts';

const COLUMNS = sql`
  ${columns('c', ['id', 'tenantId', 'terms', 'activeSince', 'createdAt'])},
  array(select json_object_keys(c.headers)) as "headerNames"`;

/** A file collector's schedule starts afresh whenever it becomes active. */
export async function upsertCollector(tx: Transaction, collector: Collector, headers: Headers): Promise<void> {
  const { id, terms, activeSince, createdAt } = collector;
  const nextAt = terms.kind === 'file' && terms.enable ? activeSince : null;
  await tx.query(sql`
    insert into collectors as c (id, tenant_id, terms, headers, active_since, next_at, created_at)
    values (${id}, ${tx.tenantId}, ${json(terms)}, ${json(headers)}, ${activeSince}, ${nextAt}, ${createdAt})
    on conflict (id) do update set terms = excluded.terms, headers = excluded.headers, active_since = excluded.active_since,
      next_at = case when excluded.next_at is not null then greatest(c.next_at, excluded.next_at) end`);
}

export async function findCollector(session: Session, id: string): Promise<Collector | undefined> {
  if (!isUuid(id)) return undefined;
  return (
    await session.query<Collector>(sql`select ${COLUMNS} from collectors c where ${session.owns('c')} and c.id = ${id}`)
  )[0];
}

export function findCollectors(session: Session<string>): Promise<Collector[]> {
  return session.query(sql`select ${COLUMNS} from collectors c where ${session.owns('c')} order by c.id`);
}

const COLLECTORS_PER_READ = 20;

/** In the order of their ids, read a few at a time, since the caller mostly stops at the first or second. */
export async function* fileCollectorsFrom(session: Session<string>, firstId: string | null) {
  let rest = firstId === null ? sql`true` : sql`c.id >= ${firstId}`;
  for (;;) {
    const some = await session.query<Collector & { terms: FileTerms }>(sql`
      select ${COLUMNS} from collectors c where ${session.owns('c')} and c.terms ->> 'kind' = 'file' and ${rest}
      order by c.id limit ${COLLECTORS_PER_READ}`);
    yield* some;
    const last = some[COLLECTORS_PER_READ - 1];
    if (!last) return;
    rest = sql`c.id > ${last.id}`;
  }
}

export async function loadHeaders(session: Session<string>, id: string): Promise<Headers> {
  const [found] = await session.query<{ headers: Headers }>(
    sql`select c.headers from collectors c where ${session.owns('c')} and c.id = ${id}`,
  );
  return found?.headers ?? {};
}

export function listCollectors(session: Session, query: CollectorQuery): Promise<Page<Collector>> {
  return pageOfRows<Collector>(session, query, {
    select: sql`select ${COLUMNS} from collectors c`,
    where: [
      session.owns('c'),
      equals(`c.terms->>'kind'`, query.kind),
      equals(`c.terms->>'accountId'`, query.accountId),
    ],
    orderBy: [['c.id', 'id', 'uuid']],
  });
}

/** File collectors of tenants with `autoClose` whose next period has started, and that no other worker holds. */
export function lockDueCollectors(
  tx: Transaction<Scope>,
  now: Instant,
  limit: number,
): Promise<(Collector<FileTerms> & { nextAt: Instant; timeZone: string })[]> {
  return tx.query(sql`
    select ${COLUMNS}, c.next_at as "nextAt", t.time_zone as "timeZone" from collectors c join tenants t on t.id = c.tenant_id
    where ${tx.owns('c')} and c.next_at <= ${now} and t.auto_close
    order by c.next_at limit ${limit} for no key update of c skip locked`);
}

export async function setNextFetch(tx: Transaction, id: string, at: Instant): Promise<void> {
  await tx.query(sql`update collectors c set next_at = ${at} where ${tx.owns('c')} and c.id = ${id}`);
}

export async function markCollected(tx: Transaction, collectorId: string, period: string): Promise<void> {
  await tx.query(sql`
    insert into collected_periods (tenant_id, collector_id, period) values (${tx.tenantId}, ${collectorId}, ${period})
    on conflict do nothing`);
}

/** Those of `periods` whose file has been recorded. */
export async function findCollected(
  session: Session<string>,
  collectorId: string,
  periods: readonly string[],
): Promise<Set<string>> {
  const rows = await session.query<{ period: string }>(sql`
    select p.period from collected_periods p
    where ${session.owns('p')} and p.collector_id = ${collectorId} and p.period = any(${periods}::text[])`);
  return new Set(rows.map(({ period }) => period));
}
