import { z } from 'zod';

export const rejectionSchema = z.object({
  line: z.int(),
  column: z.string().optional().describe("The header's text."),
  code: z.string(),
  detail: z.string(),
});

export const rejectedRowSchema = rejectionSchema.extend({ cells: z.array(z.string()) }).meta({ id: 'RejectedRow' });

export type RejectedRow = z.infer<typeof rejectedRowSchema>;

/** An import ignores these columns, so the rejected rows can be corrected and imported as they are. */
export const REJECTION_HEADERS = ['Rejected line', 'Rejected column', 'Rejected because'];

export function rejectionCells({ line, column, detail, cells }: RejectedRow): (string | number | undefined)[] {
  return [line, column, detail, ...cells];
}
