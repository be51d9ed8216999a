import { groupBy } from '../kernel/collections.ts';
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

/**
 * The order in which to record a batch's linked events, once its others are in. What frees an amount comes before what
 * may need it, so a file reads the same from either end: "refund 100, its failure, refund 100 again" fits a payment
 * of 100 also when it is listed newest first. Otherwise the batch's own order is kept.
 */
export function inFollowingOrder<Each extends Item>(items: readonly Each[]): Each[] {
  const others = items.filter(({ event }) => !undoneBy(event));
  const originalOf = originalFinder(others);
  const reversalsOf = groupBy(
    items.filter(({ event }) => undoneBy(event)),
    ({ event }) => originalOf(event),
  );
  return [
    ...(reversalsOf.get(undefined) ?? []),
    ...others.flatMap((item) => (reversalsOf.has(item) ? [item, ...(reversalsOf.get(item) ?? [])] : [])),
    ...others.filter((item) => !reversalsOf.has(item)),
  ];
}
