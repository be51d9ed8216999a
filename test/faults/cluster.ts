import { readFileSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { logFile, startChild } from '../../cli/stack/child.ts';
import { claimDataFolder } from '../../cli/stack/data-folder.ts';
import { startPostgres } from '../../cli/stack/postgres.ts';
import { startTemporal } from '../../cli/stack/temporal.ts';
import { environmentWith, LEVY, spawnLevy } from '../support/processes.ts';
import { layWire } from './wire.ts';

const quiet = () => {};
const pidOf = async (folder, name) => Number.parseInt(await readFile(join(folder.path, `${name}.process`), 'utf8'), 10);

/** PostgreSQL or Temporal, which can be killed and started again on its data. */
async function runServer(folder, name, start) {
  const server = {
    running: await start(),
    async kill() {
      const pid = await pidOf(folder, name);
      const { exited } = server.running;
      // Another program may be given the port.
      server.running = null;
      process.kill(pid, 'SIGKILL');
      await exited;
    },
    async start() {
      server.running = await start();
    },
    stop: () => server.running?.stop(),
  };
  return server;
}

/**
 * `levy api` or `levy worker`, with a wire of its own to the database. Like the servers, it cannot outlive the test.
 * An end that nobody caused is kept in `crashes`.
 */
async function runProcess(folder, name, settings, postgres, crashes) {
  const [command] = name.split('-');
  const wire = await layWire(() => postgres.running && Number(new URL(postgres.running.url).port));
  const DATABASE_URL = Object.assign(new URL(postgres.running.url), { port: wire.port }).href;
  const env = environmentWith({ ...settings, DATABASE_URL, PORT: '0' });
  let running = null;
  const node = {
    wire,
    url: null,
    signal: (signal) => process.kill(running.pid, signal),
    async start() {
      const child = await startChild(folder.path, {
        name,
        program: process.execPath,
        args: [LEVY, command],
        cwd: folder.path,
        env,
      });
      running = { child, pid: await pidOf(folder, name) };
      void child.ended.then(async (code) => {
        if (running?.child !== child) return;
        running = null;
        crashes.push(`${name} exited with ${code}: ${(await child.output()).slice(-2000)}`);
      });
      while (!(await child.output()).includes(' is ready')) {
        if (child.hasEnded()) throw new Error(`${name} did not start: ${await child.output()}`);
        await sleep(100);
      }
      node.url = /"url":"([^"]+)"/.exec(await child.output())?.[1];
    },
    async kill() {
      if (!running) return;
      const { child } = running;
      node.signal('SIGKILL');
      running = null;
      node.url = null;
      await child.ended;
    },
    async stop() {
      await node.kill();
      wire.close();
    },
    errorsLogged: () =>
      readFileSync(logFile(folder.path, name), 'utf8')
        .split('\n')
        .filter((line) => line.startsWith('{"level":50')),
  };
  return node;
}

/** Two APIs and two workers, as production runs them, on one PostgreSQL and one Temporal. */
export async function startCluster(cleanUp) {
  const root = await mkdtemp(join(tmpdir(), 'levy-faults-'));
  cleanUp(() => rm(root, { recursive: true, force: true }));
  const folder = await claimDataFolder(root);
  cleanUp(folder.release);
  const postgres = await runServer(folder, 'postgres', () =>
    startPostgres(folder, { bin: process.env.LEVY_POSTGRES_BIN, say: quiet }),
  );
  cleanUp(postgres.stop);
  // The workers must add the search attributes themselves, also to a Temporal that has lost them.
  const temporalOptions = { cliPath: process.env.TEMPORAL_CLI_PATH, searchAttributes: [], say: quiet };
  const temporal = await runServer(folder, 'temporal', () => startTemporal(folder, temporalOptions));
  cleanUp(temporal.stop);
  const temporalWire = await layWire(() => Number(temporal.running?.address.split(':')[1]));
  cleanUp(temporalWire.close);

  const settings = {
    TEMPORAL_ADDRESS: `127.0.0.1:${temporalWire.port}`,
    LEVY_OWNER_KEY: await folder.secret('owner-key'),
    LEVY_OUTBOUND_ALLOW: '127.0.0.1',
  };
  const migrated = await spawnLevy(['migrate'], { DATABASE_URL: postgres.running.url }).ended;
  if (migrated.code !== 0) throw new Error(migrated.stderr);
  const crashes = [];
  const [api1, api2, ...workers] = await Promise.all(
    ['api-1', 'api-2', 'worker-1', 'worker-2'].map(async (name) => {
      const node = await runProcess(folder, name, settings, postgres, crashes);
      cleanUp(node.stop);
      await node.start();
      return node;
    }),
  );

  return {
    postgres,
    temporal,
    apis: [api1, api2],
    workers,
    settings,
    crashes,
    /** While Temporal is down: it will start again knowing nothing. */
    eraseTemporal: () => rm(join(folder.path, 'temporal'), { recursive: true }),
    async query(text, values) {
      const client = new pg.Client(postgres.running.url);
      await client.connect();
      try {
        return (await client.query(text, values)).rows;
      } finally {
        await client.end();
      }
    },
  };
}
