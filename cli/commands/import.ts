import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { type Client, Refusal } from '../../client/client.ts';
import type { ImportResult } from '../../domain/events/imports/import.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import type { Progress } from '../../domain/kernel/runs/run.ts';
import { counted } from '../../domain/kernel/words.ts';
import { isRateFile } from '../../files/rate-file.ts';
import { rejectedRowsCsv } from '../../files/rejected-rows.ts';
import { type ImportFlags, toQuery } from '../import-flags.ts';
import { BadFile, cannotOpen, type Input, peek, withFlags } from '../input-file.ts';
import { importLines, rateLines } from '../output/import-summary.ts';
import { withProgress } from '../output/progress.ts';
import { print, printJson } from '../output/terminal.ts';

const REJECTIONS_SHOWN = 20;
const FILE_FAULTS = ['unreadable_file', 'ambiguous_file', 'too_large'];

async function* sending(input: Input, report: (progress: Progress) => void): AsyncGenerator<Buffer> {
  const inMegabytes = (bytes: number) => Math.ceil(bytes / 1e6);
  const total = input.size === undefined ? null : inMegabytes(input.size);
  let sent = 0;
  for await (const piece of input) {
    yield piece;
    sent += piece.length;
    report({ step: 'Sending', done: inMegabytes(sent), total, unit: 'MB' });
  }
}

async function importRates(client: Client, path: string, input: Input, flags: ImportFlags): Promise<void> {
  if (flags.dryRun) throw new BadFile(`${path}: this is a file of exchange rates, and those have no dry run.`);
  const result = await client.post('/v1/rates/import', input);
  if (flags.json) printJson(result);
  else print(...rateLines(result));
}

function saveRejectedRows(client: Client, id: string, path: string): Promise<void> {
  const pieces = rejectedRowsCsv((cursor) =>
    client.get('/v1/runs/{id}/rejected-rows', { params: { id }, query: { cursor, limit: LIMITS.pageItems } }),
  );
  return writeFile(path, pieces).catch((error: unknown) => {
    throw error instanceof Error && 'syscall' in error ? cannotOpen(path, error) : error;
  });
}

function rejectionLines(path: string, { rejected, rejectedCount }: ImportResult, savedTo?: string): string[] {
  const lines = rejected
    .slice(0, REJECTIONS_SHOWN)
    .map(({ line, column, detail }) => `${path}:${line}: ${column ? `${column}: ` : ''}${withFlags(detail)}`);
  const more = rejectedCount - lines.length;
  if (more > 0) lines.push(`…and ${counted(more, 'more row')}.${savedTo ? '' : ' `--rejected FILE` saves them all.'}`);
  return savedTo ? [...lines, `The rejected rows are in ${savedTo}.`] : lines;
}

async function importRows(client: Client, path: string, input: Input, flags: ImportFlags): Promise<void> {
  const query = { ...toQuery(flags), name: path === '-' ? undefined : basename(path) };
  const result = await withProgress((onProgress) =>
    client.post('/v1/imports', sending(input, onProgress), { query, onProgress }),
  );
  if (flags.json) printJson(result);
  else print(...importLines(result, flags.kind === 'accounts' ? 'accounts' : 'events'));
  if (flags.rejected) await saveRejectedRows(client, result.runId, flags.rejected);
  if (result.rejectedCount > 0) throw new BadFile(rejectionLines(path, result, flags.rejected).join('\n'));
}

export async function importFile(client: Client, path: string, given: Input, flags: ImportFlags = {}): Promise<void> {
  // Whoever names fields has a file of events, whatever its headers look like.
  const isNamed = flags.kind ?? flags.preset ?? flags.map ?? flags.set;
  const { whole, input } = isNamed ? { input: given } : await peek(given, LIMITS.rateFileBytes);
  const holdsRates = flags.kind === 'rates' || (whole !== undefined && (await isRateFile(whole)));
  try {
    await (holdsRates ? importRates : importRows)(client, path, input, flags);
  } catch (error) {
    if (!(error instanceof Refusal && FILE_FAULTS.includes(error.problem.code))) throw error;
    throw new BadFile(`${path}: ${withFlags(error.message)}`, { cause: error });
  }
}
