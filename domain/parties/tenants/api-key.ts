import { z } from 'zod';
import { identifier } from '../../kernel/fields.ts';
import { instantText } from '../../kernel/instant.ts';

const KEY_ROLES = ['operator', 'merchant', 'partner'] as const;

type KeyRole = (typeof KEY_ROLES)[number];
export type Role = 'owner' | KeyRole;

export interface Caller {
  readonly role: Role;
  /** "owner" for the owner's key, which is a setting and not a record. */
  readonly keyId: string;
  /** The only account that a merchant or partner may read. */
  readonly accountId: string | null;
}

export const OWNER: Caller = { role: 'owner', keyId: 'owner', accountId: null };

export const apiKeyInput = z
  .strictObject({ role: z.enum(KEY_ROLES), accountId: identifier.optional(), name: identifier.optional() })
  .refine((key) => key.role === 'operator' || key.accountId !== undefined, {
    path: ['accountId'],
    error: 'A merchant or partner key needs the account that it may read.',
  })
  .refine((key) => key.role !== 'operator' || key.accountId === undefined, {
    path: ['accountId'],
    error: 'An operator key sees the whole tenant, so it takes no account.',
  })
  .meta({ id: 'ApiKeyInput' });

export type ApiKeyInput = z.output<typeof apiKeyInput>;

export const apiKeySchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    name: z.string().nullable(),
    role: z.enum(KEY_ROLES),
    accountId: z.string().nullable(),
    lastCharacters: z.string(),
    createdAt: instantText,
    revokedAt: instantText.nullable(),
  })
  .meta({ id: 'ApiKey' });

export type ApiKey = z.infer<typeof apiKeySchema>;

/** A list's filter, held to the caller's own account. Undefined if it asks for another's. */
export function narrowToOwn<Query extends { accountId?: string | undefined }>(
  { accountId }: Caller,
  query: Query,
): Query | undefined {
  if (accountId === null) return query;
  return (query.accountId ?? accountId) === accountId ? { ...query, accountId } : undefined;
}
