import type { FeeView } from '../../../domain/events/fees/fee-view.ts';
import { mayBeFollowed } from '../../../domain/events/kinds.ts';
import type { Priced } from '../../../domain/events/priced.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import { Card, Columns, Facts } from '../../components/blocks.tsx';
import { Table } from '../../components/table.tsx';
import { AccountLink, Amount, Aside, Reference, Time } from '../../components/values.tsx';
import { grouped } from '../../components/words.ts';
import { view } from '../../http/page.tsx';
import { EVENTS } from '../crumbs.ts';
import { eventActions } from './event-actions.tsx';
import { EventBadges } from './event-badges.tsx';
import { SplitCard, Warnings } from './explanation.tsx';
import { FEE_COLUMNS } from './fee-columns.tsx';
import { followersCard } from './followers.tsx';

function EventFacts({ event }: { event: Priced }) {
  const amount = (value: string | null) => value && <Amount value={value} currency={event.currency} />;
  const canBeUsedUp = event.outcome === 'successful' && mayBeFollowed(event.type);
  return (
    <Card>
      <Facts
        of={[
          ['Type', event.type],
          ['Amount', amount(event.amount)],
          ['Left to refund or reverse', canBeUsedUp && amount(event.remainingAmount)],
          ['Quantity', event.quantity !== '1' && grouped(event.quantity)],
          ['Follows', event.originalEventId && <Reference list="/events" id={event.originalEventId} />],
          ['Time', <Time at={event.occurredAt} />],
          ['Recorded', <Time at={event.recordedAt} />],
          ['Voided', event.voidedAt && <Time at={event.voidedAt} />],
          ['Account', event.accountId && <AccountLink id={event.accountId} />],
          ['Channel', event.channelId && <AccountLink id={event.channelId} />],
          ['Terminal', event.terminalId && <AccountLink id={event.terminalId} />],
          ['Payment method', event.paymentMethod],
          ['Card brand', event.cardBrand],
          ['Route', event.transactionRoute],
          ['Ledger', event.ledgerId],
          ['Balance', event.balanceId],
          ...Object.entries(event.properties).map(([property, value]) => [property, String(value)] as const),
        ]}
      />
    </Card>
  );
}

function FeesCard({ fees }: { fees: readonly FeeView[] }) {
  const { name, settlement } = FEE_COLUMNS;
  const amount = (fee: FeeView) => [
    <Amount value={fee.amount} currency={fee.currency} />,
    fee.kind === 'charge' && fee.remainingAmount !== fee.amount && (
      <Aside>
        Now <Amount value={fee.remainingAmount} currency={fee.currency} />
      </Aside>
    ),
  ];
  const paid = ({ component, direction, kind }: FeeView) => {
    if (component !== 'merchant') return `To the ${component}`;
    return (direction === 'cashback') === (kind === 'charge') ? 'To the client' : 'By the client';
  };
  return (
    <Card title="Fees">
      <Table
        label="Fees"
        rows={fees}
        columns={[name, ['Paid', paid], settlement, ['Amount', amount, 'number']]}
        empty="No rule priced this event. Billing packages may still count it as usage."
      />
    </Card>
  );
}

export const eventPage = view('/events/:id', async ({ api, params }) => {
  const [event, fees] = await Promise.all([
    api.get('/v1/events/{id}', { params }),
    api.get('/v1/fees', { query: { eventId: params.id, limit: LIMITS.pageItems } }),
  ]);
  return {
    title: event.id,
    trail: [EVENTS],
    badge: <EventBadges event={event} />,
    actions: await eventActions(api, event),
    body: [
      <Warnings priced={event} />,
      <EventFacts event={event} />,
      await followersCard(api, event),
      <Columns>
        <FeesCard fees={[...fees.items, ...(event.shares ?? [])]} />
        <SplitCard priced={event} />
      </Columns>,
    ],
  };
});
