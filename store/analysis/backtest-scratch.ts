import type { AccountComparison, Backtest, Comparison } from '../../domain/analysis/backtest.ts';
import type { AccountSums } from '../../domain/analysis/backtest-tally.ts';
import { decimal, formatDecimal } from '../../domain/kernel/decimal.ts';
import { present } from '../../domain/kernel/errors.ts';
import type { Allowances } from '../../domain/prices/schedules/free-tier.ts';
import type { Transaction } from '../kernel/database/session.ts';
import { digest, sql } from '../kernel/database/sql.ts';

/** Room for what outgrows a backtest's memory. It ends with the transaction, however that ends. */
export async function createScratch(tx: Transaction): Promise<void> {
  await tx.query(sql`
    create temporary table backtest_sums (tenant_id key, account_id key, currency key, current numeric, proposed numeric)
      on commit drop;
    create temporary table backtest_allowances (counter bytea primary key, used numeric) on commit drop`);
}

export function setSumsAside(tx: Transaction, sums: Iterable<AccountSums>): Promise<void> {
  const rows = Array.from(sums, (each) => ({
    ...each,
    current: formatDecimal(each.current),
    proposed: formatDecimal(each.proposed),
  }));
  return tx.copy('backtest_sums', ['accountId', 'currency', 'current', 'proposed'], rows);
}

export async function setAllowancesAside(tx: Transaction, allowances: Allowances): Promise<void> {
  const used = [...allowances.values()].map((each) => formatDecimal(each));
  await tx.query(sql`
    insert into backtest_allowances select * from unnest(${[...allowances.keys()].map(digest)}::bytea[], ${used}::numeric[])
    on conflict (counter) do update set used = excluded.used`);
}

export async function findAllowancesSetAside(tx: Transaction, counters: readonly string[]): Promise<Allowances> {
  const rows = await tx.query<{ place: number; used: string }>(sql`
    select wanted.place, a.used from unnest(${counters.map(digest)}::bytea[]) with ordinality as wanted(counter, place),
      lateral (select used from backtest_allowances a where a.counter = wanted.counter offset 0) a`);
  return new Map(rows.map(({ place, used }) => [present(counters[place - 1], 'counter'), decimal(used)]));
}

const COMPARISON = sql`sum(current) as current, sum(proposed) as proposed, sum(proposed - current) as difference`;
const BY_ACCOUNT = sql`(select account_id as "accountId", currency, ${COMPARISON} from backtest_sums group by 1, 2) a`;

export function sumByCurrency(tx: Transaction): Promise<(Comparison & { currency: string })[]> {
  return tx.query(sql`select currency, ${COMPARISON} from backtest_sums group by 1 order by 1`);
}

export function findLargestChanges(tx: Transaction, limit: number): Promise<AccountComparison[]> {
  return tx.query(sql`select * from ${BY_ACCOUNT} order by abs(difference) desc, "accountId", currency limit ${limit}`);
}

export async function countPayers(tx: Transaction): Promise<Backtest['payers']> {
  const [counts] = await tx.query<Backtest['payers']>(sql`
    select count(*) filter (where difference > 0) as more, count(*) filter (where difference < 0) as less,
      count(*) filter (where difference = 0) as same
    from ${BY_ACCOUNT}`);
  return present(counts, 'counts');
}
