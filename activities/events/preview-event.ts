import type { Event } from '../../domain/events/event.ts';
import type { Planner } from '../../domain/events/price-events.ts';
import { LevyError, present } from '../../domain/kernel/errors.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import type { EventWriter } from './event-writer.ts';
import { loadAndPrice } from './load-facts.ts';

/** What recording the event would charge now. */
export async function previewEvent(tx: Transaction, writer: EventWriter, event: Event, planner?: Planner) {
  const [outcome] = (await loadAndPrice(tx, await writer.openBook(tx), [event], { isPreview: true, planner })).outcomes;
  if (outcome instanceof LevyError) throw outcome;
  return present(outcome?.isNew ? outcome : undefined, 'outcome of a preview');
}
