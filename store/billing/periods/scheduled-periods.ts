import type { PeriodRef } from '../../../domain/billing/periods/period-workflow.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import type { Interval, Period } from '../../../domain/kernel/period.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

/** Returns whether it is new. */
export async function insertScheduledPeriod(tx: Transaction, { name, interval, end }: Period): Promise<boolean> {
  const inserted = await tx.query(sql`
    insert into scheduled_periods (tenant_id, period, interval, ends_at) values (${tx.tenantId}, ${name}, ${interval}, ${end})
    on conflict do nothing returning 1`);
  return inserted.length > 0;
}

export async function deleteScheduledPeriod(tx: Transaction, period: string): Promise<void> {
  await tx.query(sql`delete from scheduled_periods s where ${tx.owns('s')} and s.period = ${period}`);
}

/** All of them, or those whose grace time ran out before the given time. */
export function findScheduledPeriods(
  session: Session,
  dueBefore?: Instant,
): Promise<(PeriodRef & { interval: Interval })[]> {
  return session.query(sql`
    select s.tenant_id as "tenantId", s.period, s.interval from scheduled_periods s join tenants t on t.id = s.tenant_id
    where ${session.owns('s')} and s.ends_at + make_interval(hours => t.grace_hours) < ${dueBefore ?? 'infinity'}
    order by s.ends_at`);
}
