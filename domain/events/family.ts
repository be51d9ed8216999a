import { spellPrice } from '../kernel/amounts.ts';
import { type Assets, currencyOf } from '../kernel/currency.ts';
import { type Decimal, decimal, formatDecimal, minus, plus, ZERO } from '../kernel/decimal.ts';
import { LevyError, quote } from '../kernel/errors.ts';
import type { Event } from './event.ts';
import { kindOf, mayFollow } from './kinds.ts';

/** A successful event that follows another and has not been voided. */
export interface Follower {
  readonly id: string;
  readonly type: string;
  readonly amount: string;
  readonly originalEventId: string;
  readonly originalType: string;
  /** Set where the original follows an event itself, as a refund does. */
  readonly paymentId: string | null;
}

/** How much has been taken back of each event, by its id. */
export type TakenBack = Map<string, Decimal>;

/**
 * A payment of 100.00 with a refund of 60.00 has 40.00 left. Reversing 25.00 of that refund leaves 35.00 of the refund,
 * and 65.00 of the payment. A chargeback, and its reversal, leave the payment's figure alone.
 */
function takeBack(taken: TakenBack, follower: Follower): void {
  const { type, originalEventId, originalType, paymentId } = follower;
  if (!kindOf(type)?.takesBack || !mayFollow(type, originalType)) return;
  const amount = decimal(follower.amount);
  taken.set(originalEventId, plus(taken.get(originalEventId) ?? ZERO, amount));
  if (paymentId !== null && kindOf(originalType)?.takesBack)
    taken.set(paymentId, minus(taken.get(paymentId) ?? ZERO, amount));
}

export function takenBackBy(followers: readonly Follower[]): TakenBack {
  const taken: TakenBack = new Map();
  for (const follower of followers) takeBack(taken, follower);
  return taken;
}

export function leftOf({ id, amount, voidedAt }: Event, taken: TakenBack): Decimal {
  return voidedAt || amount === null ? ZERO : minus(decimal(amount), taken.get(id) ?? ZERO);
}

/** As `leftOf`, spelled in the event's currency. Null for an event without an amount. */
export function remainingAmountOf(event: Event, taken: TakenBack, assets: Assets): string | null {
  if (event.amount === null || event.currency === null) return null;
  return spellPrice(formatDecimal(leftOf(event, taken)), currencyOf(event.currency, assets));
}

/** `followers` are those of the whole family, which begins with `root`. */
export function checkVoidable({ id }: Event, root: Event, followers: readonly Follower[]): void {
  const follower = followers.find(({ originalEventId }) => originalEventId === id);
  if (follower) {
    throw new LevyError(
      'event_refunded',
      `Event ${quote(id)} is followed by the ${follower.type} ${quote(follower.id)}. Refund or reverse the rest, or first void what follows it.`,
    );
  }
  // A refund's reversal frees an amount, which may have been refunded again since.
  if (leftOf(root, takenBackBy(followers.filter((each) => each.id !== id))).amount < 0n) {
    throw new LevyError(
      'refund_exceeds_amount',
      `Without ${quote(id)}, more than the ${root.amount} of ${quote(root.id)} would be taken back. First void the refund that took its place.`,
    );
  }
}

/** The events that new ones may follow: those that are stored, and those accepted earlier in the same batch. */
export interface Families {
  /** Each under its id, and under each of its provider's references. */
  readonly byName: Map<string, Event[]>;
  readonly taken: TakenBack;
}

export function copyOfFamilies({ byName, taken }: Families): Families {
  return { byName: new Map([...byName].map(([name, events]) => [name, [...events]])), taken: new Map(taken) };
}

export function addOriginal({ byName }: Families, event: Event, names: readonly string[]): void {
  for (const name of new Set(names)) {
    const named = byName.get(name);
    if (!named) byName.set(name, [event]);
    else if (!named.includes(event)) named.push(event);
  }
}

export function findOriginal({ byName }: Families, id: string): Event | undefined {
  return byName.get(id)?.find((event) => event.id === id);
}

/** For an event that has just been accepted. */
export function addToFamilies(families: Families, event: Event): void {
  addOriginal(families, event, [event.id, ...(event.references ?? [])]);
  const original = event.originalEventId === null ? undefined : findOriginal(families, event.originalEventId);
  if (!original || event.outcome !== 'successful') return;
  takeBack(families.taken, {
    id: event.id,
    type: event.type,
    amount: event.amount ?? '0',
    originalEventId: original.id,
    originalType: original.type,
    paymentId: original.originalEventId,
  });
}
