import { z } from 'zod';
import { makeChange } from '../../activities/parties/change.ts';
import { applyPriceList } from '../../activities/prices/price-lists/apply-price-list.ts';
import { queryFlag } from '../../domain/kernel/fields.ts';
import { appliedSchema, priceListSchema } from '../../domain/prices/price-list.ts';
import { rehearse } from '../../store/kernel/database/rehearse.ts';
import { acting } from '../http/kinds.ts';

export const applyRoutes = [
  acting(
    {
      method: 'post',
      path: '/v1/apply',
      summary: 'Apply a price list',
      description: 'Makes the configuration what the document says, all or nothing. What `levy apply` sends.',
      query: z.strictObject({ dryRun: queryFlag.default(false) }),
      body: priceListSchema,
      result: appliedSchema,
    },
    (tx, { caller, query: { dryRun }, body }) => {
      const apply = () =>
        makeChange(tx, caller, async (change) => {
          await applyPriceList(change, body);
          return { dryRun, changes: change.differences };
        });
      return dryRun ? rehearse(tx, apply) : apply();
    },
  ),
];
