import type { MonthClose } from '../../../domain/billing/periods/period-status.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import type { Period } from '../../../domain/kernel/period.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, sql } from '../../kernel/database/sql.ts';

const SELECT = sql`
  select ${columns('c', ['period', 'startsAt', 'endsAt', 'runId', 'closedAt', 'closedVersion'])}, r.status as "runStatus", r.error
  from month_closes c join runs r on r.id = c.run_id`;

/** Oldest first. */
export function findMonthCloses(session: Session<string>): Promise<MonthClose[]> {
  return session.query(sql`${SELECT} where ${session.owns('c')} order by c.period`);
}

export async function findMonthClose(session: Session<string>, period: string): Promise<MonthClose | undefined> {
  const [close] = await session.query<MonthClose>(sql`${SELECT} where ${session.owns('c')} and c.period = ${period}`);
  return close;
}

export async function saveCloseAttempt(tx: Transaction, { name, start, end }: Period, runId: string): Promise<void> {
  await tx.query(sql`
    insert into month_closes (tenant_id, period, starts_at, ends_at, run_id) values (${tx.tenantId}, ${name}, ${start}, ${end}, ${runId})
    on conflict (tenant_id, period) do update set run_id = excluded.run_id`);
}

export async function markClosed(tx: Transaction, period: string, at: Instant, version: number): Promise<void> {
  await tx.query(sql`
    update month_closes c set closed_at = ${at}, closed_version = ${version} where ${tx.owns('c')} and c.period = ${period}`);
}
