import type { PeriodView } from '../../../domain/billing/periods/period-status.ts';
import { counted } from '../../../domain/kernel/words.ts';
import { Card, Empty } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { Aside, Badge, Reference, Time } from '../../components/values.tsx';
import { monthText } from '../../components/words.ts';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';

function PeriodActions({ of: { period, status, end } }: { of: PeriodView }) {
  const mayClose = (status === 'open' || status === 'failed') && end <= new Date().toISOString();
  const question = `Close ${monthText(period)}? All that is due in it is billed, and its report never changes again.`;
  return (
    <>
      {mayClose && (
        <ActionButton to={hrefOf('/periods', period, 'close')} kind="small" confirm={question}>
          Close
        </ActionButton>
      )}
      {status !== 'closed' && (
        <LinkButton to={href('/runs/calculate', { period })} kind="small">
          Calculate
        </LinkButton>
      )}
      <LinkButton to={href('/runs/verify', { period })} kind="small">
        Verify
      </LinkButton>
      <LinkButton to={href('/reports', { period })} kind="small">
        Report
      </LinkButton>
    </>
  );
}

export function ClosedMonth({ period: { period, closedAt } }: { period: PeriodView }) {
  return (
    <Card>
      <Empty
        action={
          <LinkButton to={href('/reports', { period })} kind="primary">
            Open the report
          </LinkButton>
        }
      >
        {monthText(period)} was closed on <Time at={closedAt} />. What arrives for it later is billed in the next month
        to close.
      </Empty>
    </Card>
  );
}

export const periodPages = [
  view('/periods', async (visit) => ({
    title: 'Periods',
    about: visit.tenant.autoClose
      ? `Months close by themselves, ${counted(visit.tenant.graceHours, 'hour')} after they end. Those before the tenant’s first day close on request.`
      : 'Months close only on request.',
    body: (
      <Card>
        <PagedTable
          label="Months"
          page={await visit.api.get('/v1/periods', { query: pageQuery(visit) })}
          empty="Months are listed here from the first event on."
          columns={[
            [
              'Month',
              ({ period, error }) => [<span class="amount">{monthText(period)}</span>, <Aside>{error?.detail}</Aside>],
            ],
            ['Status', ({ status }) => <Badge status={status} />],
            [
              'Closed',
              ({ runId, closedAt }) =>
                runId && (
                  <Reference list="/runs" id={runId}>
                    {closedAt ? <Time at={closedAt} /> : 'Open the run'}
                  </Reference>
                ),
            ],
            ['Actions', (period) => <PeriodActions of={period} />, 'actions'],
          ]}
        />
      </Card>
    ),
  })),

  action('/periods/:period/close', async ({ api, params }) => ({
    to: hrefOf('/runs', await api.start('/v1/periods/{period}/close', { params })),
  })),
];
