import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { historyToJSON } from '@temporalio/common/proto-utils';

const FOLDER = new URL('./histories/', import.meta.url);
const CHECKSUMS = new URL('./history-checksums.json', import.meta.url);

/** Without the line's end, which a checkout may convert. */
const checksumOf = (text) => createHash('sha256').update(text.trimEnd()).digest('hex');

export const readChecksums = () => JSON.parse(readFileSync(CHECKSUMS, 'utf8'));

export function readHistories() {
  return readdirSync(FOLDER).map((name) => {
    const text = readFileSync(new URL(name, FOLDER), 'utf8');
    return { name, history: JSON.parse(text), checksum: checksumOf(text) };
  });
}

/** Without the names and paths of the machine that ran it. One that was ever recorded is never replaced. */
export function saveHistory(title, history) {
  const name = `${title}.json`;
  const checksums = readChecksums();
  if (name in checksums || existsSync(new URL(name, FOLDER))) return;
  const portable = JSON.parse(historyToJSON(history), (key, value) =>
    ['identity', 'stackTrace'].includes(key) || value?.kind === 'TASK_QUEUE_KIND_STICKY' ? undefined : value,
  );
  const text = `${JSON.stringify(portable)}\n`;
  writeFileSync(new URL(name, FOLDER), text);
  const sorted = Object.entries({ ...checksums, [name]: checksumOf(text) }).sort();
  writeFileSync(CHECKSUMS, `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`);
}
