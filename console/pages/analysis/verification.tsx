import type { Verification } from '../../../domain/analysis/verification.ts';
import { Callout, Card, Figures } from '../../components/blocks.tsx';
import { Table } from '../../components/table.tsx';
import { AccountLink, Reference } from '../../components/values.tsx';
import { grouped } from '../../components/words.ts';
import { period } from '../../forms/common.ts';
import { editor } from '../../forms/editor.tsx';
import { hrefOf } from '../../http/href.ts';
import { RUNS } from '../crumbs.ts';

export function VerificationResult({ verification }: { verification: Verification }) {
  const { checked, mismatchCount, mismatches, ledgerBalanced } = verification;
  return (
    <>
      {mismatchCount === 0 && ledgerBalanced ? (
        <Callout tone="good">Every fee comes out as it is stored, and the ledger balances.</Callout>
      ) : (
        <Callout tone="bad">The period does not verify. Do not bill from it until you know why.</Callout>
      )}
      <Card>
        <Figures
          of={[
            ['Fees recalculated', grouped(checked)],
            ['Mismatches', grouped(mismatchCount)],
            ['Ledger', ledgerBalanced ? 'Balanced' : 'Not balanced'],
          ]}
        />
      </Card>
      {mismatchCount > 0 && (
        <Card
          title="Mismatches"
          about={mismatches.length < mismatchCount && `The first ${grouped(mismatches.length)}.`}
        >
          <Table
            label="Mismatches"
            rows={mismatches}
            columns={[
              [
                'Fee',
                ({ feeId, name }) => (
                  <Reference list="/fees" id={feeId}>
                    {name}
                  </Reference>
                ),
              ],
              ['Event', ({ eventId }) => <Reference list="/events" id={eventId} />],
              ['Account', ({ accountId }) => <AccountLink id={accountId} />],
              ['What is wrong', ({ detail }) => detail],
            ]}
          />
        </Card>
      )}
    </>
  );
}

export const verificationPage = editor('/runs/verify', async ({ api, query }) => ({
  title: 'Verify a period',
  trail: [RUNS],
  about:
    'Recalculates every stored fee from the rule and inputs that it names, and checks the ledger. It changes nothing.',
  fields: [period()],
  values: { period: query.period ?? (await api.get('/v1/revenue')).period },
  verb: 'Verify',
  save: async (body) => ({ to: hrefOf('/runs', await api.start('/v1/verifications', { body })) }),
}));
