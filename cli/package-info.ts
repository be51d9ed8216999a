import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Relative to `dist/cli/`, where this file runs. */
const ROOT = new URL('../../', import.meta.url);

export const VERSION: string = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8')).version;

export function examplePath(name: string): string {
  return fileURLToPath(new URL(`examples/${name}`, ROOT));
}
