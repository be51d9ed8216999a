import { present } from '../../../domain/kernel/errors.ts';
import { FIRST_FORMAT } from '../../../domain/kernel/format.ts';
import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import type { SettlementLine } from '../../../domain/payouts/settlements/line.ts';
import type { AccountSettlement } from '../../../domain/payouts/settlements/settlement.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Transaction } from '../../kernel/database/session.ts';
import { raw, type Sql, sql } from '../../kernel/database/sql.ts';
import { probeByAccount, settledBelow, untakenActivity } from './activity.ts';

interface Place {
  readonly format: number;
  readonly pricingVersion: number;
  readonly sequence: number | null;
  readonly tookSomething: boolean;
}

const TOOK_SOMETHING = raw(
  `concat(${['grossVolume', 'refundVolume', 'chargebackVolume', 'merchantFee'].map((name) => `s.figures ->> '${name}'`)}) ~ '[1-9]'`,
);

/**
 * Two settlements may run in the other order than their cut-offs, so each has a sequence number. Those of the release
 * have none. But where one's reach holds all of another's, and both took something, the narrower must have come first.
 */
function cameAfter({ id, through, createdAt }: AccountSettlement, { sequence, pricingVersion }: Place): Sql {
  if (sequence !== null) return sql`coalesce(s.sequence, 0) < ${sequence}`;
  return sql`s.sequence is null and s.id <> ${id} and ${TOOK_SOMETHING} and case
    when s.pricing_version < ${pricingVersion} and s.through <= ${through} then true
    when s.pricing_version > ${pricingVersion} and s.through >= ${through} then false
    else (s.created_at, s.pricing_version) < (${createdAt}, ${pricingVersion}) end`;
}

function perSettlementFees(tx: Transaction, { id, accountId }: AccountSettlement): Sql {
  return sql`
    select null, f.id, 'recurrent_fee', f.name, -f.amount, f.dated_at
    from recurrent_assignments r join recurrent_charges c on c.assignment_id = r.id and c.cycle = ${id},
      lateral (select * from fees where id = c.fee_id offset 0) f
    where ${tx.owns('r')} and r.target_id = ${accountId} and r.interval = 'per_settlement' and f.component = 'merchant'`;
}

/** Lines are not stored. What a settlement took never changes, so they are found again by the query that summed them. */
export async function listLines(
  tx: Transaction,
  settlement: AccountSettlement,
  request: PageRequest,
): Promise<Page<SettlementLine>> {
  const { id, accountId, currency, through } = settlement;
  const [found] = await tx.query<Place>(sql`
    select s.format, s.pricing_version as "pricingVersion", s.sequence, ${TOOK_SOMETHING} as "tookSomething"
    from settlements s where ${tx.owns('s')} and s.id = ${id}`);
  const place = present(found, `settlement ${id}`);
  const { format, pricingVersion } = place;
  const reach = { currency, pricingVersion, stored: { format, cameAfter: cameAfter(settlement, place) } };
  const account = sql`
    select a.id, coalesce(own.read_from, ${settledBelow(tx, reach)}) as read_from, own.reread
    from (select ${accountId}::text as id) a, settlements own where ${tx.owns('own')} and own.id = ${id} offset 0`;
  await probeByAccount(tx);
  return pageOfRows<SettlementLine & { eventKey: string; lineKey: string }>(tx, request, {
    select: sql`
      select l.* from (
        select t.*, coalesce(t."eventId", '') as "eventKey", 
          coalesce(t."feeId"::text, case t.type when 'void' then 'void' else '' end) collate "C" as "lineKey"
        from (
          select i.event_id as "eventId", i.fee_id as "feeId", i.type, i.name, i.to_merchant as amount, i.dated_at as "datedAt"
          from (${account}) a, lateral (${untakenActivity(tx, reach)}) i
          where i.to_merchant is not null and ${raw(format === FIRST_FORMAT ? 'i.dated_at_first' : 'i.dated_at')} < ${through}
            and ${place.sequence !== null || place.tookSomething}::boolean
          union all ${perSettlementFees(tx, settlement)}) t) l`,
    where: [],
    orderBy: [
      ['l."datedAt"', 'datedAt', 'instant'],
      ['l."eventKey"', 'eventKey', 'text'],
      ['l."lineKey"', 'lineKey', 'text'],
    ],
  });
}
