import { z } from 'zod';
import { accountInput } from '../accounts/account.ts';
import { billingPackageInput } from '../billing/package.ts';
import { currencyCode, listOf } from '../kernel/fields.ts';
import { LIMITS } from '../limits.ts';
import { assetInput, tenantEdit } from '../tenants/tenant.ts';

const section = <Item extends z.ZodType>(item: Item, max: number = LIMITS.batchItems) =>
  listOf(item, 0, max).default([]);

/** What a tenant's configuration should be. Whatever it does not mention is left alone. */
export const priceListSchema = z
  .strictObject({
    settings: tenantEdit.optional(),
    assets: section(assetInput.extend({ code: currencyCode })),
    accounts: section(accountInput, LIMITS.aliases),
    billingPackages: section(billingPackageInput),
  })
  .meta({ id: 'PriceList' });

export type PriceList = z.output<typeof priceListSchema>;

export const appliedSchema = z
  .object({
    dryRun: z.boolean(),
    changes: z.array(z.object({ action: z.string(), subjectId: z.string(), before: z.unknown(), after: z.unknown() })),
  })
  .meta({ id: 'Applied' });

export type Applied = z.infer<typeof appliedSchema>;
