import type { Revenue } from '../../domain/analysis/revenue.ts';
import type { RunView } from '../../domain/kernel/runs/run.ts';
import { Card, Columns, Empty, Figures } from '../components/blocks.tsx';
import { LinkButton } from '../components/buttons.tsx';
import { Chart } from '../components/chart.tsx';
import { FilterBar } from '../components/filter-bar.tsx';
import type { Screen } from '../components/layout.tsx';
import type { Column } from '../components/table.tsx';
import { Table } from '../components/table.tsx';
import { Amount, Aside, Badge, Reference, Time } from '../components/values.tsx';
import { monthText, words } from '../components/words.ts';
import { href } from '../http/href.ts';
import { action, view } from '../http/page.tsx';
import type { Visit } from '../http/visit.ts';
import { EVERYONE } from '../navigation.ts';
import { ALERT_COLUMNS, NO_ALERTS } from './alerts.tsx';
import { FEE_COLUMNS } from './events/fee-columns.tsx';
import { commissionList, feeList } from './events/fees.tsx';

const LATEST = 5;
const DAY_FORMAT = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });

function RevenueCard({ revenue }: { revenue: Revenue }) {
  const { period, currency, total, days } = revenue;
  if (!currency || !total) {
    return (
      <Card>
        <Empty
          action={
            <LinkButton to={href('/schedules/new')} kind="primary">
              New schedule
            </LinkButton>
          }
        >
          No fees yet. Write a fee schedule, activate and assign it, then send or import events.
        </Empty>
      </Card>
    );
  }
  const line = (figure: 'revenue' | 'cost' | 'margin') => ({
    label: words(figure),
    values: days.map((day) => day[figure]),
  });
  return (
    <Card title={monthText(period)}>
      <Figures
        of={[
          ['Revenue', <Amount value={total.revenue} currency={currency} />],
          ['Cost', <Amount value={total.cost} currency={currency} />],
          ['Margin', <Amount value={total.margin} currency={currency} />],
        ]}
      />
      <Chart
        label="Revenue, cost and margin by day"
        data={{
          axis: 'labels',
          xLabel: 'Day',
          x: days.map(({ day }) => DAY_FORMAT.format(new Date(day))),
          unit: currency,
          series: [
            { ...line('revenue'), bars: true, tone: 'pale' },
            { ...line('cost'), tone: 'warn' },
            { ...line('margin'), tone: 'good' },
          ],
        }}
      />
    </Card>
  );
}

const RUN_COLUMNS: Column<RunView>[] = [
  [
    'Run',
    (run) => [
      <Reference list="/runs" id={run.id}>
        {run.summary}
      </Reference>,
      <Aside>
        <Time at={run.createdAt} />
      </Aside>,
    ],
  ],
  ['Status', (run) => <Badge status={run.status} />],
];

const all = (path: string) => (
  <LinkButton to={href(path)} kind="small">
    All {path.slice(1)}
  </LinkButton>
);

async function overview({ api, query }: Visit): Promise<Screen> {
  const [revenue, fees, runs, alerts] = await Promise.all([
    api.get('/v1/revenue', { query: { period: query.period, currency: query.currency } }),
    api.get('/v1/fees', { query: { limit: LATEST, order: 'desc' } }),
    api.get('/v1/runs', { query: { limit: LATEST } }),
    api.get('/v1/alerts', { query: { limit: LATEST } }),
  ]);
  const alertsCard = (
    <Card title="Alerts" actions={alerts.nextCursor && all('/alerts')}>
      <Table label="Alerts" columns={ALERT_COLUMNS} rows={alerts.items} empty={NO_ALERTS} />
    </Card>
  );
  return {
    title: 'Overview',
    actions: revenue.currency && (
      <FilterBar
        verb="Show"
        filters={[
          { name: 'period', label: 'Month', usual: revenue.period },
          { name: 'currency', label: 'Currency', choices: revenue.currencies, usual: revenue.currency },
        ]}
      />
    ),
    body: (
      <>
        {alerts.items.length > 0 && alertsCard}
        <RevenueCard revenue={revenue} />
        <Columns>
          <Card title="Latest fees" actions={all('/fees')}>
            <Table
              label="Latest fees"
              rows={fees.items}
              columns={[FEE_COLUMNS.nameAndDate, FEE_COLUMNS.account, FEE_COLUMNS.amount]}
              empty="Fees appear here as events are priced."
            />
          </Card>
          <Card title="Latest runs" actions={all('/runs')}>
            <Table
              label="Latest runs"
              rows={runs.items}
              columns={RUN_COLUMNS}
              empty="Billing runs and imports appear here."
            />
          </Card>
        </Columns>
        {alerts.items.length === 0 && alertsCard}
      </>
    ),
  };
}

export const homePages = [
  view(
    '/',
    (visit) =>
      visit.isStaff ? overview(visit) : visit.caller.role === 'merchant' ? feeList(visit) : commissionList(visit),
    { roles: EVERYONE },
  ),

  action(
    '/sign-out',
    async ({ signOut }) => {
      await signOut();
      return { to: href('/sign-in') };
    },
    { roles: EVERYONE, needsNoTenant: true },
  ),
];
