import type { Channel } from '../../domain/events/price-book.ts';
import type { Assignment } from '../../domain/prices/schedules/assignment.ts';
import type { Session } from '../kernel/database/session.ts';
import { all, columns, equals, sql } from '../kernel/database/sql.ts';

const CHANNEL_COLUMNS: Partial<Record<Assignment['level'], string>> = {
  channel: 'a.id',
  merchant: 'a.merchant_id',
  partner: 'a.merchant_id',
  terminal: 'a.terminal_id',
};

/** Some of the channels whose payments an assignment may price. */
export function findChannelsUnder(
  session: Session<string>,
  { level, targetId }: Pick<Assignment, 'level' | 'targetId'>,
  limit: number,
): Promise<Channel[]> {
  const column = CHANNEL_COLUMNS[level];
  return session.query(sql`
    select ${columns('a', ['id', 'merchantId', 'terminalId'])} from accounts a
    where ${all(session.owns('a'), sql`a.kind = 'channel' and a.merchant_id is not null`, column === undefined ? undefined : equals(column, targetId))}
    order by a.merchant_id, a.id limit ${limit}`);
}

/** Some of the terminals that have ever been given a cost. */
export async function findCostedTerminals(session: Session<string>, limit: number): Promise<string[]> {
  const rows = await session.query<{ id: string }>(sql`
    select distinct a.target_id as id from assignments a where ${session.owns('a')} and a.level = 'terminal' order by 1 limit ${limit}`);
  return rows.map(({ id }) => id);
}
