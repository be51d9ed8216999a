import type { Knex } from '@mikro-orm/postgresql';
import type pg from 'pg';
import { terminateBackend } from './connection.ts';
import { unlessSilent } from './failures.ts';
import type { Scope } from './session.ts';

export type Use = 'statement' | 'transaction';

/** Admission control in front of the pool. */
export interface Gate {
  /** Resolves when the work may take a connection, with the function to call once it has given that back. */
  enter(tenantId: Scope, use: Use): Promise<() => void>;
  /** Ends the work in PostgreSQL, which then fails with the signal's reason. A commit under way may still succeed. */
  readonly signal?: AbortSignal;
}

type Work<Result> = (client: pg.Client) => Promise<Result>;

export async function withConnection<Result>(knex: Knex, work: Work<Result>): Promise<Result> {
  const client: pg.Client = await knex.client.acquireConnection();
  try {
    return await work(client);
  } finally {
    await knex.client.releaseConnection(client);
  }
}

/** A cancel request would be lost if it came between two statements, and one that came late would hit the next user's. */
async function discard(knex: Knex, client: pg.Client): Promise<void> {
  // If the server cannot be told, closing the socket is all that is left to do.
  await unlessSilent(withConnection(knex, (other) => terminateBackend(client, other))).catch(() => {});
  client.connection.stream.destroy();
  await client.end();
}

async function untilAborted<Result>(knex: Knex, client: pg.Client, signal: AbortSignal, work: Work<Result>) {
  signal.throwIfAborted();
  let discarded: Promise<void> | undefined;
  const abort = () => {
    discarded = discard(knex, client);
  };
  signal.addEventListener('abort', abort);
  try {
    return await work(client);
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    signal.removeEventListener('abort', abort);
    // The pool gets the connection back only when it is closed, so no other work can be on it when its backend ends.
    await discarded;
  }
}

export async function throughGate<Result>(
  knex: Knex,
  { enter, signal }: Gate,
  tenantId: Scope,
  use: Use,
  work: Work<Result>,
): Promise<Result> {
  const leave = await enter(tenantId, use);
  try {
    return await withConnection(knex, signal ? (client) => untilAborted(knex, client, signal, work) : work);
  } finally {
    leave();
  }
}

/** What knex takes for a transaction, without the BEGIN: MikroORM then queries on this connection and not on the pool. */
export function pinnedTo(knex: Knex, client: pg.Client): Pick<Knex, 'client'> {
  const pinned = { transacting: true, acquireConnection: async () => client, releaseConnection: async () => {} };
  return { client: Object.assign(Object.create(knex.client), pinned) };
}
