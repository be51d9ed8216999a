import { groupBy } from '../kernel/collections.ts';
import { compareDecimals, type Decimal, decimal, plus, ZERO } from '../kernel/decimal.ts';
import { kindOf } from './kinds.ts';
import { type Linked, namesSought } from './link.ts';

interface Item {
  readonly event: Linked;
}

/** For the reversal of a refund or a chargeback, the type that it undoes. */
function undoneBy({ type }: Linked): string | undefined {
  const follows = kindOf(kindOf(type)?.follows ?? '');
  return follows?.follows ? follows.type : undefined;
}

/** Finds the item that a reversal undoes: of those that it names, the first with its amount, or else the first. */
function originalFinder<Each extends Item>(items: readonly Each[]): (reversal: Linked) => Each | undefined {
  const firsts = new Map<string, Each>();
  for (const item of items.toReversed()) {
    const { id, type, amount, references = [] } = item.event;
    for (const name of [id, ...references]) firsts.set(`${type}/${amount}/${name}`, item).set(`${type}//${name}`, item);
  }
  return (reversal) =>
    namesSought(reversal)
      .flatMap((name) => [`${reversal.amount}/${name}`, `/${name}`])
      .map((key) => firsts.get(`${undoneBy(reversal)}/${key}`))
      .find((item) => item !== undefined);
}

function amountOf({ event }: Item): Decimal | undefined {
  const amount = event.amount ?? event.link.input.amount;
  return amount === undefined ? undefined : decimal(amount);
}

const takesTheRest = ({ event: { link } }: Item) => (link.input.amount ?? link.input.amountMinor) === undefined;

/**
 * The order in which to record a batch's linked events, once its others are in. If they fit their originals in any order,
 * they fit in this one: a refund comes with its reversals, those that free most come first, and "all that is left" is
 * last. So "refund 100, its failure, refund 100 again" fits a payment of 100 also when it is listed newest first.
 */
export function inFollowingOrder<Each extends Item>(given: readonly Each[]): Each[] {
  const items = [...given.filter((item) => !takesTheRest(item)), ...given.filter(takesTheRest)];
  const others = items.filter(({ event }) => !undoneBy(event));
  const originalOf = originalFinder(others);
  const reversalsOf = groupBy(
    items.filter(({ event }) => undoneBy(event)),
    ({ event }) => originalOf(event),
  );
  const reversed = others.flatMap((item) => {
    const reversals = reversalsOf.get(item) ?? [];
    const parts = (reversals.some(takesTheRest) ? [item] : reversals).map((each) => amountOf(each) ?? ZERO);
    return reversals.length > 0 ? { items: [item, ...reversals], freed: parts.reduce(plus) } : [];
  });
  return [
    ...(reversalsOf.get(undefined) ?? []),
    ...reversed.sort((one, other) => compareDecimals(other.freed, one.freed)).flatMap((group) => group.items),
    ...others.filter((item) => !reversalsOf.has(item)),
  ];
}
