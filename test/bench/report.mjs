import { availableParallelism, cpus, totalmem } from 'node:os';
import { CONNECTIONS } from './measure.mjs';
import { peakMegabytes } from './usage.mjs';

const UNITS = { perSecond: '/s', seconds: ' s', p99: ' ms', bytes: ' B' };
const MAINTENANCE_SECONDS_PER_ACCOUNT = 3 / 12_000;

const number = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
const count = (value) => value.toLocaleString('en-US');

function median(values) {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function withSpread(values, unit) {
  const spread = (Math.max(...values) - Math.min(...values)) / 2 / median(values);
  return `${number(median(values))}${unit}${values.length > 1 ? ` ±${Math.round(spread * 100)}%` : ''}`;
}

/** A row shows one field of a figure, beside the same field of its baseline. Targets are for the ratio of the two. */
const rowsFor = ({ events, accounts }) => [
  [
    `\`POST /v1/events\`, ${CONNECTIONS} connections`,
    'events',
    'perSecond',
    ['one INSERT', 'insert'],
    { atLeast: 1.2 },
  ],
  ['Its p99', 'events', 'p99', ['one INSERT', 'insert'], { atMost: 1 }],
  ['All for one merchant', 'oneMerchant', 'perSecond', ['all merchants', 'events'], { atLeast: 0.9 }],
  [`Batches of 1,000, to ${count(events)} events`, 'batches', 'perSecond', ['COPY', 'copy'], { atLeast: 0.2 }],
  ['Import of those as CSV', 'imported', 'perSecond', ['batches', 'batches'], { atLeast: 0.7 }],
  ['Committed per-account run over them', 'run', 'seconds', ['GROUP BY', 'groupBy'], { atMost: 10 }],
  [
    `Maintenance of ${count(accounts)} accounts, committed`,
    'maintenance',
    'seconds',
    [],
    { atMost: Math.max(3, accounts * MAINTENANCE_SECONDS_PER_ACCOUNT) },
  ],
  ['Billing one month among twelve', 'twelveMonths', 'seconds', ['alone', 'oneMonth']],
  ['Events with all four shares', 'shares', 'perSecond'],
  ['Events with a free tier', 'freeTier', 'perSecond'],
  ['Events with a webhook subscribed', 'webhook', 'perSecond'],
  ['Events with an `Idempotency-Key`', 'keyed', 'perSecond'],
  ['Four-legged transfers', 'transfer', 'perSecond'],
  ['One transfer of 10,000 legs', 'manyLegs', 'seconds', ['1,000 legs', 'fewerLegs']],
  ['Stored for an event and its fee, with indexes', 'bytes', 'bytes', ['bare row', 'baselineBytes']],
  [`Settling ${count(accounts)} accounts with ${count(events)} payments`, 'settlement', 'seconds', [], { atMost: 60 }],
  ['Single events meanwhile, 4 connections', 'duringSettlement', 'perSecond'],
  [`A report over ${count(events)} invoice fees`, 'report', 'seconds'],
  [`${count(events / 10)} recurrent fees due at one moment`, 'cycle', 'seconds', [], { atMost: 30 }],
  ['Single events meanwhile, 4 connections', 'duringCycle', 'perSecond'],
  [`Backtest of ${count(events)} events`, 'backtest', 'seconds', [], { atMost: 60 }],
  ['Verification of their fees', 'verification', 'seconds', [], { atMost: 60 }],
  ['Committed run of 2,000 packages over them', 'packages', 'seconds'],
  ['Start of `levy api`', 'api', 'seconds'],
  ['Start of `levy dev`', 'dev', 'seconds'],
];

function verdict({ atLeast, atMost }, value, unit) {
  const isMet = atLeast === undefined ? value <= atMost : value >= atLeast;
  return `${atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`}${unit}: ${isMet ? 'met' : '**missed**'}`;
}

function figureRow(samples, [title, figure, field, [baselineTitle, baseline] = [], target]) {
  const unit = UNITS[field];
  const [own, beside] = [figure, baseline].map((name) => samples[name]?.map((sample) => sample[field]));
  if (!beside) return [title, withSpread(own, unit), '', '', target ? verdict(target, median(own), unit) : ''];
  // Repeat by repeat, so that the machine's drift cancels out.
  const ratio = median(own.map((value, repeat) => value / beside[repeat]));
  const baselineCell = `${baselineTitle}: ${withSpread(beside, unit)}`;
  return [title, withSpread(own, unit), baselineCell, number(ratio), target ? verdict(target, ratio, '') : ''];
}

const CPU_ROWS = {
  insert: 'Baseline: one INSERT',
  events: '`POST /v1/events`',
  copy: 'Baseline: COPY',
  batches: 'Batches',
  imported: 'Import',
  run: 'Per-account run',
  shares: 'All four shares',
  freeTier: 'Free tier',
  webhook: 'Webhook',
  keyed: '`Idempotency-Key`',
  transfer: 'Four-legged transfers',
};

function cpuRows(samples) {
  return Object.entries(CPU_ROWS)
    .filter(([figure]) => Number.isFinite(samples[figure]?.[0].nodeMicroseconds))
    .map(([figure, title]) => [
      title,
      ...['nodeMicroseconds', 'postgresMicroseconds'].map((field) =>
        number(median(samples[figure].map((sample) => sample[field]))),
      ),
    ]);
}

function printTable(header, rows) {
  if (rows.length === 0) return;
  console.log(`${[header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}

export async function printReport(samples, stack, options) {
  const [{ postgres }] = await stack.query(`
    select concat_ws(' built with ', current_setting('server_version'), substring(setting from '.*(-O\\w)')) as postgres
    from pg_config where name = 'CFLAGS'`);
  const machine = `${availableParallelism()} cores (${cpus()[0].model.trim()}), ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(
    `\n${machine}, Node ${process.versions.node}, PostgreSQL ${postgres}. Medians of ${options.repeats} runs (calendar and analysis: ${options.longRepeats}), ± half their range.\n`,
  );

  const rows = rowsFor(options).filter(([, figure]) => figure in samples);
  printTable(
    ['Workload', 'Levy', 'Baseline', 'Ratio', 'Target'],
    rows.map((row) => figureRow(samples, row)),
  );
  printTable(['CPU for each event, in µs', 'Node', 'PostgreSQL'], cpuRows(samples));

  const [api, worker] = [stack.api, stack.worker].map(({ pid }) => peakMegabytes(pid));
  if (Number.isFinite(api))
    console.log(`Peak memory: ${number(api)} MB in the API, ${number(worker)} MB in the worker.`);
}
