import { DOUBT_CODES } from '../../../domain/events/event.ts';
import { shownAmount } from '../../../domain/events/fees/fee-view.ts';
import { Card } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { AccountLink, Amount, Reference, Time } from '../../components/values.tsx';
import { ifFound } from '../../http/api-client.ts';
import { href } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { EventBadges } from './event-badges.tsx';
import { ACCOUNT_FILTER, PERIOD_FILTER } from './fees.tsx';

async function eventList(visit: Visit): Promise<Screen> {
  const page = visit.query.id
    ? await onlyEvent(visit, visit.query.id)
    : await visit.api.get('/v1/events', {
        query: { ...pageQuery(visit, 'accountId', 'type', 'period', 'originalEventId', 'warning'), order: 'desc' },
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
            { name: 'originalEventId', label: 'Follows' },
            { name: 'warning', label: 'Warning', choices: DOUBT_CODES },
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

export const eventListPage = view('/events', eventList);
