import { alertQuery, alertSchema } from '../../domain/integrations/alert.ts';
import { notFound } from '../../domain/kernel/errors.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import { listAlerts, resolveAlert } from '../../store/integrations/alerts.ts';
import { acting, reading } from '../http/kinds.ts';

export const alertRoutes = [
  reading(
    {
      path: '/v1/alerts',
      summary: 'List alerts',
      description: 'One for each cause, with a count. Newest first.',
      query: alertQuery,
      result: pageSchema(alertSchema),
    },
    ({ visible, query }) => listAlerts(visible, query),
  ),
  acting(
    {
      method: 'post',
      path: '/v1/alerts/{id}/resolve',
      summary: 'Resolve an alert',
      description: 'If its cause comes back, that is a new alert.',
      result: alertSchema,
    },
    async (tx, { param }) => {
      const alert = await resolveAlert(tx, param('id'));
      if (!alert) throw notFound('alert', param('id'));
      return alert;
    },
  ),
];
