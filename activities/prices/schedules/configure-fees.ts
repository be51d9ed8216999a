import { notFound, present } from '../../../domain/kernel/errors.ts';
import { parse } from '../../../domain/kernel/parse.ts';
import { compareInstants } from '../../../domain/kernel/timeline.ts';
import { type Assignment, type AssignmentInput, viewAssignment } from '../../../domain/prices/schedules/assignment.ts';
import {
  checkHasBase,
  checkMayEnd,
  FEE_TYPES,
  type FeeConfiguration,
  type FeeConfigurationInput,
  feeTypeNamed,
  SUCCESSFUL_PAYMENTS,
  viewFeeConfiguration,
} from '../../../domain/prices/schedules/fee-configuration.ts';
import { wasEverInForce } from '../../../domain/prices/schedules/history.ts';
import { readRule, ruleInput } from '../../../domain/prices/schedules/rule.ts';
import type { Schedule } from '../../../domain/prices/schedules/schedule.ts';
import { findAccounts } from '../../../store/parties/accounts.ts';
import { findSchedules, insertSchedules } from '../../../store/prices/schedules/schedules.ts';
import { type Change, note } from '../../parties/change.ts';
import { openBatch, slotOfInput } from './add-assignments.ts';
import { newSchedule } from './schedules.ts';
import type { Slots } from './slots.ts';

type Entry = FeeConfigurationInput & { readonly accountId: string; readonly feeType: string };

/** Takes the entries that it was opened for. It asks nothing for each one, and writes nothing until it is saved. */
interface FeeConfigurationBatch {
  readonly slots: Slots;
  /** The assignments that have configured the entry's type and currency for its account, by their start. */
  historyOf(entry: Entry): Assignment[];
  view(assignment: Assignment): FeeConfiguration;
  /** Only compiles: a schedule of one rule, and its assignment to the merchant. */
  add(entry: Entry): Promise<FeeConfiguration>;
  save(): Promise<void>;
}

function assignmentFor(
  { accountId, feeType, currency, effectiveFrom, effectiveTo }: Entry,
  scheduleId = '',
): AssignmentInput {
  const { scope } = feeTypeNamed(feeType);
  const filter = SUCCESSFUL_PAYMENTS;
  return { scheduleId, level: 'merchant', targetId: accountId, currency, ...scope, filter, effectiveFrom, effectiveTo };
}

/** The entry, and for a brand's rate the type that it falls back to. An unknown type has no slot. */
function withBase(entry: Entry): Entry[] {
  const type = FEE_TYPES.get(entry.feeType);
  if (!type) return [];
  return type.base ? [entry, { ...entry, feeType: type.base }] : [entry];
}

export async function openFeeConfigurations(change: Change, entries: readonly Entry[]): Promise<FeeConfigurationBatch> {
  const inputs = entries.flatMap(withBase).map((entry) => assignmentFor(entry));
  const accountIds = entries.map(({ accountId }) => accountId);
  const registered = new Set((await findAccounts(change.tx, accountIds)).map(({ id }) => id));
  const { slots, schedules, add } = await openBatch(change, inputs);
  const configuredIn = (input: AssignmentInput) =>
    slots.get(slotOfInput(change, input)).filter((each) => each.feeType !== null && wasEverInForce(each));
  const scheduleIds = inputs.flatMap(configuredIn).map(({ scheduleId }) => scheduleId);
  for (const schedule of await findSchedules(change.tx, scheduleIds)) schedules.set(schedule.id, schedule);
  const unsaved: Schedule[] = [];

  function historyOf(entry: Entry): Assignment[] {
    if (!registered.has(entry.accountId)) throw notFound('account', entry.accountId);
    return configuredIn(assignmentFor(entry)).sort((left, right) =>
      compareInstants(left.effectiveFrom, right.effectiveFrom),
    );
  }
  const view = (assignment: Assignment) =>
    viewFeeConfiguration(
      viewAssignment(assignment, change.now),
      present(schedules.get(assignment.scheduleId), 'schedule of an assignment'),
    );

  return {
    slots,
    historyOf,
    view,
    async add(entry) {
      const { accountId, feeType, price, currency, effectiveFrom = change.now, effectiveTo } = entry;
      const { feeName } = feeTypeNamed(feeType);
      const existing = withBase(entry).flatMap(historyOf).map(view);
      if (effectiveTo) checkMayEnd(feeType);
      const rule = readRule(
        { ...parse(ruleInput, { name: feeName, currency, price: {} }), price },
        change.tenant.assets,
      );
      checkHasBase({ feeType, currency, effectiveFrom }, existing, change.now);

      const schedule = newSchedule(change, `${feeType} of ${accountId}`, [rule], 'fee_configuration');
      schedules.set(schedule.id, schedule);
      unsaved.push(schedule);
      const { added, previous } = await add(assignmentFor(entry, schedule.id), feeType);
      const configuration = viewFeeConfiguration(added, schedule);
      const replaced = existing.find(({ id }) => id === previous?.id) ?? null;
      note(change, 'fee_configuration.created', added.id, replaced, configuration);
      return configuration;
    },
    async save() {
      await insertSchedules(change.tx, unsaved);
      await slots.save();
    },
  };
}

export async function configureFee(
  change: Change,
  accountId: string,
  feeType: string,
  input: FeeConfigurationInput,
): Promise<FeeConfiguration> {
  const entry = { ...input, accountId, feeType };
  const batch = await openFeeConfigurations(change, [entry]);
  const configuration = await batch.add(entry);
  await batch.save();
  return configuration;
}
