import { groupBy } from '../../../domain/kernel/collections.ts';
import { sameJson } from '../../../domain/kernel/json.ts';
import type { PriceList } from '../../../domain/prices/price-list.ts';
import { readRules } from '../../../domain/prices/schedules/rule.ts';
import type { Schedule } from '../../../domain/prices/schedules/schedule.ts';
import { findSchedulesNamed } from '../../../store/prices/schedules/schedules.ts';
import type { Change } from '../../parties/change.ts';
import { activateSchedule, addSchedule, archiveSchedule, editSchedule } from '../schedules/schedules.ts';
import { applyAssignments, applyFeeConfigurations } from './apply-assignments.ts';
import { applyEach, onlyMatch } from './sections.ts';

/** An active schedule is frozen, so other rules under its name archive it and make its successor. */
async function applySchedule(
  change: Change,
  { status, ...input }: PriceList['feeSchedules'][number],
  stored: Schedule | undefined,
): Promise<Schedule> {
  if (stored?.status === 'draft') {
    const draft = await editSchedule(change, stored.id, input);
    return status === 'active' ? activateSchedule(change, draft.id) : draft;
  }
  const rules = readRules(input.rules, change.tenant.assets);
  if (stored && sameJson(stored.rules, rules)) return stored;
  if (stored) await archiveSchedule(change, stored.id);
  return addSchedule(change, input.name, rules, 'schedule', status);
}

export async function applySchedules(
  change: Change,
  { feeSchedules, assignments, feeConfigurations }: PriceList,
): Promise<void> {
  const names = [...feeSchedules.map(({ name }) => name), ...assignments.map(({ schedule }) => schedule)];
  const named = groupBy(await findSchedulesNamed(change.tx, names), ({ name }) => name);
  await applyEach(
    'feeSchedules',
    feeSchedules,
    ({ name }) => name,
    async (input) =>
      named.set(input.name, [await applySchedule(change, input, onlyMatch(named.get(input.name), 'name'))]),
  );

  await applyAssignments(change, assignments, named);
  await applyFeeConfigurations(change, feeConfigurations);
}
