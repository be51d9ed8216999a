import type { z } from 'zod';
import { type Change, makeChange } from '../../activities/parties/change.ts';
import { recall, remember } from '../../activities/parties/tenants/idempotency.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import type { Scope, Transaction } from '../../store/kernel/database/session.ts';
import { answer } from './answer.ts';
import type { Call, CallTo, Description, Route, Work } from './route.ts';

type Schema = z.ZodType;

/** For a route that chooses its own status. A POST must go through `transact`. */
export function route<Query extends Schema, Body extends Schema>(
  description: Description<Query, Body>,
  serve: (call: CallTo<Query, Body>) => Promise<Answer>,
): Route {
  return { ...description, serve };
}

/** Does the work in a transaction. With an `Idempotency-Key`, its answer commits with it; a refusal is not kept. */
export function transact<TenantId extends Scope>(
  call: Pick<Call, 'services' | 'repeatable'>,
  tenantId: TenantId,
  work: Work<TenantId>,
): Promise<Answer> {
  const repeatable = call.repeatable();
  return call.services.database.transaction(tenantId, async (tx) => {
    if (!repeatable) return work(tx);
    const earlier = await recall(tx, repeatable);
    if (earlier) return earlier;
    const result = await work(tx);
    if (result.status < 400) await remember(tx, repeatable, result);
    return result;
  });
}

export function reading<Query extends Schema, Result extends Schema>(
  description: Omit<Description<Query, Schema, Result>, 'method'>,
  read: (call: CallTo<Query, Schema>) => Promise<z.output<Result>>,
): Route {
  return route({ method: 'get', ...description }, async (call) => answer(200, await read(call)));
}

export function acting<Query extends Schema, Body extends Schema, Result extends Schema>(
  description: Description<Query, Body, Result>,
  act: (tx: Transaction, call: CallTo<Query, Body>) => Promise<z.output<Result>>,
): Route {
  const [status = 200] = description.statuses ?? [];
  return route(description, (call) =>
    transact(call, call.tenant.id, async (tx) => answer(status, await act(tx, call))),
  );
}

/** For a change of configuration, which is audited. */
export function changing<Query extends Schema, Body extends Schema, Result extends Schema>(
  description: Description<Query, Body, Result>,
  work: (change: Change, call: CallTo<Query, Body>) => Promise<z.output<Result>>,
): Route {
  return acting(description, (tx, call) => makeChange(tx, call.caller, (change) => work(change, call)));
}
