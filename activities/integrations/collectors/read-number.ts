import { text as readText } from 'node:stream/consumers';
import { LosslessNumber, parse } from 'lossless-json';
import { expandExponent } from '../../../domain/events/tables/numbers.ts';
import type { RetryReason } from '../../../domain/integrations/collectors/backoff.ts';
import type { Collector, Headers } from '../../../domain/integrations/collectors/collector.ts';
import type { CollectorJob } from '../../../domain/integrations/collectors/job.ts';
import { quote } from '../../../domain/kernel/errors.ts';
import { quantity } from '../../../domain/kernel/fields.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import type { Period } from '../../../domain/kernel/period.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import { loadHeaders } from '../../../store/integrations/collectors.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { succeedRun } from '../../kernel/runs/runs.ts';
import { CallFailure, type Outbound } from '../outbound/client.ts';
import { askCollector, toRetryReason, whatCameBack } from './ask-collector.ts';
import { loadCollector } from './collectors.ts';

const QUERY_TIMEOUT_MS = 15_000;

function memberOf(value: unknown, key: string): unknown {
  const hasMembers = typeof value === 'object' && value !== null && !(value instanceof LosslessNumber);
  // An array's `length` is its own, and was never sent.
  return hasMembers && Object.prototype.propertyIsEnumerable.call(value, key) ? Reflect.get(value, key) : undefined;
}

/** The number at a dotted path, exactly as it was written. */
export function numberIn(answer: string, field: string, headers: Headers): string {
  const nonsense = (fault: string) => new CallFailure(`${fault}. ${whatCameBack(answer, headers)}`, false);
  let json: unknown;
  try {
    json = parse(answer);
  } catch {
    throw nonsense('The answer is not JSON');
  }
  const found = field.split('.').reduce(memberOf, json);
  if (found === undefined) throw nonsense(`The answer has no ${quote(field)}`);
  const written = found instanceof LosslessNumber ? expandExponent(found.value) : found;
  const { data } = quantity.safeParse(written);
  if (data === undefined) throw nonsense(`${quote(field)} is not a number from zero up`);
  return data;
}

/** Asks an `http_query` collector about one account and period. */
export async function askForNumber(
  session: Session<string>,
  outbound: Outbound,
  { id, terms }: Collector,
  period: Period,
  accountId: string | undefined,
): Promise<string> {
  if (terms.kind !== 'http_query') throw new Error(`Collector ${id} is no query`);
  const url = new URL(terms.url);
  const asked = { ...(accountId && { accountId }), period: period.name, from: period.start, to: period.end };
  for (const [name, value] of Object.entries(asked)) url.searchParams.set(name, value);
  const headers = await loadHeaders(session, id);
  const call = { url: url.href, headers, timeoutMs: QUERY_TIMEOUT_MS, maxBytes: LIMITS.collectorAnswerBytes };
  return numberIn(await askCollector(outbound, call, readText), terms.field, headers);
}

/** A run of an `http_query` collector by itself shows its number, and bills nothing. */
export async function queryCollector(
  database: Database,
  outbound: Outbound,
  { tenantId, runId }: RunRef,
  { collectorId, period, accountId }: CollectorJob,
  isLastTry: boolean,
): Promise<RetryReason> {
  const session = database.session(tenantId);
  const collector = await loadCollector(session, collectorId);
  try {
    const quantity = await askForNumber(session, outbound, collector, period, accountId);
    await succeedRun(session, runId, { runId, period: period.name, accountId: accountId ?? null, quantity });
    return null;
  } catch (error) {
    return toRetryReason(error, collector, isLastTry);
  }
}
