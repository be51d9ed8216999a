import { Client, Connection } from '@temporalio/client';
import { expect, onTestFinished, test } from 'vitest';
import { emptyDatabase } from '../../store/support.ts';
import { levy } from '../../support/client.ts';
import { query } from '../../support/database.ts';
import { newIssuer } from '../../support/instant-fees.ts';
import { spawnLevy } from '../../support/processes.ts';
import { scratchFolder } from '../../support/scratch-folder.ts';
import { eventually, thirdParty } from '../../support/third-party.ts';

const HEADER = 'tok_header0123456789';
const CONNECTOR_SECRET = 'connector0123456789';

/** Every history of the tenant's workflows, once they have ended, with payloads as text. */
async function historiesOf(workflowIds) {
  const connection = await Connection.connect({ address: levy.settings.TEMPORAL_ADDRESS });
  onTestFinished(() => connection.close());
  const { workflow } = new Client({ connection });
  const handles = workflowIds.map((id) => workflow.getHandle(id));
  await Promise.allSettled(handles.map((handle) => handle.result()));
  const histories = await Promise.all(handles.map((handle) => handle.fetchHistory()));
  const readable = (value) =>
    value instanceof Uint8Array
      ? Buffer.from(value).toString()
      : typeof value === 'object' && value
        ? Object.values(value).map(readable).join(' ')
        : String(value);
  return readable(histories);
}

/** A Levy of the test's own, which logs all that it can. */
async function startTalkativeLevy() {
  const DATABASE_URL = await emptyDatabase();
  const own = { DATABASE_URL, TEMPORAL_TASK_QUEUE: 'secrets', LEVY_DATA_DIR: scratchFolder(), PORT: '0' };
  const started = spawnLevy(['dev'], { ...levy.settings, ...own, LEVY_LOG_LEVEL: 'debug' });
  onTestFinished(() => started.stop());
  const [, url] = await started.printed(/API +(http\S+)/);
  return { ...started, url, databaseUrl: DATABASE_URL };
}

async function tablesHolding(databaseUrl, text) {
  const tables = await query(`select tablename as name from pg_tables where schemaname = 'public'`, [], databaseUrl);
  const holds = ({ name }) => `select distinct '${name}' as name from ${name} r where strpos(r::text, $1) > 0`;
  return (await query(tables.map(holds).join(' union all '), [text], databaseUrl)).map(({ name }) => name);
}

test('secrets stay out of answers, logs, the audit log, webhooks and workflow histories, even when a server quotes them', {
  timeout: 180_000,
}, async () => {
  const own = await startTalkativeLevy();
  const t = await newIssuer(undefined, {}, own);
  const receiver = await thirdParty();
  const quoting = await thirdParty(({ url, headers }) => [
    url.startsWith('/ok') ? 200 : 401,
    `no ${headers.authorization}`,
  ]);
  const { id: webhookId, secret } = await t.post('/v1/webhooks', { url: receiver.url }, { 'idempotency-key': 'k' });
  const answers = [await t.put('/v1/connector', { url: receiver.url, secret: CONNECTOR_SECRET })];
  await t.withdraw();

  const headers = { authorization: `Bearer ${HEADER}` };
  const file = { kind: 'file', interval: 'monthly', accountId: 'bank', eventType: 'card', mapping: { id: 'card' } };
  for (const terms of [file, { kind: 'http_query', field: 'n' }]) {
    for (const path of ['ok', 'refused']) {
      const made = await t.post('/v1/collectors', { name: path, url: quoting.url + path, headers, ...terms });
      const failure = await t.refuses(
        'POST',
        `/v1/collectors/${made.id}/run`,
        { period: '2026-03' },
        422,
        'collector_failed',
      );
      expect(failure.detail).toContain('It answered: no ***');
      answers.push(made, failure);
    }
  }
  const deliveries = `/v1/webhooks/${webhookId}/deliveries`;
  await eventually(async () => expect(await t.list(`${deliveries}?status=pending`)).toEqual([]));
  for (const path of ['/v1/webhooks', deliveries, '/v1/connector', '/v1/collectors', '/v1/runs', '/v1/audit'])
    answers.push(await t.get(path));

  const runs = (await t.list('/v1/runs')).map((run) => run.workflowId);
  const history = await historiesOf([...runs, `${t.id}/connector`, `${t.id}/webhook/${webhookId}`]);
  expect(history).toContain('It answered: no ***');
  const { stdout, stderr } = await own.stop();
  expect(stderr).toContain('It answered: no ***');
  for (const [hidden, home] of [
    [secret, 'webhook_endpoints'],
    [CONNECTOR_SECRET, 'connectors'],
    [HEADER, 'collectors'],
  ]) {
    expect(JSON.stringify(answers) + history + stdout + stderr).not.toContain(hidden);
    expect(await tablesHolding(own.databaseUrl, hidden)).toEqual([home]);
  }
});
