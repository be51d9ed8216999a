import type { Calendar } from '../../kernel/calendar.ts';
import { present } from '../../kernel/errors.ts';
import type { Instant } from '../../kernel/instant.ts';
import { addMilliseconds } from '../../kernel/instant.ts';
import { sameJson } from '../../kernel/json.ts';
import type { Interval, Period } from '../../kernel/period.ts';
import type { Dated } from '../../kernel/timeline.ts';
import { earlierEnd, laterOf } from '../../kernel/timeline.ts';
import type { RecurringItem, UsageItem } from './item.ts';
import type { Pricing } from './pricing.ts';

/** When one recurring or usage item of a pricing applies. The span is empty for one that never will. */
export interface Part extends Dated {
  readonly pricing: Pricing & Dated;
  readonly index: number;
  readonly item: RecurringItem | UsageItem;
  readonly sourceId: string;
  /** Usage before this was the earlier pricing's to bill. */
  readonly countsFrom?: Instant | undefined;
  /** Everything before this is paid for through this part, or through those before it. */
  readonly coveredUntil: Instant | null;
}

export interface Context {
  readonly calendar: Calendar;
  /** By package: the end of the last period that it has committed. */
  readonly billedUntil: ReadonlyMap<string, Instant>;
}

type Span = Pick<Part, 'effectiveFrom' | 'effectiveTo' | 'countsFrom' | 'coveredUntil'>;

function measureOf(item: Part['item']): unknown {
  if (item.type === 'recurring') return undefined;
  return item.type === 'aggregated' ? item.filter : item.collectorId;
}

/**
 * The items of one earlier pricing that an item follows on from: the one of its name, or else those that measure the
 * same usage, or else all of its kind and interval.
 */
function predecessorsOf(item: Part['item'], earlier: readonly Part[]): Part[] {
  const kin = earlier.filter((part) => (part.item.type === 'recurring') === (item.type === 'recurring'));
  const namesakes = kin.filter((part) => part.item.name === item.name);
  if (namesakes.length > 0) return namesakes;
  const measure = measureOf(item);
  const alike = measure === undefined ? [] : kin.filter((part) => sameJson(measureOf(part.item), measure));
  return alike.length > 0 ? alike : kin.filter((part) => part.item.interval === item.interval);
}

function coveredBy(parts: readonly Part[]): Instant | undefined {
  return parts
    .flatMap(({ coveredUntil }) => coveredUntil ?? [])
    .sort()
    .at(-1);
}

function spanOf(from: Instant, to: Instant | null, ifEmpty: Instant, interval: Interval, calendar: Calendar): Span {
  if (to !== null && to <= from) return { effectiveFrom: from, effectiveTo: from, coveredUntil: ifEmpty };
  return { effectiveFrom: from, effectiveTo: to, coveredUntil: to && calendar(interval, addMilliseconds(to, -1)).end };
}

const reachesInto = (pricing: Dated | undefined, { start }: Period) =>
  pricing !== undefined && (pricing.effectiveTo ?? start) > start;

/** The period of a change has been charged by the earlier pricing, so the later one starts with the next. */
function recurringSpan(
  item: RecurringItem,
  pricing: Dated,
  previous: Dated | undefined,
  before: readonly Part[],
  { calendar }: Context,
): Span {
  const period = calendar(item.interval, pricing.effectiveFrom);
  const start = reachesInto(previous, period) ? period.end : pricing.effectiveFrom;
  const from = laterOf(start, coveredBy(before) ?? start);
  return spanOf(from, pricing.effectiveTo, from, item.interval, calendar);
}

/** The period of a change is the later pricing's to bill, unless the earlier has committed it already. */
function usageSpan(
  item: UsageItem,
  pricing: Pricing,
  next: Dated | undefined,
  before: readonly Part[],
  billedUntil: Instant | undefined,
  calendar: Calendar,
): Span {
  const countsFrom = coveredBy(before);
  const followsOn = before.some((part) => {
    const period = calendar(part.item.interval, pricing.validFrom);
    return reachesInto(part.pricing, period) && (part.coveredUntil ?? '') >= period.start;
  });
  const start = followsOn && countsFrom ? countsFrom : laterOf(pricing.validFrom, countsFrom ?? pricing.validFrom);
  const from = laterOf(start, item.validFrom ?? start);
  const handedOver = next ? calendar(item.interval, next.effectiveFrom).start : null;
  const end = [handedOver, item.validUntil ?? null].reduce(earlierEnd, pricing.ownEnd);
  const to = end && laterOf(end, billedUntil ?? end);
  const periodStart = calendar(item.interval, start).start;
  return { ...spanOf(from, to, laterOf(periodStart, countsFrom ?? periodStart), item.interval, calendar), countsFrom };
}

/**
 * Lays out the parts of all of one client's pricings, so that no period is charged by two of them.
 *
 * Say pricing A begins on 1 January and B on 15 March, each with a monthly fee and monthly usage.
 * - The fee is charged as a month begins, so A has charged March already. A's part ends on 15 March and covers until
 *   1 April, when B's begins.
 * - Usage is billed when a month has ended, so all of March is B's. A's part ends on 1 March, and B's counts from then.
 * - If B is backdated after A has committed March, `billedUntil` is 1 April: A keeps March, and B counts from April.
 * - If A's usage is daily, it bills up to 14 March. B's March then has `countsFrom` 15 March, so no day counts twice.
 */
export function layOutParts(timeline: readonly (Pricing & Dated)[], context: Context): Part[] {
  const standing = timeline.filter(({ effectiveFrom, effectiveTo }) => effectiveFrom !== effectiveTo);
  const parts: Part[] = [];
  const earlier: Part[][] = [];
  for (const pricing of timeline) {
    const place = standing.indexOf(pricing);
    const own = pricing.items.flatMap((item, index): Part | [] => {
      if (item.type === 'unit') return [];
      const sourceId = present(pricing.sourceIds[index], 'source of an item');
      const part = { pricing, index, item, sourceId };
      const { validFrom } = pricing;
      if (place < 0) return { ...part, effectiveFrom: validFrom, effectiveTo: validFrom, coveredUntil: null };
      const before = earlier.flatMap((each) => predecessorsOf(item, each));
      return item.type === 'recurring'
        ? { ...part, ...recurringSpan(item, pricing, standing[place - 1], before, context) }
        : {
            ...part,
            ...usageSpan(
              item,
              pricing,
              standing[place + 1],
              before,
              context.billedUntil.get(sourceId),
              context.calendar,
            ),
          };
    });
    parts.push(...own);
    if (place >= 0) earlier.push(own);
  }
  return parts;
}
