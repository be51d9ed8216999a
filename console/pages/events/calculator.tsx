import { OUTCOMES } from '../../../domain/events/event.ts';
import type { Priced } from '../../../domain/events/priced.ts';
import { Card, Empty, Tabs } from '../../components/blocks.tsx';
import { currency, eventType } from '../../forms/common.ts';
import { choice, decimal, text, time } from '../../forms/controls.tsx';
import { folded, pairs } from '../../forms/groups.tsx';
import { liveForm } from '../../forms/live-form.tsx';
import { href } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { ExplanationCard, SplitCard, Warnings } from './explanation.tsx';

const FIELDS = [
  decimal('amount', 'Amount'),
  currency(),
  text('accountId', 'Account'),
  text('paymentMethod', 'Payment method'),
  text('cardBrand', 'Card brand'),
  text('terminalId', 'Terminal'),
  text('channelId', 'Channel'),
  eventType('type', 'Type', { initial: 'payment' }),
  folded('More about the event', [
    choice('outcome', 'Outcome', OUTCOMES),
    time('occurredAt', 'Time', { hint: 'Now, if left empty.' }),
    text('originalEventId', 'Follows the event', { hint: 'For a refund, a chargeback or a reversal.' }),
    decimal('quantity', 'Quantity'),
    text('transactionRoute', 'Route'),
    text('ledgerId', 'Ledger'),
    text('balanceId', 'Balance'),
    currency('balanceCurrency', 'Balance’s currency'),
  ]),
  pairs('properties', 'property', text('name', 'Property'), text('value', 'Value')),
];

function Answer({ priced }: { priced: Priced }) {
  const fees = [...priced.fees, ...(priced.shares ?? [])];
  return (
    <>
      <Warnings priced={priced} />
      {fees.length === 0 && (
        <Card>
          <Empty>No rule prices this event.</Empty>
        </Card>
      )}
      <SplitCard priced={priced} />
      {fees.map((fee) => (
        <ExplanationCard
          fee={fee}
          title={
            fee.component === 'merchant'
              ? `${fee.name} (${fee.direction === 'cashback' ? 'cashback' : fee.settlement})`
              : `The ${fee.component}’s share`
          }
        />
      ))}
    </>
  );
}

/** It opens on a payment like the latest, so that there is an answer to start from. */
export async function likeLatestPayment({ api, query }: Visit): Promise<object> {
  if (query._typed) return {};
  const { items } = await api.get('/v1/events', { query: { limit: 20, order: 'desc' } });
  const { currency, accountId, paymentMethod, terminalId } = items.find((event) => event.type === 'payment') ?? {};
  return { amount: '100', currency, accountId, paymentMethod, terminalId };
}

export function CalculatorTabs() {
  return (
    <Tabs
      tabs={[
        ['One payment', href('/calculator')],
        ['Margin check', href('/calculator/margin')],
      ]}
    />
  );
}

export const calculatorPage = view('/calculator', async (visit) => ({
  title: 'Calculator',
  about: 'Prices a payment as recording it would. Nothing is stored or counted.',
  body: [
    <CalculatorTabs />,
    await liveForm(visit, {
      fields: FIELDS,
      values: await likeLatestPayment(visit),
      verb: 'Calculate',
      waiting: 'Type an amount and a currency.',
      answer: async (body) =>
        body.amount && !body.currency && !body.originalEventId ? undefined : (
          <Answer priced={await visit.api.post('/v1/events/preview', { body })} />
        ),
    }),
  ],
}));
