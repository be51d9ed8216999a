import type { PriceList } from '../../domain/apply/price-list.ts';
import { invalidField, quote, within } from '../../domain/errors.ts';
import { groupBy } from '../../domain/kernel/collections.ts';
import { currencyOf } from '../../domain/kernel/currency.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import { sameJson } from '../../domain/kernel/json.ts';
import { readPrice } from '../../domain/kernel/price.ts';
import { type Dated, holds } from '../../domain/kernel/timeline.ts';
import type { Assignment } from '../../domain/schedules/assignment.ts';
import { wasEverInForce } from '../../domain/schedules/history.ts';
import { readRules } from '../../domain/schedules/rule.ts';
import type { Schedule } from '../../domain/schedules/schedule.ts';
import { findSchedulesNamed } from '../../store/schedules/schedules.ts';
import type { Change } from '../audit/change.ts';
import { noteAddition, openBatch, slotOfInput } from '../schedules/add-assignments.ts';
import { endAssignment, loadAssignment } from '../schedules/assignments.ts';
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

/** The one of the records with the wanted terms that is the entry, though its end may differ. */
function findEntry<Stored extends Dated>(
  sameTerms: readonly Stored[],
  { effectiveFrom, effectiveTo = null }: Dates,
  now: Instant,
): Stored | undefined {
  return sameTerms.findLast((each) =>
    effectiveFrom
      ? each.effectiveFrom === effectiveFrom
      : holds(each, now) || (effectiveTo !== null && each.effectiveTo === effectiveTo),
  );
}

type Remedy = 'keep' | 'add' | { readonly id: string; readonly endsAt: Instant };

/** What brings the record that is an entry to the entry's end. One that has not begun is simply replaced. */
function remedyFor(found: Assignment | undefined, { effectiveTo }: Dates, now: Instant): Remedy {
  if (!found) return 'add';
  if (!effectiveTo || found.ownEnd === effectiveTo) return 'keep';
  return now < found.effectiveFrom ? 'add' : { id: found.id, endsAt: effectiveTo };
}

async function applyAssignments(
  change: Change,
  entries: PriceList['assignments'],
  named: ReadonlyMap<string, readonly Schedule[]>,
): Promise<void> {
  if (entries.length === 0) return;
  const inputs = entries.map((entry) => ({ ...entry, scheduleId: named.get(entry.schedule)?.[0]?.id ?? '' }));
  const batch = await openBatch(change, inputs);
  await applyEach(
    'assignments',
    inputs,
    (input) => `${slotOfInput(change, input)} ${input.effectiveFrom}`,
    async (input) => {
      if (!onlyMatch(named.get(input.schedule), 'schedule'))
        throw invalidField(['schedule'], `No schedule is named ${quote(input.schedule)}, in this file or in Levy.`);
      const sameTerms = batch
        .slotFor(input)
        .filter(wasEverInForce)
        .filter((each) => each.scheduleId === input.scheduleId && each.partnerId === (input.partnerId ?? null));
      const remedy = remedyFor(findEntry(sameTerms, input, change.now), input, change.now);
      if (remedy === 'add') noteAddition(change, await batch.add(input));
      if (typeof remedy === 'string') return;
      await batch.save();
      await endAssignment(change, remedy.id, remedy.endsAt);
      await batch.reread(input);
    },
  );
  await batch.save();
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
      const found = findEntry(sameTerms, input, change.now);
      if (found && !input.effectiveTo) return;
      const remedy = remedyFor(found && (await loadAssignment(change.tx, found.id)), input, change.now);
      if (remedy === 'add') await configureFee(change, accountId, feeType, input);
      else if (remedy !== 'keep') await endAssignment(change, remedy.id, remedy.endsAt);
    },
  );
}
