import { STAFF_AND_MERCHANT } from '../../../api/http/route.ts';
import { COMPONENTS, SETTLEMENTS } from '../../../domain/events/fees/fee.ts';
import type { FeeView } from '../../../domain/events/fees/fee-view.ts';
import { negateText } from '../../../domain/kernel/decimal.ts';
import { Card, Columns, Facts, Stack } from '../../components/blocks.tsx';
import type { ListFilter } from '../../components/filter-bar.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery, Table } from '../../components/table.tsx';
import { AccountLink, Amount, Badge, Reference, Time } from '../../components/values.tsx';
import { grouped, words } from '../../components/words.ts';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { FEES } from '../crumbs.ts';
import { eventActions } from './event-actions.tsx';
import { ExplanationCard, SplitCard, Warnings } from './explanation.tsx';
import { FEE_COLUMNS } from './fee-columns.tsx';

export const PERIOD_FILTER = { name: 'period', label: 'Period', example: '2026-03' };
export const ACCOUNT_FILTER = { name: 'accountId', label: 'Account' };

export async function feeList(visit: Visit): Promise<Screen> {
  const { api, isStaff } = visit;
  const filters: ListFilter[] = [
    ...(isStaff ? [ACCOUNT_FILTER] : []),
    { name: 'eventId', label: 'Event' },
    PERIOD_FILTER,
    { name: 'settlement', label: 'Settlement', choices: SETTLEMENTS },
    ...(isStaff ? [{ name: 'component', label: 'Share', choices: COMPONENTS, usual: 'merchant' }] : []),
  ];
  const page = await api.get('/v1/fees', {
    query: { ...pageQuery(visit, ...filters.map(({ name }) => name)), order: 'desc' },
  });
  const { name, date, account, cause, settlement, amount } = FEE_COLUMNS;
  return {
    title: 'Fees',
    body: (
      <>
        <FilterBar filters={filters} />
        <Card>
          <PagedTable
            label="Fees"
            page={page}
            columns={[name, date, isStaff && account, cause, settlement, amount]}
            empty={
              isStaff
                ? 'No fees yet. Assign a fee schedule, then send or import events.'
                : 'You have not been charged a fee yet.'
            }
          />
        </Card>
      </>
    ),
  };
}

export async function commissionList(visit: Visit): Promise<Screen> {
  const page = await visit.api.get('/v1/commissions', { query: { ...pageQuery(visit, 'period'), order: 'desc' } });
  return {
    title: 'Commissions',
    about: 'Newest first.',
    body: (
      <>
        <FilterBar filters={[PERIOD_FILTER]} />
        <Card>
          <PagedTable
            label="Commissions"
            page={page}
            empty="No commissions yet. They appear as your merchants take payments."
            columns={[
              ['Payment', (commission) => commission.eventId],
              ['Commission', ({ id }) => <code>{id}</code>],
              ['Amount', ({ amount, currency }) => <Amount value={amount} currency={currency} />, 'number'],
            ]}
          />
        </Card>
      </>
    ),
  };
}

/** A negative entry, as of cashback or a return, is posted the other way round. */
function postingsOf({ debit, credit, amount }: NonNullable<FeeView['ledgerEntry']>, currency: string) {
  const [debited, credited, value] = amount.startsWith('-')
    ? [credit, debit, negateText(amount)]
    : [debit, credit, amount];
  const shown = <Amount value={value} currency={currency} />;
  return [
    { account: debited, debit: shown },
    { account: credited, credit: shown },
  ];
}

function LedgerCard({ fee }: { fee: FeeView }) {
  if (!fee.explanation) return null;
  const entries = fee.ledgerEntry ? postingsOf(fee.ledgerEntry, fee.currency) : [];
  return (
    <Card title="Ledger entries">
      <Table
        label="Ledger entries"
        rows={entries}
        empty="Provider cost is a memo, and is not posted."
        columns={[
          ['Account', (entry) => entry.account],
          ['Debit', (entry) => entry.debit, 'number'],
          ['Credit', (entry) => entry.credit, 'number'],
        ]}
      />
    </Card>
  );
}

async function feeScreen({ api, params, isStaff }: Visit): Promise<Screen> {
  const fee = await api.get('/v1/fees/{id}', { params });
  const priced = isStaff && fee.eventId ? await api.get('/v1/events/{id}', { params: { id: fee.eventId } }) : undefined;
  const amount = (value: string | undefined) => value && <Amount value={value} currency={fee.currency} />;
  return {
    title: `${fee.name}: ${grouped(fee.amount)} ${fee.currency}`,
    trail: [FEES],
    badge: <Badge status={fee.status} />,
    actions: priced && (await eventActions(api, priced)),
    body: (
      <>
        <Card>
          <Facts
            of={[
              ['Date', <Time at={fee.datedAt} />],
              ['Account', <AccountLink id={fee.accountId} />],
              ['Event', fee.eventId && <Reference list="/events" id={fee.eventId} />],
              ['Period', fee.period],
              ['Kind', words(fee.direction === 'cashback' ? `cashback ${fee.kind}` : fee.kind)],
              ['Share of', fee.component !== 'merchant' && `The ${fee.component}`],
              ['Settlement', words(fee.settlement)],
              ['Balance', fee.balanceId],
              ['Left after returns', fee.remainingAmount !== fee.amount && amount(fee.remainingAmount)],
              ['Cost', amount(fee.cost)],
              ['Description', fee.description],
            ]}
          />
        </Card>
        <Columns>
          <ExplanationCard fee={fee} title="How it was worked out" />
          <Stack>
            {priced && <Warnings priced={priced} />}
            {priced && <SplitCard priced={priced} />}
            <LedgerCard fee={fee} />
          </Stack>
        </Columns>
      </>
    ),
  };
}

export const feePages = [
  view('/fees', feeList, { roles: STAFF_AND_MERCHANT }),
  view('/fees/:id', feeScreen, { roles: STAFF_AND_MERCHANT }),
  view('/commissions', commissionList, { roles: ['partner'] }),
];
