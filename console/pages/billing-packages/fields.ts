import { INTERVALS } from '../../../domain/kernel/period.ts';
import { currency, settlement } from '../../forms/common.ts';
import type { Choice } from '../../forms/controls.tsx';
import { choice, decimal, list, text, time } from '../../forms/controls.tsx';
import type { Field } from '../../forms/field.ts';
import { filter } from '../../forms/filter.ts';
import { adapted, folded, nested, rows, section, variants } from '../../forms/groups.tsx';

export const MEASURE = choice('measure', 'Measured by', [
  ['count', 'Number of events'],
  ['quantity', 'Their quantity'],
  ['amount', 'Their amount'],
]);

/** How a period's usage is priced, in a billing package and in a pricing's item. */
export const USAGE_PLAN: readonly Field[] = [
  section(
    'Tiers',
    [
      choice(
        'pricingModel',
        'Pricing model',
        [
          ['tiered', 'Tiered: each slice at its own tier'],
          ['volume', 'Volume: all at the tier that the total reaches'],
          ['fixed', 'Fixed: one price'],
        ],
        { wide: true },
      ),
      rows(
        'tiers',
        [
          decimal('maxQuantity', 'Up to', { example: 'No end' }),
          decimal('unitPrice', 'Unit price'),
          decimal('flatFee', 'Flat fee'),
          decimal('blockSize', 'Block size'),
          decimal('unitCost', 'Unit cost'),
        ],
        { noun: 'tier', initial: 1 },
      ),
    ],
    'The last tier has no end. With a block size, the unit price is for each started block.',
  ),
  section('Allowance, limits and discounts', [
    decimal('freeQuota', 'Free quota'),
    decimal('minimumCharge', 'Minimum charge'),
    decimal('maximumCharge', 'Maximum charge'),
    rows(
      'discountTiers',
      [decimal('minQuantity', 'From usage'), decimal('discountPercentage', 'Percent off the whole')],
      { noun: 'discount' },
    ),
  ]),
];

export function collectorField(collectors: readonly Choice[]): Field {
  return choice('collectorId', 'Collector', collectors, {
    hint: collectors.length === 0 ? 'Add one under Collectors first.' : undefined,
  });
}

function usageSource(collectors: readonly Choice[]): Field {
  const source = variants('source', 'Taken from', [
    ['events', [MEASURE, filter('eventFilter', true)]],
    [['collector', 'A collector'], [collectorField(collectors)]],
  ]);
  return adapted(source, {
    toApi: ({ source: _source, ...values }) => values,
    fromApi: (values) => ({ ...values, source: values.collectorId ? 'collector' : 'events' }),
  });
}

const CREDITED = { example: '@revenue' };

function volumeFields(collectors: readonly Choice[]): Field[] {
  return [
    section('Usage', [text('accountId', 'Of the account', { example: 'Any' }), usageSource(collectors)]),
    ...USAGE_PLAN,
    section('Accounts', [
      variants('countMode', 'Paid by', [
        [['perAccount', 'Each account, for its own'], []],
        [['perRoute', 'One account, for all'], [text('debitAccountAlias', 'Paying account')]],
      ]),
      text('creditAccountAlias', 'Credited to', CREDITED),
    ]),
  ];
}

const MAINTENANCE_FIELDS = [
  section('Fee', [
    decimal('feeAmount', 'For each account'),
    choice('activeAt', 'That is active', [
      ['end', 'At the period’s end'],
      ['any', 'At any time in it'],
    ]),
    text('maintenanceCreditAccount', 'Credited to', CREDITED),
  ]),
  section(
    'Accounts',
    [
      nested('accountTarget', [
        text('segmentId', 'Segment'),
        text('portfolioId', 'Portfolio'),
        list('aliases', 'Account ids'),
      ]),
    ],
    'Fill in one of the three.',
  ),
];

export function billingPackageFields(collectors: readonly Choice[]): Field[] {
  return [
    text('label', 'Name', { wide: true }),
    currency('assetCode'),
    choice('interval', 'Billed', INTERVALS),
    variants('type', 'Type', [
      [['volume', 'Volume: for usage'], volumeFields(collectors)],
      [['maintenance', 'Maintenance: per account'], MAINTENANCE_FIELDS],
    ]),
    folded('Validity and more', [
      time('validFrom', 'Valid from'),
      time('validUntil', 'Valid until'),
      text('ledgerId', 'Ledger', { example: 'Any' }),
      settlement(),
      text('description', 'Description', { wide: true }),
    ]),
  ];
}
