import { basename } from 'node:path';
import type { ImportResult } from '../../domain/imports/import.ts';
import { type Client, Refusal } from '../client.ts';
import { BadFile } from '../input-file.ts';
import { counted, grouped, print, printJson } from '../output/terminal.ts';

const REJECTIONS_SHOWN = 20;

export async function importFile(
  client: Client,
  path: string,
  content: AsyncIterable<Buffer>,
  { json = false } = {},
): Promise<void> {
  const result = await client
    .run<ImportResult>(`/v1/imports?${new URLSearchParams({ name: basename(path) })}`, content)
    .catch((error: unknown) => {
      throw error instanceof Refusal && error.problem.code === 'unreadable_file'
        ? new BadFile(`${path}: ${error.message}`)
        : error;
    });
  const { recorded, duplicates, rejected, rejectedCount } = result;
  if (json) printJson(result);
  else
    print(
      `${counted(recorded, 'event')} recorded, ${grouped(duplicates)} already there, ${grouped(rejectedCount)} rejected.`,
    );
  if (rejectedCount === 0) return;
  const lines = rejected
    .slice(0, REJECTIONS_SHOWN)
    .map(({ line, column, detail }) => `${path}:${line}: ${column ? `${column}: ` : ''}${detail}`);
  if (rejectedCount > lines.length) lines.push(`…and ${counted(rejectedCount - lines.length, 'more row')}.`);
  throw new BadFile(lines.join('\n'));
}
