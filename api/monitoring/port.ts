import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import type { Metrics } from '../../activities/kernel/metrics.ts';
import type { RunningApi } from '../server.ts';
import { alive } from './health.ts';

/** Metrics and liveness without a key, on a port that is kept private. A worker has no other. */
export async function startMonitoringPort(metrics: Metrics, host: string, port: number): Promise<RunningApi> {
  const app = new Hono().get('/metrics', metrics.scrape).get('/health/live', alive);
  const server = createServer(getRequestListener(app.fetch));
  await once(server.listen(port, host), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    async stop() {
      server.close().closeAllConnections();
    },
  };
}
