import { type Filter, toTests } from '../../../domain/kernel/filter.ts';
import { lastInstantOf, type Period } from '../../../domain/kernel/period.ts';
import type { MaintenanceTerms, VolumeTerms } from '../../../domain/prices/billing-packages/package.ts';
import { NOT_VOIDED } from '../../events/events.ts';
import { inPeriod } from '../../kernel/database/periods.ts';
import type { Transaction } from '../../kernel/database/session.ts';
import { json, raw, sql } from '../../kernel/database/sql.ts';
import { joinFilters } from './filter-join.ts';

export interface Measurable<Terms> {
  readonly position: number;
  readonly terms: Terms;
}

/**
 * The functions below add to this table: a row for each package and paying account, or, where `left_out` gives
 * a reason, a count of what will not be billed.
 */
export async function beginMeasuring(tx: Transaction): Promise<void> {
  // Just after a large import the planner takes the period for empty, and would scan it once for each package.
  await tx.query(sql`
    set local enable_nestloop = off;
    set local enable_mergejoin = off;
    set local jit = off;
    set local work_mem = '64MB';
    create temporary table measured (position integer, account_id key, left_out text, quantity numeric, items bigint)
      on commit drop`);
}

function scopeOf({ ledgerId, accountId }: VolumeTerms): Filter {
  return { ...(ledgerId && { ledgerId }), ...(accountId && { accountId }) };
}

export async function measureEvents(
  tx: Transaction,
  packages: readonly Measurable<VolumeTerms>[],
  period: Period,
): Promise<void> {
  const filters = packages.map(({ position, terms }) => ({
    tests: [...toTests(terms.eventFilter ?? {}), ...toTests(scopeOf(terms))],
    row: {
      position,
      measure: terms.measure,
      currency: terms.assetCode,
      payer: terms.debitAccountAlias,
      since: terms.countsFrom,
    },
  }));
  // The planner expects nearly a group for each event, and would sort them all on disk.
  await tx.query(sql`set local enable_sort = off`);
  for (const matching of joinFilters(
    filters,
    'position integer, measure text, currency text, payer text, since timestamptz',
  )) {
    // PostgreSQL shares the scan among its workers for a new table, but not for an insert.
    await tx.query(sql`
      create temporary table matched (position, account_id, left_out, quantity, items) as
      select p.position, coalesce(p.payer, e.account_id),
        case when p.measure = 'amount' and e.amount is null then 'withoutAmount'
             when p.measure = 'amount' and e.currency <> p.currency then 'otherCurrency'
             when p.payer is null and e.account_id is null then 'withoutAccount' end,
        coalesce(sum(case p.measure when 'amount' then e.amount when 'quantity' then e.quantity end), count(*)),
        count(*)
      from events e ${matching}
      where ${tx.owns('e')} and ${inPeriod('e.occurred_at', period)} and ${NOT_VOIDED}
        and (p.since is null or e.occurred_at >= p.since)
      group by 1, 2, 3`);
    await tx.query(sql`insert into measured select * from matched; drop table matched`);
  }
  await tx.query(sql`set local enable_sort to default`);
  // A payer that the package names owes its minimum and its first flat fee even without usage.
  await tx.query(sql`
    insert into measured
    select position, payer, null, 0, 0
    from json_to_recordset(${json(filters.map(({ row }) => row))}) as p(position integer, payer text)
    where payer is not null and position not in (select position from measured where left_out is null)`);
}

const TARGETS = [
  ['segment_id', ({ accountTarget }: MaintenanceTerms) => accountTarget.segmentId ?? []],
  ['portfolio_id', ({ accountTarget }: MaintenanceTerms) => accountTarget.portfolioId ?? []],
  ['account_id', ({ accountTarget }: MaintenanceTerms) => accountTarget.aliases ?? []],
] as const;

export async function measureAccounts(
  tx: Transaction,
  packages: readonly Measurable<MaintenanceTerms>[],
  period: Period,
): Promise<void> {
  for (const [column, valuesOf] of TARGETS) {
    const targets = packages.flatMap(({ position, terms }) => {
      const since = terms.activeAt === 'any' ? period.start : lastInstantOf(period);
      return [valuesOf(terms)].flat().map((value) => ({ position, value, since, ledger: terms.ledgerId }));
    });
    if (targets.length === 0) continue;
    await tx.query(sql`
      insert into measured
      select t.position, s.account_id,
        case when bool_or(t.ledger is not null and a.ledger_id is distinct from t.ledger) then 'otherLedger'
             when bool_and(s.effective_from >= ${period.end}) then 'notYetOpen'
             when not bool_or(s.status = 'active') then (array_agg(s.status order by s.effective_from desc))[1] end,
        1, 1
      from account_spans s
      join json_to_recordset(${json(targets)}) as t(position integer, value text, since timestamptz, ledger text)
        on t.value = s.${raw(column)}
      join accounts a on ${tx.owns('a')} and a.id = s.account_id
      where ${tx.owns('s')} and (s.effective_from < ${period.end} or s.is_first) and coalesce(s.effective_to > t.since, true)
      group by 1, 2`);
  }
}

/** The first listed alias that is no registered account, and how many of its package's are not. */
export async function findUnknownAlias(tx: Transaction, packages: readonly Measurable<MaintenanceTerms>[]) {
  const listed = packages.flatMap(({ position, terms }) =>
    (terms.accountTarget.aliases ?? []).map((alias, place) => ({ position, place, alias })),
  );
  const [unknown] = await tx.query<{ position: number; alias: string; count: number }>(sql`
    select l.position, l.alias, count(*) over (partition by l.position)
    from json_to_recordset(${json(listed)}) as l(position integer, place integer, alias text)
    where not exists (select from accounts a where ${tx.owns('a')} and a.id = l.alias)
    order by l.position, l.place limit 1`);
  return unknown;
}

export async function countLeftOut(tx: Transaction): Promise<Map<number, Record<string, number>>> {
  const rows = await tx.query<{ position: number; reasons: Record<string, number> }>(sql`
    select position, json_object_agg(left_out, items order by left_out) as reasons
    from (select position, left_out, sum(items) as items from measured where left_out is not null group by 1, 2) counts
    group by 1`);
  return new Map(rows.map(({ position, reasons }) => [position, reasons]));
}

/**
 * Sets what was measured beside what each package's latest result billed, and numbers the lines.
 * Returns how many lines each package has.
 */
export function freezeUsage(
  tx: Transaction,
  runId: string,
  period: Period,
): Promise<{ position: number; lines: number }[]> {
  return tx.query(sql`
    with billed as (
      select p.position, l.account_id, l.amount, l.quantity
      from billing_run_packages p
      join billing_results r on ${tx.owns('r')} and r.period = ${period.name}
        and r.package_id = p.package_id and r.ordinal = p.earlier_results - 1
      join billing_lines l on l.position = r.position and l.run_id = r.run_id
        and l.run_id = any(array(select distinct run_id from billing_results r where ${tx.owns('r')} and r.period = ${period.name}))
      where p.run_id = ${runId} and l.quantity is not null
    ), frozen as (
      insert into billing_usage (tenant_id, run_id, line_number, position, account_id, quantity, events, billed_before, billed_quantity)
      select ${tx.tenantId}, ${runId}, row_number() over (order by position, account_id), position, account_id,
        trim_scale(m.quantity), coalesce(m.items, 0), coalesce(b.amount, 0), b.quantity
      from (select * from measured where left_out is null) m full join billed b using (position, account_id)
      returning position
    )
    select position, count(*) as lines from frozen group by 1 order by 1`);
}
