import { browseBalances } from '../../activities/events/fees/balances.ts';
import { browseCommissions } from '../../activities/events/fees/commissions.ts';
import { browseFees, readFee } from '../../activities/events/fees/view-fees.ts';
import { feeQuery, feeSchema } from '../../domain/events/fees/fee-view.ts';
import { balanceQuery, balanceSchema, commissionQuery, commissionSchema } from '../../domain/events/fees/ledger.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import { reading } from '../http/kinds.ts';
import { STAFF, STAFF_AND_MERCHANT } from '../http/route.ts';

export const feeRoutes = [
  reading(
    {
      path: '/v1/fees',
      summary: 'List fees',
      description: 'By date. Returns and reversals are listed too, with negative amounts.',
      roles: STAFF_AND_MERCHANT,
      query: feeQuery,
      result: pageSchema(feeSchema),
    },
    ({ visible, caller, query }) => browseFees(visible, caller, query),
  ),
  reading(
    { path: '/v1/fees/{id}', summary: 'Read a fee', roles: STAFF_AND_MERCHANT, result: feeSchema },
    ({ visible, caller, param }) => readFee(visible, caller, param('id')),
  ),
  reading(
    {
      path: '/v1/commissions',
      summary: 'List commissions',
      roles: [...STAFF, 'partner'],
      query: commissionQuery,
      result: pageSchema(commissionSchema),
    },
    ({ visible, caller, query }) => browseCommissions(visible, caller, query),
  ),
  reading(
    {
      path: '/v1/ledger/balances',
      summary: 'List ledger balances',
      query: balanceQuery,
      result: pageSchema(balanceSchema),
    },
    ({ visible, query }) => browseBalances(visible, query),
  ),
];
