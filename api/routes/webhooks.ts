import {
  createEndpoint,
  deleteEndpoint,
  editEndpoint,
  loadDelivery,
  loadEndpoint,
  resendDelivery,
  rotateSecret,
} from '../../activities/integrations/webhooks/endpoints.ts';
import { DELIVERIES_KEPT_DAYS, deliveryQuery, deliverySchema } from '../../domain/integrations/webhooks/delivery.ts';
import {
  endpointInput,
  endpointSchema,
  endpointWithSecretSchema,
} from '../../domain/integrations/webhooks/endpoint.ts';
import { editSchema } from '../../domain/kernel/json.ts';
import { pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import { listDeliveries } from '../../store/integrations/webhooks/deliveries.ts';
import { listEndpoints } from '../../store/integrations/webhooks/endpoints.ts';
import { acting, changing, reading } from '../http/kinds.ts';

const result = endpointSchema;

export const webhookRoutes = [
  changing(
    {
      method: 'post',
      path: '/v1/webhooks',
      summary: 'Add a webhook',
      description: 'Deliveries are signed by Standard Webhooks, with the secret in this answer.',
      body: endpointInput,
      result: endpointWithSecretSchema,
      statuses: [201],
      answersSecret: true,
    },
    (change, { body }) => createEndpoint(change, body),
  ),
  reading(
    { path: '/v1/webhooks', summary: 'List webhooks', query: pageRequest, result: pageSchema(result) },
    ({ visible, query }) => listEndpoints(visible, query),
  ),
  reading({ path: '/v1/webhooks/{id}', summary: 'Read a webhook', result }, ({ visible, param }) =>
    loadEndpoint(visible, param('id')),
  ),
  changing(
    {
      method: 'patch',
      path: '/v1/webhooks/{id}',
      summary: 'Edit a webhook',
      description: 'While `enable` is false nothing new is queued for it, and what is pending waits.',
      body: editSchema,
      result,
    },
    (change, { param, body }) => editEndpoint(change, param('id'), body),
  ),
  changing({ method: 'delete', path: '/v1/webhooks/{id}', summary: 'Delete a webhook', result }, (change, { param }) =>
    deleteEndpoint(change, param('id')),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/webhooks/{id}/rotate-secret',
      summary: "Replace a webhook's secret",
      description: 'It signs every attempt from now on.',
      result: endpointWithSecretSchema,
      answersSecret: true,
    },
    (change, { param }) => rotateSecret(change, param('id')),
  ),
  reading(
    {
      path: '/v1/webhooks/{id}/deliveries',
      summary: "List a webhook's deliveries",
      description: `Newest first. They are kept for ${DELIVERIES_KEPT_DAYS} days.`,
      query: deliveryQuery,
      result: pageSchema(deliverySchema),
    },
    async ({ visible, param, query }) => listDeliveries(visible, (await loadEndpoint(visible, param('id'))).id, query),
  ),
  reading(
    { path: '/v1/webhooks/{id}/deliveries/{deliveryId}', summary: 'Read a delivery', result: deliverySchema },
    async ({ visible, param }) => loadDelivery(visible, await loadEndpoint(visible, param('id')), param('deliveryId')),
  ),
  acting(
    {
      method: 'post',
      path: '/v1/webhooks/{id}/deliveries/{deliveryId}/resend',
      summary: 'Send a delivery again',
      description: 'With the same `webhook-id` and body, and a new round of retries.',
      result: deliverySchema,
    },
    (tx, { param }) => resendDelivery(tx, param('id'), param('deliveryId')),
  ),
];
