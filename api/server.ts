import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Logger } from 'pino';
import { createEventWriter } from '../activities/events/event-writer.ts';
import { createRecordOne } from '../activities/events/single-events.ts';
import type { Metrics } from '../activities/kernel/metrics.ts';
import { createAuthenticator } from '../activities/parties/tenants/authenticate.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import type { Database } from '../store/kernel/database/database.ts';
import { type CreateConsole, createApp } from './app.ts';
import { refuseUnreadableHttp } from './http/unreadable-http.ts';
import { createAdmission } from './load/admission.ts';
import { shareFairly } from './load/fair-database.ts';
import { observeRequest } from './monitoring/requests.ts';
import type { Services } from './services.ts';
import type { TemporalStatus } from './temporal-status.ts';

const DRAIN_MS = 10_000;
/** Longer than the minute after which load balancers drop an idle connection, so that they close it first. */
const KEEP_ALIVE_MS = 65_000;

export interface ApiOptions {
  readonly database: Database;
  readonly temporal: TemporalStatus;
  readonly ownerKey: string;
  readonly host: string;
  readonly port: number;
  readonly version: string;
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly createConsole: CreateConsole;
}

export interface RunningApi {
  readonly port: number;
  /** Takes no new requests, and lets those in flight finish. */
  stop(): Promise<void>;
}

function createHttpServer(serve: RequestListener, services: Services): Server {
  const server = createServer(
    {
      keepAliveTimeout: KEEP_ALIVE_MS,
      requestTimeout: LIMITS.requestMinutes * 60_000,
      maxHeaderSize: LIMITS.headerBytes,
    },
    (request, response) => {
      observeRequest(services, request, response);
      // A busy caller's connection is never idle, and would be cut off in the middle of a request.
      if (services.stopping.aborted) response.setHeader('connection', 'close');
      return serve(request, response);
    },
  );
  server.maxConnections = LIMITS.connections;
  server.on('clientError', refuseUnreadableHttp);
  return server;
}

export async function startApi({
  database: pooled,
  temporal,
  ownerKey,
  host,
  port,
  version,
  logger,
  metrics,
  createConsole,
}: ApiOptions): Promise<RunningApi> {
  const stopping = new AbortController();
  const database = shareFairly(pooled);
  const writer = createEventWriter(database);
  const services: Services = {
    database,
    temporal,
    ...createAuthenticator(database.reserved, ownerKey),
    admit: createAdmission(),
    writer,
    recordOne: createRecordOne(database.reserved, writer),
    logger,
    metrics,
    stopping: stopping.signal,
  };
  const app = createApp(services, version, createConsole);
  const server = createHttpServer(getRequestListener(app.fetch), services);
  await once(server.listen(port, host), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    async stop() {
      stopping.abort();
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      const late = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await once(server.close(), 'close');
      clearInterval(idle);
      clearTimeout(late);
    },
  };
}
