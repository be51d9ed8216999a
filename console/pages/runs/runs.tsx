import { RUN_KINDS, runSchema } from '../../../domain/kernel/runs/run.ts';
import { BILLING_TYPES } from '../../../domain/prices/billing-packages/package.ts';
import { Callout, Card } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { Badge, Reference, Time } from '../../components/values.tsx';
import { period } from '../../forms/common.ts';
import { choice, text } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { folded } from '../../forms/groups.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { verificationPage } from '../analysis/verification.tsx';
import { RUNS } from '../crumbs.ts';
import { progressPage, RUN_COLUMNS, RunActions, RunProgress } from './progress.tsx';
import { resultOf } from './results.tsx';

async function runScreen(visit: Visit): Promise<Screen> {
  const run = await visit.api.get('/v1/runs/{id}', { params: visit.params });
  const { error } = run;
  return {
    title: run.summary,
    trail: [RUNS],
    badge: <Badge status={run.status} />,
    about: ['Started ', <Time at={run.createdAt} />],
    actions: <RunActions run={run} />,
    body: [
      run.status === 'running' && <RunProgress run={run} />,
      error && (
        <Callout tone={run.status === 'canceled' ? 'plain' : 'bad'}>
          {error.detail}{' '}
          {typeof error.billingPackageId === 'string' && (
            <Reference list="/billing-packages" id={error.billingPackageId}>
              Open the package
            </Reference>
          )}
        </Callout>
      ),
      await resultOf(visit, run),
    ],
  };
}

export const runPages = [
  view('/runs', async (visit) => ({
    title: 'Runs',
    actions: [
      <LinkButton to={href('/runs/verify')}>Verify a period</LinkButton>,
      <LinkButton to={href('/runs/calculate')} kind="primary">
        Calculate a period
      </LinkButton>,
    ],
    body: (
      <>
        <FilterBar
          filters={[
            { name: 'kind', label: 'Kind', choices: RUN_KINDS },
            { name: 'status', label: 'Status', choices: runSchema.shape.status.options },
          ]}
        />
        <Card>
          <PagedTable
            label="Runs"
            page={await visit.api.get('/v1/runs', { query: pageQuery(visit, 'kind', 'status') })}
            columns={RUN_COLUMNS}
            empty="No runs yet. Calculate a period to see what its billing packages would charge."
          />
        </Card>
      </>
    ),
  })),

  editor('/runs/calculate', async ({ api, query }) => ({
    title: 'Calculate a period',
    trail: [RUNS],
    about: 'Prices the period’s billing packages and shows the results. You can commit them afterwards.',
    fields: [
      period(),
      folded('Only some packages', [
        choice('type', 'Type', [['', 'All'], ...BILLING_TYPES]),
        text('ledgerId', 'Ledger', { example: 'Any' }),
      ]),
    ],
    values: { period: query.period ?? (await api.get('/v1/revenue')).period },
    verb: 'Calculate',
    save: async (body) => ({
      to: hrefOf('/runs', await api.start('/v1/billing/calculate', { body }), undefined, {
        type: body.type?.toString(),
        ledgerId: body.ledgerId?.toString(),
      }),
    }),
  })),

  action('/periods/:period/commit', async ({ api, params: { period }, query: { type, ledgerId } }) => ({
    to: hrefOf('/runs', await api.start('/v1/billing/calculate', { body: { period, type, ledgerId, commit: true } })),
  })),

  verificationPage,
  view('/runs/:id', runScreen),
  progressPage,

  action('/runs/:id/cancel', async ({ api, params }) => {
    await api.post('/v1/runs/{id}/cancel', { params });
    return {};
  }),
];
