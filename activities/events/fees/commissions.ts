import type { z } from 'zod';
import {
  type commissionQuery,
  type commissionSchema,
  PARTNER_PREFIX,
  partnerAccount,
} from '../../../domain/events/fees/ledger.ts';
import { mapPage, type Page } from '../../../domain/kernel/paging.ts';
import { type Caller, narrowToOwn } from '../../../domain/parties/tenants/api-key.ts';
import { listFees } from '../../../store/events/fees/fees.ts';
import type { Session } from '../../../store/kernel/database/session.ts';

export async function browseCommissions(
  session: Session,
  caller: Caller,
  { partnerId, ...query }: z.output<typeof commissionQuery>,
): Promise<Page<z.output<typeof commissionSchema>>> {
  const partner = narrowToOwn(caller, { accountId: partnerId });
  if (!partner) return { items: [], nextCursor: null };
  const page = await listFees(session, {
    ...query,
    component: 'partner',
    creditAccount: partner.accountId && partnerAccount(partner.accountId),
  });
  return mapPage(page, ({ id, eventId = null, amount, currency, tenantId, accountId, datedAt, creditAccount }) => ({
    ...{ id, eventId, amount, currency },
    ...(caller.accountId === null && {
      tenantId,
      partnerId: creditAccount?.slice(PARTNER_PREFIX.length),
      accountId,
      datedAt,
    }),
  }));
}
