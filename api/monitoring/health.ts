import { Hono } from 'hono';
import { LevyError } from '../../domain/kernel/errors.ts';
import { pingDatabase } from '../../store/kernel/database/database.ts';
import { answer, toResponse } from '../http/answer.ts';
import { refusal } from '../http/problems.ts';
import { bearerKey } from '../http/serve-route.ts';
import type { Services } from '../services.ts';

export const alive = () => toResponse(answer(200, { status: 'alive' }));

function readiness(parts: Readonly<Record<string, boolean>>): Response {
  const missing = Object.entries(parts).flatMap(([name, isReady]) => (isReady ? [] : name));
  if (missing.length === 0) return toResponse(answer(200, { status: 'ready', ...parts }));
  return toResponse(refusal({ code: 'unavailable', detail: `Not ready: ${missing.join(', ')}.`, ...parts }));
}

export function monitoringRoutes({ database, temporal, authenticate, metrics }: Services): Hono {
  const hasDatabase = () =>
    pingDatabase(database).then(
      () => true,
      () => false,
    );
  return (
    new Hono()
      .get('/health', async () => {
        const [database, reachable, worker] = await Promise.all([
          hasDatabase(),
          temporal.isReachable(),
          temporal.hasWorker(),
        ]);
        return readiness({ database, temporal: reachable, worker });
      })
      .get('/health/live', alive)
      // Events are priced without Temporal, so its outage must not take an instance out of a load balancer.
      .get('/health/ready', async () => readiness({ database: await hasDatabase() }))
      .get('/metrics', async ({ req }) => {
        const { caller } = await authenticate(bearerKey(req.header('authorization')), undefined);
        if (caller.role !== 'owner') throw new LevyError('forbidden', 'The metrics are for the owner.');
        return metrics.scrape();
      })
  );
}
