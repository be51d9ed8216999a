import type { Balance, BalanceQuery } from '../../../domain/events/fees/ledger.ts';
import { spellPrice } from '../../../domain/kernel/amounts.ts';
import { indexBy } from '../../../domain/kernel/collections.ts';
import { currencyOf } from '../../../domain/kernel/currency.ts';
import { present } from '../../../domain/kernel/errors.ts';
import { mapPage, type Page } from '../../../domain/kernel/paging.ts';
import { listBalances } from '../../../store/events/fees/ledger.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { findTenants } from '../../../store/parties/tenants/tenants.ts';

/** A sum has the places of its finest invoice fee, and is answered with only those that it needs. */
export async function browseBalances(session: Session, query: BalanceQuery): Promise<Page<Balance>> {
  const page = await listBalances(session, query);
  const tenantIds = new Set(page.items.map(({ tenantId }) => tenantId));
  const tenants = indexBy(await findTenants(session, [...tenantIds]), ({ id }) => id);
  return mapPage(page, (item) => {
    const { assets } = present(tenants.get(item.tenantId), 'tenant of a balance');
    return { ...item, balance: spellPrice(item.balance, currencyOf(item.currency, assets)) };
  });
}
