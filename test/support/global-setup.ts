import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { claimDataFolder } from '../../cli/stack/data-folder.ts';
import { startPostgres } from '../../cli/stack/postgres.ts';
import { startTemporal } from '../../cli/stack/temporal.ts';
import { SEARCH_ATTRIBUTES } from '../../domain/kernel/runs/workflow.ts';
import { recordHistories } from '../workflows/histories.ts';
import { spawnLevy } from './processes.ts';

/** One real PostgreSQL, one real Temporal, and the built Levy in a process of its own. */
export default async function setUp(project) {
  const root = await mkdtemp(join(tmpdir(), 'levy-test-'));
  const folder = await claimDataFolder(join(root, 'servers'));
  const say = (line) => console.error(line);
  const [postgres, temporal] = await Promise.all([
    startPostgres(folder, { bin: process.env.LEVY_POSTGRES_BIN, say }),
    startTemporal(folder, { cliPath: process.env.TEMPORAL_CLI_PATH, searchAttributes: SEARCH_ATTRIBUTES, say }),
  ]);
  const settings = {
    DATABASE_URL: postgres.url,
    TEMPORAL_ADDRESS: temporal.address,
    TEMPORAL_UI_URL: temporal.uiUrl,
    LEVY_OWNER_KEY: await folder.secret('owner-key'),
    LEVY_OUTBOUND_ALLOW: '127.0.0.1',
  };
  const levy = spawnLevy(['dev'], { ...settings, PORT: '0', LEVY_DATA_DIR: join(root, 'levy') });
  const [, url] = await levy.printed(/API +(http\S+)/);
  project.provide('levy', { url, settings });

  return async () => {
    const { stderr } = await levy.stop();
    if (process.env.RECORD_HISTORIES) await recordHistories(temporal.address);
    await Promise.all([postgres.stop(), temporal.stop()]);
    await folder.release();
    await rm(root, { recursive: true, force: true });
    const errors = stderr.split('\n').filter((line) => line.startsWith('{"level":50'));
    if (errors.length > 0) console.error(`Levy logged errors:\n${errors.join('\n')}`);
  };
}
