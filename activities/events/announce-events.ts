import { BULK_ABOVE_EVENTS } from '../../domain/connector/collection.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import { viewPriced } from '../../domain/events/priced.ts';
import { insertCollections } from '../../store/connector/collections.ts';
import type { Transaction } from '../../store/database/session.ts';
import { sourcesIn } from '../fees/sources.ts';
import { queueWebhooks } from '../webhooks/queue-webhooks.ts';
import type { Accepted } from './price-events.ts';

/** Queues what the connector and the webhooks are owed for new events. A tenant that has neither pays no query. */
export async function announceEvents(
  tx: Transaction,
  book: PriceBook,
  priced: readonly Extract<Accepted, { isNew: true }>[],
): Promise<void> {
  const { hasConnector, subscriptions } = book.outlets;
  if (hasConnector) {
    await insertCollections(
      tx,
      priced.flatMap(({ fees }) => fees.filter((fee) => fee.collection === 'pending').map((fee) => fee.id)),
      priced.length > BULK_ABOVE_EVENTS,
    );
  }
  const view = () => priced.map(({ event, fees }) => viewPriced(event, fees, sourcesIn(book)));
  await queueWebhooks(tx, 'event.priced', view, subscriptions);
}
