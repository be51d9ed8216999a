import type { Alert } from '../../../domain/alerts/alert.ts';
import type { Revenue } from '../../../domain/revenue/revenue.ts';
import type { RunView } from '../../../domain/runs/run.ts';
import { Card, Columns, Empty, Figures } from '../components/blocks.tsx';
import { ActionButton, LinkButton } from '../components/buttons.tsx';
import { Chart } from '../components/chart.tsx';
import { FilterBar } from '../components/filter-bar.tsx';
import type { Screen } from '../components/layout.tsx';
import type { Column } from '../components/table.tsx';
import { PagedTable, pageQuery, Table } from '../components/table.tsx';
import { AccountLink, Amount, Aside, Badge, Reference, Time } from '../components/values.tsx';
import { grouped, monthText, words } from '../components/words.ts';
import { href, hrefOf, ROOT } from '../http/href.ts';
import { action, view } from '../http/page.tsx';
import type { Visit } from '../http/visit.ts';
import { EVERYONE } from '../navigation.ts';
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

const ALERT_COLUMNS: Column<Alert>[] = [
  ['Alert', (alert) => [words(alert.code), <Aside>{alert.detail}</Aside>]],
  ['Account', (alert) => <AccountLink id={alert.accountId} />],
  ['Last seen', (alert) => <Time at={alert.lastAt} />],
  ['Times', (alert) => grouped(alert.count), 'number'],
  [
    'Actions',
    (alert) => (
      <ActionButton to={hrefOf('/alerts', alert.id, 'resolve')} kind="small">
        Resolve
      </ActionButton>
    ),
    'actions',
  ],
];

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

const NO_ALERTS = 'Nothing needs attention.';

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

  view('/alerts', async (visit) => ({
    title: 'Alerts',
    trail: [['Overview', ROOT]],
    body: (
      <Card>
        <PagedTable
          label="Alerts"
          columns={ALERT_COLUMNS}
          page={await visit.api.get('/v1/alerts', { query: pageQuery(visit) })}
          empty={NO_ALERTS}
        />
      </Card>
    ),
  })),

  action('/alerts/:id/resolve', async ({ api, params }) => {
    await api.post('/v1/alerts/{id}/resolve', { params });
    return { notice: 'The alert is resolved.' };
  }),

  action(
    '/sign-out',
    async ({ signOut }) => {
      await signOut();
      return { to: href('/sign-in') };
    },
    { roles: EVERYONE, needsNoTenant: true },
  ),
];
