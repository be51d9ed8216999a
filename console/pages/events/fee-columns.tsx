import type { FeeView } from '../../../domain/events/fees/fee-view.ts';
import type { Column } from '../../components/table.tsx';
import { AccountLink, Amount, Aside, Badge, Reference, Time } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { hrefOf } from '../../http/href.ts';

function FeeName({ fee }: { fee: FeeView }) {
  const remarks = [
    fee.kind !== 'charge' && fee.kind,
    fee.direction === 'cashback' && 'cashback',
    fee.status !== 'posted' && fee.status,
  ];
  return (
    <>
      <a href={hrefOf('/fees', fee.id)}>{fee.name}</a>
      {remarks.map((remark) => remark && [' ', <Badge status={remark} />])}
    </>
  );
}

export const FEE_COLUMNS = {
  name: ['Fee', (fee) => <FeeName fee={fee} />],
  nameAndDate: [
    'Fee',
    (fee) => [
      <FeeName fee={fee} />,
      <Aside>
        <Time at={fee.datedAt} />
      </Aside>,
    ],
  ],
  date: ['Date', (fee) => <Time at={fee.datedAt} />],
  account: ['Account', (fee) => <AccountLink id={fee.accountId} />],
  cause: ['For', (fee) => (fee.eventId ? <Reference list="/events" id={fee.eventId} /> : fee.period)],
  settlement: ['Settlement', (fee) => words(fee.settlement)],
  amount: ['Amount', (fee) => <Amount value={fee.amount} currency={fee.currency} />, 'number'],
} satisfies Record<string, Column<FeeView>>;
