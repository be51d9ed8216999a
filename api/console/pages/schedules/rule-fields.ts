import { OUTCOMES } from '../../../../domain/events/event.ts';
import { DIRECTIONS } from '../../../../domain/fees/fee.ts';
import { OWN_FIELDS } from '../../../../domain/kernel/filter.ts';
import { INTERVALS } from '../../../../domain/kernel/period.ts';
import { currency, price } from '../../forms/common.ts';
import { choice, decimal, flag, text } from '../../forms/controls.tsx';
import type { Field } from '../../forms/field.ts';
import { filter } from '../../forms/filter.ts';
import { folded, nested, variants } from '../../forms/groups.tsx';

const FREE_TIER = nested(
  'freeTier',
  [
    decimal('count', 'Free events'),
    decimal('amount', 'Or free amount'),
    choice('per', 'Renewed', [...INTERVALS, ['lifetime', 'Never']]),
    text('actor', 'Counted for each', { initial: 'accountId', suggestions: OWN_FIELDS, hint: 'A field or property.' }),
  ],
  ['count', 'amount'],
);

const SETTLEMENT_CASES = {
  net: [['net', 'Out of the next settlement'], []],
  instant: [
    ['instant', 'At once, from a balance'],
    [
      text('fundingBalanceId', 'Funding balance', { hint: 'The event’s, if left empty.' }),
      currency('fundingCurrency', 'Its currency'),
    ],
  ],
  invoice: [['invoice', 'By invoice'], [price('cost', 'Cost', 'What the event costs you, for the report.')]],
} as const;

/** A rule without its name, as a schedule and a pricing's unit item have it. */
export function ruleFields(usual: 'net' | 'invoice'): Field[] {
  const { [usual]: first, ...others } = SETTLEMENT_CASES;
  return [
    text('transactionType', 'Event type', {
      example: 'Any',
      suggestions: ['payment', 'refund', 'chargeback', 'transfer'],
    }),
    choice('outcome', 'Outcome', ['any', ...OUTCOMES]),
    currency(),
    filter('filter'),
    price('price', 'Price'),
    folded('Free tier', [FREE_TIER]),
    folded('Settlement and more', [
      choice('direction', 'Direction', DIRECTIONS),
      currency('feeCurrency', 'Fee’s currency', 'If not the event’s.'),
      text('description', 'Description', { wide: true }),
      variants('settlement', 'Paid', [first, ...Object.values(others)]),
      flag('linkTransaction', 'Link the fee to its transaction', true),
    ]),
  ];
}
