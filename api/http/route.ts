import type { IncomingMessage } from 'node:http';
import type { z } from 'zod';
import type { Repeatable } from '../../activities/parties/tenants/idempotency.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import type { Caller, Role } from '../../domain/parties/tenants/api-key.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import type { Scope, Session, Transaction } from '../../store/kernel/database/session.ts';
import type { Services } from '../services.ts';

export const STAFF: readonly Role[] = ['owner', 'operator'];
export const STAFF_AND_MERCHANT: readonly Role[] = [...STAFF, 'merchant'];

/** One description gives a route its validation, its guard and its entry in the OpenAPI document. */
export interface Description<
  Query extends z.ZodType = z.ZodType,
  Body extends z.ZodType = z.ZodType,
  Result extends z.ZodType = z.ZodType,
> {
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** With `{name}` for a parameter. */
  readonly path: string;
  readonly summary: string;
  readonly description?: string;
  /** Only the owner and operators, unless it says otherwise. */
  readonly roles?: readonly Role[];
  readonly query?: Query;
  readonly body?: Body;
  /** The body is a file, which the route reads itself. */
  readonly takesFile?: true;
  /** The body may be YAML as well as JSON. */
  readonly takesYaml?: true;
  readonly result: Result;
  /** The statuses of success, the usual one first. 200 unless it says otherwise. */
  readonly statuses?: readonly number[];
  readonly answersSecret?: true;
  /** It answers only through `answerWithRecord`, whose commit can vouch for a key that was not looked up. */
  readonly recordsOneEvent?: true;
}

/** A request that has been authenticated, allowed and parsed. */
export interface Call<Query = unknown, Body = unknown> {
  readonly services: Services;
  readonly request: IncomingMessage;
  readonly caller: Caller;
  /** Whether the caller came from the cache, so that its key may have been revoked since. */
  readonly isKeyCached: boolean;
  readonly query: Query;
  readonly body: Body;
  /** Across all tenants for the owner without `Levy-Tenant`. */
  readonly visible: Session;
  /** This and `session` refuse an owner who named no tenant. */
  readonly tenant: Tenant;
  readonly session: Session<string>;
  param(name: string): string;
  /** Present if an `Idempotency-Key` came. `content` stands for a body that is not JSON. */
  repeatable(content?: string): Repeatable | undefined;
}

export interface Route extends Description {
  serve(call: Call): Promise<Answer>;
}

export type CallTo<Query extends z.ZodType, Body extends z.ZodType> = Call<z.output<Query>, z.output<Body>>;

export type Work<TenantId extends Scope = string> = (tx: Transaction<TenantId>) => Promise<Answer>;
