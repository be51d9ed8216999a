import type { LevyError } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import type { Database } from '../../store/database/database.ts';
import { isDatabaseOutage } from '../../store/database/failures.ts';
import type { Transaction } from '../../store/database/session.ts';
import { inGroups } from '../in-groups.ts';
import { type Outcome, recordEvents } from './record-events.ts';

export interface Recorder {
  /** As part of the caller's transaction. Refusals among `events` pass through to the outcomes. */
  record(tx: Transaction, events: readonly (Event | LevyError)[]): Promise<Outcome[]>;
  /** Shares a commit with the tenant's other waiting events, and resolves once that commit is on disk. */
  recordOne(tenantId: string, event: Event): Promise<Outcome>;
}

export function createRecorder(database: Database): Recorder {
  return {
    record: recordEvents,
    recordOne: inGroups(
      (events: Event[], tenantId) => database.transaction(tenantId, (tx) => recordEvents(tx, events)),
      {
        maxSize: 1000,
        blamesOne: (error) => !isDatabaseOutage(error),
      },
    ),
  };
}
