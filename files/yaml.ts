import { Composer, type CST, type Document, isMap, isNode, isScalar, Lexer, LineCounter, Parser } from 'yaml';
import { LevyError, present } from '../domain/kernel/errors.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import { detectEncoding } from './encoding.ts';
import { decode, LINE_END } from './text.ts';
import { type Refuse, toValues } from './yaml-values.ts';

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

/** Stops at the first sign of trouble. Left alone, the parser spends a gigabyte on a megabyte of brackets. */
function* tokensOf(text: string, lines: LineCounter, maxTokens: number, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    count += 1;
    if (count > maxTokens) throw new LevyError('too_large', `The YAML has more than ${maxTokens} tokens. Send JSON.`);
    if (parser.stack.length > LIMITS.bodyDepth)
      throw refuse(parser.offset, `this is nested more than ${LIMITS.bodyDepth} levels deep.`);
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') throw refuse(token.offset, `${token.message}.`);
      yield token;
    }
  }
  yield* parser.end();
}

/** A refusal has the `line` at fault, where there is one. */
export async function readYaml(bytes: Buffer, encoding?: string, maxTokens = Infinity): Promise<Yaml> {
  const text = await toText(bytes, encoding);
  const lineCounter = new LineCounter();
  const lineAt = (offset: number) => lineCounter.linePos(offset).line;
  const refuse = (offset: number, detail: string) => new LevyError('unreadable_file', detail, { line: lineAt(offset) });
  if (text.includes('\uFFFD'))
    throw refuse(text.indexOf('\uFFFD'), 'a letter here was lost to a wrong encoding. Retype it.');
  const composer = new Composer({ schema: 'core', resolveKnownTags: false, uniqueKeys: false });
  const [first, second] = composer.compose(tokensOf(text, lineCounter, maxTokens, refuse), true, text.length);
  if (second) throw refuse(second.range[0], 'a second document begins here. Keep to one.');
  const document = present(first, 'YAML document');
  const [syntaxError] = document.errors;
  if (syntaxError) throw refuse(syntaxError.pos[0], `${syntaxError.message}.`);

  return { content: toValues(document.contents, refuse), lineOf: (path) => lineAt(offsetOf(document, path)) };
}
