import { readFile, rm } from 'node:fs/promises';
import { totalmem } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { errorCode, SetupError } from '../../client/setup-error.ts';
import { logFile } from './child.ts';
import type { DataFolder } from './data-folder.ts';
import { ifMissing } from './files.ts';
import { inDataFolder } from './in-data-folder.ts';
import { stopLeftover } from './leftovers.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { postgresAccount } from './postgres-account.ts';
import { chosenBinaries, packagedBinaries } from './postgres-binaries.ts';
import { type Cluster, clusterCommand, DATABASE, ensureCluster, ROLE } from './postgres-cluster.ts';
import { type Server, startServer } from './server.ts';

/** Long enough to replay a full `max_wal_size` after a crash, on a slow disk. */
const START_TIMEOUT_MS = 900_000;
const INVALID_PASSWORD = '28P01';

/** An eighth of the memory, from 256 MB to 4 GB. PostgreSQL takes it only as the data grows. */
function bufferMegabytes(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || totalmem());
  return Math.min(Math.max(Math.floor(memory / 2 ** 20 / 8), 256), 4096);
}

const SETTINGS = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: '',
  shared_buffers: `${bufferMegabytes()}MB`,
  work_mem: '32MB',
  maintenance_work_mem: '128MB',
  // Each checkpoint makes the next change to a page log all of it, and random ids change every page of their index.
  max_wal_size: '8GB',
  random_page_cost: '1.1',
  jit: 'off',
  // A container's /dev/shm is often 64 MB, which one parallel hash join can fill.
  dynamic_shared_memory_type: 'mmap',
  // Ends a long query once Levy is gone. After a killed server, it would keep the next one from starting.
  client_connection_check_interval: '1s',
};

export interface EmbeddedPostgres extends Server {
  url: string;
}

export function startPostgres(
  folder: DataFolder,
  { bin, say }: { bin?: string | undefined; say: (line: string) => void },
): Promise<EmbeddedPostgres> {
  return inDataFolder(folder.path, async () => {
    await stopLeftover(folder.path, 'postgres', say);
    const path = join(folder.path, 'postgres');
    const account = await postgresAccount(path);
    const binaries = await (bin ? chosenBinaries(bin, account) : packagedBinaries(account, say));
    const password = await folder.secret('postgres');
    const cluster = { dataFolder: folder.path, path, binaries, account, password };
    await ensureCluster(cluster, say);
    return serve(cluster);
  });
}

function serve(cluster: Cluster): Promise<EmbeddedPostgres> {
  const pidFile = join(cluster.path, 'postmaster.pid');
  return startServer(cluster.dataFolder, {
    title: 'PostgreSQL',
    timeoutMs: START_TIMEOUT_MS,
    passingFailure: /Address already in use|pre-existing shared memory block/,
    async plan() {
      // PostgreSQL would take a zombie or a reused pid in this file for a live server. It still refuses to start
      // while any process is attached to the old server's shared memory.
      await rm(pidFile, { force: true });
      const port = await freePort();
      const args = Object.entries({ ...SETTINGS, port }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
      return {
        command: await clusterCommand(cluster, cluster.binaries.postgres, args),
        address: {
          url: `postgresql://${ROLE}:${encodeURIComponent(cluster.password)}@${LOOPBACK}:${port}/${DATABASE}`,
        },
      };
    },
    async isReady(_child, { url }) {
      const status = await readFile(pidFile, 'utf8').catch(ifMissing);
      if (!status || !/^ready\s*$/m.test(status)) return false;
      await checkLogin(url, cluster.dataFolder);
      return true;
    },
  });
}

async function checkLogin(url: string, dataFolder: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, ssl: false, connectionTimeoutMillis: 30_000 });
  try {
    await client.connect();
  } catch (cause) {
    const remedy =
      errorCode(cause) === INVALID_PASSWORD
        ? `restore the password it was created with to ${join(dataFolder, 'postgres.secret')}`
        : `see ${logFile(dataFolder, 'postgres')} for the reason`;
    throw new SetupError(`PostgreSQL started but refuses Levy's connection; ${remedy}.`, { cause });
  } finally {
    await client.end();
  }
}
