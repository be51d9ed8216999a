import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { claimDataFolder } from '../../dist/cli/stack/data-folder.js';
import { startPostgres } from '../../dist/cli/stack/postgres.js';
import { startTemporal } from '../../dist/cli/stack/temporal.js';
import { SEARCH_ATTRIBUTES } from '../../dist/domain/kernel/runs/workflow.js';
import { BASELINE_TABLE } from './baseline.mjs';
import { cpuSeconds, parentOf } from './usage.mjs';

export const LEVY = fileURLToPath(new URL('../../cli/levy.mjs', import.meta.url));
const BASELINE_SERVER = fileURLToPath(new URL('baseline-server.mjs', import.meta.url));

/** What the workloads write, as opposed to what they are set up with. */
const ACTIVITY = [
  'baseline',
  'events',
  'fees',
  'fee_totals',
  'ledger_balances',
  'pending_postings',
  'settlement_marks',
  'free_tier_counters',
  'billing_results',
  'billing_lines',
];

/** Starts Node with exactly these settings, and resolves once it has printed `ready`. */
export function startNode(args, settings, ready) {
  const child = spawn(process.execPath, args, { env: { PATH: process.env.PATH, HOME: process.env.HOME, ...settings } });
  const ended = once(child, 'close');
  const stop = () => {
    child.kill();
    return ended;
  };
  let output = '';
  let match = null;
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        if (text.includes('"level":50')) console.error(text);
        if (match) return;
        output += text;
        match = ready.exec(output);
        if (match) resolve({ pid: child.pid, url: match[1], stop, ended });
      });
    }
    ended.then(() => reject(new Error(`${args.join(' ')} ended before it was ready:\n${output}`)));
  });
}

/** Levy as it runs in production, one API process and one worker, and the baseline's server on the same database. */
export async function startStack({ profile }) {
  const root = await mkdtemp(join(tmpdir(), 'levy-bench-'));
  const cleanUps = [() => rm(root, { recursive: true, force: true })];
  const stop = async () => {
    for (const cleanUp of cleanUps.toReversed()) await cleanUp();
  };
  const kept = (server) => {
    cleanUps.push(() => server.stop());
    return server;
  };

  try {
    const folder = await claimDataFolder(join(root, 'servers'));
    cleanUps.push(() => folder.release());
    const say = () => {};
    const postgres = kept(await startPostgres(folder, { bin: process.env.LEVY_POSTGRES_BIN, say }));
    const cliPath = process.env.TEMPORAL_CLI_PATH;
    const temporal = kept(await startTemporal(folder, { cliPath, searchAttributes: SEARCH_ATTRIBUTES, say }));
    const settings = {
      DATABASE_URL: postgres.url,
      TEMPORAL_ADDRESS: temporal.address,
      LEVY_OWNER_KEY: await folder.secret('owner-key'),
      LEVY_OUTBOUND_ALLOW: '127.0.0.1',
      PORT: '0',
    };
    await (await startNode([LEVY, 'migrate'], settings, /Applied/)).ended;

    const client = new pg.Client(postgres.url);
    await client.connect();
    cleanUps.push(() => client.end());
    const query = async (text, values) => (await client.query(text, values)).rows;
    await query(BASELINE_TABLE);
    const [durability] = await query(
      "select current_setting('fsync') as fsync, current_setting('synchronous_commit') as commit, pg_backend_pid() as pid",
    );
    assert.deepEqual([durability.fsync, durability.commit], ['on', 'on']);

    const profiled = (name) =>
      profile ? ['--cpu-prof', `--cpu-prof-dir=${resolve(profile, name)}`, LEVY, name] : [LEVY, name];
    const api = kept(await startNode(profiled('api'), settings, /"url":"([^"]+)"/));
    const worker = kept(await startNode(profiled('worker'), settings, /The worker is ready/));
    const baseline = kept(await startNode([BASELINE_SERVER], settings, /(http\S+)/));
    const postmaster = parentOf(durability.pid);

    return {
      ...{ root, settings, client, query, api, worker, baseline, stop },
      cpu: () => ({
        node: cpuSeconds(api.pid) + cpuSeconds(worker.pid) + cpuSeconds(baseline.pid),
        postgres: cpuSeconds(postmaster),
      }),
      /** Every run starts from empty tables. The replica role switches off the triggers that forbid this. */
      async reset() {
        await query(`begin; set local session_replication_role = replica; truncate ${ACTIVITY.join()} cascade; commit`);
        await query('checkpoint');
      },
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
