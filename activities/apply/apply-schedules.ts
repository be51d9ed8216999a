import type { PriceList } from '../../domain/apply/price-list.ts';
import { invalidField, quote, within } from '../../domain/errors.ts';
import { groupBy } from '../../domain/kernel/collections.ts';
import { currencyOf } from '../../domain/kernel/currency.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import { sameJson } from '../../domain/kernel/json.ts';
import { readPrice } from '../../domain/kernel/price.ts';
import { type Dated, holds } from '../../domain/kernel/timeline.ts';
import { slotOf } from '../../domain/schedules/assignment.ts';
import { wasEverInForce } from '../../domain/schedules/history.ts';
import { readRules } from '../../domain/schedules/rule.ts';
import type { Schedule } from '../../domain/schedules/schedule.ts';
import { findSlot } from '../../store/schedules/assignments.ts';
import { findSchedulesNamed } from '../../store/schedules/schedules.ts';
import type { Change } from '../audit/change.ts';
import { assign, draftAssignment, endAssignment, loadAssignment } from '../schedules/assignments.ts';
import { configureFee, readFeeConfigurations } from '../schedules/fee-configurations.ts';
import { activateSchedule, addSchedule, archiveSchedule, editSchedule } from '../schedules/schedules.ts';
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

type Dates = { readonly effectiveFrom?: Instant | undefined; readonly effectiveTo?: Instant | null | undefined };

/** Whether one of the records with the wanted terms is the entry. If so, its end is brought to the entry's. */
async function isAlreadyThere(
  change: Change,
  sameTerms: readonly (Dated & { id: string })[],
  { effectiveFrom, effectiveTo = null }: Dates,
): Promise<boolean> {
  const found = sameTerms.findLast((each) =>
    effectiveFrom
      ? each.effectiveFrom === effectiveFrom
      : holds(each, change.now) || (effectiveTo !== null && each.effectiveTo === effectiveTo),
  );
  if (!found) return false;
  if (effectiveTo === null || (await loadAssignment(change.tx, found.id)).ownEnd === effectiveTo) return true;
  // One that has not begun is simply replaced.
  if (change.now < found.effectiveFrom) return false;
  await endAssignment(change, found.id, effectiveTo);
  return true;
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

  const slotOfEntry = (entry: PriceList['assignments'][number]) =>
    slotOf(draftAssignment(change, { ...entry, scheduleId: '' }));
  await applyEach(
    'assignments',
    assignments,
    (entry) => `${slotOfEntry(entry)} ${entry.effectiveFrom}`,
    async (entry) => {
      const schedule = onlyMatch(named.get(entry.schedule), 'schedule');
      if (!schedule)
        throw invalidField(['schedule'], `No schedule is named ${quote(entry.schedule)}, in this file or in Levy.`);
      const slot = (await findSlot(change.tx, slotOfEntry(entry))).filter(wasEverInForce);
      const sameTerms = slot.filter(
        (each) => each.scheduleId === schedule.id && each.partnerId === (entry.partnerId ?? null),
      );
      if (!(await isAlreadyThere(change, sameTerms, entry)))
        await assign(change, { ...entry, scheduleId: schedule.id });
    },
  );

  await applyEach(
    'feeConfigurations',
    feeConfigurations,
    ({ accountId, feeType, currency, effectiveFrom = 'now' }) =>
      `${feeType} of ${accountId} in ${currency} from ${effectiveFrom}`,
    async ({ accountId, feeType, ...input }) => {
      const currency = currencyOf(input.currency, change.tenant.assets);
      const price = within(['price'], () => readPrice(input.price, currency));
      const stored = await readFeeConfigurations(change.tx, accountId, change.now);
      const sameTerms = stored.filter(
        (each) => each.feeType === feeType && each.currency === input.currency && sameJson(each.price, price),
      );
      if (!(await isAlreadyThere(change, sameTerms, input))) await configureFee(change, accountId, feeType, input);
    },
  );
}
