import { warnOfLosses } from '../../activities/analysis/margin.ts';
import { currentInstant } from '../../activities/kernel/clock.ts';
import { checkVisibleAccount } from '../../activities/parties/accounts/accounts.ts';
import { readAccountRates } from '../../activities/prices/schedules/account-rates.ts';
import { assign } from '../../activities/prices/schedules/add-assignments.ts';
import { cancelAssignment, endAssignment, loadAssignment } from '../../activities/prices/schedules/assignments.ts';
import { warnedAssignmentSchema } from '../../domain/analysis/margin-check.ts';
import { mapPage, pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import { accountRateSchema } from '../../domain/prices/schedules/account-rates.ts';
import {
  assignmentEnd,
  assignmentInput,
  assignmentQuery,
  assignmentSchema,
  viewAssignment,
} from '../../domain/prices/schedules/assignment.ts';
import { pageOfList } from '../../store/kernel/database/paging.ts';
import { listAssignments } from '../../store/prices/schedules/assignments.ts';
import { changing, reading } from '../http/kinds.ts';
import { STAFF_AND_MERCHANT } from '../http/route.ts';

const result = assignmentSchema;

export const assignmentRoutes = [
  changing(
    {
      method: 'post',
      path: '/v1/assignments',
      summary: 'Assign a fee schedule',
      description:
        'Ends the assignment with the same level, target, layer and scope. Only the owner assigns at the platform level.',
      body: assignmentInput,
      result: warnedAssignmentSchema,
      statuses: [201],
    },
    async (change, { body }) => {
      const added = await assign(change, body);
      return { ...added, warnings: await warnOfLosses(change, added) };
    },
  ),
  reading(
    { path: '/v1/assignments', summary: 'List assignments', query: assignmentQuery, result: pageSchema(result) },
    async ({ visible, query }) =>
      mapPage(await listAssignments(visible, query), (assignment) => viewAssignment(assignment, currentInstant())),
  ),
  reading({ path: '/v1/assignments/{id}', summary: 'Read an assignment', result }, async ({ visible, param }) =>
    viewAssignment(await loadAssignment(visible, param('id')), currentInstant()),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/assignments/{id}/cancel',
      summary: 'Cancel an assignment',
      description: 'For one that has not begun. Its predecessor gets that time back.',
      result,
    },
    (change, { param }) => cancelAssignment(change, param('id')),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/assignments/{id}/end',
      summary: 'End an assignment',
      description: 'For one that has begun.',
      body: assignmentEnd,
      result,
    },
    (change, { param, body }) => endAssignment(change, param('id'), body.at),
  ),
  reading(
    {
      path: '/v1/accounts/{id}/rates',
      summary: "List an account's current rates",
      description: 'Nearest level first. GET /v1/assignments has the history.',
      roles: STAFF_AND_MERCHANT,
      query: pageRequest,
      result: pageSchema(accountRateSchema),
    },
    async ({ session, caller, param, query }) => {
      await checkVisibleAccount(session, caller, param('id'));
      return pageOfList(await readAccountRates(session, param('id'), currentInstant()), query);
    },
  ),
];
