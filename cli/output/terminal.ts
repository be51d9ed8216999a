/** A label or an id could otherwise move the cursor, or forge a line of a bill. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A command's result. */
export function print(...lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** What is going on, and what went wrong. On standard error, so that results can be piped. */
export function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
