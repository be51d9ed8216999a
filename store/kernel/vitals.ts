import type { Session } from './database/session.ts';
import { sql } from './database/sql.ts';

export interface Vital {
  readonly name: 'events' | 'lag' | 'running' | 'failed' | 'alerts';
  readonly label: string;
  readonly value: number;
}

/** The state of the whole installation. Every part reads an index of unfinished work, or PostgreSQL's own counts. */
export function readVitals(session: Session<null>): Promise<Vital[]> {
  return session.query(sql`
    with oldest (queue, due_at) as (values
      ('outbox', (select min(created_at) from outbox)),
      ('webhooks', (
        select min((select min(d.due_at) from webhook_deliveries d where d.endpoint_id = w.id))
        from webhook_endpoints w where w.enable)),
      ('collections', (
        select min((select min(c.due_at) from collections c where c.tenant_id = k.tenant_id and c.is_bulk = bulk))
        from connectors k, unnest(array[false, true]) as bulk)),
      ('recurrent', (select min(wake_at) from recurrent_assignments where wake_at <= now())))
    select 'lag' as name, queue as label, greatest(extract(epoch from now() - due_at), 0)::float8 as value from oldest
    union all select 'events', '', pg_stat_get_live_tuples('events'::regclass)
    union all select 'running', kind, count(*) from runs where status = 'running' group by kind
    union all select 'failed', kind, count(*) from runs
      where status = 'failed' and finished_at > now() - interval '1 hour' group by kind
    union all select 'alerts', code, sum(count) from alerts where resolved_at is null group by code`);
}
