import { z } from 'zod';
import type { Assets } from '../../kernel/currency.ts';
import { identifier, integer } from '../../kernel/fields.ts';
import type { Instant } from '../../kernel/instant.ts';
import { instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { timeZoneName } from '../../kernel/period.ts';
import { ROUNDINGS } from '../../kernel/rounding.ts';

const MODES = ['live', 'test'] as const;
const SLUG_CHARS = 24;

export const tenantEdit = z
  .strictObject({
    name: identifier,
    rounding: z.enum(ROUNDINGS),
    timeZone: timeZoneName,
    graceHours: integer(0, 24 * 28),
    autoClose: z.boolean(),
    requireProviderCost: z.boolean(),
    strict: z.boolean().describe('Refuse doubtful events, and those of accounts that are not registered.'),
  })
  .partial()
  .meta({ id: 'TenantEdit' });

export type TenantEdit = z.output<typeof tenantEdit>;

export const tenantInput = tenantEdit
  .extend({
    id: z
      .string()
      .regex(/^[a-z0-9][a-z0-9-]{0,39}$/, 'Must be 1 to 40 lower-case letters, digits and hyphens.')
      .optional()
      .describe('Made from the name if absent. It begins every workflow id of the tenant.'),
    name: identifier,
    mode: z.enum(MODES).default('live'),
  })
  .meta({ id: 'TenantInput' });

export type TenantInput = z.output<typeof tenantInput>;

export const TENANT_DEFAULTS = {
  rounding: 'half_up',
  timeZone: 'UTC',
  graceHours: 1,
  autoClose: true,
  requireProviderCost: false,
  strict: false,
} as const;

export const tenantSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    mode: z.enum(MODES),
    rounding: z.enum(ROUNDINGS),
    timeZone: z.string(),
    graceHours: z.int(),
    autoClose: z.boolean(),
    requireProviderCost: z.boolean(),
    strict: z.boolean(),
    createdAt: instantText,
  })
  .meta({ id: 'Tenant' });

export type TenantView = z.infer<typeof tenantSchema>;

export interface Tenant extends TenantView {
  assets: Assets;
  /** The end of the latest month that has begun to close. Whatever is dated before it is late. */
  closedThrough?: Instant | null;
}

export const assetInput = z.strictObject({ scale: integer(0, LIMITS.decimalPlaces) });
export const assetSchema = z.object({ id: z.string(), code: z.string(), scale: z.int() }).meta({ id: 'Asset' });
export type Asset = z.infer<typeof assetSchema>;

export const listedAssetSchema = assetSchema.extend({ tenantId: z.string() }).meta({ id: 'ListedAsset' });
export type ListedAsset = z.infer<typeof listedAssetSchema>;

/** Tenant ids are read by people, in workflow ids and the `Levy-Tenant` header. */
export function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['tenant'];
  return words.join('-').slice(0, SLUG_CHARS).replace(/-$/, '');
}

export function viewTenant({
  id,
  name,
  mode,
  rounding,
  timeZone,
  graceHours,
  autoClose,
  requireProviderCost,
  strict,
  createdAt,
}: Tenant): TenantView {
  return { id, name, mode, rounding, timeZone, graceHours, autoClose, requireProviderCost, strict, createdAt };
}
