import { z } from 'zod';
import { LevyError, quote } from '../../kernel/errors.ts';
import { identifier } from '../../kernel/fields.ts';
import { instantText } from '../../kernel/instant.ts';
import { pageRequest } from '../../kernel/paging.ts';
import { ruleSchema, rulesInput } from './rule.ts';

const STATUSES = ['draft', 'active', 'archived'] as const;

export const scheduleInput = z.strictObject({ name: identifier, rules: rulesInput }).meta({ id: 'FeeScheduleInput' });
export const scheduleEdit = scheduleInput.partial();
export const scheduleCopy = z.strictObject({ name: identifier.optional() });

export type ScheduleInput = z.output<typeof scheduleInput>;

export const scheduleSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    name: z.string(),
    status: z.enum(STATUSES),
    origin: z
      .enum(['schedule', 'fee_configuration', 'pricing'])
      .describe('Whether it was written as such, or made by a shorthand.'),
    rules: z.array(ruleSchema),
    createdAt: instantText,
  })
  .meta({ id: 'FeeSchedule' });

export type Schedule = z.output<typeof scheduleSchema>;

export const scheduleQuery = pageRequest.extend({
  status: z.enum(STATUSES).optional(),
  origin: scheduleSchema.shape.origin.optional(),
});

export type ScheduleQuery = z.output<typeof scheduleQuery>;

export function checkEditable({ name, status }: Schedule): void {
  if (status !== 'draft')
    throw new LevyError('schedule_frozen', `Schedule ${quote(name)} is ${status}. Copy it, and edit the copy.`);
}

export function checkActive({ name, status }: Schedule): void {
  if (status === 'active') return;
  throw new LevyError(
    'schedule_not_active',
    `Schedule ${quote(name)} is ${status === 'draft' ? 'a draft. Activate it first' : 'archived. Copy it, and activate the copy'}.`,
  );
}
