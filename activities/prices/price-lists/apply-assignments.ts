import { currencyOf } from '../../../domain/kernel/currency.ts';
import { invalidField, quote, within } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { sameJson } from '../../../domain/kernel/json.ts';
import { readPrice } from '../../../domain/kernel/price.ts';
import { holds } from '../../../domain/kernel/timeline.ts';
import type { PriceList } from '../../../domain/prices/price-list.ts';
import type { Assignment } from '../../../domain/prices/schedules/assignment.ts';
import { wasEverInForce } from '../../../domain/prices/schedules/history.ts';
import type { Schedule } from '../../../domain/prices/schedules/schedule.ts';
import type { Change } from '../../parties/change.ts';
import { noteAddition, openBatch, slotOfInput } from '../schedules/add-assignments.ts';
import { endInSlots } from '../schedules/assignments.ts';
import { openFeeConfigurations } from '../schedules/configure-fees.ts';
import { applyEach, onlyMatch } from './sections.ts';

type Dates = { readonly effectiveFrom?: Instant | undefined; readonly effectiveTo?: Instant | null | undefined };

/** The one of the records with the wanted terms that is the entry, though its end may differ. */
function findEntry(
  sameTerms: readonly Assignment[],
  { effectiveFrom, effectiveTo = null }: Dates,
  now: Instant,
): Assignment | undefined {
  return sameTerms.findLast((each) =>
    effectiveFrom
      ? each.effectiveFrom === effectiveFrom
      : holds(each, now) || (effectiveTo !== null && each.effectiveTo === effectiveTo),
  );
}

type Remedy = 'keep' | 'add' | { readonly assignment: Assignment; readonly endsAt: Instant };

/** What brings the record that is an entry to the entry's end. One that has not begun is simply replaced. */
function remedyFor(found: Assignment | undefined, { effectiveTo }: Dates, now: Instant): Remedy {
  if (!found) return 'add';
  if (!effectiveTo || found.ownEnd === effectiveTo) return 'keep';
  return now < found.effectiveFrom ? 'add' : { assignment: found, endsAt: effectiveTo };
}

/** The schedules that a list names are no pricing's, so neither is an assignment that it ends. */
export async function applyAssignments(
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
      const sameTerms = batch.slots
        .get(slotOfInput(change, input))
        .filter(wasEverInForce)
        .filter((each) => each.scheduleId === input.scheduleId && each.partnerId === (input.partnerId ?? null));
      const remedy = remedyFor(findEntry(sameTerms, input, change.now), input, change.now);
      if (remedy === 'add') noteAddition(change, await batch.add(input));
      else if (remedy !== 'keep') await endInSlots(change, batch.slots, remedy.assignment, remedy.endsAt);
    },
  );
  await batch.slots.save();
}

export async function applyFeeConfigurations(change: Change, entries: PriceList['feeConfigurations']): Promise<void> {
  if (entries.length === 0) return;
  const batch = await openFeeConfigurations(change, entries);
  await applyEach(
    'feeConfigurations',
    entries,
    ({ accountId, feeType, currency, effectiveFrom = 'now' }) =>
      `${feeType} of ${accountId} in ${currency} from ${effectiveFrom}`,
    async (entry) => {
      const currency = currencyOf(entry.currency, change.tenant.assets);
      const price = within(['price'], () => readPrice(entry.price, currency));
      const sameTerms = batch.historyOf(entry).filter((each) => sameJson(batch.view(each).price, price));
      const remedy = remedyFor(findEntry(sameTerms, entry, change.now), entry, change.now);
      if (remedy === 'add') await batch.add(entry);
      else if (remedy !== 'keep') await endInSlots(change, batch.slots, remedy.assignment, remedy.endsAt);
    },
  );
  await batch.save();
}
