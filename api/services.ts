import type { Logger } from 'pino';
import type { EventWriter } from '../activities/events/event-writer.ts';
import type { RecordOne } from '../activities/events/single-events.ts';
import type { Metrics } from '../activities/kernel/metrics.ts';
import type { Authenticator } from '../activities/parties/tenants/authenticate.ts';
import type { Admit } from './load/admission.ts';
import type { FairDatabase } from './load/fair-database.ts';
import type { TemporalStatus } from './temporal-status.ts';

export interface Services extends Authenticator {
  readonly database: FairDatabase;
  readonly temporal: TemporalStatus;
  readonly admit: Admit;
  readonly writer: EventWriter;
  readonly recordOne: RecordOne;
  readonly logger: Logger;
  readonly metrics: Metrics;
  /** Aborted when the server begins to drain. */
  readonly stopping: AbortSignal;
}
