import type { Child } from 'hono/jsx';
import type { SettlementLine } from '../../../domain/payouts/settlements/line.ts';
import type { SettlementView } from '../../../domain/payouts/settlements/settlement.ts';
import { Card } from '../../components/blocks.tsx';
import { Pager, pageQuery, Table } from '../../components/table.tsx';
import { Amount, Reference, Time, Total } from '../../components/values.tsx';
import { grouped, words } from '../../components/words.ts';
import { hrefOf } from '../../http/href.ts';
import type { Visit } from '../../http/visit.ts';

function LineTitle({ line: { type, feeId, name } }: { line: SettlementLine }) {
  return <>{feeId ? [`${words(type)}: `, <a href={hrefOf('/fees', feeId)}>{name}</a>] : words(type)}</>;
}

export async function linesCard(visit: Visit, { id, currency, netToMerchant }: SettlementView): Promise<Child> {
  const { items, nextCursor } = await visit.api.get('/v1/settlements/{id}/lines', {
    params: { id },
    query: pageQuery(visit),
  });
  const isWhole = !nextCursor && !visit.query.cursor;
  const total = <Total of={items.map(({ amount }) => amount)} currency={currency} />;
  return (
    <Card title="Lines" about={!isWhole && `All pages add up to the net of ${grouped(netToMerchant)} ${currency}.`}>
      <Table
        label="Lines"
        rows={items}
        empty="It found nothing to settle."
        columns={[
          ['Line', (line) => <LineTitle line={line} />],
          ['Event', (line) => <Reference list="/events" id={line.eventId} />],
          ['Date', (line) => <Time at={line.datedAt} />],
          ['Amount', (line) => <Amount value={line.amount} currency={currency} />, 'number'],
        ]}
        total={[isWhole ? 'Net to merchant' : 'On this page', null, null, total]}
      />
      <Pager nextCursor={nextCursor} />
    </Card>
  );
}
