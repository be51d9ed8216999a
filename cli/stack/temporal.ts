import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DataFolder } from './data-folder.ts';
import { inDataFolder } from './in-data-folder.ts';
import { stopLeftover } from './leftovers.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { tryRun } from './run.ts';
import { type Server, startServer } from './server.ts';
import { findTemporalBinary } from './temporal-binary.ts';
import { prepareNamespace } from './temporal-namespace.ts';

const USUAL_PORT = 7233;
const USUAL_UI_PORT = 8233;
const DATABASE_FILE = 'temporal.db';
const START_TIMEOUT_MS = 60_000;
const UI_TIMEOUT_MS = 2_000;

export interface TemporalOptions {
  cliPath?: string;
  /** Registered as Keyword. */
  searchAttributes: readonly string[];
  say: (line: string) => void;
}

export interface EmbeddedTemporal extends Server {
  address: string;
  uiUrl: string;
}

export function startTemporal(folder: DataFolder, options: TemporalOptions): Promise<EmbeddedTemporal> {
  return inDataFolder(folder.path, async () => {
    await stopLeftover(folder.path, 'temporal', options.say);
    const program = await findTemporalBinary('server', { path: options.cliPath, say: options.say });
    const optionalFlags = await knownFlags(program, ['--ui-disable-news-fetch']);
    const cwd = join(folder.path, 'temporal');
    const unfinished = `${cwd}.unfinished`;
    // The CLI reads TEMPORAL_* variables, which are meant for some other server.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('TEMPORAL_')));

    return startServer(folder.path, {
      title: 'Temporal',
      timeoutMs: START_TIMEOUT_MS,
      // A port that is taken just after the CLI has checked it makes the server panic, without naming the cause.
      passingFailure: /address already in use|^panic: /m,
      async plan(attempt) {
        await beginAfreshIfUnfinished(cwd, unfinished);
        // After losing a race for the usual ports, do not enter it again.
        const port = await freePort(attempt === 1 ? USUAL_PORT : undefined);
        const uiPort = await freePort(attempt === 1 ? USUAL_UI_PORT : undefined);
        const args = [...serverArgs(port, uiPort, options.searchAttributes), ...optionalFlags];
        return {
          command: { name: 'temporal', program, args, cwd, env },
          address: { address: `${LOOPBACK}:${port}`, uiUrl: `http://${LOOPBACK}:${uiPort}` },
        };
      },
      async isReady(child, { address, uiUrl }) {
        // The CLI prints its addresses once it holds its port. Until then, whoever answers there may be a stranger.
        if (!(await child.output()).includes('UI:')) return false;
        if (!(await prepareNamespace(address, options.searchAttributes))) return false;
        await rm(unfinished, { force: true });
        return answers(uiUrl);
      },
    });
  });
}

/** The server makes its tables only if there is no file, so a file from an interrupted first start would never work. */
async function beginAfreshIfUnfinished(folder: string, marker: string): Promise<void> {
  if (existsSync(marker)) await rm(folder, { recursive: true, force: true });
  if (!existsSync(join(folder, DATABASE_FILE))) await writeFile(marker, '', { mode: 0o600 });
  await mkdir(folder, { recursive: true, mode: 0o700 });
}

async function knownFlags(program: string, flags: readonly string[]): Promise<string[]> {
  const help = await tryRun(program, ['server', 'start-dev', '--help']);
  return flags.filter((flag) => help?.includes(flag));
}

/** The server picks free ports for its metrics, HTTP API and inner services by itself. */
function serverArgs(port: number, uiPort: number, searchAttributes: readonly string[]): string[] {
  return [
    'server',
    'start-dev',
    `--ip=${LOOPBACK}`,
    `--port=${port}`,
    `--ui-port=${uiPort}`,
    // Relative, because the name becomes part of a URI, where a folder's `?` or `#` would mean something else.
    `--db-filename=${DATABASE_FILE}`,
    '--sqlite-pragma=journal_mode=wal',
    '--sqlite-pragma=synchronous=normal',
    ...searchAttributes.map((name) => `--search-attribute=${name}=Keyword`),
  ];
}

async function answers(url: string): Promise<boolean> {
  const response = await fetch(url, { method: 'HEAD', signal: AbortSignal.timeout(UI_TIMEOUT_MS) }).catch(() => {});
  return response !== undefined;
}
