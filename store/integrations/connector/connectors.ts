import type { Connector } from '../../../domain/integrations/connector/connector.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, sql } from '../../kernel/database/sql.ts';

export async function findConnector(session: Session<string>): Promise<Connector | undefined> {
  const [connector] = await session.query<Connector>(sql`
    select ${columns('c', ['id', 'tenantId', 'url', 'updatedAt'])}, c.secret is not null as "hasSecret"
    from connectors c where ${session.owns('c')}`);
  return connector;
}

export async function upsertConnector(
  tx: Transaction,
  { id, url, updatedAt }: Connector,
  secret: string | null,
): Promise<void> {
  await tx.query(sql`
    insert into connectors (tenant_id, id, url, secret, updated_at) values (${tx.tenantId}, ${id}, ${url}, ${secret}, ${updatedAt})
    on conflict (tenant_id) do update set url = excluded.url, secret = excluded.secret, updated_at = excluded.updated_at`);
}

export async function removeConnector(tx: Transaction): Promise<void> {
  await tx.query(sql`delete from connectors c where ${tx.owns('c')}`);
}

export function findConnectorsWithWork(session: Session): Promise<{ tenantId: string }[]> {
  // A probe of the index for each tenant, however long its backlog.
  return session.query(sql`
    select c.tenant_id as "tenantId" from connectors c,
      lateral (
        select from collections k where k.tenant_id = c.tenant_id and k.is_bulk in (false, true) and k.due_at <= now()
        order by k.is_bulk, k.due_at limit 1) due
    where ${session.owns('c')}`);
}
