import type { RecurrentAssignmentView } from '../../../domain/billing/recurrent/assignment.ts';
import type { ChargeView } from '../../../domain/billing/recurrent/charge.ts';
import type { RecurrentTerms } from '../../../domain/prices/recurrent-template.ts';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import type { Column } from '../../components/table.tsx';
import { Amount, Aside, Badge, Reference, Span, Time } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { hrefOf } from '../../http/href.ts';

export function TermsAmount({ terms }: { terms: Pick<RecurrentTerms, 'amount' | 'currency' | 'interval' | 'topUp'> }) {
  return (
    <>
      <Amount value={terms.amount} currency={terms.currency} />
      <Aside>
        {words(terms.interval)}
        {terms.topUp && ' minimum'}
      </Aside>
    </>
  );
}

export function RecurrentActions({
  of: { id, name, status, pricingId },
  kind,
}: {
  of: RecurrentAssignmentView;
  kind?: 'small';
}) {
  if (pricingId)
    return (
      <LinkButton to={hrefOf('/pricings', pricingId)} kind={kind}>
        Open its pricing
      </LinkButton>
    );
  if (status === 'canceled') return null;
  const to = (verb: string) => hrefOf('/recurrent', id, verb);
  return (
    <>
      {status === 'active' ? (
        <ActionButton to={to('suspend')} kind={kind}>
          Suspend
        </ActionButton>
      ) : (
        <ActionButton to={to('resume')} kind={kind}>
          Resume
        </ActionButton>
      )}
      <ActionButton to={to('cancel')} kind={kind} confirm={`Cancel ${name}? This is final, and refunds nothing.`}>
        Cancel fee
      </ActionButton>
    </>
  );
}

/** A template's list tells assignments apart by account, and an account's by fee. */
export function recurrentColumns(first: 'Account' | 'Fee'): Column<RecurrentAssignmentView>[] {
  return [
    [
      first,
      ({ id, name, targetId }) => (
        <Reference list="/recurrent" id={id}>
          {first === 'Fee' ? name : targetId}
        </Reference>
      ),
    ],
    ['Status', ({ status }) => <Badge status={status} />],
    [
      'When',
      ({ effectiveFrom, effectiveTo, canceledAt }) => <Span from={effectiveFrom} to={canceledAt ?? effectiveTo} />,
    ],
    ['Next charge', ({ nextChargeAt }) => <Time at={nextChargeAt} />],
    ['Amount', (assignment) => <TermsAmount terms={assignment} />, 'number'],
    ['Actions', (assignment) => <RecurrentActions of={assignment} kind="small" />, 'actions'],
  ];
}

export const CHARGE_COLUMNS: Column<ChargeView>[] = [
  [
    'Charge',
    ({ ledgerEntryId, name, kind }) => [
      <a href={hrefOf('/fees', ledgerEntryId)}>{name}</a>,
      kind !== 'charge' && [' ', <Badge status={kind} />],
    ],
  ],
  ['For', ({ period, settlementId }) => period ?? ['Settlement ', <Reference list="/settlements" id={settlementId} />]],
  ['Date', ({ datedAt }) => <Time at={datedAt} />],
  ['Amount', ({ amount, currency }) => <Amount value={amount} currency={currency} />, 'number'],
];
