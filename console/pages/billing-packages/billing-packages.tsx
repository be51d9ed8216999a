import type { Child } from 'hono/jsx';
import type { BillingPackageView, BillingTerms } from '../../../domain/prices/billing-packages/package.ts';
import { BILLING_TYPES, creditAccountOf } from '../../../domain/prices/billing-packages/package.ts';
import { planOf } from '../../../domain/prices/billing-packages/usage-charge.ts';
import { Card, Columns, Facts } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { Chart } from '../../components/chart.tsx';
import { usageCurve } from '../../components/curves.ts';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { EnabledBadge, Switch } from '../../components/switch.tsx';
import type { Column } from '../../components/table.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { AccountLink, Amount, Reference, ShortList, Span, Tags } from '../../components/values.tsx';
import { filterTexts, words } from '../../components/words.ts';
import { asEdit, editor } from '../../forms/editor.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { queryCollectors } from '../collectors.tsx';
import { BILLING_PACKAGES, trailTo } from '../crumbs.ts';
import { switchActions } from '../switch-actions.ts';
import { billingPackageFields } from './fields.ts';
import { planFacts, TiersTable } from './plan.tsx';

const BILLING_PACKAGE_COLUMNS: Column<BillingPackageView>[] = [
  [
    'Package',
    ({ id, label }) => (
      <Reference list="/billing-packages" id={id}>
        {label}
      </Reference>
    ),
  ],
  ['Status', ({ enable }) => <EnabledBadge enable={enable} />],
  ['Type', (terms) => (terms.type === 'volume' ? `Volume, ${terms.pricingModel}` : 'Maintenance')],
  ['Billed', ({ interval }) => words(interval)],
  ['First unit', (terms) => <Amount value={planOf(terms).tiers[0]?.unitPrice} currency={terms.assetCode} />, 'number'],
];

async function billingPackageList(visit: Visit): Promise<Screen> {
  return {
    title: 'Billing packages',
    about: 'Charges for a whole period: for usage, or for each active account.',
    actions: (
      <LinkButton to={href('/billing-packages/new')} kind="primary">
        New billing package
      </LinkButton>
    ),
    body: (
      <>
        <FilterBar
          filters={[
            { name: 'type', label: 'Type', choices: BILLING_TYPES },
            { name: 'ledgerId', label: 'Ledger' },
          ]}
        />
        <Card>
          <PagedTable
            label="Billing packages"
            page={await visit.api.get('/v1/billing-packages', { query: pageQuery(visit, 'type', 'ledgerId') })}
            columns={BILLING_PACKAGE_COLUMNS}
            empty="No billing packages yet. Add one, then calculate a period under Runs."
          />
        </Card>
      </>
    ),
  };
}

function factsOf(terms: BillingTerms): [string, Child][] {
  if (terms.type === 'maintenance') {
    const { segmentId, portfolioId, aliases = [] } = terms.accountTarget;
    return [
      ['For each account', <Amount value={terms.feeAmount} currency={terms.assetCode} />],
      [
        'Accounts',
        segmentId ? `Segment ${segmentId}` : portfolioId ? `Portfolio ${portfolioId}` : <ShortList texts={aliases} />,
      ],
      ['That are active', terms.activeAt === 'end' ? 'At the period’s end' : 'At any time in the period'],
    ];
  }
  return [
    [
      'Usage',
      terms.collectorId ? (
        <Reference list="/collectors" id={terms.collectorId}>
          From a collector
        </Reference>
      ) : (
        <Tags texts={filterTexts(terms.eventFilter)} otherwise="Every event" />
      ),
    ],
    ['Of the account', terms.accountId && <AccountLink id={terms.accountId} />],
    ['Measured by', !terms.collectorId && words(terms.measure)],
    ['Paid by', terms.debitAccountAlias ? <AccountLink id={terms.debitAccountAlias} /> : 'Each account, for its own'],
    ...planFacts(terms, terms.assetCode),
  ];
}

async function billingPackageScreen({ api, params, tenant }: Visit): Promise<Screen> {
  const terms = await api.get('/v1/billing-packages/{id}', { params });
  return {
    title: terms.label,
    trail: [BILLING_PACKAGES],
    badge: <EnabledBadge enable={terms.enable} />,
    about: terms.description,
    actions:
      terms.type === 'volume' && terms.pricingId ? (
        <LinkButton to={hrefOf('/pricings', terms.pricingId)}>Open its pricing</LinkButton>
      ) : (
        [
          <LinkButton to={hrefOf('/billing-packages', terms.id, 'edit')}>Edit</LinkButton>,
          <Switch list="/billing-packages" of={terms} />,
        ]
      ),
    body: (
      <>
        <Card>
          <Facts
            of={[
              ...factsOf(terms),
              ['Billed', `${words(terms.interval)}, by ${terms.settlement}`],
              ['Credited to', creditAccountOf(terms)],
              ['Ledger', terms.ledgerId],
              ['Valid', <Span from={terms.validFrom} to={terms.validUntil} />],
              ['Version', terms.version],
            ]}
          />
        </Card>
        {terms.type === 'volume' && (
          <Columns>
            <Card title="Tiers">
              <TiersTable tiers={terms.tiers} currency={terms.assetCode} />
            </Card>
            <Card title="Charge against usage">
              <Chart label="Charge against usage" data={usageCurve(terms, terms.assetCode, tenant)} />
            </Card>
          </Columns>
        )}
      </>
    ),
  };
}

export const billingPackagePages = [
  view('/billing-packages', billingPackageList),

  editor('/billing-packages/new', async ({ api }) => ({
    title: 'New billing package',
    trail: [BILLING_PACKAGES],
    fields: billingPackageFields(await queryCollectors(api)),
    verb: 'Save package',
    save: async (body) => ({
      to: hrefOf('/billing-packages', (await api.post('/v1/billing-packages', { body })).id),
      notice: 'The package is saved.',
    }),
  })),

  view('/billing-packages/:id', billingPackageScreen),

  editor('/billing-packages/:id/edit', async ({ api, params }) => {
    const {
      id,
      tenantId: _tenantId,
      version,
      createdAt: _createdAt,
      enable: _enable,
      ...terms
    } = await api.get('/v1/billing-packages/{id}', { params });
    return {
      title: 'Edit the package',
      trail: trailTo(BILLING_PACKAGES, id, terms.label),
      about: `Saving makes version ${version + 1}. A committed period keeps the version that it was billed with.`,
      fields: billingPackageFields(await queryCollectors(api)),
      values: terms,
      verb: 'Save package',
      async save(values) {
        await api.patch('/v1/billing-packages/{id}', { params, body: asEdit(values, terms) });
        return { to: hrefOf('/billing-packages', id), notice: 'The package is saved.' };
      },
    };
  }),

  ...switchActions('/billing-packages', 'billing-packages', 'package'),
];
