import {
  activateSchedule,
  archiveSchedule,
  copySchedule,
  createSchedule,
  editSchedule,
  loadSchedule,
} from '../../activities/prices/schedules/schedules.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import {
  scheduleCopy,
  scheduleEdit,
  scheduleInput,
  scheduleQuery,
  scheduleSchema,
} from '../../domain/prices/schedules/schedule.ts';
import { listSchedules } from '../../store/prices/schedules/schedules.ts';
import { changing, reading } from '../http/kinds.ts';

const result = scheduleSchema;

export const scheduleRoutes = [
  changing(
    {
      method: 'post',
      path: '/v1/fee-schedules',
      summary: 'Create a fee schedule',
      description: 'It begins as a draft.',
      body: scheduleInput,
      result,
      statuses: [201],
    },
    (change, { body }) => createSchedule(change, body),
  ),
  reading(
    { path: '/v1/fee-schedules', summary: 'List fee schedules', query: scheduleQuery, result: pageSchema(result) },
    ({ visible, query }) => listSchedules(visible, query),
  ),
  reading({ path: '/v1/fee-schedules/{id}', summary: 'Read a fee schedule', result }, ({ visible, param }) =>
    loadSchedule(visible, param('id')),
  ),
  changing(
    { method: 'patch', path: '/v1/fee-schedules/{id}', summary: 'Edit a draft schedule', body: scheduleEdit, result },
    (change, { param, body }) => editSchedule(change, param('id'), body),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/fee-schedules/{id}/activate',
      summary: 'Activate a fee schedule',
      description: 'Freezes its rules, so that it can be assigned.',
      result,
    },
    (change, { param }) => activateSchedule(change, param('id')),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/fee-schedules/{id}/archive',
      summary: 'Archive a fee schedule',
      description: 'It takes no new assignments, and goes on pricing for those it has.',
      result,
    },
    (change, { param }) => archiveSchedule(change, param('id')),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/fee-schedules/{id}/copy',
      summary: 'Copy a fee schedule',
      description: 'The copy is a draft.',
      body: scheduleCopy,
      result,
      statuses: [201],
    },
    (change, { param, body }) => copySchedule(change, param('id'), body.name),
  ),
];
