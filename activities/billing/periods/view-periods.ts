import type { PeriodView } from '../../../domain/billing/periods/period-status.ts';
import { viewPeriod } from '../../../domain/billing/periods/period-status.ts';
import { indexBy } from '../../../domain/kernel/collections.ts';
import { addMilliseconds } from '../../../domain/kernel/instant.ts';
import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import { mapPage } from '../../../domain/kernel/paging.ts';
import type { Period } from '../../../domain/kernel/period.ts';
import { lastInstantOf, parsePeriod, periodAt } from '../../../domain/kernel/period.ts';
import { earlierEnd } from '../../../domain/kernel/timeline.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import { findMonthClose, findMonthCloses } from '../../../store/billing/periods/month-closes.ts';
import { findFirstEventTime } from '../../../store/events/events.ts';
import { pageOfList } from '../../../store/kernel/database/paging.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { currentInstant } from '../../kernel/clock.ts';

export async function readPeriod(session: Session<string>, { timeZone }: Tenant, name: string): Promise<PeriodView> {
  const period = parsePeriod(name, timeZone);
  // A day, a week or a year closes with the month that holds its last instant.
  return viewPeriod(period, await findMonthClose(session, periodAt('monthly', lastInstantOf(period), timeZone).name));
}

/** Newest first: every month from the earliest that has an event or a close, to the current one. */
export async function readMonths(
  session: Session<string>,
  { timeZone, createdAt }: Tenant,
  request: PageRequest,
): Promise<Page<PeriodView>> {
  const closes = await findMonthCloses(session);
  const earliest =
    [closes[0]?.startsAt ?? null, await findFirstEventTime(session)].reduce(earlierEnd, createdAt) ?? createdAt;
  const byName = indexBy(closes, ({ period }) => period);
  const months: Period[] = [];
  for (let at = currentInstant(); at >= earliest; at = addMilliseconds(months.at(-1)?.start ?? at, -1)) {
    months.push(periodAt('monthly', at, timeZone));
  }
  return mapPage(pageOfList(months, request), (month) => viewPeriod(month, byName.get(month.name)));
}
