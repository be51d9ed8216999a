import type { AmountRange, MarginCheck, MarginWarning } from '../../../domain/analysis/margin-check.ts';
import { describeRange } from '../../../domain/analysis/margin-check.ts';
import { Callout, Card } from '../../components/blocks.tsx';
import { Chart } from '../../components/chart.tsx';
import { currency } from '../../forms/common.ts';
import { text, time } from '../../forms/controls.tsx';
import { pairs } from '../../forms/groups.tsx';
import { liveForm } from '../../forms/live-form.tsx';
import { href } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import { CalculatorTabs, likeLatestPayment } from '../events/calculator.tsx';

const FIELDS = [
  text('accountId', 'Merchant'),
  currency(),
  text('paymentMethod', 'Payment method'),
  text('terminalId', 'Terminal'),
  text('cardBrand', 'Card brand'),
  text('channelId', 'Channel'),
  text('type', 'Type', { initial: 'payment' }),
  time('at', 'Prices as of', { hint: 'Now, if left empty.' }),
  pairs('properties', 'property', text('name', 'Property'), text('value', 'Value')),
];

/** A warning that holds for any merchant or method is shown with one that has no prices of its own. */
export function marginCheckHref({
  accountId,
  paymentMethod,
  currency,
  terminalId,
  cardBrand,
  channelId,
}: MarginWarning): string {
  return href('/calculator/margin', {
    accountId: accountId ?? 'any',
    paymentMethod: paymentMethod ?? 'any',
    currency,
    terminalId,
    cardBrand,
    channelId,
  });
}

function MarginAnswer({ check }: { check: MarginCheck }) {
  const { currency, lossRanges, gapRanges, curve, notes } = check;
  const listed = (ranges: readonly AmountRange[]) =>
    ranges.map((range) => describeRange(range, currency)).join(', and ');
  return (
    <>
      {lossRanges.length > 0 ? (
        <Callout tone="bad">You lose money on payments {listed(lossRanges)}.</Callout>
      ) : (
        <Callout tone="good">No amount loses money.</Callout>
      )}
      {gapRanges.length > 0 && (
        <Callout tone="warn">No price covers payments {listed(gapRanges)}, so they are refused.</Callout>
      )}
      {curve.length > 0 && (
        <Card title="Fee and cost against amount" about={`In ${currency}, before rounding. A loss is shaded.`}>
          <Chart
            label="Fee and cost against amount"
            data={{
              axis: 'numbers',
              xLabel: 'Amount',
              x: curve.map((point) => point.amount),
              unit: currency,
              series: [
                { label: 'Fee', values: curve.map((point) => point.merchantFee) },
                { label: 'Cost', values: curve.map((point) => point.cost), tone: 'warn' },
              ],
              shaded: lossRanges,
            }}
          />
        </Card>
      )}
      {notes.map((note) => (
        <Callout tone="plain">{note}</Callout>
      ))}
    </>
  );
}

export const marginPage = view('/calculator/margin', async (visit) => ({
  title: 'Calculator',
  about: 'Finds exactly the amounts at which a merchant’s fee is less than what you pay out of it.',
  body: [
    <CalculatorTabs />,
    await liveForm(visit, {
      fields: FIELDS,
      values: visit.query.currency ? visit.query : { ...(await likeLatestPayment(visit)), ...visit.query },
      verb: 'Check',
      waiting: 'Name a merchant, a currency and a payment method.',
      answer: async (body) =>
        body.accountId && body.currency && body.paymentMethod ? (
          <MarginAnswer check={await visit.api.post('/v1/margin-checks', { body })} />
        ) : undefined,
    }),
  ],
}));
