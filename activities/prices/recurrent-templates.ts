import { invalidField, notFound } from '../../domain/kernel/errors.ts';
import { applyEdit, sameJson } from '../../domain/kernel/json.ts';
import { parse } from '../../domain/kernel/parse.ts';
import type { Template, TemplateInput, TemplateView } from '../../domain/prices/recurrent-template.ts';
import {
  changedOwedTerm,
  checkMayManage,
  readRecurrentTerms,
  templateInput,
  viewTemplate,
} from '../../domain/prices/recurrent-template.ts';
import { hasLiveAssignments, updateLiveTerms } from '../../store/billing/recurrent/assignments.ts';
import type { Session } from '../../store/kernel/database/session.ts';
import { findTemplate, insertTemplate, updateTemplate } from '../../store/prices/recurrent-templates.ts';
import { changeCycles } from '../billing/recurrent/cycle-lock.ts';
import { newId } from '../kernel/ids.ts';
import type { Change } from '../parties/change.ts';
import { note } from '../parties/change.ts';

export async function loadTemplate(session: Session, id: string): Promise<Template> {
  const template = await findTemplate(session, id);
  if (!template) throw notFound('recurrent template', id);
  return template;
}

export async function createTemplate(change: Change, input: TemplateInput): Promise<TemplateView> {
  const terms = readRecurrentTerms(input, change.tenant.assets);
  checkMayManage(change.caller, terms);
  const template = { id: newId(), tenantId: change.tenant.id, terms, active: true, createdAt: change.now };
  await insertTemplate(change.tx, template);
  const view = viewTemplate(template);
  note(change, 'recurrent_template.created', template.id, null, view);
  return view;
}

async function save(change: Change, verb: string, before: Template, after: Template): Promise<TemplateView> {
  const view = viewTemplate(after);
  await updateTemplate(change.tx, after);
  note(change, `recurrent_template.${verb}`, after.id, viewTemplate(before), view);
  return view;
}

export async function reviseTemplate(change: Change, before: Template, input: TemplateInput): Promise<TemplateView> {
  const after = { ...before, terms: readRecurrentTerms(input, change.tenant.assets) };
  if (sameJson(before.terms, after.terms)) return viewTemplate(before);
  for (const { terms } of [before, after]) checkMayManage(change.caller, terms);
  const owed = changedOwedTerm(before.terms, after.terms);
  if (owed && (await hasLiveAssignments(change.tx, before.id, change.now))) {
    throw invalidField(
      [owed],
      'Is fixed while the template has live assignments. Make a new template, and assign it with `replaces`.',
      'template_in_use',
    );
  }
  await changeCycles(change);
  await updateLiveTerms(change.tx, after, change.now);
  return save(change, 'edited', before, after);
}

export async function editTemplate(change: Change, id: string, edit: object): Promise<TemplateView> {
  const before = await loadTemplate(change.tx, id);
  checkMayManage(change.caller, before.terms);
  return reviseTemplate(change, before, parse(templateInput, applyEdit(before.terms, edit)));
}

/** Its assignments go on until they end or are cancelled. */
export async function deactivateTemplate(change: Change, id: string): Promise<TemplateView> {
  const before = await loadTemplate(change.tx, id);
  checkMayManage(change.caller, before.terms);
  return before.active ? save(change, 'deactivated', before, { ...before, active: false }) : viewTemplate(before);
}
