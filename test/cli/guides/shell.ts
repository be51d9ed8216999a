import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { environmentWith, LEVY } from '../../support/processes.ts';

/** One bash for a whole guide, so that its variables and functions last. It ends with the test, and so do its jobs. */
export async function openShell(cwd, settings) {
  const env = { ...environmentWith(settings), no_proxy: '127.0.0.1' };
  const bash = spawn('bash', [], { cwd, env, detached: true, stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void (bash.exitCode === null && process.kill(-bash.pid, 'SIGKILL')));
  const lines = createInterface(bash.stdout)[Symbol.asyncIterator]();
  const end = randomUUID();

  async function run(command) {
    bash.stdin.write(`{ ${command}\n} </dev/null 2>&1; printf '\\n${end} %s\\n' $?\n`);
    let output = '';
    for (let next = await lines.next(); !next.done; next = await lines.next()) {
      if (next.value.startsWith(end)) return { output, code: Number(next.value.slice(end.length)) };
      output += `${next.value}\n`;
    }
    throw new Error(`The shell ended during: ${command}\n${output}`);
  }

  const define = (name, value) => run(`export ${name}='${value.replaceAll("'", "'\\''")}'`);
  await define('NODE', process.execPath);
  await define('BUILT_LEVY', LEVY);
  await run('levy() { "$NODE" "$BUILT_LEVY" "$@"; }');
  return { run, define };
}
