import { formatDecimal, isNonZero, negateText } from '../../kernel/decimal.ts';
import { type Price, percentIn } from '../../kernel/price.ts';

export const GROUPS = ['Tiered', 'Volume', 'Percentage', 'Mixed', 'Fixed'] as const;

type Group = (typeof GROUPS)[number];

/** What rounding each account's usage added. It counts in a report's totals and has no line there. */
export const ROUNDING_PART = 'rounding';

/** How an invoice fee shows in a report, which adds these up without asking what made them. All figures are exact. */
export interface FeeLine {
  readonly group: Group;
  /** Set where the line is not the fee's units at their price, as "discount" or "flat fee". */
  readonly part?: string | undefined;
  readonly tier?: string | undefined;
  /** Where the line stands among those of its name. */
  readonly rank?: number | undefined;
  /** "0.135", "2.9%" or "0.30 + 2.9%". */
  readonly unitPrice?: string | undefined;
  readonly unitCost?: string | undefined;
  readonly quantity: string;
  readonly value?: string | undefined;
  readonly income: string;
  readonly cost: string;
}

export function negateLine(line: FeeLine): FeeLine {
  const { quantity, value, income, cost } = line;
  return {
    ...line,
    quantity: negateText(quantity),
    value: value && negateText(value),
    income: negateText(income),
    cost: negateText(cost),
  };
}

const percentText = (price: Price) => {
  const percent = percentIn(price);
  return percent && formatDecimal(percent);
};

/** A price of zero still says how the item is priced, where only its cost is more than nothing. */
function groupOf(prices: readonly Price[]): Group {
  const isSet = (part: string | undefined) => part !== undefined && isNonZero(part);
  const [hasPercent, hasFixed] = [prices.map(percentText).some(isSet), prices.some((price) => isSet(price.fixed))];
  if (hasPercent) return hasFixed ? 'Mixed' : 'Percentage';
  return hasFixed || prices[0]?.fixed !== undefined ? 'Fixed' : 'Percentage';
}

/** The heading and the unit figures of the line for a rule's fees. */
export function describePrice(price: Price, cost: Price = {}): Pick<FeeLine, 'group' | 'unitPrice' | 'unitCost'> {
  const group = groupOf([price, cost]);
  const describe = (each: Price) =>
    [group !== 'Percentage' && (each.fixed ?? '0'), group !== 'Fixed' && `${percentText(each) ?? '0'}%`]
      .filter(Boolean)
      .join(' + ');
  return { group, unitPrice: describe(price), unitCost: describe(cost) };
}
