import { randomBytes } from 'node:crypto';
import { findCurrency } from '../../../domain/kernel/currency.ts';
import { invalidField, LevyError, quote } from '../../../domain/kernel/errors.ts';
import { sameJson } from '../../../domain/kernel/json.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import { OWNER } from '../../../domain/parties/tenants/api-key.ts';
import {
  type Asset,
  slugOf,
  TENANT_DEFAULTS,
  type Tenant,
  type TenantEdit,
  type TenantInput,
  type TenantView,
  viewTenant,
} from '../../../domain/parties/tenants/tenant.ts';
import type { Scope, Transaction } from '../../../store/kernel/database/session.ts';
import { findTenant, hasBilled, insertTenant, updateTenant } from '../../../store/parties/tenants/tenants.ts';
import { reschedulePeriods } from '../../billing/periods/schedule.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { type Change, changePrices, makeChange, note } from '../change.ts';
import { issueApiKey } from './api-keys.ts';

async function chooseId(tx: Transaction<Scope>, input: TenantInput): Promise<string> {
  const id = input.id ?? slugOf(input.name);
  if (!(await findTenant(tx.within(id), id))) return id;
  if (input.id) throw new LevyError('tenant_exists', `There is already a tenant ${quote(id)}.`);
  return `${id}-${randomBytes(3).toString('hex')}`;
}

export async function createTenant(
  tx: Transaction<Scope>,
  input: TenantInput,
): Promise<TenantView & { apiKey: string }> {
  const tenant: Tenant = {
    ...TENANT_DEFAULTS,
    ...input,
    id: await chooseId(tx, input),
    assets: {},
    createdAt: currentInstant(),
  };
  const own = tx.within(tenant.id);
  await insertTenant(own, tenant);
  return makeChange(own, OWNER, async (change) => {
    note(change, 'tenant.created', tenant.id, null, viewTenant(tenant));
    await reschedulePeriods(change);
    const { key } = await issueApiKey(change, { role: 'operator' });
    return { ...viewTenant(tenant), apiKey: key };
  });
}

export async function editTenant(change: Change, edit: TenantEdit): Promise<TenantView> {
  const before = change.tenant;
  const after = { ...before, ...edit };
  if (sameJson(before, after)) return viewTenant(before);
  const prices = await changePrices(change);
  const fixed = (['timeZone', 'rounding'] as const).find((setting) => before[setting] !== after[setting]);
  if (fixed && (await hasBilled(change.tx))) {
    throw invalidField(
      [fixed],
      `Is fixed at ${before[fixed]}, because fees have been worked out with it. Use a new tenant.`,
      'setting_fixed',
    );
  }
  if (fixed) prices.needsNoFees = true;
  await updateTenant(change.tx, edit);
  change.tenant = after;
  await reschedulePeriods(change);
  note(change, 'tenant.edited', after.id, viewTenant(before), viewTenant(after));
  return viewTenant(after);
}

export async function defineAsset(change: Change, code: string, scale: number): Promise<Asset> {
  const asset = { id: code, code, scale };
  const known = findCurrency(code, change.tenant.assets);
  if (known && known.exponent !== BigInt(scale)) {
    throw invalidField(
      ['scale'],
      `${code} has ${known.exponent} decimal places, and amounts depend on that. Use another code.`,
      'setting_fixed',
    );
  }
  if (known) return asset;
  if (Object.keys(change.tenant.assets).length >= LIMITS.assets)
    throw invalidField(['code'], `A tenant may define ${LIMITS.assets} assets, and this one has.`);
  await changePrices(change);
  change.tenant = { ...change.tenant, assets: { ...change.tenant.assets, [code]: scale } };
  await updateTenant(change.tx, { assets: change.tenant.assets });
  note(change, 'asset.created', code, null, asset);
  return asset;
}
