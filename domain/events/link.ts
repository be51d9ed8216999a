import { compareDecimals, decimal } from '../kernel/decimal.ts';
import { invalidField, LevyError, quote } from '../kernel/errors.ts';
import { OWN_FIELDS } from '../kernel/filter.ts';
import type { Tenant } from '../parties/tenants/tenant.ts';
import { type Event, type EventInput, readEvent } from './event.ts';
import { type Families, findOriginal, leftOf, remainingAmountOf } from './family.ts';
import { isReversal, kindOf, mayFollow, reversalTypeOf } from './kinds.ts';

/** How an event that is not recorded yet finds its original. */
export interface Link {
  /** What the caller said. The original supplies the rest. */
  readonly input: EventInput;
  /** Where a provider's report names the original and not the caller: its references for it, the surest first. */
  readonly namedAs?: readonly string[];
  /** Its original is in the same file, so it is refused if that one is, and not recorded unlinked. */
  readonly isRequired?: boolean;
}

export type Linked = Event & { readonly link: Link };

export function isLinked(event: Event | LevyError): event is Linked {
  return 'link' in event && event.link !== undefined;
}

/** The ids and references under which its original may be known. */
export function namesSought({ originalEventId, link }: Linked): readonly string[] {
  return originalEventId === null ? (link.namedAs ?? []) : [originalEventId];
}

const INHERITED = OWN_FIELDS.filter(
  (field) => field !== 'id' && field !== 'type' && field !== 'outcome' && field !== 'amount',
);

/** Its id, type, outcome, time and fees are its own. `amount` is for an event that names none. */
export function inherit(sent: Linked, from: Event, amount: string | null, tenant: Tenant): Event {
  const input: EventInput = { ...sent.link.input, id: sent.id, originalEventId: undefined };
  for (const field of INHERITED) input[field] ??= from[field] ?? undefined;
  if (input.amountMinor === undefined) input.amount ??= amount ?? undefined;
  input.properties = { ...from.properties, ...input.properties };
  const event = readEvent(input, tenant, sent.recordedAt);
  return { ...event, details: event.details ?? sent.details, references: sent.references };
}

/** Why an event of this type cannot follow `original`, as the rest of a sentence about the original. */
export function whyUnfit(type: string | undefined, original: Event): string | undefined {
  if (original.details?.transfer) return 'is a transfer, whose fees are in its legs';
  if (type === undefined || !mayFollow(type, original.type)) return `is of the type ${quote(original.type)}`;
  if (original.outcome === 'declined') return 'was declined';
  return original.amount === null ? 'has no amount' : undefined;
}

function fieldThatDiffers(sent: Event, original: Event): 'currency' | 'accountId' | undefined {
  return (['currency', 'accountId'] as const).find((field) => sent[field] !== null && sent[field] !== original[field]);
}

function namedByCaller(sent: Linked, id: string, families: Families): Event {
  const refuse = (detail: string) => invalidField(['originalEventId'], detail);
  const follows = kindOf(sent.type)?.follows;
  if (!follows)
    throw refuse(`Only a refund, a chargeback or a reversal follows another event, and this is ${quote(sent.type)}.`);
  const original = findOriginal(families, id);
  if (!original)
    throw invalidField(['originalEventId'], `There is no event ${quote(id)}. Record it first.`, 'original_not_found');
  const unfit = whyUnfit(sent.type, original);
  if (unfit) {
    const reversal = isReversal(sent.type) || sent.type === 'refund' ? reversalTypeOf(original.type) : undefined;
    const remedy = reversal && !mayFollow(sent.type, original.type) ? ` Undo it with a ${reversal}.` : '';
    throw refuse(`A ${sent.type} follows a successful ${follows}, and ${quote(id)} ${unfit}.${remedy}`);
  }
  if (original.voidedAt)
    throw new LevyError('event_voided', `Event ${quote(id)} was voided, so nothing can follow it.`);
  const field = fieldThatDiffers(sent, original);
  if (!field) return original;
  const theirs = original[field] === null ? 'none' : quote(original[field]);
  throw invalidField([field], `Is ${quote(sent[field] ?? '')}, and its original ${quote(id)} has ${theirs}.`);
}

/**
 * One reference may stand for several events, such as the captures of one authorisation. The one with just that much
 * left is taken, or else the one with most. Undefined if Levy has none.
 */
function namedByProvider(sent: Linked, { byName, taken }: Families): Event | undefined {
  const fits = (each: Event) =>
    kindOf(each.type) && !whyUnfit(sent.type, each) && !each.voidedAt && !fieldThatDiffers(sent, each);
  const named = namesSought(sent).map((name) => (byName.get(name) ?? []).filter(fits));
  const candidates = named.find((events) => events.length > 0) ?? [];
  if (candidates.length === 0 && sent.link.isRequired) {
    const detail = `Its ${kindOf(sent.type)?.follows} is in this file, and was not recorded. Import the two together.`;
    throw new LevyError('original_not_found', detail);
  }
  const amount = decimal(sent.amount ?? '0');
  return (
    candidates.find((each) => compareDecimals(leftOf(each, taken), amount) === 0) ??
    candidates.toSorted((one, other) => compareDecimals(leftOf(other, taken), leftOf(one, taken)))[0]
  );
}

function checkAmount(event: Event, original: Event, left: string, isDefaulted: boolean): void {
  if (event.amount === null) throw invalidField(['amount'], 'Is required.');
  if (!kindOf(event.type)?.takesBack || event.outcome === 'declined') return;
  const verb = isReversal(event.type) ? 'reverse' : 'refund';
  const refuse = (detail: string) => invalidField(['amount'], detail, 'refund_exceeds_amount');
  if (isDefaulted && decimal(left).amount === 0n && left !== original.amount)
    throw refuse(`Nothing of ${original.amount} is left to ${verb}.`);
  if (compareDecimals(decimal(event.amount), decimal(left)) > 0)
    throw refuse(`${event.amount} is more than the ${left} of ${original.amount} that is left to ${verb}.`);
}

/** The event as it is to be recorded. One whose provider names an original that Levy lacks stays unlinked. */
export function joinOriginal(sent: Linked, families: Families, tenant: Tenant): { event: Event; original?: Event } {
  const { originalEventId, link } = sent;
  const original =
    originalEventId === null ? namedByProvider(sent, families) : namedByCaller(sent, originalEventId, families);
  if (!original) return { event: { ...sent, link: undefined } };
  const left = remainingAmountOf(original, families.taken, tenant.assets) ?? '0';
  // A refund must say its amount, since one that was forgotten would give everything back.
  const usual = isReversal(sent.type) ? left : sent.type === 'chargeback' ? original.amount : null;
  const event = { ...inherit(sent, original, usual, tenant), originalEventId: original.id };
  checkAmount(event, original, left, (link.input.amount ?? link.input.amountMinor) === undefined);
  return { event, original };
}
