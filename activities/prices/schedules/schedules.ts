import type { z } from 'zod';
import { invalidField, notFound } from '../../../domain/kernel/errors.ts';
import { sameJson } from '../../../domain/kernel/json.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import { type Rule, readRules } from '../../../domain/prices/schedules/rule.ts';
import {
  checkActive,
  checkEditable,
  type Schedule,
  type ScheduleInput,
  type scheduleEdit,
} from '../../../domain/prices/schedules/schedule.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { findSchedules, insertSchedules, updateSchedule } from '../../../store/prices/schedules/schedules.ts';
import { newId } from '../../kernel/ids.ts';
import { type Change, note } from '../../parties/change.ts';

export async function loadSchedule(session: Session, id: string): Promise<Schedule> {
  const [schedule] = await findSchedules(session, [id]);
  if (!schedule) throw notFound('fee schedule', id);
  return schedule;
}

/** A shorthand's schedule is active from the start. */
export function newSchedule(
  change: Change,
  name: string,
  rules: Rule[],
  origin: Schedule['origin'],
  status: Schedule['status'] = origin === 'schedule' ? 'draft' : 'active',
): Schedule {
  return { id: newId(), tenantId: change.tenant.id, name, status, origin, rules, createdAt: change.now };
}

/** A shorthand's own audit entry speaks for its schedule. */
export async function addSchedule(
  change: Change,
  name: string,
  rules: Rule[],
  origin: Schedule['origin'] = 'schedule',
  status?: Schedule['status'],
): Promise<Schedule> {
  const schedule = newSchedule(change, name, rules, origin, status);
  await insertSchedules(change.tx, [schedule]);
  if (origin === 'schedule') note(change, 'fee_schedule.created', schedule.id, null, schedule);
  return schedule;
}

export function createSchedule(change: Change, { name, rules }: ScheduleInput): Promise<Schedule> {
  return addSchedule(change, name, readRules(rules, change.tenant.assets));
}

export async function copySchedule(change: Change, id: string, name: string | undefined): Promise<Schedule> {
  const original = await loadSchedule(change.tx, id);
  return addSchedule(
    change,
    name ?? `Copy of ${original.name}`.slice(0, LIMITS.idChars).toWellFormed(),
    original.rules,
  );
}

async function save(change: Change, verb: string, before: Schedule, after: Schedule): Promise<Schedule> {
  if (sameJson(before, after)) return before;
  await updateSchedule(change.tx, after);
  note(change, `fee_schedule.${verb}`, after.id, before, after);
  return after;
}

export async function editSchedule(
  change: Change,
  id: string,
  { name, rules }: z.output<typeof scheduleEdit>,
): Promise<Schedule> {
  const before = await loadSchedule(change.tx, id);
  checkEditable(before);
  return save(change, 'edited', before, {
    ...before,
    name: name ?? before.name,
    rules: rules ? readRules(rules, change.tenant.assets) : before.rules,
  });
}

export async function activateSchedule(change: Change, id: string): Promise<Schedule> {
  const before = await loadSchedule(change.tx, id);
  if (before.status === 'archived') checkActive(before);
  if (before.rules.length === 0) throw invalidField(['rules'], 'A schedule needs a rule before it is activated.');
  return save(change, 'activated', before, { ...before, status: 'active' });
}

/** It goes on pricing for the assignments that it has. */
export async function archiveSchedule(change: Change, id: string): Promise<Schedule> {
  const before = await loadSchedule(change.tx, id);
  return save(change, 'archived', before, { ...before, status: 'archived' });
}
