import type { Instant } from '../../../domain/kernel/instant.ts';
import { type AccountRate, ratesOf } from '../../../domain/prices/schedules/account-rates.ts';
import { channelsNamedIn } from '../../../domain/prices/schedules/own-filter.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { findAccounts } from '../../../store/parties/accounts.ts';
import { findRatesInForce } from '../../../store/prices/schedules/assignments.ts';
import { withSchedules } from './with-schedules.ts';

export async function readAccountRates(
  session: Session<string>,
  accountId: string,
  at: Instant,
): Promise<AccountRate[]> {
  const inForce = await withSchedules(session, await findRatesInForce(session, accountId, at));
  const filtered = inForce.flatMap(({ assignment, schedule }) => [assignment, ...schedule.rules]);
  const named = await findAccounts(
    session,
    filtered.flatMap(({ filter }) => channelsNamedIn(filter)),
  );
  const foreign = named.filter(({ kind, merchantId }) => kind === 'channel' && merchantId !== accountId);
  return ratesOf({ accountId, foreignChannels: new Set(foreign.map(({ id }) => id)) }, inForce);
}
