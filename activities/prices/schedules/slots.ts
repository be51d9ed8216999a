import { groupBy } from '../../../domain/kernel/collections.ts';
import { type Assignment, slotOf } from '../../../domain/prices/schedules/assignment.ts';
import { reviseSlot } from '../../../domain/prices/schedules/history.ts';
import { replanKeyChecks } from '../../../store/kernel/database/plans.ts';
import { findSlots, insertAssignments, insertEndings, saveSpans } from '../../../store/prices/schedules/assignments.ts';
import { type Change, changePrices } from '../../parties/change.ts';

/** Some slots' assignments, which are read in one statement, changed in memory and written in sets. */
export interface Slots {
  /** With what has been put there, in the order they were made. */
  get(name: string): readonly Assignment[];
  /** Takes a new assignment, or one that has been ended or cancelled. Returns it with the end that its slot gives it. */
  put(assignment: Assignment): Assignment;
  /** Call once, last. */
  save(): Promise<void>;
}

export async function openSlots(change: Change, names: readonly string[]): Promise<Slots> {
  const { tx } = change;
  const slots = groupBy(await findSlots(tx, names), slotOf);
  const added: Assignment[] = [];
  const amended: Assignment[] = [];
  const spans = new Map<string, Assignment>();
  return {
    get: (name) => slots.get(name) ?? [],
    put(assignment) {
      const name = slotOf(assignment);
      const before = slots.get(name) ?? [];
      const { slot, revised, moved } = reviseSlot(before, assignment);
      slots.set(name, slot);
      (slot.length > before.length ? added : amended).push(assignment);
      for (const each of moved) spans.set(each.id, each);
      return revised;
    },
    async save() {
      if (spans.size === 0) return;
      await replanKeyChecks(tx, spans.size);
      await insertAssignments(tx, added);
      await insertEndings(tx, amended, change.now);
      await saveSpans(tx, [...spans.values()], (await changePrices(change)).version);
    },
  };
}
