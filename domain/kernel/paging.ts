import { z } from 'zod';
import { integer } from './fields.ts';
import { LIMITS } from './limits.ts';

export const pageRequest = z.strictObject({
  limit: integer(1, LIMITS.pageItems).default(100),
  cursor: z.string().max(4096).optional().describe('The `nextCursor` of the page before.'),
});

export type PageRequest = z.output<typeof pageRequest>;

export const timeOrder = z.enum(['asc', 'desc']).optional().describe('`desc` lists the newest first.');

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export function pageSchema<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}

export function mapPage<From, To>({ items, nextCursor }: Page<From>, convert: (item: From) => To): Page<To> {
  return { items: items.map((item) => convert(item)), nextCursor };
}
