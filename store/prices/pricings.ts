import type { z } from 'zod';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import type { Pricing, pricingQuery } from '../../domain/prices/pricings/pricing.ts';
import { isUuid } from '../kernel/database/entity.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { columns, equals, sql } from '../kernel/database/sql.ts';

const FIELDS = [
  'id',
  'accountId',
  'name',
  'validFrom',
  'ownEnd',
  'costMeaning',
  'items',
  'sourceIds',
  'assignmentId',
  'canceledAt',
  'createdAt',
] as const;
const SELECT = sql`select ${columns('p', ['tenantId', ...FIELDS])} from pricings p`;

export function insertPricing(tx: Transaction, pricing: Pricing): Promise<void> {
  return tx.copy('pricings', FIELDS, [{ ...pricing, sourceIds: `{${pricing.sourceIds}}` }]);
}

export async function markPricingCanceled(tx: Transaction, id: string, at: Instant): Promise<void> {
  await tx.query(sql`update pricings p set canceled_at = ${at} where ${tx.owns('p')} and p.id = ${id}`);
}

export async function findPricing(session: Session, id: string): Promise<Pricing | undefined> {
  if (!isUuid(id)) return undefined;
  const [pricing] = await session.query<Pricing>(sql`${SELECT} where ${session.owns('p')} and p.id = ${id}`);
  return pricing;
}

/** In the order they were made. */
export function findPricingsOf(session: Session, accountIds: readonly string[]): Promise<Pricing[]> {
  return session.query(
    sql`${SELECT} where ${session.owns('p')} and p.account_id = any(${accountIds}::text[]) order by p.sequence`,
  );
}

export function listPricings(session: Session, query: z.output<typeof pricingQuery>): Promise<Page<Pricing>> {
  return pageOfRows<Pricing>(session, query, {
    select: SELECT,
    where: [session.owns('p'), equals('p.account_id', query.accountId)],
    orderBy: [['p.id', 'id', 'uuid']],
  });
}
