// Runs the stack as `levy dev` does, for tests that signal or kill it. The tests copy it beside the compiled stack.
import { claimDataFolder } from './cli/stack/data-folder.js';

const [path, mode] = process.argv.slice(2);
const say = (line) => console.log(line);
const folder = await claimDataFolder(path);
await folder.announce({ url: 'http://127.0.0.1:1', ownerKey: await folder.secret('owner') });

if (mode === 'claim') {
  setInterval(() => {}, 1000);
  say('{}');
} else {
  const { startPostgres } = await import('./cli/stack/postgres.js');
  const { startTemporal } = await import('./cli/stack/temporal.js');
  const [postgres, temporal] = await Promise.all([
    startPostgres(folder, { say }),
    startTemporal(folder, { searchAttributes: ['TenantId'], say }),
  ]);
  process.on('SIGINT', () => say('draining'));
  process.on('SIGTERM', async () => {
    await Promise.all([postgres.stop(), temporal.stop()]);
    await folder.release();
  });
  process.on('SIGUSR2', () => {
    throw new Error('Uncaught');
  });
  say(JSON.stringify({ url: postgres.url, address: temporal.address }));
}
