import { buffer } from 'node:stream/consumers';
import type { Refusal } from '../client/client.ts';
import { LevyError } from '../domain/kernel/errors.ts';
import { readYaml } from '../files/yaml.ts';
import { BadFile, openInput, withFlags } from './input-file.ts';

export interface PriceListFile {
  readonly content: object;
  /** Restates a refusal of the content with the file's line numbers. */
  explain(refusal: Refusal): BadFile;
}

export async function readPriceList(path: string, encoding?: string): Promise<PriceListFile> {
  const { content, lineOf } = await readYaml(await buffer(await openInput(path)), encoding).catch((error: unknown) => {
    if (!(error instanceof LevyError)) throw error;
    const { line, detail } = error.problem;
    throw new BadFile(`${path}${line ? `:${line}` : ''}: ${withFlags(detail)}`);
  });
  if (typeof content !== 'object' || content === null || Array.isArray(content)) {
    throw new BadFile(`${path}: a price list has sections such as "billingPackages:" at its top level.`);
  }
  return {
    content,
    explain(refusal) {
      const { errors = [], detail } = refusal.problem;
      const lines = errors.map((error) => {
        const field = error.pointer
          .split('/')
          .slice(1)
          .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
        return `${path}:${lineOf(field)}: ${field.join('.')}: ${error.detail}`;
      });
      return new BadFile(lines.join('\n') || `${path}: ${detail}`, { cause: refusal });
    },
  };
}
