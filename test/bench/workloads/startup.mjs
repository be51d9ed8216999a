import assert from 'node:assert/strict';
import { join } from 'node:path';
import { LEVY, startNode } from '../stack.mjs';

export async function startup(stack) {
  const { LEVY_POSTGRES_BIN, TEMPORAL_CLI_PATH } = process.env;
  const dev = { LEVY_DATA_DIR: join(stack.root, 'dev'), PORT: '0', LEVY_POSTGRES_BIN, TEMPORAL_CLI_PATH };

  async function untilHealthy(command, settings, ready) {
    const started = performance.now();
    const levy = await startNode([LEVY, command], settings, ready);
    try {
      assert.equal((await fetch(`${levy.url}/health`)).status, 200);
      return { seconds: (performance.now() - started) / 1000 };
    } finally {
      await levy.stop();
    }
  }

  const startDev = () => untilHealthy('dev', dev, /API +(http\S+)\s/);
  // The first start creates the database.
  await startDev();
  return async () => ({ api: await untilHealthy('api', stack.settings, /"url":"([^"]+)"/), dev: await startDev() });
}
