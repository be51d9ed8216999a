import { z } from 'zod';
import { identifier } from '../../kernel/fields.ts';
import { instantText } from '../../kernel/instant.ts';
import { targetUrl } from '../outbound/target.ts';

export const connectorInput = z
  .strictObject({
    url: targetUrl,
    secret: identifier.optional().describe('Signs each request as a webhook is signed. It is never shown again.'),
  })
  .meta({ id: 'ConnectorInput' });
export type ConnectorInput = z.output<typeof connectorInput>;

export const connectorSchema = z
  .object({ id: z.string(), tenantId: z.string(), url: z.string(), hasSecret: z.boolean(), updatedAt: instantText })
  .meta({ id: 'Connector' });
export type Connector = z.infer<typeof connectorSchema>;
