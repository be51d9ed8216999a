import { SaxesParser } from 'saxes';
import { tooLarge, unreadable } from '../domain/events/tables/refusals.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import type { Bytes } from './bytes.ts';
import { decode } from './text.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their namespace's prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, line: number): void;
  /** `text` is what stood in the element after its last child. */
  close?(name: string, text: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** Pauses after each piece of the document, so that the caller can pass on what the visitor has gathered. */
export async function* walkXml(file: Bytes, visitor: XmlVisitor, encoding = 'utf-8'): AsyncGenerator<void> {
  const parser = new SaxesParser({ xmlns: false });
  let text = '';
  let depth = 0;
  let lastTagAt = 0;
  const addText = (more: string) => {
    text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    depth += 1;
    lastTagAt = parser.position;
    if (depth > LIMITS.xmlDepth) throw tooLarge(`The XML in the file is nested more than ${LIMITS.xmlDepth} deep.`);
    visitor.open?.(localName(name), attributes, parser.line);
  });
  parser.on('closetag', ({ name }) => {
    depth -= 1;
    visitor.close?.(localName(name), text);
    text = '';
  });
  parser.on('error', ({ message }) => {
    throw unreadable(`The XML in the file is damaged or cut short (${message})`);
  });
  let chars = 0;
  for await (const piece of decode(file, encoding)) {
    parser.write(piece);
    chars += piece.length;
    if (chars - lastTagAt > LIMITS.csvRowBytes) throw tooLarge(`A cell is longer than ${LIMITS.cellChars} characters.`);
    yield;
  }
  parser.close();
}

export async function readXml(file: Bytes | undefined, visitor: XmlVisitor, encoding?: string): Promise<void> {
  if (file) for await (const _ of walkXml(file, visitor, encoding));
}
