import { createHmac, randomBytes } from 'node:crypto';
import { hashKey } from '../activities/parties/tenants/api-keys.ts';
import { seal, unseal } from '../activities/parties/tenants/seal.ts';
import type { Database } from '../store/kernel/database/database.ts';
import { ALL_TENANTS } from '../store/kernel/database/session.ts';
import {
  deleteSignIn,
  findSignIn,
  insertSignIn,
  type StoredSignIn,
  takeLink,
  updateSignInTenant,
} from '../store/parties/sessions.ts';

export const SESSION_HOURS = 12;
const LINK_HOURS = 24;

/** What a session acts with. The key is checked on every request, so a session dies with it. */
export interface Credentials {
  readonly key: string;
  readonly tenantId: string | null;
}

/** Part of looking up a key, so it does not queue behind the owner's reads. */
const signIns = (database: Database) => database.reserved.session(ALL_TENANTS);

const derive = (token: string, purpose: string) => createHmac('sha256', token).update(purpose).digest();

async function keep(database: Database, kind: 'link' | 'session', { key, tenantId }: Credentials): Promise<string> {
  const token = randomBytes(24).toString('base64url');
  const stored = { sealedKey: seal(key, derive(token, 'key')), tenantId };
  await insertSignIn(signIns(database), kind, hashKey(token), stored, kind === 'link' ? LINK_HOURS : SESSION_HOURS);
  return token;
}

function open(token: string, stored: StoredSignIn | undefined): Credentials | undefined {
  return stored && { key: unseal(stored.sealedKey, derive(token, 'key')), tenantId: stored.tenantId };
}

/** Returns the token for the cookie. */
export function beginSession(database: Database, credentials: Credentials): Promise<string> {
  return keep(database, 'session', credentials);
}

export async function findSession(database: Database, token: string): Promise<Credentials | undefined> {
  return open(token, await findSignIn(signIns(database), hashKey(token)));
}

export function moveSession(database: Database, token: string, tenantId: string): Promise<void> {
  return updateSignInTenant(signIns(database), hashKey(token), tenantId);
}

export function endSession(database: Database, token: string): Promise<void> {
  return deleteSignIn(signIns(database), hashKey(token));
}

/** Returns a token that signs one browser in. */
export function issueLink(database: Database, key: string, tenantId: string | null): Promise<string> {
  return keep(database, 'link', { key, tenantId });
}

export async function redeemLink(database: Database, token: string): Promise<Credentials | undefined> {
  return open(token, await takeLink(signIns(database), hashKey(token)));
}

/** It names the tenant, so that a form left open in one tab cannot act in the tenant that another tab has picked. */
export function formTokenOf(token: string, tenantId: string | null): string {
  return derive(token, `form ${tenantId ?? ''}`).toString('base64url');
}
