const PIECE_BYTES = 256 * 1024;
const FIRST_PIECE_BYTES = 8 * 1024;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const [TAB, NEWLINE, SPACE, BACKSLASH, LETTER_N, LAST_ASCII] = [0x09, 0x0a, 0x20, 0x5c, 0x4e, 0x7f];

/** Writes rows in COPY's text format, straight into bytes, so that no string is made for a cell or a row. */
export class CopyText {
  readonly #full: Buffer[] = [];
  #piece = Buffer.allocUnsafe(FIRST_PIECE_BYTES);
  #length = 0;

  cell(value: unknown): void {
    if (value === null || value === undefined) this.#null();
    else if (typeof value === 'string') this.#text(value);
    else this.#text(typeof value === 'object' ? JSON.stringify(value) : String(value));
    this.#piece[this.#length++] = TAB;
  }

  /** In place of the last cell's tab. */
  endRow(): void {
    this.#piece[this.#length - 1] = NEWLINE;
  }

  pieces(): Buffer[] {
    return [...this.#full, this.#piece.subarray(0, this.#length)].filter((piece) => piece.length > 0);
  }

  /** For a cell and its tab. A piece may end anywhere in a row. */
  #makeRoom(bytes: number): void {
    if (this.#length + bytes < this.#piece.length) return;
    this.#full.push(this.#piece.subarray(0, this.#length));
    this.#piece = Buffer.allocUnsafe(Math.max(bytes + 1, Math.min(2 * this.#piece.length, PIECE_BYTES)));
    this.#length = 0;
  }

  #null(): void {
    this.#makeRoom(2);
    this.#piece[this.#length++] = BACKSLASH;
    this.#piece[this.#length++] = LETTER_N;
  }

  #text(text: string): void {
    const { length } = text;
    this.#makeRoom(length);
    const piece = this.#piece;
    const start = this.#length;
    let at = 0;
    for (; at < length; at += 1) {
      const code = text.charCodeAt(at);
      if (code < SPACE || code === BACKSLASH || code > LAST_ASCII) break;
      piece[start + at] = code;
    }
    if (at === length) this.#length += length;
    else this.#escaped(text);
  }

  #escaped(text: string): void {
    const escaped = text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character);
    this.#makeRoom(Buffer.byteLength(escaped));
    this.#length += this.#piece.write(escaped, this.#length);
  }
}
