import type { FeePackageView } from '../../../domain/prices/fee-packages/package.ts';
import { priceOf } from '../../../domain/prices/fee-packages/package.ts';
import { Card, Facts } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { EnabledBadge, Switch } from '../../components/switch.tsx';
import { PagedTable, pageQuery, Table } from '../../components/table.tsx';
import { Aside, Reference, ShortList, Tags } from '../../components/values.tsx';
import { grouped, priceText, words } from '../../components/words.ts';
import { asEdit, editor } from '../../forms/editor.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { FEE_PACKAGES, trailTo } from '../crumbs.ts';
import { switchActions } from '../switch-actions.ts';
import { FEE_PACKAGE_FIELDS } from './fields.ts';

function rangeText({ minimumAmount, maximumAmount, assetCode = '' }: FeePackageView): string {
  return maximumAmount
    ? `${grouped(minimumAmount)} to ${grouped(maximumAmount)} ${assetCode}`
    : `${grouped(minimumAmount)} ${assetCode} or more`;
}

function Scope({ of: { transactionRoute, ledgerId, segmentId } }: { of: FeePackageView }) {
  return (
    <Tags
      texts={[
        transactionRoute && `route ${transactionRoute}`,
        ledgerId && `ledger ${ledgerId}`,
        segmentId && `segment ${segmentId}`,
      ]}
      otherwise="Every transfer"
    />
  );
}

async function feePackageList(visit: Visit): Promise<Screen> {
  return {
    title: 'Fee packages',
    about: 'Fees that are worked into the legs of a ledger transfer.',
    actions: (
      <LinkButton to={href('/fee-packages/new')} kind="primary">
        New fee package
      </LinkButton>
    ),
    body: (
      <>
        <FilterBar
          filters={[
            { name: 'transactionRoute', label: 'Route' },
            { name: 'ledgerId', label: 'Ledger' },
            { name: 'segmentId', label: 'Segment' },
          ]}
        />
        <Card>
          <PagedTable
            label="Fee packages"
            page={
              await visit.api.get('/v1/fee-packages', {
                query: pageQuery(visit, 'transactionRoute', 'ledgerId', 'segmentId'),
              })
            }
            empty="No fee packages yet. Build one, simulate a transfer with it, then enable it."
            columns={[
              [
                'Package',
                ({ id, feeGroupLabel }) => (
                  <Reference list="/fee-packages" id={id}>
                    {feeGroupLabel}
                  </Reference>
                ),
              ],
              ['Status', ({ enable }) => <EnabledBadge enable={enable} />],
              ['Applies to', (feePackage) => <Scope of={feePackage} />],
              ['Range', rangeText, 'number'],
              ['Fees', ({ fees }) => Object.keys(fees).length, 'number'],
            ]}
          />
        </Card>
      </>
    ),
  };
}

function FeesCard({ feePackage }: { feePackage: FeePackageView }) {
  const fees = Object.entries(feePackage.fees)
    .map(([key, fee]) => ({ key, ...fee }))
    .sort((left, right) => left.priority - right.priority);
  return (
    <Card title="Fees, in the order that they apply">
      <Table
        label="Fees"
        rows={fees}
        columns={[
          ['Priority', (fee) => fee.priority],
          ['Fee', (fee) => [fee.feeLabel, <Aside>{fee.key}</Aside>]],
          ['Calculated on', (fee) => words(fee.referenceAmount)],
          ['Borne by', (fee) => (fee.isDeductibleFrom ? 'The recipients' : 'The sources')],
          ['Credited to', (fee) => fee.creditAccount],
          ['Price', (fee) => priceText(priceOf(fee), feePackage.assetCode), 'number'],
        ]}
      />
    </Card>
  );
}

async function feePackageScreen({ api, params }: Visit): Promise<Screen> {
  const feePackage = await api.get('/v1/fee-packages/{id}', { params });
  const { id, feeGroupLabel } = feePackage;
  const to = (verb: string) => hrefOf('/fee-packages', id, verb);
  return {
    title: feeGroupLabel,
    trail: [FEE_PACKAGES],
    badge: <EnabledBadge enable={feePackage.enable} />,
    about: feePackage.description,
    actions: [
      <ActionButton
        to={to('delete')}
        kind="danger"
        confirm={`Delete ${feeGroupLabel}? This cannot be undone. Fees that it priced keep their explanations.`}
      >
        Delete
      </ActionButton>,
      <LinkButton to={to('edit')}>Edit</LinkButton>,
      <LinkButton to={to('simulate')}>Simulate</LinkButton>,
      <Switch list="/fee-packages" of={feePackage} />,
    ],
    body: (
      <>
        <Card>
          <Facts
            of={[
              ['Range', rangeText(feePackage)],
              ['Applies to', <Scope of={feePackage} />],
              ['Waived', <ShortList texts={feePackage.waivedAccounts} otherwise="Nobody" />],
              ['Version', feePackage.version],
            ]}
          />
        </Card>
        <FeesCard feePackage={feePackage} />
      </>
    ),
  };
}

export const feePackagePages = [
  view('/fee-packages', feePackageList),

  editor('/fee-packages/new', ({ api }) => ({
    title: 'New fee package',
    trail: [FEE_PACKAGES],
    fields: FEE_PACKAGE_FIELDS,
    verb: 'Save package',
    async save(values) {
      const { id } = await api.post('/v1/fee-packages', { body: { ...values, enable: false } });
      return {
        to: hrefOf('/fee-packages', id),
        notice: 'The package is saved, and disabled. Simulate a transfer, then enable it.',
      };
    },
  })),

  view('/fee-packages/:id', feePackageScreen),

  editor('/fee-packages/:id/edit', async ({ api, params }) => {
    const {
      id,
      tenantId: _tenantId,
      version,
      createdAt: _createdAt,
      deleted: _deleted,
      enable: _enable,
      ...terms
    } = await api.get('/v1/fee-packages/{id}', { params });
    return {
      title: 'Edit the package',
      trail: trailTo(FEE_PACKAGES, id, terms.feeGroupLabel),
      about: `Saving makes version ${version + 1}. Recorded transfers keep their fees.`,
      fields: FEE_PACKAGE_FIELDS,
      values: terms,
      verb: 'Save package',
      async save(values) {
        await api.patch('/v1/fee-packages/{id}', { params, body: asEdit(values, terms) });
        return { to: hrefOf('/fee-packages', id), notice: 'The package is saved.' };
      },
    };
  }),

  ...switchActions('/fee-packages', 'fee-packages', 'package'),

  action('/fee-packages/:id/delete', async ({ api, params }) => {
    await api.delete('/v1/fee-packages/{id}', { params });
    return { to: href('/fee-packages'), notice: 'The package is deleted.' };
  }),
];
