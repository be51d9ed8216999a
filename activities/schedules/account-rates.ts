import type { Instant } from '../../domain/kernel/instant.ts';
import { type AccountRate, ratesOf } from '../../domain/schedules/account-rates.ts';
import type { Session } from '../../store/database/session.ts';
import { findRatesInForce } from '../../store/schedules/assignments.ts';
import { withSchedules } from './with-schedules.ts';

export async function readAccountRates(
  session: Session<string>,
  accountId: string,
  at: Instant,
): Promise<AccountRate[]> {
  return ratesOf(accountId, await withSchedules(session, await findRatesInForce(session, accountId, at)));
}
