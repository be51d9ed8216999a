import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Connection } from '@temporalio/client';
import { msToTs } from '@temporalio/common';
import { logFile } from './child.ts';
import type { DataFolder } from './data-folder.ts';
import { stopLeftover } from './leftovers.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { type Server, startServer } from './server.ts';
import { inDataFolder, SetupError } from './setup-error.ts';
import { findTemporalBinary } from './temporal-binary.ts';

const USUAL_PORT = 7233;
const USUAL_UI_PORT = 8233;
const NAMESPACE = 'default';
const RETENTION = '90 days';
const START_TIMEOUT_MS = 60_000;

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
    const cwd = join(folder.path, 'temporal');
    await mkdir(cwd, { recursive: true, mode: 0o700 });
    // The CLI reads TEMPORAL_* variables, which are meant for some other server.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('TEMPORAL_')));

    return startServer(folder.path, {
      title: 'Temporal',
      timeoutMs: START_TIMEOUT_MS,
      passingFailure: /address already in use/i,
      async plan(attempt) {
        // After losing a race for the usual ports, do not enter it again.
        const port = await freePort(attempt === 1 ? USUAL_PORT : undefined);
        const uiPort = await freePort(attempt === 1 ? USUAL_UI_PORT : undefined);
        return {
          command: { name: 'temporal', program, args: serverArgs(port, uiPort, options.searchAttributes), cwd, env },
          address: { address: `${LOOPBACK}:${port}`, uiUrl: `http://${LOOPBACK}:${uiPort}` },
        };
      },
      async isReady(child, { address, uiUrl }) {
        // The CLI prints its addresses last, once the server answers and has the search attributes.
        if (!(await child.output()).match(new RegExp(`UI: +http://\\S+:${new URL(uiUrl).port}\\b`))) return false;
        await raiseRetention(address, folder.path);
        return true;
      },
    });
  });
}

/** The server picks free ports for its metrics, HTTP API and inner services by itself. */
function serverArgs(port: number, uiPort: number, searchAttributes: readonly string[]): string[] {
  return [
    'server',
    'start-dev',
    `--ip=${LOOPBACK}`,
    `--port=${port}`,
    `--ui-port=${uiPort}`,
    '--ui-disable-news-fetch',
    // Relative, because the name becomes part of a URI, where a folder's `?` or `#` would mean something else.
    '--db-filename=temporal.db',
    '--sqlite-pragma=journal_mode=wal',
    '--sqlite-pragma=synchronous=normal',
    ...searchAttributes.map((name) => `--search-attribute=${name}=Keyword`),
  ];
}

/** The development server would forget a finished run after a day. */
async function raiseRetention(address: string, dataFolder: string): Promise<void> {
  const connection = Connection.lazy({ address });
  try {
    await connection.withDeadline(Date.now() + START_TIMEOUT_MS, () =>
      connection.workflowService.updateNamespace({
        namespace: NAMESPACE,
        config: { workflowExecutionRetentionTtl: msToTs(RETENTION) },
      }),
    );
  } catch (cause) {
    const log = logFile(dataFolder, 'temporal');
    throw new SetupError(`Temporal started but does not answer Levy; see ${log} for the reason.`, { cause });
  } finally {
    await connection.close();
  }
}
