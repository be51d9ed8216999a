import { randomUUID } from 'node:crypto';
import { Connection } from '@temporalio/client';
import { afterAll, beforeAll } from 'vitest';
import { emptyDatabase } from '../store/support.ts';
import { caller, levy } from '../support/client.ts';
import { query } from '../support/database.ts';
import { spawnLevy } from '../support/processes.ts';
import { eventually } from '../support/third-party.ts';
import { readFixture, readJson } from './releases.ts';

const DAY_SECONDS = 86_400;

/** The address of a new database that is as the release left it. */
export async function loadDump(release) {
  const url = await emptyDatabase();
  await query(readFixture(release, 'dump.sql').toString(), [], url);
  return url;
}

/** Every copy of a dump has the same workflow ids, so each needs a namespace of its own. */
async function newNamespace() {
  const namespace = `release-${randomUUID()}`;
  const connection = await Connection.connect({ address: levy.settings.TEMPORAL_ADDRESS });
  try {
    const workflowExecutionRetentionPeriod = { seconds: DAY_SECONDS };
    await connection.workflowService.registerNamespace({ namespace, workflowExecutionRetentionPeriod });
    await eventually(() => connection.operatorService.listSearchAttributes({ namespace }));
  } finally {
    await connection.close();
  }
  return namespace;
}

/**
 * Today's Levy on a migrated copy of a release's database, for the tests of the enclosing file or suite. Without a
 * worker nothing is pruned and no run moves, so all stays as it was recorded. `withRows` is SQL that adds to the dump.
 */
export function useUpgradedLevy(release, { worker = true, withRows = '' } = {}) {
  const tenants = readJson(release, 'tenants.json');
  const { TEMPORAL_ADDRESS, LEVY_OWNER_KEY } = levy.settings;
  // Without LEVY_OUTBOUND_ALLOW, Levy refuses to call the loopback addresses that the dump holds.
  const settings = { TEMPORAL_ADDRESS, LEVY_OWNER_KEY, PORT: '0' };
  const processes = [];
  let url = null;

  function start(command, ready) {
    processes.push(spawnLevy([command], settings));
    return processes.at(-1).printed(ready);
  }

  beforeAll(async () => {
    Object.assign(settings, { DATABASE_URL: await loadDump(release), TEMPORAL_NAMESPACE: await newNamespace() });
    await query(withRows, [], settings.DATABASE_URL);
    const migrated = await spawnLevy(['migrate'], settings).ended;
    if (migrated.code !== 0) throw new Error(`levy migrate failed on the dump of ${release}:\n${migrated.stderr}`);
    [[, url]] = await Promise.all([start('api', /"url":"([^"]+)"/), worker && start('worker', /is ready/)]);
  });
  afterAll(() => Promise.all(processes.map((each) => each.stop())));

  return {
    settings,
    /** A caller with the key that the release gave to this role. */
    tenant: (id, role = 'operator') =>
      role === 'owner'
        ? caller(LEVY_OWNER_KEY, { url, headers: { 'levy-tenant': id } })
        : caller(tenants[id].keys[role], { url }),
    query: (text, values) => query(text, values, settings.DATABASE_URL),
  };
}
