import pg from 'pg';
import type { WorkflowCommand } from '../../../domain/kernel/runs/workflow.ts';
import { connectionOptions } from '../database/connection.ts';
import type { Database } from '../database/database.ts';
import type { Scope, Transaction } from '../database/session.ts';
import { json, sql } from '../database/sql.ts';

const CHANNEL = 'levy_outbox';

/** The command is sent if and only if the transaction commits. */
export async function enqueue(tx: Transaction, command: WorkflowCommand): Promise<void> {
  await tx.query(sql`
    with queued as (insert into outbox (tenant_id, command) values (${tx.tenantId}, ${json(command)}))
    select pg_notify(${CHANNEL}, '')`);
}

/** Removes the oldest commands that no other relay holds. They come back if the transaction fails. */
export async function takeCommands(tx: Transaction<Scope>, limit: number): Promise<WorkflowCommand[]> {
  const rows = await tx.query<{ command: WorkflowCommand }>(sql`
    with taken as (
      delete from outbox where id in (select id from outbox order by id limit ${limit} for update skip locked) returning *)
    select command from taken order by id`);
  return rows.map((row) => row.command);
}

/** Calls `wake` whenever a command is queued. Ends when the connection does, or on `stop`. */
export async function listenForCommands(database: Database, wake: () => void, stop: AbortSignal): Promise<void> {
  const client = new pg.Client(connectionOptions(database.url));
  let finish = () => {};
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  client.on('notification', wake).on('error', finish).on('end', finish);
  stop.addEventListener('abort', finish);
  try {
    await client.connect();
    await client.query(`listen ${CHANNEL}`);
    wake();
    if (!stop.aborted) await finished;
  } finally {
    stop.removeEventListener('abort', finish);
    await client.end();
  }
}
