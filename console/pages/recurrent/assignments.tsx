import type { RecurrentAssignmentView } from '../../../domain/billing/recurrent/assignment.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import { Callout, Card, Facts } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { Badge, Reference, Span, Time } from '../../components/values.tsx';
import { grouped, words } from '../../components/words.ts';
import { endsAt, startsAt } from '../../forms/common.ts';
import { choice, text } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { accountTab } from '../accounts/account-tab.tsx';
import { ACCOUNTS, TEMPLATES } from '../crumbs.ts';
import { PERIOD_FILTER } from '../events/fees.tsx';
import { CHARGE_COLUMNS, RecurrentActions, recurrentColumns, TermsAmount } from './columns.tsx';

const TRANSITION_NOTICES = {
  suspend: 'The fee is suspended. Cycles that begin meanwhile are never charged.',
  resume: 'The fee is charged again from its next cycle.',
  cancel: 'The fee is cancelled.',
};

function TermsCard({ assignment }: { assignment: RecurrentAssignmentView }) {
  const { name, templateId, suspensions } = assignment;
  return (
    <Card>
      <Facts
        of={[
          ['Amount', <TermsAmount terms={assignment} />],
          [
            'Template',
            templateId && (
              <Reference list="/templates" id={templateId}>
                {name}
              </Reference>
            ),
          ],
          ['When', <Span from={assignment.effectiveFrom} to={assignment.canceledAt ?? assignment.effectiveTo} />],
          ['Next charge', <Time at={assignment.nextChargeAt} />],
          [
            'Suspended',
            suspensions.length > 0 &&
              suspensions.map((each) => (
                <div>
                  <Span from={each.effectiveFrom} to={each.effectiveTo} />
                </div>
              )),
          ],
        ]}
      />
    </Card>
  );
}

async function assignmentScreen(visit: Visit): Promise<Screen> {
  const { api, params } = visit;
  const assignment = await api.get('/v1/recurrent-assignments/{id}', { params });
  const { name, targetId, templateId, status } = assignment;
  const isMerchants = assignment.direction === 'tenant_to_merchant';
  return {
    title: name,
    trail: isMerchants ? [ACCOUNTS, [targetId, hrefOf('/accounts', targetId, 'recurrent')]] : [TEMPLATES],
    badge: <Badge status={status} />,
    actions: [
      templateId && status !== 'canceled' && (
        <LinkButton to={href('/recurrent/new', { targetId, replaces: assignment.id })}>Replace</LinkButton>
      ),
      <RecurrentActions of={assignment} />,
    ],
    body: (
      <>
        <TermsCard assignment={assignment} />
        <Card title="Charges">
          <PagedTable
            label="Charges"
            page={await api.get('/v1/recurrent-assignments/{id}/charges', { params, query: pageQuery(visit) })}
            columns={CHARGE_COLUMNS}
            empty="Nothing has been charged yet."
          />
        </Card>
      </>
    ),
  };
}

export const recurrentPages = [
  accountTab('/recurrent', async (visit) => {
    const targetId = visit.params.id;
    const page = await visit.api.get('/v1/recurrent-assignments', { query: { ...pageQuery(visit), targetId } });
    return {
      actions: (
        <LinkButton to={href('/recurrent/new', { targetId })} kind="primary">
          Assign a recurrent fee
        </LinkButton>
      ),
      body: (
        <Card>
          <PagedTable
            label="Recurrent fees"
            page={page}
            columns={recurrentColumns('Fee')}
            empty="It pays no recurrent fee. Assign one from a template."
          />
        </Card>
      ),
    };
  }),

  editor('/recurrent/new', async ({ api, query }) => {
    const { items } = await api.get('/v1/recurrent-templates', {
      query: { status: 'active', limit: LIMITS.pageItems },
    });
    const { targetId, replaces } = query;
    return {
      title: replaces ? 'Replace a recurrent fee' : 'Assign a recurrent fee',
      trail: targetId ? [ACCOUNTS, [targetId, hrefOf('/accounts', targetId, 'recurrent')]] : [TEMPLATES],
      about: replaces
        ? 'The new fee takes over at the old one’s next cycle.'
        : 'It is charged at the start of each period. Periods since a start in the past are caught up.',
      before: items.length === 0 && (
        <Callout tone="warn">
          No template is active yet. <a href={href('/templates/new')}>Add one</a> first.
        </Callout>
      ),
      fields: [
        choice(
          'templateId',
          'Template',
          items.map((each) => [
            each.id,
            `${each.name}: ${grouped(each.amount)} ${each.currency}, ${words(each.interval).toLowerCase()}`,
          ]),
          { wide: true },
        ),
        text('targetId', 'Account', { wide: true }),
        startsAt(),
        endsAt(),
      ],
      values: query,
      verb: 'Assign',
      confirm: 'Assign this fee? What is due is charged at once.',
      async save(values) {
        const { id } = await api.post('/v1/recurrent-assignments', { body: { ...values, replaces } });
        return { to: hrefOf('/recurrent', id), notice: 'The fee is assigned.' };
      },
    };
  }),

  view('/recurrent/:id', assignmentScreen),

  ...(['suspend', 'resume', 'cancel'] as const).map((verb) =>
    action(`/recurrent/:id/${verb}`, async ({ api, params }) => {
      await api.post(`/v1/recurrent-assignments/{id}/${verb}`, { params });
      return { notice: TRANSITION_NOTICES[verb] };
    }),
  ),

  view(
    '/charges',
    async (visit) => ({
      title: 'Recurrent charges',
      body: [
        <FilterBar filters={[PERIOD_FILTER]} />,
        <Card>
          <PagedTable
            label="Recurrent charges"
            page={await visit.api.get('/v1/recurrent-charges', { query: pageQuery(visit, 'period') })}
            columns={CHARGE_COLUMNS}
            empty="You have no recurrent charges."
          />
        </Card>,
      ],
    }),
    { roles: ['merchant'] },
  ),
];
