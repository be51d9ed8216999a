import type { Session } from '../kernel/database/session.ts';
import { sql } from '../kernel/database/sql.ts';

export interface StoredSignIn {
  readonly sealedKey: string;
  /** The tenant that the owner has picked. */
  readonly tenantId: string | null;
}

const RETURNED = sql`sealed_key as "sealedKey", tenant_id as "tenantId"`;

export async function insertSignIn(
  session: Session,
  kind: 'link' | 'session',
  tokenHash: string,
  { sealedKey, tenantId }: StoredSignIn,
  hours: number,
): Promise<void> {
  await session.query(sql`
    with expired as (delete from console_sessions where expires_at <= now())
    insert into console_sessions (token_hash, kind, sealed_key, tenant_id, expires_at)
    values (${tokenHash}, ${kind}, ${sealedKey}, ${tenantId}, now() + make_interval(hours => ${hours}))`);
}

export async function findSignIn(session: Session, tokenHash: string): Promise<StoredSignIn | undefined> {
  const [found] = await session.query<StoredSignIn>(sql`
    select ${RETURNED} from console_sessions where token_hash = ${tokenHash} and kind = 'session' and expires_at > now()`);
  return found;
}

/** Deleted as it is read, so that of two browsers with one link only one gets in. */
export async function takeLink(session: Session, tokenHash: string): Promise<StoredSignIn | undefined> {
  const [found] = await session.query<StoredSignIn>(sql`
    delete from console_sessions where token_hash = ${tokenHash} and kind = 'link' and expires_at > now()
    returning ${RETURNED}`);
  return found;
}

export async function updateSignInTenant(session: Session, tokenHash: string, tenantId: string): Promise<void> {
  await session.query(sql`update console_sessions set tenant_id = ${tenantId} where token_hash = ${tokenHash}`);
}

export async function deleteSignIn(session: Session, tokenHash: string): Promise<void> {
  await session.query(sql`delete from console_sessions where token_hash = ${tokenHash}`);
}
