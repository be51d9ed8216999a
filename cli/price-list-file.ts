import { buffer } from 'node:stream/consumers';
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { detectEncoding } from '../activities/files/encoding.ts';
import { decode, LINE_END } from '../activities/files/text.ts';
import { LevyError } from '../domain/errors.ts';
import type { Refusal } from './client.ts';
import { BadFile, openInput, withFlags } from './input-file.ts';

export interface PriceListFile {
  readonly content: object;
  /** Restates a refusal of the content with the file's line numbers. */
  explain(refusal: Refusal): BadFile;
}

/** Where a field starts, or else the nearest thing around it that the file has. */
function offsetOf(document: Document, path: readonly string[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const key = isMap(parent)
    ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
    : undefined;
  const node = key ?? document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

async function readYamlText(path: string, named: string | undefined): Promise<string> {
  const bytes = await buffer(await openInput(path));
  const file = () => [bytes];
  let text = '';
  try {
    for await (const piece of decode(file, await detectEncoding(file, named, bytes.length))) text += piece;
  } catch (error) {
    throw error instanceof LevyError ? new BadFile(`${path}: ${withFlags(error.message)}`) : error;
  }
  // Text copied from a web page has no-break spaces, which YAML would take for part of a key or a value.
  return text.normalize('NFC').replace(LINE_END, '\n').replaceAll('\u00A0', ' ');
}

export async function readPriceList(path: string, encoding?: string): Promise<PriceListFile> {
  const text = await readYamlText(path, encoding);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false });
  const at = (offset: number) => `${path}:${lineCounter.linePos(offset).line}`;
  if (text.includes('\uFFFD'))
    throw new BadFile(`${at(text.indexOf('\uFFFD'))}: a letter here was lost to a wrong encoding. Retype it.`);
  const [syntaxError] = document.errors;
  if (syntaxError) throw new BadFile(`${at(syntaxError.pos[0])}: ${syntaxError.message}.`);
  if (!isMap(document.contents))
    throw new BadFile(`${path}: a price list has sections such as "billingPackages:" at its top level.`);

  // A number is sent as it was typed, so 0.10 never becomes a float and 007 keeps its zeros.
  visit(document, {
    Scalar(_key, node) {
      if (typeof node.value === 'number') node.value = node.source;
    },
  });

  let content: object;
  try {
    content = document.toJS({ maxAliasCount: 100_000 });
  } catch (error) {
    throw new BadFile(`${path}: ${error instanceof Error ? error.message : error}.`);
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
        return `${at(offsetOf(document, field))}: ${field.join('.')}: ${error.detail}`;
      });
      return new BadFile(lines.join('\n') || `${path}: ${detail}`, { cause: refusal });
    },
  };
}
