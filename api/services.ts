import type { Logger } from 'pino';
import type { Recorder } from '../activities/events/recorder.ts';
import type { Metrics } from '../activities/monitoring/metrics.ts';
import type { Authenticator } from '../activities/tenants/authenticate.ts';
import type { RecordKeyed } from './http/keyed-events.ts';
import type { Admit } from './load/admission.ts';
import type { FairDatabase } from './load/fair-database.ts';
import type { TemporalStatus } from './temporal-status.ts';

export interface Services extends Authenticator {
  readonly database: FairDatabase;
  readonly temporal: TemporalStatus;
  readonly admit: Admit;
  readonly recorder: Recorder;
  readonly recordKeyed: RecordKeyed;
  readonly logger: Logger;
  readonly metrics: Metrics;
  /** Aborted when the server begins to drain. */
  readonly stopping: AbortSignal;
}
