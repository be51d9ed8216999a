import type { Child } from 'hono/jsx';
import type { LineView } from '../../../domain/billing/runs/lines.ts';
import type { BillView, ResultView } from '../../../domain/billing/runs/result.ts';
import { counted } from '../../../domain/kernel/words.ts';
import { Callout, Card, Columns, Empty, Figures } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Column } from '../../components/table.tsx';
import { PagedTable, pageQuery, Steps } from '../../components/table.tsx';
import { AccountLink, Amount, Badge, ShortList } from '../../components/values.tsx';
import { grouped, monthText, words } from '../../components/words.ts';
import { href, hrefOf } from '../../http/href.ts';
import type { Visit } from '../../http/visit.ts';
import { ACCOUNT_FILTER } from '../events/fees.tsx';

const RESULTS_EXPLAINED = 50;

function ResultCard({ result }: { result: ResultView }) {
  const { metadata } = result;
  const leftOut = Object.entries(metadata.excluded).flatMap(([reason, count]) =>
    count > 0 ? `${grouped(count)} ${words(reason).toLowerCase()}` : [],
  );
  return (
    <Card
      title={result.billingPackageLabel}
      about={[counted(result.totalAccounts, 'account'), leftOut.length > 0 && `. Left out: ${leftOut.join(', ')}`]}
      actions={[
        result.kind === 'adjustment' && <Badge status="adjustment" />,
        <LinkButton to={hrefOf('/billing-packages', result.billingPackageId)} kind="small">
          Package
        </LinkButton>,
      ]}
    >
      <Steps steps={metadata.steps} currency={result.assetCode} />
    </Card>
  );
}

function commitQuestion(period: string): string {
  return `Commit ${monthText(period)}? The period is calculated afresh and its results become fees. This cannot be undone.`;
}

function TotalsCard({ bill, query }: { bill: BillView; query: Visit['query'] }) {
  const { period, committed, results, skipped, summary } = bill;
  // A commit must take the packages that this run took. Where it took only some, the address has to say which.
  const { type, ledgerId } = query;
  const isNarrowed = skipped.some(({ reason }) => reason === 'other_ledger' || reason === 'other_type');
  const commit =
    isNarrowed && !type && !ledgerId ? (
      <LinkButton to={href('/runs/calculate', { period })}>Calculate again to commit</LinkButton>
    ) : (
      <ActionButton
        to={hrefOf('/periods', period, 'commit', { type, ledgerId })}
        kind="primary"
        confirm={commitQuestion(period)}
      >
        Commit
      </ActionButton>
    );
  return (
    <Card
      title={monthText(period)}
      about={committed ? 'These results are fees.' : 'Only a calculation: nothing has been billed by it.'}
      actions={committed ? <LinkButton to={href('/periods')}>Go to periods</LinkButton> : commit}
    >
      {results.length > 0 ? (
        <Figures
          of={[
            ...Object.entries(summary.totals).map(
              ([currency, total]) => [`Total in ${currency}`, <Amount value={total} currency={currency} />] as const,
            ),
            ['Results', grouped(summary.totalResults)],
          ]}
        />
      ) : (
        <Empty>No billing package bills this period.</Empty>
      )}
    </Card>
  );
}

const money = (heading: string, field: 'amount' | 'billedBefore' | 'due'): Column<LineView> => [
  heading,
  (line) => <Amount value={line[field]} currency={line.assetCode} />,
  'number',
];

const LINE_COLUMNS: Column<LineView>[] = [
  ['Account', (line) => <AccountLink id={line.accountId} />],
  [
    'Package and arithmetic',
    (line) => (
      <details>
        <summary>{line.billingPackageLabel}</summary>
        <Steps steps={line.steps} currency={line.assetCode} />
      </details>
    ),
  ],
  ['Usage', (line) => grouped(line.quantity), 'number'],
  money('Charge', 'amount'),
  money('Billed before', 'billedBefore'),
  money('Due', 'due'),
];

export async function billResult(visit: Visit, bill: BillView): Promise<Child> {
  const { results, skipped } = bill;
  const lines = await visit.api.get('/v1/runs/{id}/lines', {
    params: visit.params,
    query: pageQuery(visit, 'accountId'),
  });
  return (
    <>
      <TotalsCard bill={bill} query={visit.query} />
      <Columns>
        {results.slice(0, RESULTS_EXPLAINED).map((result) => (
          <ResultCard result={result} />
        ))}
      </Columns>
      {results.length > RESULTS_EXPLAINED && (
        <Callout tone="plain">
          These are the first {RESULTS_EXPLAINED} results. The accounts below cover all of them.
        </Callout>
      )}
      {skipped.length > 0 && (
        <Card title="Packages that were skipped">
          <div class="padded">
            <ShortList
              texts={skipped.map(
                ({ billingPackageLabel, reason }) => `${billingPackageLabel}: ${words(reason).toLowerCase()}`,
              )}
            />
          </div>
        </Card>
      )}
      <Card title="Each account’s share" actions={<FilterBar filters={[ACCOUNT_FILTER]} />}>
        <PagedTable
          label="Each account’s share"
          page={lines}
          empty="No account had anything to bill."
          columns={LINE_COLUMNS}
        />
      </Card>
    </>
  );
}
