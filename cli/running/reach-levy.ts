import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, createClient, Refusal } from '../../client/client.ts';
import { say } from '../output/terminal.ts';
import { requireSetting, type Settings } from '../settings.ts';
import { claimDataFolder, DataFolderInUse, findRunningLevy, type RunningLevy } from '../stack/data-folder.ts';
import type { Teardown } from './teardown.ts';

const DEFAULT_TENANT = 'default';

async function findOrStart(settings: Settings, teardown: Teardown): Promise<RunningLevy> {
  for (let waited = 0; ; waited += 1) {
    const running = await findRunningLevy(settings.LEVY_DATA_DIR);
    if (typeof running === 'object') return running;
    try {
      const folder = await claimDataFolder(settings.LEVY_DATA_DIR);
      teardown.add(folder.release);
      // Loaded late: a command that finds Levy running has no use for the server's code.
      const { startLocalLevy } = await import('./local-levy.ts');
      // Never announced, so that no other command comes to rely on a Levy that ends with this one.
      const levy = await startLocalLevy(
        { ...settings, HOST: '127.0.0.1', PORT: 0, LEVY_METRICS_PORT: undefined },
        folder,
        teardown,
      );
      teardown.watch(levy.failure);
      return levy;
    } catch (error) {
      if (!(error instanceof DataFolderInUse)) throw error;
      if (waited === 0) say(`Waiting for the Levy that is using ${settings.LEVY_DATA_DIR}`);
      await sleep(250);
    }
  }
}

export async function ensureTenant(levy: RunningLevy, id: string): Promise<void> {
  await createClient({ url: levy.url, key: levy.ownerKey })
    .post('/v1/tenants', { id, name: id })
    .catch((error: unknown) => {
      if (!(error instanceof Refusal && error.problem.code === 'tenant_exists')) throw error;
    });
}

/** The Levy at `LEVY_URL`, else the one on the data folder, else an embedded one until the teardown. */
export async function reachLevy(
  settings: Settings,
  tenantOption: string | undefined,
  teardown: Teardown,
): Promise<Client> {
  const tenant = tenantOption ?? settings.LEVY_TENANT;
  if (settings.LEVY_URL)
    return createClient({ url: settings.LEVY_URL, key: requireSetting(settings, 'LEVY_API_KEY'), tenant });
  const levy = await findOrStart(settings, teardown);
  if (settings.LEVY_API_KEY) return createClient({ url: levy.url, key: settings.LEVY_API_KEY, tenant });
  if (tenant === undefined) await ensureTenant(levy, DEFAULT_TENANT);
  return createClient({ url: levy.url, key: levy.ownerKey, tenant: tenant ?? DEFAULT_TENANT });
}
