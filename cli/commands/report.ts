import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Client } from '../../client/client.ts';
import { errorCode } from '../../client/setup-error.ts';
import { reportFileName } from '../../domain/billing/reports/layout.ts';
import { BadFile } from '../input-file.ts';
import { reportLines } from '../output/report-table.ts';
import { print, printJson } from '../output/terminal.ts';

export interface ReportOptions {
  readonly account?: string;
  readonly output?: string;
  readonly format?: 'csv' | 'xlsx';
  readonly json?: boolean;
}

function formatOf(path: string): 'csv' | 'xlsx' {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === 'csv' || extension === 'xlsx') return extension;
  throw new BadFile(`${path}: name it .xlsx or .csv, or say which it is with --format.`);
}

async function save(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeFile(path, bytes);
  } catch (error) {
    throw new BadFile(`${path} cannot be written (${errorCode(error)}); check that its folder exists and is yours.`);
  }
}

export async function report(
  client: Client,
  period: string,
  { account, output, format, json }: ReportOptions = {},
): Promise<void> {
  const request = { params: { period }, query: { accountId: account } };
  if (output === undefined && format === undefined) {
    const found = await client.get('/v1/reports/{period}', request);
    return json ? printJson(found) : print(...reportLines(found));
  }
  const chosen = format ?? formatOf(output ?? '');
  const bytes = await client.download('/v1/reports/{period}', {
    ...request,
    query: { ...request.query, format: chosen },
  });
  // CSV is text, and so goes to standard output unless it is given a name.
  const path = output ?? (chosen === 'csv' ? '-' : reportFileName({ period, accountId: account ?? null }, chosen));
  if (path === '-') return void process.stdout.write(bytes);
  await save(path, bytes);
  return json ? printJson({ file: path, format: chosen, bytes: bytes.length }) : print(`Wrote ${path}`);
}
