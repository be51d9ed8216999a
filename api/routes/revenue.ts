import { readRevenue } from '../../activities/analysis/read-revenue.ts';
import { revenueQuery, revenueSchema } from '../../domain/analysis/revenue.ts';
import { reading } from '../http/kinds.ts';

export const revenueRoutes = [
  reading(
    {
      path: '/v1/revenue',
      summary: 'Read revenue by day',
      description: 'Revenue, cost and margin of all fees, however they are settled, by the day that they are dated.',
      query: revenueQuery,
      result: revenueSchema,
    },
    ({ session, tenant, query }) => readRevenue(session, tenant, query),
  ),
];
