import { randomUUID } from 'node:crypto';
import { requestSettlement } from '../../activities/payouts/settlements/request-settlement.ts';
import { settlePage } from '../../activities/payouts/settlements/settle.ts';
import { foldPostings } from '../../store/events/fees/ledger.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import { raw, sql } from '../../store/kernel/database/sql.ts';
import { loadTenant } from '../../store/parties/tenants/tenants.ts';
import { findSettlementRequest, updateSettlementRequest } from '../../store/payouts/settlements/requests.ts';

export const TENANT = 'acquirer';
const dayAt = (day) => new Date(Date.UTC(2026, 0, 29 + day)).toISOString();

export function createTenant(database) {
  return database.session(TENANT).query(sql`
    insert into tenants (id, name, mode, rounding, time_zone, grace_hours, auto_close, require_provider_cost, assets, created_at)
    values (${TENANT}, 'Acquirer', 'merchant', 'half_up', 'UTC', 0, false, false, '{}', now())`);
}

/**
 * Stores events as Levy does, each payment with a net fee and an invoice fee, at the version `day`. `account` is SQL over
 * the event's number `n`. They are spread over that day, unless `at` names another.
 */
export async function record(database, day, count, { account, type = 'payment', currency = 'EUR', at = dayAt(day) }) {
  await database.session(TENANT).query(sql`
    with made as (
      insert into events (tenant_id, id, type, outcome, account_id, amount, currency, quantity, properties, occurred_at,
        recorded_at, time_defaulted, pricing_version, format, charge_ids)
      select ${TENANT}, gen_random_uuid(), ${type}, 'successful', ${raw(account)}, 10.00, ${currency}, 1, '{}',
        ${at}::timestamptz + n * interval '10 seconds', now(), false, ${day}, 2,
        case when ${type} = 'payment' then array[gen_random_uuid(), gen_random_uuid()] end
      from generate_series(1, ${count}) n returning *)
    insert into fees (id, dated_at, pricing_version, tenant_id, kind, component, name, amount, currency, settlement,
      direction, account_id, debit_account, credit_account, event_id, basis, lines)
    select c.id, e.occurred_at, ${day}, ${TENANT}, 'charge', 'merchant', 'fee', 0.25, e.currency,
      (array['net', 'invoice'])[c.place], 'charge', e.account_id, 'payer:' || e.account_id, 'tenant', e.id, '{}',
      case c.place when 2 then '[{"group": "Fixed", "quantity": "1", "income": "0.25", "cost": "0"}]'::json end
    from made e, unnest(e.charge_ids) with ordinality as c(id, place)`);
  await foldPostings(database.session(ALL_TENANTS));
}

/** The run that settles all accounts in euros through the end of `day`, without its workflow. */
export async function settleDay(tx, day) {
  const [key, through] = [{ id: randomUUID(), forAll: true }, dayAt(day + 1)];
  const run = await requestSettlement(tx, await loadTenant(tx), { id: key.id, currency: 'EUR', through });
  await updateSettlementRequest(tx, { ...(await findSettlementRequest(tx, key)), pricingVersion: day + 1 });
  await settlePage(tx, run.id, key, { after: '', accounts: 0 }, through);
  return key.id;
}

/** What `work` returns, and how many pages of Levy's tables and indexes it asked for, cached or not. */
export function countBuffers(database, work) {
  return database.transaction(TENANT, async (tx) => {
    const fetched = async () => {
      const [{ pages }] = await tx.query(sql`
        select sum(pg_stat_get_xact_blocks_fetched(oid))::bigint as pages from pg_class where oid >= 16384`);
      return pages;
    };
    // Parallel workers count their pages apart.
    await tx.query(sql`set local max_parallel_workers_per_gather = 0`);
    const before = await fetched();
    const result = await work(tx);
    return { result, buffers: (await fetched()) - before };
  });
}
