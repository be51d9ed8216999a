import { incidentsOf } from '../../domain/events/doubts.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import type { Outcome, PricedEvents } from '../../domain/events/price-events.ts';
import { viewPriced } from '../../domain/events/priced.ts';
import type { Incident } from '../../domain/integrations/alert.ts';
import { BULK_ABOVE_EVENTS } from '../../domain/integrations/connector/collection.ts';
import { flatMapped } from '../../domain/kernel/collections.ts';
import { LevyError } from '../../domain/kernel/errors.ts';
import { lateActivityLoads } from '../../store/billing/periods/late-activity.ts';
import { eventLoads } from '../../store/events/events.ts';
import type { Load } from '../../store/kernel/database/copy.ts';
import { allowanceLoads } from '../../store/prices/schedules/allowances.ts';
import { alertLoads } from '../integrations/raise-alerts.ts';
import { webhookLoads } from '../integrations/webhooks/queue-webhooks.ts';
import { newFeeLoads } from './fees/post-fees.ts';
import { sourcesIn } from './fees/sources.ts';

function incidentsIn(outcome: Outcome): Incident[] {
  if (!(outcome instanceof LevyError)) return outcome.isNew && outcome.event.warnings ? incidentsOf(outcome.event) : [];
  const { code, detail, accountId } = outcome.problem;
  return code === 'billing_gap' ? [{ code, detail, accountId: typeof accountId === 'string' ? accountId : null }] : [];
}

/** Everything that recording these events writes. None of it needs an answer, so it all goes in one round trip. */
export function rowsOf({ outcomes, allowances }: PricedEvents, book: PriceBook): Load[] {
  const { id: tenantId, closedThrough } = book.tenant;
  const { subscriptions } = book.outlets;
  const fresh = outcomes.filter((outcome) => 'fees' in outcome);
  const fees = flatMapped(fresh, (each) => each.fees);
  const late = closedThrough ? fresh.map(({ event }) => event.occurredAt).filter((at) => at < closedThrough) : [];
  const views = () => fresh.map(({ event, fees }) => viewPriced(event, fees, sourcesIn(book)));
  return [
    ...eventLoads(tenantId, fresh),
    ...newFeeLoads(tenantId, fees, { isListed: true, isBulk: fresh.length > BULK_ABOVE_EVENTS }),
    ...allowanceLoads(tenantId, allowances),
    ...webhookLoads(tenantId, 'event.priced', views, subscriptions),
    ...lateActivityLoads(tenantId, late),
    ...alertLoads(tenantId, flatMapped(outcomes, incidentsIn), subscriptions),
  ];
}
