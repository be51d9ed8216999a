import { endOf } from '../../../domain/billing/recurrent/assignment.ts';
import { groupBy } from '../../../domain/kernel/collections.ts';
import { invalidField, quote } from '../../../domain/kernel/errors.ts';
import { holds, laterOf } from '../../../domain/kernel/timeline.ts';
import type { PriceList } from '../../../domain/prices/price-list.ts';
import type { Template } from '../../../domain/prices/recurrent-template.ts';
import { findRecurrentAssignmentsOf } from '../../../store/billing/recurrent/assignments.ts';
import { findTemplates } from '../../../store/prices/recurrent-templates.ts';
import { assignTemplate, endRecurrentAssignment } from '../../billing/recurrent/assignments.ts';
import type { Change } from '../../parties/change.ts';
import { createTemplate, reviseTemplate } from '../recurrent-templates.ts';
import { applyEach, onlyMatch } from './sections.ts';

type Entry = PriceList['recurrentAssignments'][number];

/** One that was suspended or cancelled since is still the entry's, or applying the list again would charge its past twice. */
async function applyAssignment(
  change: Change,
  templateId: string,
  { template: _name, ...entry }: Entry,
): Promise<void> {
  const { effectiveFrom, effectiveTo } = entry;
  const ofTarget = await findRecurrentAssignmentsOf(change.tx, entry.targetId ?? change.tenant.id);
  const stored = ofTarget.filter((each) => each.templateId === templateId);
  const same = stored.find((each) => (effectiveFrom ?? each.effectiveFrom) === each.effectiveFrom);
  if (same) {
    if (effectiveTo && effectiveTo !== same.effectiveTo) await endRecurrentAssignment(change, same.id, effectiveTo);
    return;
  }
  const wanted = { effectiveFrom: effectiveFrom ?? change.now, effectiveTo: effectiveTo ?? null };
  const overlapping = stored.find((each) => {
    const start = laterOf(each.effectiveFrom, wanted.effectiveFrom);
    return holds(wanted, start) && holds({ ...each, effectiveTo: endOf(each) }, start);
  });
  if (overlapping) {
    const detail = `The target has had this fee since ${overlapping.effectiveFrom}, and would pay it twice. Give that entry an effectiveTo first.`;
    throw invalidField(['effectiveFrom'], detail, 'history_conflict');
  }
  await assignTemplate(change, { ...entry, templateId });
}

/** A deactivated template keeps its name until an active one takes it, or its assignments would be made a second time. */
async function templatesByName({ tx }: Change): Promise<Map<string, Template[]>> {
  const named = [...groupBy(await findTemplates(tx), ({ terms }) => terms.name)];
  return new Map(
    named.map(([name, all]) => [
      name,
      all.some(({ active }) => active) ? all.filter(({ active }) => active) : all.slice(-1),
    ]),
  );
}

export async function applyRecurrent(
  change: Change,
  { recurrentTemplates, recurrentAssignments }: PriceList,
): Promise<void> {
  const before = await templatesByName(change);
  await applyEach(
    'recurrentTemplates',
    recurrentTemplates,
    ({ name }) => name,
    (input) => {
      const stored = onlyMatch(before.get(input.name), 'name');
      return stored ? reviseTemplate(change, stored, input) : createTemplate(change, input);
    },
  );

  const templates = await templatesByName(change);
  await applyEach(
    'recurrentAssignments',
    recurrentAssignments,
    ({ template, targetId = 'the tenant', effectiveFrom = 'now' }) =>
      `${template} for ${targetId} from ${effectiveFrom}`,
    (entry) => {
      const template = onlyMatch(templates.get(entry.template), 'template');
      if (!template)
        throw invalidField(['template'], `No template is named ${quote(entry.template)}, in this file or in Levy.`);
      return applyAssignment(change, template.id, entry);
    },
  );
}
