import type { Fee } from '../../../domain/events/fees/fee.ts';
import type {
  Collection,
  CollectionQuery,
  CollectionVerdict,
} from '../../../domain/integrations/connector/collection.ts';
import type { Attempt } from '../../../domain/integrations/outbound/attempts.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import { FEE_COLUMNS } from '../../events/fees/fees.ts';
import { type Load, toLoad } from '../../kernel/database/copy.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, equals, json, sql } from '../../kernel/database/sql.ts';

export function collectionLoads(tenantId: string, feeIds: readonly string[], isBulk: boolean): Load[] {
  const rows = feeIds.map((feeId) => ({ feeId, isBulk }));
  return rows.length > 0 ? [toLoad(tenantId, 'collections', ['feeId', 'isBulk'], rows)] : [];
}

/**
 * Queues those corrections whose fee went through the connector, and returns their ids. The share lock holds back
 * that fee's outcome until the commit, so that a correction cannot start to wait just after its release.
 */
export async function insertFollowers(
  tx: Transaction,
  corrections: readonly { feeId: string; followsFeeId: string }[],
): Promise<string[]> {
  const queued = await tx.query<{ feeId: string }>(sql`
    insert into collections (fee_id, tenant_id, follows_fee_id, due_at)
    select c."feeId", k.tenant_id, k.fee_id, case when k.status = 'collected' then now() end
    from json_to_recordset(${json(corrections)}) as c("feeId" uuid, "followsFeeId" uuid),
      lateral (select * from collections k where ${tx.owns('k')} and k.fee_id = c."followsFeeId" for share) k
    where k.status <> 'declined'
    returning fee_id as "feeId"`);
  return queued.map(({ feeId }) => feeId);
}

export interface ClaimedFee extends Fee {
  readonly url: string;
  readonly secret: string | null;
  /** With this one. */
  readonly tries: number;
}

/** Bulk fees come last, so that a withdrawal's fee does not wait behind a file of a million cards. */
export function claimFees(session: Session<string>, limit: number, seconds: number): Promise<ClaimedFee[]> {
  const due = (isBulk: boolean) => sql`array(
    select fee_id from collections d where ${session.owns('d')} and is_bulk = ${isBulk} and due_at <= now()
    order by due_at, fee_id limit ${limit} for update skip locked)`;
  return session.query(sql`
    with claimed as (
      update collections k set due_at = now() + make_interval(secs => ${seconds}), tries = k.tries + 1
      from connectors c
      where ${session.owns('c')} and k.fee_id = any((${due(false)} || ${due(true)})[1:${limit}])
      returning k.fee_id, k.tries, c.url, c.secret)
    select ${FEE_COLUMNS}, k.url, k.secret, k.tries
    from claimed k, lateral (select * from fees where id = k.fee_id offset 0) f order by f.id`);
}

/** Only the first outcome of a fee counts. Returns the ids of the fees that were still pending. */
export async function recordOutcomes(
  tx: Transaction,
  outcomes: readonly (CollectionVerdict & { feeId: string; attempt: Attempt })[],
): Promise<Set<string>> {
  const changed = await tx.query<{ feeId: string }>(sql`
    update collections k
    set status = o.status, last_attempt = o.attempt, due_at = now() + make_interval(secs => o."pauseSeconds")
    from json_to_recordset(${json(outcomes)}) as o("feeId" uuid, status key, "pauseSeconds" float8, attempt json)
    where k.fee_id = o."feeId" and k.fee_id = any(${outcomes.map(({ feeId }) => feeId)}::uuid[]) and k.status = 'pending'
    returning k.fee_id as "feeId"`);
  return new Set(changed.map(({ feeId }) => feeId));
}

export async function releaseFollowers(tx: Transaction, collectedIds: readonly string[]): Promise<void> {
  await tx.query(sql`
    update collections set due_at = now()
    where follows_fee_id = any(${collectedIds}::uuid[]) and status = 'pending' and due_at is null`);
}

/** What was never taken is not given back. */
export async function declineFollowers(tx: Transaction, declinedIds: readonly string[]): Promise<void> {
  for (let ids = declinedIds; ids.length > 0; ) {
    const followers = await tx.query<{ feeId: string }>(sql`
      update collections set status = 'declined' where follows_fee_id = any(${ids}::uuid[]) returning fee_id as "feeId"`);
    ids = followers.map(({ feeId }) => feeId);
  }
}

export function listCollections(session: Session, query: CollectionQuery): Promise<Page<Collection>> {
  return pageOfRows<Collection>(session, query, {
    select: sql`
      select ${columns('k', ['feeId', 'tenantId', 'status', 'followsFeeId', 'tries', 'lastAttempt'])}, k.due_at as "nextAttemptAt"
      from collections k`,
    where: [session.owns('k'), equals('k.status', query.status)],
    orderBy: [['k.fee_id', 'feeId', 'uuid']],
    descending: true,
  });
}
