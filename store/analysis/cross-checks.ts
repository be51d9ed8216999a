import { FORMAT } from '../../domain/kernel/format.ts';
import { INTERVALS, type Period, periodsEndingIn } from '../../domain/kernel/period.ts';
import { balanceParts } from '../events/fees/ledger.ts';
import { inPeriod } from '../kernel/database/periods.ts';
import type { Transaction } from '../kernel/database/session.ts';
import { raw, type Sql, sql } from '../kernel/database/sql.ts';
import { probeByAccount, untakenActivity } from '../payouts/settlements/activity.ts';
import { currenciesOf } from './fee-totals.ts';
import { feesIn } from './stored-fees.ts';

// Each query compares fees with a record that was written apart from them, and gives the places where they differ.

/** A trigger added each fee to these as it was inserted, so they show one that was changed or removed since. */
function againstRunningTotals(tx: Transaction, period: Period): Sql {
  return sql`
    select from (
      select f.currency, date_bin('15 minutes', f.dated_at, timestamptz '2000-01-01 00:00Z') as quarter_hour,
        case when f.component = 'merchant' then f.amount else 0 end as revenue,
        case when f.component = 'merchant' then coalesce(f.cost, 0) else f.amount end as cost
      from ${feesIn(tx, period)}
      union all
      select t.currency, t.quarter_hour, -t.revenue, -t.cost from (${currenciesOf(tx)}) c, lateral (
        select * from fee_totals t
        where ${tx.owns('t')} and t.currency = c.currency and ${inPeriod('t.quarter_hour', period)} offset 0) t) both_sides
    group by currency, quarter_hour having sum(revenue) <> 0 or sum(cost) <> 0`;
}

/** An event names its charges. They are dated as it is, so only those that the two lists do not share are looked up. */
function againstEvents(tx: Transaction, period: Period): Sql {
  return sql`
    select from (
      select id, event_id from (
        select f.id, f.event_id, 1 as side from ${feesIn(tx, period)} and f.kind = 'charge' and f.event_id is not null
        union all
        select unnest(e.charge_ids), e.id, -1 from events e where ${tx.owns('e')} and ${inPeriod('e.occurred_at', period)}
      ) both_sides group by 1, 2 having sum(side) <> 0 offset 0) odd
    where not exists (select from fees_of_event(${tx.tenantId}, odd.event_id) f where f.id = odd.id)`;
}

/** A billed period's fees are dated at its last instant. */
function againstBillingResults(tx: Transaction, period: Period, timeZone: string): Sql {
  const billed = INTERVALS.flatMap((interval) => periodsEndingIn(period, interval, timeZone)).map(({ name }) => name);
  return sql`
    select from (
      select f.basis ->> 'resultId' as id, f.amount from ${feesIn(tx, period)}
        and f.event_id is null and f.basis ->> 'instrument' = 'billing_package'
      union all
      select r.result ->> 'id', -(r.result ->> 'totalNetAmount')::numeric from billing_results r
      where ${tx.owns('r')} and r.period = any(${billed}::text[])) both_sides
    group by id having sum(amount) <> 0`;
}

function againstRecurrentCharges(tx: Transaction, period: Period): Sql {
  return sql`
    select from ${feesIn(tx, period)} and f.event_id is null and f.basis ->> 'instrument' = 'recurrent'
      and not exists (select from recurrent_charges c where ${tx.owns('c')} and c.fee_id = f.id offset 0)`;
}

/** A balance has no period, so this alone reads all of the tenant's fees. */
function againstBalances(tx: Transaction): Sql {
  return sql`
    select from (
      select side.account, f.currency, side.amount from (
        select f.debit_account::text, f.credit_account::text, f.currency::text, sum(f.amount) as amount
        from fees f where ${tx.owns('f')} and f.debit_account is not null group by 1, 2, 3) f,
        lateral (values (f.debit_account, -f.amount), (f.credit_account, f.amount)) as side(account, amount)
      union all
      select b.account, b.currency, -b.amount from ${balanceParts(tx)} b where ${tx.owns('b')}) both_sides
    group by account collate "C", currency collate "C" having sum(amount) <> 0`;
}

const SETTLED_FEES = {
  merchant: 'merchantFee',
  provider: 'breakdown,providerFee',
  platform: 'breakdown,platformFee',
  partner: 'breakdown,partnerCommission',
};

/** Sums again the settlements that were made in the period. Those from before marks do not say where they read. */
function againstSettlements(tx: Transaction, period: Period): Sql {
  const activity = untakenActivity(tx, {
    currency: raw('a.currency'),
    pricingVersion: raw('a.pricing_version'),
    stored: { format: FORMAT, cameAfter: raw('coalesce(s.sequence, 0) < a.sequence') },
  });
  const differences = Object.entries(SETTLED_FEES).map(
    ([component, path]) =>
      `coalesce(sum(i.amount) filter (where i.figure = '${component}'), 0) <> (a.figures #>> '{${path}}')::numeric`,
  );
  const netDiffers = `coalesce(sum(i.to_merchant), 0) <>
    (a.figures ->> 'netToMerchant')::numeric + (a.figures ->> 'recurrentFees')::numeric`;
  return sql`
    select from (
      select s.account_id as id, s.currency, s.through, s.pricing_version, s.sequence, s.read_from, s.reread, s.figures
      from settlements s where ${tx.owns('s')} and ${inPeriod('s.created_at', period)} and s.read_from is not null
      order by s.created_at offset 0) a
    where (select ${raw([...differences, netDiffers].join(' or '))} from (${activity}) i where i.dated_at < a.through)`;
}

/** Not `exists`, for which the planner would hope to find a row early, and scan all of history for it. */
async function findsAny(tx: Transaction, differences: Sql): Promise<boolean> {
  return (await tx.query(sql`select from (${differences}) d having count(*) > 0`)).length > 0;
}

/** Whether the period's fees agree with every other record of them. It changes the planner's settings of `tx`. */
export async function isPeriodConsistent(tx: Transaction, period: Period, timeZone: string): Promise<boolean> {
  for (const differences of [
    againstRunningTotals(tx, period),
    againstEvents(tx, period),
    againstBillingResults(tx, period, timeZone),
    againstRecurrentCharges(tx, period),
  ]) {
    if (await findsAny(tx, differences)) return false;
  }
  await probeByAccount(tx);
  return !(await findsAny(tx, againstSettlements(tx, period)));
}

export async function isLedgerBalanced(tx: Transaction, period: Period, timeZone: string): Promise<boolean> {
  return !(await findsAny(tx, againstBalances(tx))) && isPeriodConsistent(tx, period, timeZone);
}
