// Adds up vitest's JSON reports. A check that failed without a failing test, such as the linter, counts as one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, failedChecks] = process.argv.slice(2);
const reports = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);
const failed = Math.max(total('numFailedTests'), Number(failedChecks));

console.log(`${total('numPassedTests')} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
