import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { groupBy } from '../../domain/kernel/collections.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import { unlessSilent } from '../../store/kernel/database/failures.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import { readVitals, type Vital } from '../../store/kernel/vitals.ts';
import { inGroups } from './group-commit.ts';

const REQUEST_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30];
const ACTIVITY_SECONDS = [0.1, 1, 10, 60, 600];

const VITALS: Readonly<Record<Vital['name'], { name: string; help: string; label?: string }>> = {
  events: { name: 'levy_events', help: "Events stored, by PostgreSQL's running estimate." },
  lag: { name: 'levy_lag_seconds', help: 'How long the oldest work that is due has waited.', label: 'queue' },
  running: { name: 'levy_runs_running', help: 'Runs in progress.', label: 'kind' },
  failed: { name: 'levy_runs_failed_last_hour', help: 'Runs that failed in the last hour.', label: 'kind' },
  alerts: { name: 'levy_alert_incidents', help: 'Incidents under the alerts that are not resolved.', label: 'code' },
};

export interface Metrics {
  readonly requests: Histogram<'method' | 'route' | 'status'>;
  readonly activities: Histogram<'activity' | 'outcome'>;
  /** In Prometheus's text format. It answers while the database is down, too. */
  scrape(): Promise<Response>;
}

/** Made anew for each scrape, so that no value outlives its rows or an outage. */
async function installationMetrics(database: Database): Promise<Registry> {
  const registry = new Registry();
  const registers = [registry];
  const vitals = await unlessSilent(readVitals(database.session(ALL_TENANTS))).catch(() => undefined);
  new Gauge({ name: 'levy_database_up', help: 'Whether this process could read the database.', registers }).set(
    vitals ? 1 : 0,
  );
  for (const [vital, rows] of groupBy(vitals ?? [], ({ name }) => name)) {
    const { name, help, label } = VITALS[vital];
    const gauge = new Gauge({ name, help, labelNames: label ? [label] : [], registers });
    for (const row of rows) gauge.set(label ? { [label]: row.label } : {}, row.value);
  }
  return registry;
}

/** No label names a tenant or holds a caller's text, so the number of series is fixed. */
export function createMetrics(database: Database): Metrics {
  const register = new Registry();
  collectDefaultMetrics({ register });
  // Scrapes that arrive together share a query, so that any number of them take one connection.
  const readInstallation = inGroups(
    async (scrapes: undefined[]) => Array<Registry>(scrapes.length).fill(await installationMetrics(database)),
    { maxSize: Number.POSITIVE_INFINITY, blamesOne: () => false },
  );
  return {
    requests: new Histogram({
      name: 'levy_request_seconds',
      help: 'Time to answer an HTTP request.',
      labelNames: ['method', 'route', 'status'],
      buckets: REQUEST_SECONDS,
      registers: [register],
    }),
    activities: new Histogram({
      name: 'levy_activity_seconds',
      help: 'Time of one attempt at a step of a workflow.',
      labelNames: ['activity', 'outcome'],
      buckets: ACTIVITY_SECONDS,
      registers: [register],
    }),
    async scrape() {
      const text = await Registry.merge([register, await readInstallation('', undefined)]).metrics();
      return new Response(text, { headers: { 'content-type': register.contentType } });
    },
  };
}
