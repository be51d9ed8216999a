import { RECURRENT_INTERVALS } from '../../../domain/prices/recurrent-template.ts';
import { Card, Facts } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { Amount, Badge, Reference } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { currency } from '../../forms/common.ts';
import type { Choice } from '../../forms/controls.tsx';
import { choice, decimal, flag, text } from '../../forms/controls.tsx';
import { asEdit, editor } from '../../forms/editor.tsx';
import type { Field } from '../../forms/field.ts';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { TEMPLATES, trailTo } from '../crumbs.ts';
import { recurrentColumns, TermsAmount } from './columns.tsx';

function fieldsFor({ caller }: Visit): Field[] {
  const payers: Choice[] = [
    ['tenant_to_merchant', 'A merchant, to the tenant'],
    ['platform_to_tenant', 'The tenant, to the platform'],
  ];
  return [
    text('name', 'Name', { wide: true }),
    decimal('amount', 'Amount'),
    currency(),
    choice('interval', 'Charged', RECURRENT_INTERVALS),
    choice('direction', 'Paid by', caller.role === 'owner' ? payers : payers.slice(0, 1), { wide: true }),
    decimal('cost', 'Cost', { hint: 'What each charge costs you.' }),
    flag('prorate', 'Charge the first period by whole days'),
    flag('topUp', 'A monthly minimum: charge only what the account’s event fees leave of it'),
  ];
}

async function templateList(visit: Visit): Promise<Screen> {
  return {
    title: 'Recurrent templates',
    about: 'Fees that come with the calendar: rentals, subscriptions and monthly minimums.',
    actions: (
      <LinkButton to={href('/templates/new')} kind="primary">
        New template
      </LinkButton>
    ),
    body: (
      <Card>
        <PagedTable
          label="Recurrent templates"
          page={await visit.api.get('/v1/recurrent-templates', { query: pageQuery(visit) })}
          empty="No templates yet. Add one, then assign it to accounts."
          columns={[
            [
              'Template',
              ({ id, name }) => (
                <Reference list="/templates" id={id}>
                  {name}
                </Reference>
              ),
            ],
            ['Status', ({ status }) => <Badge status={status} />],
            ['Direction', ({ direction }) => words(direction)],
            ['Amount', (template) => <TermsAmount terms={template} />, 'number'],
          ]}
        />
      </Card>
    ),
  };
}

async function templateScreen(visit: Visit): Promise<Screen> {
  const { api, params } = visit;
  const template = await api.get('/v1/recurrent-templates/{id}', { params });
  const { id, name, status, currency, cost } = template;
  const assignments = await api.get('/v1/recurrent-assignments', { query: { ...pageQuery(visit), templateId: id } });
  return {
    title: name,
    trail: [TEMPLATES],
    badge: <Badge status={status} />,
    actions: [
      <LinkButton to={hrefOf('/templates', id, 'edit')}>Edit</LinkButton>,
      status === 'active' && [
        <ActionButton
          to={hrefOf('/templates', id, 'deactivate')}
          confirm={`Deactivate ${name}? Its assignments go on, and it can never be assigned again.`}
        >
          Deactivate
        </ActionButton>,
        <LinkButton to={href('/recurrent/new', { templateId: id })} kind="primary">
          Assign
        </LinkButton>,
      ],
    ],
    body: (
      <>
        <Card>
          <Facts
            of={[
              ['Amount', <TermsAmount terms={template} />],
              ['Cost', cost && <Amount value={cost} currency={currency} />],
              ['Direction', words(template.direction)],
              ['First period', template.prorate ? 'By whole days' : 'In full'],
            ]}
          />
        </Card>
        <Card title="Assignments">
          <PagedTable
            label="Assignments"
            page={assignments}
            columns={recurrentColumns('Account')}
            empty="Nobody pays it yet. Assign it to an account."
          />
        </Card>
      </>
    ),
  };
}

export const templatePages = [
  view('/templates', templateList),

  editor('/templates/new', (visit) => ({
    title: 'New recurrent template',
    trail: [TEMPLATES],
    fields: fieldsFor(visit),
    verb: 'Save template',
    save: async (body) => ({
      to: hrefOf('/templates', (await visit.api.post('/v1/recurrent-templates', { body })).id),
      notice: 'The template is saved.',
    }),
  })),

  view('/templates/:id', templateScreen),

  editor('/templates/:id/edit', async (visit) => {
    const { api, params } = visit;
    const {
      id,
      tenantId: _tenantId,
      status: _status,
      createdAt: _createdAt,
      ...terms
    } = await api.get('/v1/recurrent-templates/{id}', { params });
    return {
      title: 'Edit the template',
      trail: trailTo(TEMPLATES, id, terms.name),
      about: 'While it has live assignments, only its name and cost can change.',
      fields: fieldsFor(visit),
      values: terms,
      verb: 'Save template',
      async save(values) {
        await api.patch('/v1/recurrent-templates/{id}', { params, body: asEdit(values, terms) });
        return { to: hrefOf('/templates', id), notice: 'The template is saved.' };
      },
    };
  }),

  action('/templates/:id/deactivate', async ({ api, params }) => {
    await api.post('/v1/recurrent-templates/{id}/deactivate', { params });
    return { notice: 'The template is deactivated.' };
  }),
];
