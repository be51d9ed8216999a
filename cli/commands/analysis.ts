import { type Client, Refusal } from '../../client/client.ts';
import { quote } from '../../domain/kernel/errors.ts';
import type { Schedule } from '../../domain/prices/schedules/schedule.ts';
import { backtestLines, marginLines, verificationLines } from '../output/analysis.ts';
import { withProgress } from '../output/progress.ts';
import { print, printJson } from '../output/terminal.ts';

/** The command did its work, and what it found is wrong. */
export class CheckFailed extends Error {}

type Named = Pick<Schedule, 'id' | 'name' | 'status'>;

async function listSchedules(client: Client): Promise<Named[]> {
  const schedules: Named[] = [];
  let cursor: string | undefined;
  do {
    const page = await client.get('/v1/fee-schedules', { query: { origin: 'schedule', limit: 1000, cursor } });
    schedules.push(...page.items.map(({ id, name, status }) => ({ id, name, status })));
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
  return schedules;
}

/** A draft may have the name of the schedule that it is to replace. What is no name is taken for an id. */
function idOf(given: string, schedules: readonly Named[], isLikely: (schedule: Named) => boolean): string {
  const named = schedules.filter(({ name }) => name === given);
  const candidates = named.some(isLikely) ? named.filter(isLikely) : named;
  if (candidates.length <= 1) return candidates[0]?.id ?? given;
  const choices = candidates.map(({ id, status }) => `${id} (${status})`).join(', ');
  throw new Refusal({
    code: 'validation_failed',
    detail: `Several schedules are named ${quote(given)}. Give the id of one: ${choices}.`,
  });
}

export async function backtest(
  client: Client,
  period: string,
  flags: { schedule: string; replaces: string; json?: boolean },
): Promise<void> {
  const schedules = await listSchedules(client);
  const request = {
    period,
    scheduleId: idOf(flags.schedule, schedules, ({ status }) => status === 'draft'),
    replacesScheduleId: idOf(flags.replaces, schedules, ({ status }) => status !== 'draft'),
  };
  const result = await withProgress((onProgress) => client.post('/v1/backtests', request, { onProgress }));
  if (flags.json) printJson(result);
  else print(...backtestLines(result));
}

interface MarginFlags {
  readonly currency: string;
  readonly method: string;
  readonly terminal?: string;
  readonly channel?: string;
  readonly brand?: string;
  readonly type?: string;
  readonly at?: string;
  readonly json?: boolean;
}

export async function margin(client: Client, accountId: string, flags: MarginFlags): Promise<void> {
  const result = await client.post('/v1/margin-checks', {
    accountId,
    currency: flags.currency,
    paymentMethod: flags.method,
    terminalId: flags.terminal,
    channelId: flags.channel,
    cardBrand: flags.brand,
    type: flags.type,
    at: flags.at,
  });
  if (flags.json) printJson(result);
  else print(...marginLines(result));
}

export async function verify(client: Client, period: string, { json = false } = {}): Promise<void> {
  const result = await withProgress((onProgress) => client.post('/v1/verifications', { period }, { onProgress }));
  if (json) printJson(result);
  else print(...verificationLines(result));
  if (result.mismatchCount > 0 || !result.ledgerBalanced)
    throw new CheckFailed(`${result.period} failed verification.`);
}
