import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

/** The built checkout that the command line names, and its commit. */
export function chosenCheckout() {
  if (!process.argv[2]) throw new Error('Give the path of a built checkout of the release.');
  const checkout = resolve(process.argv[2]);
  const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: checkout, encoding: 'utf8' }).trim();
  return { checkout, commit };
}
