import { z } from 'zod';
import { identifier } from '../kernel/fields.ts';

export const importOptions = z.strictObject({
  kind: z.enum(['events']).default('events'),
  name: identifier.optional().describe("The file's name, to show in the list of runs."),
});

export type ImportOptions = z.output<typeof importOptions>;

const rejectedRow = z.object({ line: z.int(), column: z.string().optional(), code: z.string(), detail: z.string() });

export type RejectedRow = z.infer<typeof rejectedRow>;

export const importResultSchema = z
  .object({
    runId: z.string(),
    recorded: z.int(),
    duplicates: z.int(),
    rejectedCount: z.int(),
    rejected: z.array(rejectedRow).describe('The first 1,000.'),
  })
  .meta({ id: 'ImportResult' });

export type ImportResult = z.infer<typeof importResultSchema>;
