import { INTERVALS } from '../../../domain/kernel/period.ts';
import { currency, settlement } from '../../forms/common.ts';
import type { Choice } from '../../forms/controls.tsx';
import { choice, decimal, flag, text, time } from '../../forms/controls.tsx';
import type { Field } from '../../forms/field.ts';
import { filter } from '../../forms/filter.ts';
import { folded, rows, section, variants } from '../../forms/groups.tsx';
import { collectorField, MEASURE, USAGE_PLAN } from '../billing-packages/fields.ts';
import { ruleFields } from '../schedules/rule-fields.ts';

function usageFields(source: readonly Field[]): Field[] {
  return [
    currency(),
    choice('interval', 'Billed', INTERVALS),
    ...source,
    ...USAGE_PLAN,
    folded('More options', [
      text('ledgerId', 'Ledger', { example: 'Any' }),
      settlement(),
      text('description', 'Description', { wide: true }),
      flag('enable', 'Bill this item', true),
    ]),
  ];
}

const RECURRING_FIELDS = [
  currency(),
  choice('interval', 'Charged', INTERVALS),
  decimal('amount', 'Amount'),
  decimal('cost', 'Cost'),
  flag('prorate', 'Charge the first period by whole days'),
];

export function pricingFields(collectors: readonly Choice[]): Field[] {
  const type = variants('type', 'Type', [
    [['unit', 'Unit: for each event'], ruleFields('invoice')],
    [['recurring', 'Recurring: each period'], RECURRING_FIELDS],
    [['aggregated', 'Aggregated: tiers on events'], usageFields([MEASURE, filter('filter', true)])],
    [['cumulative', 'Cumulative: from a collector'], usageFields([collectorField(collectors)])],
  ]);
  return [
    text('accountId', 'Client', { hint: 'The account’s id.' }),
    text('name', 'Name'),
    time('validFrom', 'Valid from'),
    time('validUntil', 'Valid until', { hint: 'Its successor, if left empty.' }),
    choice('costMeaning', 'Costs are', [
      ['expense', 'Your own expense'],
      ['discount', 'A discount for the client'],
    ]),
    section('Items', [rows('items', [text('name', 'Item name'), type], { noun: 'item', boxed: true, initial: 1 })]),
  ];
}
