import { daysOf, figuresOf, type Revenue, type RevenueQuery } from '../../domain/analysis/revenue.ts';
import { currencyOf } from '../../domain/kernel/currency.ts';
import { parsePeriod, periodAt } from '../../domain/kernel/period.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import { findLatestActivity, sumFeesByDay } from '../../store/analysis/fee-totals.ts';
import { listEvents } from '../../store/events/events.ts';
import type { Session } from '../../store/kernel/database/session.ts';
import { currentInstant } from '../kernel/clock.ts';

export async function readRevenue(session: Session<string>, tenant: Tenant, query: RevenueQuery): Promise<Revenue> {
  const { timeZone, assets, rounding } = tenant;
  const activity = await findLatestActivity(session);
  const currencies = activity.map((each) => each.currency);
  const code = query.currency ?? currencies[0];
  const latestFee = activity.find((each) => each.currency === code)?.at ?? currentInstant();
  // Recurrent fees go on by themselves, and a month that holds nothing else says little.
  const [latestEvent] = (await listEvents(session, { limit: 1, order: 'desc' })).items;
  const latest = latestEvent && latestEvent.occurredAt < latestFee ? latestEvent.occurredAt : latestFee;
  const period =
    query.period === undefined ? periodAt('monthly', latest, timeZone) : parsePeriod(query.period, timeZone);
  if (code === undefined) return { period: period.name, currency: null, currencies, total: null, days: [] };

  const currency = currencyOf(code, assets);
  const sums = await sumFeesByDay(session, code, daysOf(period, timeZone));
  return {
    period: period.name,
    currency: code,
    currencies,
    total: figuresOf(sums, currency, rounding),
    days: sums.map((each) => ({ day: each.day, ...figuresOf([each], currency, rounding) })),
  };
}
