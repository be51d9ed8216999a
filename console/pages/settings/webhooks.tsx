import type { WebhookDelivery } from '#api-types';
import type { Attempt } from '../../../domain/integrations/outbound/attempts.ts';
import { deliverySchema } from '../../../domain/integrations/webhooks/delivery.ts';
import type { Endpoint } from '../../../domain/integrations/webhooks/endpoint.ts';
import { WEBHOOK_TYPES } from '../../../domain/integrations/webhooks/endpoint.ts';
import { counted } from '../../../domain/kernel/words.ts';
import { Card } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import { Disclosure, leavesOf } from '../../components/data.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Crumb, Screen } from '../../components/layout.tsx';
import { secretScreen } from '../../components/secret.tsx';
import { EnabledBadge, Switch } from '../../components/switch.tsx';
import { type Column, PagedTable, pageQuery } from '../../components/table.tsx';
import { Aside, Badge, Reference, Tags, Time } from '../../components/values.tsx';
import { flag, text } from '../../forms/controls.tsx';
import { asEdit, editor } from '../../forms/editor.tsx';
import { together } from '../../forms/field.ts';
import { adapted, section } from '../../forms/groups.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { SETTINGS, trailTo } from '../crumbs.ts';
import { switchActions } from '../switch-actions.ts';
import { SettingsTabs } from './tabs.tsx';

const LIST = '/settings/webhooks';
const WEBHOOKS: Crumb = ['Webhooks', href(LIST)];

const boxOf = (type: string) => type.replace('.', '_');

const TYPES = adapted(together(WEBHOOK_TYPES.map((type) => flag(boxOf(type), type, true))), {
  toApi(boxes) {
    const events = WEBHOOK_TYPES.filter((type) => boxes[boxOf(type)]);
    return events.length === WEBHOOK_TYPES.length ? {} : { events };
  },
  fromApi: ({ events }) =>
    Object.fromEntries(WEBHOOK_TYPES.map((type) => [boxOf(type), !Array.isArray(events) || events.includes(type)])),
});

const FIELDS = [
  text('url', 'URL', { wide: true, example: 'https://example.com/levy' }),
  text('description', 'Description', { wide: true }),
  section('What to send', [TYPES]),
];

export function attemptText({ status, detail }: Attempt): string {
  return [status, detail].filter(Boolean).join(': ');
}

function secretOf({ id, url, secret }: Endpoint & { secret: string }): Screen {
  return secretScreen(
    {
      title: 'Signing secret',
      trail: [SETTINGS, WEBHOOKS],
      about: `Deliveries to ${url} are signed with it.`,
      actions: <LinkButton to={hrefOf(LIST, id)}>Done</LinkButton>,
    },
    secret,
  );
}

const deliveryColumns = (webhookId: string): Column<WebhookDelivery>[] => [
  [
    'Type',
    ({ type, body }) => <Disclosure summary={type} lines={leavesOf(body.data).map((leaf) => leaf.join(': '))} />,
  ],
  ['Created', ({ createdAt }) => <Time at={createdAt} />],
  ['Status', ({ status }) => <Badge status={status} />],
  [
    'Last answer',
    ({ attempts }) =>
      attempts.slice(-1).map((attempt) => [attemptText(attempt), <Aside>{counted(attempts.length, 'attempt')}</Aside>]),
  ],
  ['Next attempt', ({ nextAttemptAt }) => <Time at={nextAttemptAt} />],
  [
    'Actions',
    ({ id }) => (
      <ActionButton to={hrefOf(LIST, webhookId, `deliveries/${id}/resend`)} kind="small">
        Resend
      </ActionButton>
    ),
    'actions',
  ],
];

async function webhookScreen(visit: Visit): Promise<Screen> {
  const { api, params } = visit;
  const webhook = await api.get('/v1/webhooks/{id}', { params });
  const to = (verb: string) => hrefOf(LIST, webhook.id, verb);
  return {
    title: webhook.url,
    trail: [SETTINGS, WEBHOOKS],
    badge: <EnabledBadge enable={webhook.enable} />,
    about: webhook.description,
    actions: [
      <ActionButton
        to={to('delete')}
        kind="danger"
        confirm="Delete this webhook, with its deliveries? This cannot be undone."
      >
        Delete
      </ActionButton>,
      <LinkButton to={to('secret')}>Replace secret</LinkButton>,
      <LinkButton to={to('edit')}>Edit</LinkButton>,
      <Switch list={LIST} of={webhook} />,
    ],
    body: [
      <FilterBar
        filters={[
          { name: 'status', label: 'Status', choices: deliverySchema.shape.status.options },
          { name: 'type', label: 'Type', choices: WEBHOOK_TYPES },
        ]}
      />,
      <Card title="Deliveries">
        <PagedTable
          label="Deliveries"
          page={await api.get('/v1/webhooks/{id}/deliveries', { params, query: pageQuery(visit, 'status', 'type') })}
          empty="Nothing has been sent to it yet."
          columns={deliveryColumns(webhook.id)}
        />
      </Card>,
    ],
  };
}

export const webhookPages = [
  view(LIST, async (visit) => ({
    title: 'Settings',
    actions: (
      <LinkButton to={href(`${LIST}/new`)} kind="primary">
        New webhook
      </LinkButton>
    ),
    body: [
      <SettingsTabs />,
      <Card>
        <PagedTable
          label="Webhooks"
          page={await visit.api.get('/v1/webhooks', { query: pageQuery(visit) })}
          empty="No webhooks yet. Add one to hear of priced events, closed months and alerts."
          columns={[
            [
              'URL',
              ({ id, url, description }) => [
                <Reference list={LIST} id={id}>
                  {url}
                </Reference>,
                <Aside>{description}</Aside>,
              ],
            ],
            ['Gets', ({ events }) => <Tags texts={events ?? []} otherwise="Everything" />],
            ['Status', ({ enable }) => <EnabledBadge enable={enable} />],
          ]}
        />
      </Card>,
    ],
  })),

  editor(`${LIST}/new`, ({ api }) => ({
    title: 'New webhook',
    trail: [SETTINGS, WEBHOOKS],
    fields: FIELDS,
    verb: 'Create webhook',
    save: async (body) => secretOf(await api.post('/v1/webhooks', { body })),
  })),

  view(`${LIST}/:id`, webhookScreen),

  editor(`${LIST}/:id/edit`, async ({ api, params }) => {
    const { id, url, description, events } = await api.get('/v1/webhooks/{id}', { params });
    const stored = { url, description, events };
    return {
      title: 'Edit the webhook',
      trail: [SETTINGS, ...trailTo(WEBHOOKS, id, url)],
      fields: FIELDS,
      values: stored,
      verb: 'Save',
      async save(values) {
        await api.patch('/v1/webhooks/{id}', { params, body: asEdit(values, stored) });
        return { to: hrefOf(LIST, id), notice: 'The webhook is saved.' };
      },
    };
  }),

  editor(`${LIST}/:id/secret`, ({ api, params }) => ({
    title: 'Replace the secret',
    trail: [SETTINGS, ...trailTo(WEBHOOKS, params.id, 'Webhook')],
    about: 'The new secret signs every attempt from now on, and the old one is gone for good.',
    fields: [],
    verb: 'Replace secret',
    save: async () => secretOf(await api.post('/v1/webhooks/{id}/rotate-secret', { params })),
  })),

  ...switchActions(LIST, 'webhooks', 'webhook'),

  action(`${LIST}/:id/delete`, async ({ api, params }) => {
    await api.delete('/v1/webhooks/{id}', { params });
    return { to: href(LIST), notice: 'The webhook is deleted.' };
  }),

  action(`${LIST}/:id/deliveries/:deliveryId/resend`, async ({ api, params }) => {
    await api.post('/v1/webhooks/{id}/deliveries/{deliveryId}/resend', { params });
    return { notice: 'It will be sent again.' };
  }),
];
