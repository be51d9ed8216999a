import type { Child } from 'hono/jsx';
import type { AccountComparison, Backtest } from '../../../domain/analysis/backtest.ts';
import { isNonZero } from '../../../domain/kernel/decimal.ts';
import { counted } from '../../../domain/kernel/words.ts';
import { Callout, Card, Facts, Figures } from '../../components/blocks.tsx';
import { Chart } from '../../components/chart.tsx';
import type { Column } from '../../components/table.tsx';
import { Table } from '../../components/table.tsx';
import { AccountLink, Amount } from '../../components/values.tsx';
import { grouped, monthText } from '../../components/words.ts';
import { period } from '../../forms/common.ts';
import { choice } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { hrefOf } from '../../http/href.ts';
import type { Visit } from '../../http/visit.ts';
import { SCHEDULES, trailTo } from '../crumbs.ts';
import { activeSchedules } from '../schedules/assignments.tsx';
import { ScheduleActions } from '../schedules/schedules.tsx';

const ACCOUNTS_DRAWN = 20;
const ACCOUNTS_LISTED = 200;

function ChangeChart({ accounts, currency }: { accounts: readonly AccountComparison[]; currency: string }) {
  const drawn = accounts
    .filter((account) => account.currency === currency && isNonZero(account.difference))
    .slice(0, ACCOUNTS_DRAWN);
  if (drawn.length === 0) return null;
  const where = (isLess: boolean) =>
    drawn.map(({ difference }) => (difference.startsWith('-') === isLess ? difference : null));
  return (
    <Chart
      label={`The largest changes in ${currency}`}
      data={{
        axis: 'labels',
        xLabel: 'Account',
        x: drawn.map(({ accountId }) => accountId ?? 'No account'),
        unit: currency,
        series: [
          { label: 'Pays more', values: where(false), bars: true },
          { label: 'Pays less', values: where(true), bars: true, tone: 'warn' },
        ],
      }}
    />
  );
}

function AccountsCard({ accounts }: { accounts: readonly AccountComparison[] }) {
  const money = (heading: string, field: 'current' | 'proposed' | 'difference'): Column<AccountComparison> => [
    heading,
    (row) => <Amount value={row[field]} currency={row.currency} />,
    'number',
  ];
  return (
    <Card
      title="Who pays more or less"
      about={
        accounts.length > ACCOUNTS_LISTED ? `The ${ACCOUNTS_LISTED} largest changes.` : 'The largest change first.'
      }
    >
      <Table
        label="Who pays more or less"
        rows={accounts.slice(0, ACCOUNTS_LISTED)}
        empty="The replaced schedule priced no event in this period. Try another period or schedule."
        columns={[
          ['Account', ({ accountId }) => <AccountLink id={accountId} />],
          money('Charged', 'current'),
          money('Would have been', 'proposed'),
          money('Difference', 'difference'),
        ]}
      />
    </Card>
  );
}

export async function backtestResult({ api }: Visit, backtest: Backtest): Promise<Child> {
  const { totals, payers, accounts, refused } = backtest;
  const [tried, replaced] = await Promise.all([
    api.get('/v1/fee-schedules/{id}', { params: { id: backtest.scheduleId } }),
    api.get('/v1/fee-schedules/{id}', { params: { id: backtest.replacesScheduleId } }),
  ]);
  return (
    <>
      <Card title={tried.name} about={`Replaces ${replaced.name}`} actions={<ScheduleActions schedule={tried} />}>
        <Facts
          of={[
            ['Period', monthText(backtest.period)],
            ['Events repriced', `${grouped(backtest.repriced)} of ${grouped(backtest.events)}`],
            ['Pay more', counted(payers.more, 'account')],
            ['Pay less', counted(payers.less, 'account')],
            ['Pay the same', counted(payers.same, 'account')],
          ]}
        />
      </Card>
      {refused.map(({ events, detail }) => (
        <Callout tone="warn">
          {counted(events, 'event')} would have been refused. {detail}
        </Callout>
      ))}
      {Object.entries(totals).map(([currency, total]) => (
        <Card>
          <Figures
            of={[
              ['Charged', <Amount value={total.current} currency={currency} />],
              ['Would have been', <Amount value={total.proposed} currency={currency} />],
              ['Difference', <Amount value={total.difference} currency={currency} />],
            ]}
          />
          <ChangeChart accounts={accounts} currency={currency} />
        </Card>
      ))}
      <AccountsCard accounts={accounts} />
    </>
  );
}

export const backtestPage = editor('/schedules/:id/backtest', async ({ api, params }) => {
  const [schedule, active, { period: latest }] = await Promise.all([
    api.get('/v1/fee-schedules/{id}', { params }),
    activeSchedules(api),
    api.get('/v1/revenue'),
  ]);
  const others = active.filter(([id]) => id !== schedule.id);
  return {
    title: 'Backtest',
    trail: trailTo(SCHEDULES, schedule.id, schedule.name),
    about: 'Prices a past period’s events as if this schedule had stood in for another. It changes nothing.',
    before: others.length === 0 && (
      <Callout tone="warn">No other schedule is active, so there is nothing to compare it with yet.</Callout>
    ),
    fields: [choice('replacesScheduleId', 'In place of', others, { wide: true }), period()],
    values: { period: latest, replacesScheduleId: others.find(([, name]) => schedule.name.includes(name))?.[0] },
    verb: 'Run backtest',
    save: async (values) => ({
      to: hrefOf('/runs', await api.start('/v1/backtests', { body: { ...values, scheduleId: schedule.id } })),
    }),
  };
});
