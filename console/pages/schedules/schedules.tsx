import { counted } from '../../../domain/kernel/words.ts';
import type { Rule } from '../../../domain/prices/schedules/rule.ts';
import type { Schedule } from '../../../domain/prices/schedules/schedule.ts';
import { scheduleSchema } from '../../../domain/prices/schedules/schedule.ts';
import { Callout, Card } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import { Chart } from '../../components/chart.tsx';
import { feeCurves } from '../../components/curves.ts';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { Badge, Reference, Time } from '../../components/values.tsx';
import { priceText } from '../../components/words.ts';
import { text } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { rows, section } from '../../forms/groups.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { useVisit } from '../../http/visit.ts';
import { SCHEDULES, trailTo } from '../crumbs.ts';
import { ASSIGNMENT_COLUMNS } from './assignments.tsx';
import { ruleFields } from './rule-fields.ts';
import { RulesTable } from './rules.tsx';

const CURVES_DRAWN = 6;

const FIELDS = [
  text('name', 'Name', { wide: true }),
  section(
    'Rules',
    [
      rows('rules', [text('name', 'Fee name', { initial: 'processing_fee' }), ...ruleFields('net')], {
        noun: 'rule',
        boxed: true,
        initial: 1,
      }),
    ],
    'For each fee name, the rule with the most conditions wins. Different names add up.',
  ),
];

async function scheduleList(visit: Visit): Promise<Screen> {
  const { api, query } = visit;
  const page = await api.get('/v1/fee-schedules', {
    query: { ...pageQuery(visit, 'status'), origin: query.origin ?? 'schedule' },
  });
  return {
    title: 'Fee schedules',
    about: 'What an event costs. A schedule prices nothing until it is active and assigned.',
    actions: (
      <LinkButton to={href('/schedules/new')} kind="primary">
        New schedule
      </LinkButton>
    ),
    body: (
      <>
        <FilterBar
          filters={[
            { name: 'status', label: 'Status', choices: scheduleSchema.shape.status.options },
            { name: 'origin', label: 'Written as', choices: scheduleSchema.shape.origin.options, usual: 'schedule' },
          ]}
        />
        <Card>
          <PagedTable
            label="Fee schedules"
            page={page}
            empty="No schedules yet. Write one, with a rule such as 2.9% + 0.30."
            columns={[
              [
                'Schedule',
                ({ id, name }) => (
                  <Reference list="/schedules" id={id}>
                    {name}
                  </Reference>
                ),
              ],
              ['Status', ({ status }) => <Badge status={status} />],
              ['First rule', ({ rules: [rule] }) => rule && priceText(rule.price, rule.feeCurrency)],
              ['Rules', ({ rules }) => rules.length, 'number'],
              ['Created', ({ createdAt }) => <Time at={createdAt} />, 'number'],
            ]}
          />
        </Card>
      </>
    ),
  };
}

export function ScheduleActions({ schedule: { id, name, status } }: { schedule: Schedule }) {
  const to = (verb: string) => hrefOf('/schedules', id, verb);
  return (
    <>
      {status === 'draft' && <LinkButton to={to('edit')}>Edit</LinkButton>}
      <ActionButton to={to('copy')}>Copy</ActionButton>
      {status === 'active' && (
        <ActionButton
          to={to('archive')}
          confirm={`Archive ${name}? It goes on pricing where it is assigned, and can never be assigned again.`}
        >
          Archive
        </ActionButton>
      )}
      <LinkButton to={to('backtest')}>Backtest</LinkButton>
      {status === 'draft' && (
        <ActionButton
          to={to('activate')}
          kind="primary"
          confirm={`Activate ${name}? Its rules can then never be changed.`}
        >
          Activate
        </ActionButton>
      )}
      {status === 'active' && (
        <LinkButton to={href('/assignments/new', { scheduleId: id })} kind="primary">
          Assign
        </LinkButton>
      )}
    </>
  );
}

function FeeCurves({ rules }: { rules: readonly Rule[] }) {
  const { tenant } = useVisit();
  const code = rules[0]?.feeCurrency;
  if (!code) return null;
  const prices = rules.flatMap(({ name, price, feeCurrency }, index) =>
    feeCurrency === code ? { label: `${index + 1}. ${name}`, price } : [],
  );
  const drawn = prices.slice(0, CURVES_DRAWN);
  return (
    <Card
      title="Fee against amount"
      about={drawn.length < rules.length ? `The first ${counted(drawn.length, 'rule')} in ${code}.` : `In ${code}.`}
    >
      <Chart label="Fee against amount" data={feeCurves(drawn, code, tenant)} />
    </Card>
  );
}

async function scheduleScreen(visit: Visit): Promise<Screen> {
  const { api, params } = visit;
  const schedule = await api.get('/v1/fee-schedules/{id}', { params });
  const assignments = await api.get('/v1/assignments', { query: { ...pageQuery(visit), scheduleId: schedule.id } });
  const isDraft = schedule.status === 'draft';
  return {
    title: schedule.name,
    trail: [SCHEDULES],
    badge: <Badge status={schedule.status} />,
    actions: <ScheduleActions schedule={schedule} />,
    body: (
      <>
        {isDraft && (
          <Callout tone="plain">
            Before you activate it, <a href={hrefOf('/schedules', schedule.id, 'backtest')}>try it on a past period</a>{' '}
            to see who would pay more or less.
          </Callout>
        )}
        <Card title="Rules">
          <RulesTable rules={schedule.rules} />
        </Card>
        <FeeCurves rules={schedule.rules} />
        <Card title="Where it is assigned">
          <PagedTable
            label="Assignments"
            page={assignments}
            columns={ASSIGNMENT_COLUMNS}
            empty={isDraft ? 'Activate it, and then assign it.' : 'Nowhere, so it prices nothing.'}
          />
        </Card>
      </>
    ),
  };
}

export const schedulePages = [
  view('/schedules', scheduleList),

  editor('/schedules/new', ({ api }) => ({
    title: 'New fee schedule',
    trail: [SCHEDULES],
    fields: FIELDS,
    verb: 'Save draft',
    save: async (body) => ({
      to: hrefOf('/schedules', (await api.post('/v1/fee-schedules', { body })).id),
      notice: 'The draft is saved.',
    }),
  })),

  view('/schedules/:id', scheduleScreen),

  editor('/schedules/:id/edit', async ({ api, params }) => {
    const schedule = await api.get('/v1/fee-schedules/{id}', { params });
    return {
      title: 'Edit the draft',
      trail: trailTo(SCHEDULES, schedule.id, schedule.name),
      fields: FIELDS,
      values: schedule,
      verb: 'Save draft',
      async save(body) {
        await api.patch('/v1/fee-schedules/{id}', { params, body: { name: '', ...body } });
        return { to: hrefOf('/schedules', schedule.id), notice: 'The draft is saved.' };
      },
    };
  }),

  action('/schedules/:id/copy', async ({ api, params }) => ({
    to: hrefOf('/schedules', (await api.post('/v1/fee-schedules/{id}/copy', { params })).id),
    notice: 'This is the copy. It is a draft, so you can edit it.',
  })),

  action('/schedules/:id/activate', async ({ api, params }) => {
    await api.post('/v1/fee-schedules/{id}/activate', { params });
    return { to: hrefOf('/schedules', params.id), notice: 'The schedule is active, and can be assigned.' };
  }),

  action('/schedules/:id/archive', async ({ api, params }) => {
    await api.post('/v1/fee-schedules/{id}/archive', { params });
    return { notice: 'The schedule is archived.' };
  }),
];
