import { z } from 'zod';
import { identifier } from '../kernel/fields.ts';
import { instantText } from '../kernel/instant.ts';
import { pageRequest } from '../kernel/paging.ts';

export const auditEntrySchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    at: instantText,
    keyId: z.string().describe('The API key that made the change, or "owner".'),
    role: z.string(),
    action: z.string().meta({ example: 'billing_package.edited' }),
    subjectId: z.string(),
    before: z.unknown(),
    after: z.unknown(),
  })
  .meta({ id: 'AuditEntry' });

export type AuditEntry = z.infer<typeof auditEntrySchema>;

/** What changed, without who or when. */
export type Difference = Pick<AuditEntry, 'action' | 'subjectId' | 'before' | 'after'>;

export const auditQuery = pageRequest.extend({
  subjectId: identifier.optional(),
  action: identifier.optional(),
  keyId: identifier.optional(),
});

export type AuditQuery = z.output<typeof auditQuery>;
