import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const LEVY = fileURLToPath(new URL('../../cli/levy.mjs', import.meta.url));
const SETTINGS = /^(LEVY_|TEMPORAL_(?!CLI_PATH)|DATABASE_URL$|PORT$|HOST$)/;

/** An environment with exactly these settings, whatever the developer's shell has set. */
export function environmentWith(settings) {
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTINGS.test(name))), ...settings };
}

/** Runs the built `levy` command. */
export function spawnLevy(args, settings = {}, { program = LEVY, ...options } = {}) {
  const child = spawn(process.execPath, [program, ...args], { env: environmentWith(settings), ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return {
    child,
    output,
    ended,
    /** The match, once either stream has printed it. */
    async printed(pattern) {
      for (;;) {
        const match = pattern.exec(output.stdout + output.stderr);
        if (match) return match;
        if (await Promise.race([ended, new Promise((resolve) => setTimeout(resolve, 25))])) {
          throw new Error(`levy ${args.join(' ')} ended before printing ${pattern}:\n${output.stdout}${output.stderr}`);
        }
      }
    },
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

/** Another API instance. It stops when the test ends. */
export async function startApiProcess(context, settings) {
  const api = spawnLevy(['api'], { ...settings, PORT: '0' });
  context.onTestFinished(() => api.stop());
  const [, url] = await api.printed(/"url":"([^"]+)"/);
  return { ...api, url };
}
