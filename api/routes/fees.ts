import { viewFees } from '../../activities/fees/view-fees.ts';
import { notFound } from '../../domain/errors.ts';
import { feeQuery, feeSchema } from '../../domain/fees/fee-view.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import { findFee, listFees } from '../../store/fees/fees.ts';
import { reading } from '../http/kinds.ts';

export const feeRoutes = [
  reading(
    { path: '/v1/fees', summary: 'List fees', query: feeQuery, result: pageSchema(feeSchema) },
    async ({ visible, query }) => {
      const page = await listFees(visible, query);
      return { ...page, items: await viewFees(visible, page.items) };
    },
  ),
  reading({ path: '/v1/fees/{id}', summary: 'Read a fee', result: feeSchema }, async ({ visible, param }) => {
    const fee = await findFee(visible, param('id'));
    const [view] = await viewFees(visible, fee ? [fee] : []);
    if (!view) throw notFound('fee', param('id'));
    return view;
  }),
];
