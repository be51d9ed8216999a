import type { MarginWarning } from '../../../domain/analysis/margin-check.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import type { AssignmentView } from '../../../domain/prices/schedules/assignment.ts';
import { BASE_LAYER } from '../../../domain/prices/schedules/assignment.ts';
import { Callout } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import type { Crumb, Screen } from '../../components/layout.tsx';
import type { Column } from '../../components/table.tsx';
import { AccountLink, Aside, Badge, Span, Tags } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { endsAt, startsAt } from '../../forms/common.ts';
import { choice, text, time } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import type { Field } from '../../forms/field.ts';
import { filter } from '../../forms/filter.ts';
import { section, variants } from '../../forms/groups.tsx';
import type { ApiClient } from '../../http/api-client.ts';
import { href, hrefOf } from '../../http/href.ts';
import { action } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { marginCheckHref } from '../analysis/margin.tsx';
import { ACCOUNTS, SCHEDULES, trailTo } from '../crumbs.ts';
import { scopeTexts } from './rules.tsx';

export function AssignmentActions({ assignment: { id, status, feeType } }: { assignment: AssignmentView }) {
  if (status === 'scheduled') {
    return (
      <ActionButton
        to={hrefOf('/assignments', id, 'cancel')}
        kind="small"
        confirm="Cancel this change? What is in force before it then goes on."
      >
        Cancel it
      </ActionButton>
    );
  }
  return status === 'in_force' ? (
    <LinkButton to={hrefOf('/assignments', id, 'end')} kind="small">
      {feeType ? 'Retire' : 'End'}
    </LinkButton>
  ) : null;
}

export const ASSIGNMENT_COLUMNS: Column<AssignmentView>[] = [
  ['Level', ({ level, partnerId }) => [words(level), <Aside>{partnerId}</Aside>]],
  ['For', ({ targetId }) => (targetId ? <AccountLink id={targetId} /> : 'Every account')],
  ['Scope', (assignment) => <Tags texts={scopeTexts(assignment)} otherwise="Every event" />],
  ['When', ({ effectiveFrom, effectiveTo }) => <Span from={effectiveFrom} to={effectiveTo} />],
  ['Status', ({ status }) => <Badge status={status} />],
  ['Actions', (assignment) => <AssignmentActions assignment={assignment} />, 'actions'],
];

export async function activeSchedules(api: ApiClient): Promise<[id: string, name: string][]> {
  const { items } = await api.get('/v1/fee-schedules', {
    query: { status: 'active', origin: 'schedule', limit: LIMITS.pageItems },
  });
  return items.map(({ id, name }) => [id, name]);
}

function levelField({ caller }: Visit): Field {
  const target = (label: string) => text('targetId', label, { hint: 'The account’s id.' });
  return variants('level', 'Level', [
    [['tenant', 'Tenant: the default fee'], []],
    [['merchant', 'Merchant: its own fee'], [target('Merchant')]],
    [['channel', 'Channel: its own fee'], [target('Channel')]],
    [['terminal', 'Terminal: provider cost'], [target('Terminal')]],
    [
      ['partner', 'Partner: commission'],
      [target('Merchant'), text('partnerId', 'Partner')],
    ],
    ...(caller.role === 'owner' ? [[['platform', 'Platform: its share'], []] as const] : []),
  ]);
}

function lossScreen(warnings: readonly MarginWarning[], trail: Crumb[], onward: string): Screen {
  return {
    title: 'Assigned, with a warning',
    trail,
    about: 'The schedule is assigned, and some payments will cost more than their fee.',
    actions: (
      <LinkButton to={onward} kind="primary">
        Continue
      </LinkButton>
    ),
    body: warnings.map((warning) => (
      <Callout tone="warn">
        {warning.detail} <a href={marginCheckHref(warning)}>See the curves</a>
      </Callout>
    )),
  };
}

export const assignmentPages = [
  editor('/assignments/new', async (visit) => {
    const { api, query } = visit;
    const schedules = await activeSchedules(api);
    const { scheduleId, targetId } = query;
    const trail = targetId
      ? trailTo(ACCOUNTS, targetId, targetId)
      : scheduleId
        ? trailTo(SCHEDULES, scheduleId, new Map(schedules).get(scheduleId) ?? 'Schedule')
        : [SCHEDULES];
    return {
      title: 'Assign a schedule',
      trail,
      about:
        'The nearest level wins: a channel’s, else its merchant’s, else the tenant’s. It replaces the assignment with the same level, target and scope.',
      before: schedules.length === 0 && (
        <Callout tone="warn">
          No schedule is active yet. <a href={href('/schedules')}>Write and activate one</a> first.
        </Callout>
      ),
      fields: [
        choice('scheduleId', 'Schedule', schedules, { wide: true }),
        section('Who', [levelField(visit)]),
        section('When', [startsAt(), endsAt()]),
        section(
          'Scope',
          [
            text('currency', 'Currency', { example: 'Any' }),
            text('paymentMethod', 'Payment method', { example: 'Any' }),
            text('cardBrand', 'Card brand', { example: 'Any' }),
            text('layer', 'Layer', { initial: BASE_LAYER, hint: 'Layers add up.' }),
            filter('filter'),
          ],
          'It takes part only for events that fit all of this.',
        ),
      ],
      values: query,
      verb: 'Assign',
      confirm: 'Assign this schedule? Fees that it prices are never repriced.',
      async save(body) {
        const assigned = await api.post('/v1/assignments', { body });
        const to = targetId ? hrefOf('/accounts', targetId) : hrefOf('/schedules', assigned.scheduleId);
        return assigned.warnings.length > 0
          ? lossScreen(assigned.warnings, trail, to)
          : { to, notice: 'The schedule is assigned.' };
      },
    };
  }),

  editor('/assignments/:id/end', async ({ api, params }) => {
    const { targetId, scheduleId, feeType } = await api.get('/v1/assignments/{id}', { params });
    const { name } = await api.get('/v1/fee-schedules/{id}', { params: { id: scheduleId } });
    const verb = feeType ? 'Retire' : 'End';
    return {
      title: `${verb} ${name}`,
      trail: targetId ? trailTo(ACCOUNTS, targetId, targetId) : trailTo(SCHEDULES, scheduleId, name),
      about: 'From then on, events are priced by the next level, if it has a price.',
      fields: [time('at', 'Ends', { hint: 'Now, if left empty.' })],
      verb,
      confirm: `${verb} it? This cannot be undone.`,
      async save(body) {
        await api.post('/v1/assignments/{id}/end', { params, body });
        return {
          to: targetId ? hrefOf('/accounts', targetId) : hrefOf('/schedules', scheduleId),
          notice: 'The end is set.',
        };
      },
    };
  }),

  action('/assignments/:id/cancel', async ({ api, params }) => {
    await api.post('/v1/assignments/{id}/cancel', { params });
    return { notice: 'The change is cancelled.' };
  }),
];
