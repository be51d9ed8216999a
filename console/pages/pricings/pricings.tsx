import { periodAt } from '../../../domain/kernel/period.ts';
import { laterOf } from '../../../domain/kernel/timeline.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import type { PricingView } from '../../../domain/prices/pricings/pricing.ts';
import { Card, Empty, Facts, Timeline } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery, Table } from '../../components/table.tsx';
import { Badge, Reference, Span, Time } from '../../components/values.tsx';
import { editor } from '../../forms/editor.tsx';
import { ifFound } from '../../http/api-client.ts';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { accountTab } from '../accounts/account-tab.tsx';
import { COLLECTOR_COLUMNS, queryCollectors } from '../collectors.tsx';
import { PRICINGS, trailTo } from '../crumbs.ts';
import { ACCOUNT_FILTER } from '../events/fees.tsx';
import { pricingFields } from './fields.ts';
import { PricingItems, readItem } from './items.tsx';

function PricingActions({ pricing: { id, name, status }, kind }: { pricing: PricingView; kind?: 'small' }) {
  return (
    <>
      {status === 'scheduled' && (
        <ActionButton
          to={hrefOf('/pricings', id, 'cancel')}
          kind={kind}
          confirm={`Cancel ${name}? The pricing before it then goes on.`}
        >
          Cancel it
        </ActionButton>
      )}
      <LinkButton to={href('/pricings/new', { after: id })} kind={kind ?? 'primary'}>
        Schedule a change
      </LinkButton>
    </>
  );
}

async function pricingList(visit: Visit): Promise<Screen> {
  return {
    title: 'Pricings',
    about: 'One client’s whole price list, as one document.',
    actions: (
      <LinkButton to={href('/pricings/new')} kind="primary">
        New pricing
      </LinkButton>
    ),
    body: [
      <FilterBar filters={[ACCOUNT_FILTER]} />,
      <Card>
        <PagedTable
          label="Pricings"
          page={await visit.api.get('/v1/pricings', { query: pageQuery(visit, 'accountId') })}
          empty="No pricings yet. Register the client’s account, then write its price list."
          columns={[
            [
              'Pricing',
              ({ id, name }) => (
                <Reference list="/pricings" id={id}>
                  {name}
                </Reference>
              ),
            ],
            ['Client', ({ accountId }) => <a href={hrefOf('/accounts', accountId, 'billing')}>{accountId}</a>],
            ['Status', ({ status }) => <Badge status={status} />],
            ['Valid', ({ validFrom, validUntil }) => <Span from={validFrom} to={validUntil} />],
            ['Items', ({ items }) => items.length, 'number'],
          ]}
        />
      </Card>,
    ],
  };
}

async function pricingScreen({ api, params }: Visit): Promise<Screen> {
  const pricing = await api.get('/v1/pricings/{id}', { params });
  const { accountId } = pricing;
  return {
    title: pricing.name,
    trail: [PRICINGS],
    badge: <Badge status={pricing.status} />,
    actions: <PricingActions pricing={pricing} />,
    body: [
      <Card>
        <Facts
          of={[
            ['Client', <a href={hrefOf('/accounts', accountId, 'billing')}>{accountId}</a>],
            ['Valid from', <Time at={pricing.validFrom} />],
            ['Valid until', <Time at={pricing.validUntil} />],
            ['Costs are', pricing.costMeaning === 'discount' ? 'A discount for the client' : 'Your own expense'],
          ]}
        />
      </Card>,
      <PricingItems pricing={pricing} />,
    ],
  };
}

/** A copy of the pricing, from the first month that begins after both its start and now. */
function successorOf(pricing: PricingView, tenant: Tenant): object {
  const from = [pricing.validFrom, new Date().toISOString()].reduce(laterOf);
  return {
    ...pricing,
    validFrom: periodAt('monthly', from, tenant.timeZone).end,
    validUntil: null,
    items: pricing.items.map((item) => readItem(item, pricing, tenant)),
  };
}

export const pricingPages = [
  view('/pricings', pricingList),

  editor('/pricings/new', async ({ api, query: { after, accountId }, tenant }) => {
    const earlier = after === undefined ? undefined : await api.get('/v1/pricings/{id}', { params: { id: after } });
    return {
      title: earlier ? 'Schedule a change' : 'New pricing',
      trail: earlier ? trailTo(PRICINGS, earlier.id, earlier.name) : [PRICINGS],
      about: 'It applies whole, and ends the client’s previous pricing at its own start.',
      fields: pricingFields(await queryCollectors(api)),
      values: earlier
        ? successorOf(earlier, tenant)
        : { accountId, validFrom: periodAt('daily', new Date().toISOString(), tenant.timeZone).start },
      verb: 'Save pricing',
      confirm: 'Save this pricing? Once it has begun, it can only be followed by another.',
      save: async (body) => ({
        to: hrefOf('/pricings', (await api.post('/v1/pricings', { body })).id),
        notice: 'The pricing is saved.',
      }),
    };
  }),

  view('/pricings/:id', pricingScreen),

  action('/pricings/:id/cancel', async ({ api, params }) => {
    await api.post('/v1/pricings/{id}/cancel', { params });
    return { notice: 'The pricing is cancelled.' };
  }),

  accountTab('/billing', async ({ api, params }) => {
    const { pricings = [], collectors = [] } =
      (await ifFound(api.get('/v1/accounts/{id}/billing-setup', { params }))) ?? {};
    const moments = pricings.toReversed().map((pricing) => ({
      title: [
        <Reference list="/pricings" id={pricing.id}>
          {pricing.name}
        </Reference>,
        ' ',
        <Badge status={pricing.status} />,
      ],
      when: <Span from={pricing.validFrom} to={pricing.validUntil} />,
      isCurrent: pricing.status === 'in_force',
      actions: <PricingActions pricing={pricing} kind="small" />,
    }));
    return {
      actions: (
        <LinkButton to={href('/pricings/new', { accountId: params.id })} kind="primary">
          New pricing
        </LinkButton>
      ),
      body: [
        <Card title="Pricings">
          {moments.length > 0 ? (
            <Timeline moments={moments} />
          ) : (
            <Empty>It has no price list of its own. Write one to invoice it for events, usage and time.</Empty>
          )}
        </Card>,
        <Card title="Collectors">
          <Table
            label="Collectors"
            rows={collectors}
            columns={COLLECTOR_COLUMNS}
            empty="No collector fetches usage for it."
          />
        </Card>,
      ],
    };
  }),
];
