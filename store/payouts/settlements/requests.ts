import type { RequestKey, SettlementRequest } from '../../../domain/payouts/settlements/settlement.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, raw, type Sql, sql } from '../../kernel/database/sql.ts';

const FIELDS = [
  'forAll',
  'id',
  'accountId',
  'currency',
  'through',
  'throughDefaulted',
  'runId',
  'pricingVersion',
] as const;

function isRequest(session: Session<string>, { forAll, id }: RequestKey): Sql {
  return sql`${session.owns('q')} and q.for_all = ${forAll} and q.id = ${id}`;
}

export function insertSettlementRequest(tx: Transaction, request: SettlementRequest): Promise<void> {
  return tx.copy('settlement_requests', FIELDS, [request]);
}

export async function findSettlementRequest(
  session: Session<string>,
  key: RequestKey,
  { lock = false } = {},
): Promise<SettlementRequest | undefined> {
  const [request] = await session.query<SettlementRequest>(sql`
    select ${columns('q', FIELDS)} from settlement_requests q where ${isRequest(session, key)} ${raw(lock ? 'for update' : '')}`);
  return request;
}

export async function updateSettlementRequest(tx: Transaction, request: SettlementRequest): Promise<void> {
  await tx.query(sql`
    update settlement_requests q set run_id = ${request.runId}, pricing_version = ${request.pricingVersion} where ${isRequest(tx, request)}`);
}
