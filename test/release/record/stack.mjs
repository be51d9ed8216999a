import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TestWorkflowEnvironment } from '@temporalio/testing';
import pg from 'pg';
import { claimDataFolder } from '../../../dist/cli/stack/data-folder.js';
import { startPostgres } from '../../../dist/cli/stack/postgres.js';
import { findTemporalBinary } from '../../../dist/cli/stack/temporal-binary.js';
import { OWNER_KEY, until } from './client.mjs';

const say = (line) => console.error(line);

/** Enough events for a close to fetch one collector's file, and too few for two. */
const SUGGEST_CONTINUE_AS_NEW = 'limit.historyCount.suggestContinueAsNew=30';

async function startTemporal() {
  const path = await findTemporalBinary('server', { path: process.env.TEMPORAL_CLI_PATH, say });
  return TestWorkflowEnvironment.createLocal({
    server: {
      executable: { type: 'existing-path', path },
      extraArgs: ['--dynamic-config-value', SUGGEST_CONTINUE_AS_NEW],
    },
  });
}

/** The tenants' own systems: collectors' sources, a webhook receiver, and a ledger whose balance `empty` cannot pay. */
async function startThirdParty() {
  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    if (request.url.startsWith('/count')) response.end('{"data": {"activeCards": 150}}');
    else if (request.url.startsWith('/cards')) response.end('card,balance,form\nc1,b1,physical\nc2,b2,virtual\n');
    else response.writeHead(JSON.parse(text).balanceId === 'empty' ? 402 : 200).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** The release's API on servers of its own. Its worker starts on request, so that runs can be left in flight. */
async function startStack(checkout, cleanUp) {
  const root = await mkdtemp(join(tmpdir(), 'levy-release-'));
  cleanUp(() => rm(root, { recursive: true, force: true }));
  const folder = await claimDataFolder(root);
  cleanUp(folder.release);
  const postgres = await startPostgres(folder, { bin: process.env.LEVY_POSTGRES_BIN, say });
  cleanUp(postgres.stop);
  const temporal = await startTemporal();
  cleanUp(() => temporal.teardown());
  const thirdParty = await startThirdParty();
  cleanUp(() => thirdParty.close());
  const pool = new pg.Pool({ connectionString: postgres.url });
  cleanUp(() => pool.end());
  const env = {
    DATABASE_URL: postgres.url,
    TEMPORAL_ADDRESS: temporal.address,
    LEVY_OWNER_KEY: OWNER_KEY,
    LEVY_OUTBOUND_ALLOW: '127.0.0.1',
    PORT: '0',
  };

  async function run(command, ready) {
    const child = spawn(process.execPath, [join(checkout, 'cli/levy.mjs'), command], { env });
    const ended = once(child, 'close');
    const kill = () => child.kill('SIGKILL') && ended;
    cleanUp(kill);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    await until(`levy ${command}`, () => ready.test(output) || child.exitCode !== null);
    if (!ready.test(output)) throw new Error(`levy ${command} failed: ${output}`);
    return { kill, match: ready.exec(output) };
  }

  await run('migrate', /Applied/);
  const [, url] = (await run('api', /"url":"([^"]+)"/)).match;
  return {
    url,
    pool,
    databaseUrl: postgres.url,
    workflows: temporal.client.workflow,
    thirdPartyUrl: `http://127.0.0.1:${thirdParty.address().port}`,
    startWorker: () => run('worker', /is ready/),
  };
}

/** Runs `work` with a stack, and takes the stack down in the opposite order, however that ends. */
export async function withStack(checkout, work) {
  const steps = [];
  try {
    return await work(await startStack(checkout, (step) => steps.unshift(step)));
  } finally {
    for (const step of steps) await step();
  }
}
