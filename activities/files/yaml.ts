import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { LevyError } from '../../domain/errors.ts';
import { detectEncoding } from './encoding.ts';
import { decode, LINE_END } from './text.ts';

/** Room for a list in which every entry merges another, and none for aliases that multiply each other. */
const ALIAS_USES = 100_000;

export interface Yaml {
  readonly content: unknown;
  /** The line of a field, or else of the nearest thing around it that the file has. */
  lineOf(path: readonly string[]): number;
}

function offsetOf(document: Document, path: readonly string[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const key = isMap(parent)
    ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
    : undefined;
  const node = key ?? document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

async function toText(bytes: Buffer, encoding: string | undefined): Promise<string> {
  const file = () => [bytes];
  let text = '';
  for await (const piece of decode(file, await detectEncoding(file, encoding, bytes.length))) text += piece;
  // Text copied from a web page has no-break spaces, which YAML would take for part of a key or a value.
  return text.normalize('NFC').replace(LINE_END, '\n').replaceAll('\u00A0', ' ');
}

/** A refusal has the `line` at fault, where there is one. */
export async function readYaml(bytes: Buffer, encoding?: string): Promise<Yaml> {
  const text = await toText(bytes, encoding);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false });
  const lineAt = (offset: number) => lineCounter.linePos(offset).line;
  const refuse = (offset: number, detail: string) => new LevyError('unreadable_file', detail, { line: lineAt(offset) });
  if (text.includes('\uFFFD'))
    throw refuse(text.indexOf('\uFFFD'), 'a letter here was lost to a wrong encoding. Retype it.');
  const [syntaxError] = document.errors;
  if (syntaxError) throw refuse(syntaxError.pos[0], `${syntaxError.message}.`);

  // A number is kept as it was typed, so 0.10 never becomes a float and 007 keeps its zeros.
  visit(document, {
    Scalar(_key, node) {
      if (typeof node.value === 'number') node.value = node.source;
    },
  });
  try {
    // Through JSON, which refuses an alias that holds itself.
    const content: unknown = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: ALIAS_USES })));
    return { content, lineOf: (path) => lineAt(offsetOf(document, path)) };
  } catch (error) {
    throw new LevyError('unreadable_file', `${error instanceof Error ? error.message.split('\n')[0] : error}.`);
  }
}
