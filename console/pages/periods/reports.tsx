import { REPORT_COLUMNS, titleOf } from '../../../domain/billing/reports/layout.ts';
import type { ReportLine, ReportTotal } from '../../../domain/billing/reports/report.ts';
import { isNonZero } from '../../../domain/kernel/decimal.ts';
import { Card, Empty, Figures } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import type { Column } from '../../components/table.tsx';
import { Table } from '../../components/table.tsx';
import { Amount, Aside, Badge } from '../../components/values.tsx';
import { grouped, monthText } from '../../components/words.ts';
import { hrefOf } from '../../http/href.ts';
import type { Page } from '../../http/page.tsx';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { ACCOUNT_FILTER } from '../events/fees.tsx';

const LINES_SHOWN = 500;

function CurrencyReport({
  currency,
  lines,
  total,
}: {
  currency: string;
  lines: readonly ReportLine[];
  total: ReportTotal;
}) {
  const [name, quantity, value, unitPrice, unitCost, income, cost, net] = REPORT_COLUMNS;
  const figure = (
    heading: string,
    field: 'quantity' | 'transactionValue' | 'income' | 'cost' | 'net',
  ): Column<ReportLine> => [heading, (line) => <Amount value={line[field]} />, 'number'];
  const inCurrency = (amount: string) => <Amount value={amount} currency={currency} />;
  return (
    <Card
      title={`In ${currency}`}
      about={
        lines.length > LINES_SHOWN &&
        `The first ${LINES_SHOWN} lines. The totals and the downloads cover all ${grouped(lines.length)}.`
      }
    >
      <Figures
        of={[
          ['Income', inCurrency(total.income)],
          ['Cost', inCurrency(total.cost)],
          ['Net income', inCurrency(total.net)],
          ['Amount due', inCurrency(total.amountDue)],
        ]}
      />
      <Table
        label={`Report in ${currency}`}
        rows={lines.slice(0, LINES_SHOWN)}
        columns={[
          [name, (line) => [titleOf(line), <Aside>{line.group}</Aside>]],
          figure(quantity, 'quantity'),
          figure(value, 'transactionValue'),
          [unitPrice, (line) => line.unitPrice, 'number'],
          [unitCost, (line) => line.unitCost, 'number'],
          figure(income, 'income'),
          figure(cost, 'cost'),
          figure(net, 'net'),
        ]}
        total={[
          ['Total', <Aside>{isNonZero(total.rounding) && `With ${grouped(total.rounding)} from rounding`}</Aside>],
          ...Array(4).fill(''),
          ...[total.income, total.cost, total.net].map((amount) => <Amount value={amount} />),
        ]}
      />
    </Card>
  );
}

async function reportScreen({ api, query }: Visit): Promise<Screen> {
  const { accountId, period = (await api.get('/v1/revenue')).period } = query;
  const params = { period };
  const [report, { status }] = await Promise.all([
    api.get('/v1/reports/{period}', { params, query: { accountId } }),
    api.get('/v1/periods/{period}', { params }),
  ]);
  const download = (format: string) => hrefOf('/reports', period, format, { accountId });
  const totals = Object.entries(report.totals);
  return {
    title: `Report for ${monthText(period)}`,
    badge: <Badge status={status} />,
    about: `The invoiced fees of ${accountId ?? 'all accounts'}${status === 'closed' ? '. It never changes.' : ', so far.'}`,
    actions: [
      <LinkButton to={download('csv')}>Download CSV</LinkButton>,
      <LinkButton to={download('xlsx')} kind="primary">
        Download XLSX
      </LinkButton>,
    ],
    body: [
      <FilterBar verb="Show" filters={[{ name: 'period', label: 'Month', usual: period }, ACCOUNT_FILTER]} />,
      totals.length === 0 && (
        <Card>
          <Empty>No invoiced fee is dated in this month. Usage is billed when its period is committed or closed.</Empty>
        </Card>
      ),
      totals.map(([currency, total]) => (
        <CurrencyReport
          currency={currency}
          total={total}
          lines={report.lines.filter((line) => line.currency === currency)}
        />
      )),
    ],
  };
}

const reportDownload: Page = {
  methods: ['GET'],
  path: '/reports/:period/:format',
  serve: ({ api, params, query }) =>
    api.download('/v1/reports/{period}', { params, query: { accountId: query.accountId, format: params.format } }),
};

export const reportPages = [view('/reports', reportScreen), reportDownload];
