const BYTES_READ = 8192;
const CHARS_SHOWN = 200;

/** The start of an answer, as far as it came. */
export async function readStart(body: AsyncIterable<Buffer>): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of body) {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes >= BYTES_READ) break;
    }
  } catch {
    // The status has come, and stands whatever happens to the rest.
  }
  return Buffer.concat(chunks).toString('utf8', 0, BYTES_READ);
}

/** A third party's text, as one short line that can be stored and shown. */
export function excerptOf(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return (line.length > CHARS_SHOWN ? `${line.slice(0, CHARS_SHOWN)}…` : line).toWellFormed();
}
