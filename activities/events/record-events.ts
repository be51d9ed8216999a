import { LevyError, orRefusal } from '../../domain/errors.ts';
import { checkRepeatedEvent, type Event } from '../../domain/events/event.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import type { Transaction } from '../../store/database/session.ts';
import { findEvents, insertEvents } from '../../store/events/events.ts';

export interface Recorded {
  readonly event: Event;
  readonly isNew: boolean;
}

/** A refusal is a value here, so that one bad event fails only itself. */
export type Outcome = Recorded | LevyError;

/** The one write path: single events, batches and imports all come through here. Outcomes are in the given order. */
export async function recordEvents(tx: Transaction, events: readonly (Event | LevyError)[]): Promise<Outcome[]> {
  const ids = events.flatMap((event) => (event instanceof LevyError ? [] : event.id));
  const known = indexBy<Event, string>(await findEvents(tx, ids), ({ id }) => id);
  const fresh: Event[] = [];
  const record = (event: Event): Recorded => {
    const stored = known.get(event.id);
    if (stored) {
      checkRepeatedEvent(stored, event);
      return { event: stored, isNew: false };
    }
    known.set(event.id, event);
    fresh.push(event);
    return { event, isNew: true };
  };
  const outcomes = events.map((event) => (event instanceof LevyError ? event : orRefusal(() => record(event))));
  await insertEvents(tx, fresh);
  return outcomes;
}

export function countOutcomes(outcomes: readonly Outcome[]): { recorded: number; duplicates: number } {
  const accepted = outcomes.filter((outcome): outcome is Recorded => !(outcome instanceof LevyError));
  const recorded = accepted.filter((outcome) => outcome.isNew).length;
  return { recorded, duplicates: accepted.length - recorded };
}
