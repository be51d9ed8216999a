import {
  assignTemplate,
  loadRecurrentAssignment,
  moveAssignment,
} from '../../activities/billing/recurrent/assignments.ts';
import { browseCharges, browseChargesOf } from '../../activities/billing/recurrent/view-charges.ts';
import {
  createTemplate,
  deactivateTemplate,
  editTemplate,
  loadTemplate,
} from '../../activities/prices/recurrent-templates.ts';
import type { Transition } from '../../domain/billing/recurrent/assignment.ts';
import {
  recurrentAssignmentInput,
  recurrentAssignmentQuery,
  recurrentAssignmentSchema,
  viewRecurrentAssignment,
} from '../../domain/billing/recurrent/assignment.ts';
import { chargeQuery, chargeSchema } from '../../domain/billing/recurrent/charge.ts';
import { editSchema } from '../../domain/kernel/json.ts';
import { mapPage, pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import { templateInput, templateQuery, templateSchema, viewTemplate } from '../../domain/prices/recurrent-template.ts';
import { listRecurrentAssignments } from '../../store/billing/recurrent/assignments.ts';
import { listTemplates } from '../../store/prices/recurrent-templates.ts';
import { changing, reading } from '../http/kinds.ts';
import { STAFF_AND_MERCHANT } from '../http/route.ts';

const templates = '/v1/recurrent-templates';
const assignments = '/v1/recurrent-assignments';

const templateRoutes = [
  changing(
    {
      method: 'post',
      path: templates,
      summary: 'Create a recurrent template',
      description: 'Only the owner makes a platform_to_tenant one.',
      body: templateInput,
      result: templateSchema,
      statuses: [201],
    },
    (change, { body }) => createTemplate(change, body),
  ),
  reading(
    { path: templates, summary: 'List recurrent templates', query: templateQuery, result: pageSchema(templateSchema) },
    async ({ visible, query }) => mapPage(await listTemplates(visible, query), viewTemplate),
  ),
  reading(
    { path: `${templates}/{id}`, summary: 'Read a recurrent template', result: templateSchema },
    async ({ visible, param }) => viewTemplate(await loadTemplate(visible, param('id'))),
  ),
  changing(
    {
      method: 'patch',
      path: `${templates}/{id}`,
      summary: 'Edit a recurrent template',
      description: 'While it has live assignments, only its name and cost can change.',
      body: editSchema,
      result: templateSchema,
    },
    (change, { param, body }) => editTemplate(change, param('id'), body),
  ),
  changing(
    {
      method: 'post',
      path: `${templates}/{id}/deactivate`,
      summary: 'Deactivate a recurrent template',
      description: 'It takes no new assignments. Those that it has go on.',
      result: templateSchema,
    },
    (change, { param }) => deactivateTemplate(change, param('id')),
  ),
];

const result = recurrentAssignmentSchema;

const transitionRoute = (transition: Transition, summary: string, description: string) =>
  changing(
    { method: 'post', path: `${assignments}/{id}/${transition}`, summary, description, result },
    (change, { param }) => moveAssignment(change, param('id'), transition),
  );

const assignmentRoutes = [
  changing(
    {
      method: 'post',
      path: assignments,
      summary: 'Assign a recurrent template',
      description: 'Cycles since `effectiveFrom` are caught up.',
      body: recurrentAssignmentInput,
      result,
      statuses: [201],
    },
    (change, { body }) => assignTemplate(change, body),
  ),
  reading(
    {
      path: assignments,
      summary: 'List recurrent assignments',
      query: recurrentAssignmentQuery,
      result: pageSchema(result),
    },
    async ({ visible, query }) => mapPage(await listRecurrentAssignments(visible, query), viewRecurrentAssignment),
  ),
  reading({ path: `${assignments}/{id}`, summary: 'Read a recurrent assignment', result }, async ({ visible, param }) =>
    viewRecurrentAssignment(await loadRecurrentAssignment(visible, param('id'))),
  ),
  transitionRoute(
    'suspend',
    'Suspend a recurrent assignment',
    'Cycles that begin while it is suspended are never charged.',
  ),
  transitionRoute('resume', 'Resume a recurrent assignment', 'It is charged again from its next cycle.'),
  transitionRoute('cancel', 'Cancel a recurrent assignment', 'Final. Nothing is refunded.'),
];

const charges = { roles: STAFF_AND_MERCHANT, result: pageSchema(chargeSchema), description: 'Oldest first.' };

const chargeRoutes = [
  reading(
    {
      ...charges,
      path: `${assignments}/{id}/charges`,
      summary: "List a recurrent assignment's charges",
      query: pageRequest,
    },
    ({ visible, caller, param, query }) => browseChargesOf(visible, caller, param('id'), query),
  ),
  reading(
    { ...charges, path: '/v1/recurrent-charges', summary: 'List recurrent charges', query: chargeQuery },
    ({ visible, caller, query }) => browseCharges(visible, caller, query),
  ),
];

export const recurrentRoutes = [...templateRoutes, ...assignmentRoutes, ...chargeRoutes];
