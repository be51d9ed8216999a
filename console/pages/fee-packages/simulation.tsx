import type { Leg, LegInput, TransferResult } from '../../../domain/events/transfers/transfer.ts';
import { isNonZero } from '../../../domain/kernel/decimal.ts';
import { Card } from '../../components/blocks.tsx';
import { Switch } from '../../components/switch.tsx';
import { Steps, Table } from '../../components/table.tsx';
import { Amount, Aside } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { currency } from '../../forms/common.ts';
import { decimal, text } from '../../forms/controls.tsx';
import type { Field, Values } from '../../forms/field.ts';
import { adapted, rows, section } from '../../forms/groups.tsx';
import { liveForm } from '../../forms/live-form.tsx';
import { view } from '../../http/page.tsx';
import { FEE_PACKAGES, trailTo } from '../crumbs.ts';

function legs(name: string, noun: string): Field {
  const part = adapted(decimal('part', 'Part', { example: 'The rest' }), {
    toApi({ part }) {
      const typed = String(part ?? '');
      if (typed === '') return { remaining: 'remaining' };
      return typed.endsWith('%') ? { share: { percentage: typed.slice(0, -1).trim() } } : { amount: { value: typed } };
    },
    fromApi: (values) => values,
    pointers: () => ({ '/amount': 'part', '/share': 'part' }),
  });
  return rows(name, [text('accountAlias', words(noun)), part], { noun, initial: 1 });
}

const PARTS = 'A part is an amount, a share such as 25%, or empty for the rest.';

const FIELDS = [
  decimal('value', 'Amount'),
  currency('asset', 'Asset'),
  section('From', [legs('from', 'source')], PARTS),
  section('To', [legs('to', 'recipient')]),
];

function transactionOf({ value, asset, from, to }: Values) {
  const inAsset = (typed: unknown) =>
    (typed as LegInput[]).map((leg) => ({ ...leg, amount: leg.amount && { ...leg.amount, asset } }));
  return { send: { asset, value, source: { from: inAsset(from) }, distribute: { to: inAsset(to) } } };
}

function LegsCard({ title, legs, total }: { title: string; legs: readonly Leg[]; total: string }) {
  const steps = legs.map(({ accountAlias, amount }) => ({ description: accountAlias, amount: amount.value }));
  return (
    <Card title={title}>
      <Steps steps={[...steps, { description: 'Total', amount: total }]} currency={legs[0]?.amount.asset ?? ''} />
    </Card>
  );
}

function Simulated({ transfer: { transaction, fees, exemption } }: { transfer: TransferResult }) {
  const { asset, value, source, distribute } = transaction.send;
  return (
    <>
      <Card title="Fees">
        <Table
          label="Fees"
          rows={fees}
          empty={exemption?.detail ?? 'No fee applies.'}
          columns={[
            ['Fee', (fee) => [fee.feeLabel, <Aside>{fee.isDeductibleFrom ? 'Deducted' : 'Added'}</Aside>]],
            [
              'Borne by',
              ({ shares }) =>
                shares.map((share) => (
                  <div>
                    {share.accountAlias} <Amount value={share.amount} />
                  </div>
                )),
              'number',
            ],
            ['Amount', (fee) => <Amount value={fee.amount} currency={asset} />, 'number'],
          ]}
        />
      </Card>
      <LegsCard title="Sources pay" legs={source.from} total={value} />
      <LegsCard title="Recipients get" legs={distribute.to} total={value} />
    </>
  );
}

export const simulationPage = view('/fee-packages/:id/simulate', async (visit) => {
  const { api, params } = visit;
  const feePackage = await api.get('/v1/fee-packages/{id}', { params });
  const { id, assetCode, minimumAmount, maximumAmount } = feePackage;
  return {
    title: 'Simulate a transfer',
    trail: trailTo(FEE_PACKAGES, id, feePackage.feeGroupLabel),
    about: 'Prices a transfer with this package, enabled or not. Nothing is recorded.',
    actions: <Switch list="/fee-packages" of={feePackage} />,
    body: await liveForm(visit, {
      fields: FIELDS,
      values: {
        asset: assetCode,
        value: maximumAmount ?? (isNonZero(minimumAmount) ? minimumAmount : '100'),
        from: [{ accountAlias: '@payer' }],
        to: [{ accountAlias: '@payee' }],
      },
      verb: 'Simulate',
      waiting: 'Type an amount and an asset.',
      async answer(values) {
        if (!values.value || !values.asset) return undefined;
        return (
          <Simulated
            transfer={
              await api.post('/v1/transfers/preview', { body: { packageId: id, transaction: transactionOf(values) } })
            }
          />
        );
      },
    }),
  };
});
