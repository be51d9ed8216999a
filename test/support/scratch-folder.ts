import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder of mode 700 with a space in its name, removed after the test. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'levy test '));
  onTestFinished(() => rmSync(path, { recursive: true, force: true, maxRetries: 5 }));
  return path;
}
