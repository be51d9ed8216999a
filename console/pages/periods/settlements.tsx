import { randomUUID } from 'node:crypto';
import type { Child } from 'hono/jsx';
import { STAFF_AND_MERCHANT } from '../../../api/http/route.ts';
import { negateText } from '../../../domain/kernel/decimal.ts';
import type { SettlementRunView, SettlementView } from '../../../domain/payouts/settlements/settlement.ts';
import { Card, Columns, Facts, Figures } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Column } from '../../components/table.tsx';
import { PagedTable, pageQuery, Steps } from '../../components/table.tsx';
import { AccountLink, Amount, Time, Total } from '../../components/values.tsx';
import { grouped } from '../../components/words.ts';
import { currency } from '../../forms/common.ts';
import { text, time } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { accountTab } from '../accounts/account-tab.tsx';
import { ACCOUNTS, SETTLEMENTS } from '../crumbs.ts';
import { Split } from '../events/explanation.tsx';
import { ACCOUNT_FILTER } from '../events/fees.tsx';
import { linesCard } from './settlement-lines.tsx';

/** The figures are signed, so that a row adds up to its net. */
const money = (heading: string, partsOf: (settlement: SettlementView) => string[]): Column<SettlementView> => [
  heading,
  (settlement) => <Total of={partsOf(settlement)} currency={settlement.currency} />,
  'number',
];

async function settlementTable(visit: Visit, accountId?: string): Promise<Child> {
  const query = {
    ...pageQuery(visit, 'accountId', 'settlementRunId', 'currency'),
    ...(accountId && { accountId }),
    order: 'desc',
  };
  return (
    <Card>
      <PagedTable
        label="Settlements"
        page={await visit.api.get('/v1/settlements', { query })}
        empty="Nothing has been settled yet. A settlement sums an account’s payments, less its refunds, chargebacks and fees."
        columns={[
          [
            'Through',
            ({ id, through }) => (
              <a href={hrefOf('/settlements', id)}>
                <Time at={through} />
              </a>
            ),
          ],
          visit.isStaff && !accountId && ['Account', (settlement) => <AccountLink id={settlement.accountId} />],
          money('Payments', ({ grossVolume }) => [grossVolume]),
          money('Refunds', ({ refundVolume }) => [negateText(refundVolume)]),
          money('Chargebacks', ({ chargebackVolume }) => [negateText(chargebackVolume)]),
          money('Fees', ({ merchantFee, recurrentFees }) => [merchantFee, recurrentFees].map(negateText)),
          money('Net to merchant', ({ netToMerchant }) => [netToMerchant]),
        ]}
      />
    </Card>
  );
}

function SettlementCards({ settlement }: { settlement: SettlementView }) {
  const { currency, breakdown, merchantFee } = settlement;
  const steps = [
    { description: 'Payments, after reversals', amount: settlement.grossVolume },
    { description: 'Refunds, after reversals', amount: negateText(settlement.refundVolume) },
    { description: 'Chargebacks, after reversals', amount: negateText(settlement.chargebackVolume) },
    { description: 'Fees, after returns', amount: negateText(merchantFee) },
    { description: 'Per-settlement fees', amount: negateText(settlement.recurrentFees) },
    { description: 'Net to merchant', amount: settlement.netToMerchant },
  ];
  return (
    <>
      <Card>
        <Facts
          of={[
            ['Account', <AccountLink id={settlement.accountId} />],
            ['Through', <Time at={settlement.through} />],
            ['Made', <Time at={settlement.createdAt} />],
            ['Id', settlement.id],
          ]}
        />
      </Card>
      <Columns>
        <Card title="What the merchant gets">
          <Steps steps={steps} currency={currency} />
        </Card>
        {breakdown && <Split breakdown={breakdown} merchantFee={merchantFee} currency={currency} />}
      </Columns>
    </>
  );
}

export function SettlementResult({ result }: { result: SettlementView | SettlementRunView }) {
  if ('accountId' in result)
    return (
      <>
        <SettlementCards settlement={result} />
        <div class="buttons">
          <LinkButton to={hrefOf('/settlements', result.id)}>Open its lines</LinkButton>
        </div>
      </>
    );
  return (
    <Card
      title="Settled"
      actions={<LinkButton to={href('/settlements', { settlementRunId: result.id })}>Open the settlements</LinkButton>}
    >
      <Figures
        of={[
          ['Accounts', grouped(result.settlements)],
          ['Net to merchants', <Amount value={result.netToMerchant} currency={result.currency} />],
        ]}
      />
    </Card>
  );
}

const CURRENCY_FILTER = { name: 'currency', label: 'Currency' };
const RUN_FILTER = { name: 'settlementRunId', label: 'Settlement run' };

export const settlementPages = [
  view(
    '/settlements',
    async (visit) => ({
      title: 'Settlements',
      actions: visit.isStaff && (
        <LinkButton to={href('/settle')} kind="primary">
          Settle all accounts
        </LinkButton>
      ),
      body: [
        <FilterBar filters={visit.isStaff ? [ACCOUNT_FILTER, CURRENCY_FILTER, RUN_FILTER] : [CURRENCY_FILTER]} />,
        await settlementTable(visit),
      ],
    }),
    { roles: STAFF_AND_MERCHANT },
  ),

  accountTab('/settlements', async (visit) => ({
    actions: (
      <LinkButton to={href('/settle', { accountId: visit.params.id })} kind="primary">
        Settle
      </LinkButton>
    ),
    body: await settlementTable(visit, visit.params.id),
  })),

  view(
    '/settlements/:id',
    async (visit) => {
      const settlement = await visit.api.get('/v1/settlements/{id}', { params: visit.params });
      return {
        title: `Settlement of ${settlement.accountId}`,
        trail: [SETTLEMENTS],
        body: [<SettlementCards settlement={settlement} />, await linesCard(visit, settlement)],
      };
    },
    { roles: STAFF_AND_MERCHANT },
  ),

  editor('/settle', async ({ api, query: { accountId } }) => ({
    title: `Settle ${accountId ?? 'all accounts'}`,
    trail: accountId ? [ACCOUNTS, [accountId, hrefOf('/accounts', accountId, 'settlements')]] : [SETTLEMENTS],
    about: 'Takes each payment, refund, chargeback, reversal and net fee that is not yet settled. It moves no money.',
    fields: [currency(), time('through', 'Through', { hint: 'Now, if left empty.' }), text('id', 'Id', { wide: true })],
    values: { id: `settlement-${randomUUID()}`, currency: (await api.get('/v1/revenue')).currency },
    verb: 'Settle',
    confirm: `Settle ${accountId ?? 'all accounts'}? A settlement cannot be undone.`,
    async save(values) {
      const runId = await api.start(accountId ? '/v1/settlements' : '/v1/settlement-runs', {
        body: { ...values, accountId },
      });
      return { to: hrefOf('/runs', runId) };
    },
  })),
];
