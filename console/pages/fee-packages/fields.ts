import type { PackageFee } from '../../../domain/prices/fee-packages/package.ts';
import { choice, decimal, flag, list, text } from '../../forms/controls.tsx';
import { together } from '../../forms/field.ts';
import { adapted, rows, section } from '../../forms/groups.tsx';

/** A flat amount, a percentage, or the greater of the two: which boxes are filled in says which. */
const CALCULATION = adapted(
  together([decimal('percentage', 'Percent'), decimal('flat', 'Flat', { hint: 'With both, the greater applies.' })]),
  {
    toApi({ flat, percentage }) {
      const applicationRule = flat && percentage ? 'maxBetweenTypes' : percentage ? 'percentual' : 'flatFee';
      const calculations = Object.entries({ flat, percentage }).flatMap(([type, value]) =>
        value ? { type, value } : [],
      );
      return { calculationModel: { applicationRule, calculations } };
    },
    fromApi: (fee) =>
      Object.fromEntries(
        (fee as Partial<PackageFee>).calculationModel?.calculations.map(({ type, value }) => [type, value]) ?? [],
      ),
    pointers: ({ flat }) => ({
      '/calculationModel': 'percentage',
      '/calculationModel/calculations/0': flat ? 'flat' : 'percentage',
    }),
  },
);

const FEE = [
  text('key', 'Key', { hint: 'The fee’s name in answers.' }),
  text('feeLabel', 'Label'),
  CALCULATION,
  decimal('priority', 'Priority', { initial: '1', hint: 'The lowest applies first.' }),
  choice('referenceAmount', 'Calculated on', [
    ['originalAmount', 'The original amount'],
    ['afterFeesAmount', 'The amount after fees'],
  ]),
  text('creditAccount', 'Credited to', { example: '@revenue' }),
  flag('isDeductibleFrom', 'Deduct it from what the recipients get'),
];

export const FEE_PACKAGE_FIELDS = [
  text('feeGroupLabel', 'Name', { wide: true }),
  text('description', 'Description', { wide: true }),
  section(
    'Transfers that it prices',
    [
      decimal('minimumAmount', 'From amount', { initial: '0' }),
      decimal('maximumAmount', 'Up to amount', { example: 'Any' }),
      text('assetCode', 'Asset', { example: 'Any' }),
      text('transactionRoute', 'Route', { example: 'Any' }),
      text('ledgerId', 'Ledger', { example: 'Any' }),
      text('segmentId', 'Segment', { example: 'Any' }),
      list('waivedAccounts', 'Waived accounts', { hint: 'Aliases or segment:<id>, with commas between.' }),
    ],
    'Of the packages that fit a transfer, the one with the most of these applies.',
  ),
  section('Fees', [rows('fees', FEE, { noun: 'fee', boxed: true, initial: 1, keyedBy: 'key' })]),
];
