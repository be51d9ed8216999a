import { deleteConnector, loadConnector, setConnector } from '../../activities/integrations/connector/connector.ts';
import { collectionQuery, collectionSchema } from '../../domain/integrations/connector/collection.ts';
import { connectorInput, connectorSchema } from '../../domain/integrations/connector/connector.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import { listCollections } from '../../store/integrations/connector/collections.ts';
import { changing, reading } from '../http/kinds.ts';

const path = '/v1/connector';
const result = connectorSchema;

export const connectorRoutes = [
  changing(
    {
      method: 'put',
      path,
      summary: 'Set the connector',
      description: 'Instant fees from now on are sent to it, and so are those that are still pending.',
      body: connectorInput,
      result,
    },
    (change, { body }) => setConnector(change, body),
  ),
  reading({ path, summary: 'Read the connector', result }, ({ session }) => loadConnector(session)),
  changing(
    {
      method: 'delete',
      path,
      summary: 'Remove the connector',
      description: 'New instant fees are then only posted. Pending ones wait for the next connector.',
      result,
    },
    deleteConnector,
  ),
  reading(
    {
      path: '/v1/collections',
      summary: 'List what was sent to the connector',
      description: "Newest first, each with the connector's last answer.",
      query: collectionQuery,
      result: pageSchema(collectionSchema),
    },
    ({ visible, query }) => listCollections(visible, query),
  ),
];
