import { z } from 'zod';
import type { Component } from '../../events/fees/fee.ts';
import { invalidField } from '../../kernel/errors.ts';
import { currencyCode, identifier, optionalText, reference } from '../../kernel/fields.ts';
import { filterSchema, toTests } from '../../kernel/filter.ts';
import { type Instant, instant, instantText } from '../../kernel/instant.ts';
import { pageRequest, timeOrder } from '../../kernel/paging.ts';
import type { Dated } from '../../kernel/timeline.ts';
import { holds } from '../../kernel/timeline.ts';
import type { AccountKind } from '../../parties/accounts/account.ts';
import type { Schedule } from './schedule.ts';

const LEVEL_NAMES = ['channel', 'merchant', 'tenant', 'terminal', 'platform', 'partner'] as const;

export type Level = (typeof LEVEL_NAMES)[number];

export const BASE_LAYER = 'base';

/** What each level prices, and the kinds of account that it may target. `customer` is the kind of an account given none. */
export const LEVELS: Readonly<Record<Level, { component: Component; targets?: readonly AccountKind[] }>> = {
  channel: { component: 'merchant', targets: ['channel'] },
  merchant: { component: 'merchant', targets: ['merchant', 'customer'] },
  tenant: { component: 'merchant' },
  terminal: { component: 'provider', targets: ['terminal', 'customer'] },
  platform: { component: 'platform' },
  partner: { component: 'partner', targets: ['merchant', 'customer'] },
};

export const assignmentInput = z
  .strictObject({
    scheduleId: reference,
    level: z.enum(LEVEL_NAMES),
    targetId: identifier.optional().describe('The channel, merchant or terminal. At the partner level, the merchant.'),
    partnerId: identifier.optional(),
    currency: currencyCode.optional(),
    paymentMethod: identifier.optional(),
    cardBrand: identifier.optional(),
    filter: filterSchema.optional(),
    layer: identifier.default(BASE_LAYER).describe('Each layer has its own cascade, and layers add up.'),
    effectiveFrom: instant.optional(),
    effectiveTo: instant.nullish(),
  })
  .meta({ id: 'AssignmentInput' });

export type AssignmentInput = z.output<typeof assignmentInput>;

export const assignmentEnd = z.strictObject({ at: instant.optional() });

const recordSchema = z.object({
  id: z.string(),
  tenantId: z.string(),
  scheduleId: z.string(),
  level: z.enum(LEVEL_NAMES),
  targetId: optionalText,
  partnerId: optionalText,
  currency: optionalText,
  paymentMethod: optionalText,
  cardBrand: optionalText,
  filter: filterSchema.nullable(),
  layer: z.string(),
  feeType: optionalText.describe('Set where a fee configuration made the assignment.'),
  effectiveFrom: instantText,
  effectiveTo: instantText.nullable().describe('Its own end, or the start of the one after it.'),
  createdAt: instantText,
});

export interface Assignment extends Readonly<z.output<typeof recordSchema>> {
  /** The end that it was made with, or was given later. `effectiveTo` is derived, and may be earlier. */
  readonly ownEnd: Instant | null;
  readonly canceled: boolean;
}

export const assignmentSchema = recordSchema
  .extend({ status: z.enum(['scheduled', 'in_force', 'ended', 'replaced', 'canceled']) })
  .meta({ id: 'Assignment' });

export type AssignmentView = z.output<typeof assignmentSchema>;

export function standingOf(assignment: Dated & Pick<Assignment, 'canceled'>, now: Instant): AssignmentView['status'] {
  if (assignment.canceled) return 'canceled';
  if (assignment.effectiveFrom === assignment.effectiveTo) return 'replaced';
  if (now < assignment.effectiveFrom) return 'scheduled';
  return holds(assignment, now) ? 'in_force' : 'ended';
}

export function viewAssignment(assignment: Assignment, now: Instant): AssignmentView {
  const { ownEnd: _ownEnd, canceled: _canceled, ...record } = assignment;
  return { ...record, status: standingOf(assignment, now) };
}

export const assignmentQuery = pageRequest.extend({
  order: timeOrder.describe('By `effectiveFrom`; `desc` lists the latest first. Without it, in the order of creation.'),
  targetId: identifier.optional(),
  partnerId: identifier.optional(),
  level: z.enum(LEVEL_NAMES).optional(),
  scheduleId: z.uuid().optional(),
  at: instant.optional().describe('Only those in force at this moment.'),
});

export type AssignmentQuery = z.output<typeof assignmentQuery>;

type Slotted = Pick<Assignment, 'level' | 'targetId' | 'layer' | 'currency' | 'paymentMethod' | 'cardBrand' | 'filter'>;

/** Assignments with the same slot follow one another in time. */
export function slotOf({ level, targetId, layer, currency, paymentMethod, cardBrand, filter }: Slotted): string {
  return JSON.stringify([level, targetId, layer, currency, paymentMethod, cardBrand, toTests(filter ?? {})]);
}

export function checkLevel(
  { level, targetId, partnerId }: Pick<Assignment, 'level' | 'targetId' | 'partnerId'>,
  schedule: Schedule,
): void {
  const { targets, component } = LEVELS[level];
  if (targets && targetId === null)
    throw invalidField(['targetId'], `The ${level} level needs the ${targets[0]} that it prices.`);
  if (!targets && targetId !== null)
    throw invalidField(['targetId'], `The ${level} level covers the whole tenant, so it takes no target.`);
  if ((level === 'partner') !== (partnerId !== null))
    throw invalidField(['partnerId'], 'Is required at the partner level, and only there.');
  const unfit = schedule.rules.find((rule) => rule.settlement !== 'net');
  if (component !== 'merchant' && unfit) {
    throw invalidField(
      ['scheduleId'],
      `The ${level} level sets a share of the net fee, and this schedule has an ${unfit.settlement} rule.`,
    );
  }
}
