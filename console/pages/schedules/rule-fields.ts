import { OUTCOMES } from '../../../domain/events/event.ts';
import { DIRECTIONS } from '../../../domain/events/fees/fee.ts';
import { OWN_FIELDS } from '../../../domain/kernel/filter.ts';
import { INTERVALS } from '../../../domain/kernel/period.ts';
import { currency, eventType, price } from '../../forms/common.ts';
import { choice, decimal, flag, text } from '../../forms/controls.tsx';
import type { Field } from '../../forms/field.ts';
import { filter } from '../../forms/filter.ts';
import { adapted, folded, nested, variants } from '../../forms/groups.tsx';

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

/** Left empty where it only repeats the rule's currency, so that it follows when that is changed. */
const FEE_CURRENCY = adapted(currency('feeCurrency', 'Fee’s currency', 'If not the event’s.'), {
  toApi: (values) => values,
  fromApi: (rule) => (rule.feeCurrency === rule.currency ? {} : rule),
});

const SETTLEMENT_CASES = {
  net: [['net', 'From the settlement'], []],
  instant: [
    ['instant', 'From a balance, now'],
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
    eventType('transactionType', 'Event type', { example: 'Any' }),
    choice('outcome', 'Outcome', ['any', ...OUTCOMES]),
    currency(),
    filter('filter'),
    price('price', 'Price'),
    folded('Free tier', [FREE_TIER]),
    folded('Settlement and more', [
      choice('direction', 'Direction', DIRECTIONS),
      FEE_CURRENCY,
      text('description', 'Description', { wide: true }),
      variants('settlement', 'Paid', [first, ...Object.values(others)]),
      flag('linkTransaction', 'Link the fee to its transaction', true),
    ]),
  ];
}
