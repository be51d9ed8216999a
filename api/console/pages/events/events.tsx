import type { Priced } from '../../../../domain/events/priced.ts';
import { shownAmount } from '../../../../domain/fees/fee-view.ts';
import { LIMITS } from '../../../../domain/limits.ts';
import { Card, Columns, Facts, Stack } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery, Table } from '../../components/table.tsx';
import { AccountLink, Amount, Badge, Reference, Time } from '../../components/values.tsx';
import { grouped } from '../../components/words.ts';
import { ifFound } from '../../http/api-client.ts';
import { href } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { EVENTS } from '../crumbs.ts';
import { EventActions } from './corrections.tsx';
import { SplitCard } from './explanation.tsx';
import { FEE_COLUMNS } from './fee-columns.tsx';
import { ACCOUNT_FILTER, PERIOD_FILTER } from './fees.tsx';

function EventBadges({ event }: { event: Priced }) {
  return (
    <>
      {[event.outcome === 'declined' && 'declined', event.voidedAt && 'voided'].map(
        (status) => status && [' ', <Badge status={status} />],
      )}
    </>
  );
}

async function eventList(visit: Visit): Promise<Screen> {
  const page = visit.query.id
    ? await onlyEvent(visit, visit.query.id)
    : await visit.api.get('/v1/events', {
        query: { ...pageQuery(visit, 'accountId', 'type', 'period'), order: 'desc' },
      });
  return {
    title: 'Events',
    actions: <LinkButton to={href('/imports')}>Import events</LinkButton>,
    body: (
      <>
        <FilterBar
          filters={[
            { name: 'id', label: 'Event id' },
            ACCOUNT_FILTER,
            { name: 'type', label: 'Type', example: 'payment' },
            PERIOD_FILTER,
          ]}
        />
        <Card>
          <PagedTable
            label="Events"
            page={page}
            empty="No events yet. Import a file of them, or send them to POST /v1/events."
            columns={[
              ['Event', (event) => [<Reference list="/events" id={event.id} />, <EventBadges event={event} />]],
              ['Time', (event) => <Time at={event.occurredAt} />],
              ['Type', (event) => event.type],
              ['Account', (event) => <AccountLink id={event.accountId} />],
              ['Amount', (event) => <Amount value={event.amount} currency={event.currency} />, 'number'],
              [
                'Fees',
                ({ fees }) =>
                  fees.length > 0
                    ? fees.map((fee) => (
                        <div>
                          <Amount value={shownAmount(fee, fee.amount)} currency={fee.currency} />
                        </div>
                      ))
                    : null,
                'number',
              ],
            ]}
          />
        </Card>
      </>
    ),
  };
}

async function onlyEvent({ api }: Visit, id: string) {
  const event = await ifFound(api.get('/v1/events/{id}', { params: { id } }));
  return { items: event ? [event] : [], nextCursor: null };
}

async function eventScreen({ api, params }: Visit): Promise<Screen> {
  const [event, fees] = await Promise.all([
    api.get('/v1/events/{id}', { params }),
    api.get('/v1/fees', { query: { eventId: params.id, limit: LIMITS.pageItems } }),
  ]);
  const { name, settlement, amount } = FEE_COLUMNS;
  return {
    title: event.id,
    trail: [EVENTS],
    badge: <EventBadges event={event} />,
    actions: <EventActions priced={event} />,
    body: (
      <>
        <Card>
          <Facts
            of={[
              ['Type', event.type],
              ['Amount', event.amount && <Amount value={event.amount} currency={event.currency} />],
              ['Quantity', event.quantity !== '1' && grouped(event.quantity)],
              ['Time', <Time at={event.occurredAt} />],
              ['Recorded', <Time at={event.recordedAt} />],
              ['Refund of', event.refundOf && <Reference list="/events" id={event.refundOf} />],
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
        <Columns>
          <Card title="Fees">
            <Table
              label="Fees"
              rows={[...fees.items, ...(event.shares ?? [])]}
              columns={[
                name,
                ['Paid', (fee) => (fee.component === 'merchant' ? 'By the client' : `To the ${fee.component}`)],
                settlement,
                amount,
              ]}
              empty="No rule priced this event. Billing packages may still count it as usage."
            />
          </Card>
          <Stack>
            <SplitCard priced={event} />
          </Stack>
        </Columns>
      </>
    ),
  };
}

export const eventPages = [view('/events', eventList), view('/events/:id', eventScreen)];
