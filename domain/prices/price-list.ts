import { z } from 'zod';
import { recurrentAssignmentInput } from '../billing/recurrent/assignment.ts';
import { collectorInput } from '../integrations/collectors/collector.ts';
import { currencyCode, identifier, listOf } from '../kernel/fields.ts';
import { LIMITS } from '../kernel/limits.ts';
import { accountInput } from '../parties/accounts/account.ts';
import { assetInput, tenantEdit } from '../parties/tenants/tenant.ts';
import { billingPackageInput } from './billing-packages/package.ts';
import { feePackageInput } from './fee-packages/package.ts';
import { pricingInput } from './pricings/pricing.ts';
import { templateInput } from './recurrent-template.ts';
import { assignmentInput } from './schedules/assignment.ts';
import { feeConfigurationInput } from './schedules/fee-configuration.ts';
import { scheduleInput } from './schedules/schedule.ts';

const section = <Item extends z.ZodType>(item: Item, max: number = LIMITS.batchItems) =>
  listOf(item, 0, max).default([]);

const declaredSchedule = scheduleInput
  .extend({ status: z.enum(['active', 'draft']).default('active') })
  .refine(({ status, rules }) => status === 'draft' || rules.length > 0, {
    path: ['rules'],
    error: 'An active schedule needs a rule.',
  });
const declaredAssignment = assignmentInput
  .omit({ scheduleId: true })
  .extend({ schedule: identifier.describe('Its name.') });
const declaredFeeConfiguration = feeConfigurationInput.extend({ accountId: identifier, feeType: identifier });

const declaredRecurrentAssignment = recurrentAssignmentInput
  .omit({ templateId: true, replaces: true })
  .extend({ template: identifier.describe('Its name.') });

/** What a tenant's configuration should be. Whatever it does not mention is left alone. */
export const priceListSchema = z
  .strictObject({
    settings: tenantEdit.optional(),
    assets: section(assetInput.extend({ code: currencyCode })),
    accounts: section(accountInput, LIMITS.aliases),
    feeSchedules: section(declaredSchedule),
    assignments: section(declaredAssignment),
    feeConfigurations: section(declaredFeeConfiguration),
    feePackages: section(feePackageInput),
    collectors: section(collectorInput),
    billingPackages: section(billingPackageInput),
    recurrentTemplates: section(templateInput),
    recurrentAssignments: section(declaredRecurrentAssignment),
    pricings: section(pricingInput),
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
