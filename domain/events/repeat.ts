import { LevyError, quote } from '../kernel/errors.ts';
import { isWordField, OWN_FIELDS, sameWord } from '../kernel/filter.ts';
import { FIRST_FORMAT } from '../kernel/format.ts';
import { sameJson } from '../kernel/json.ts';
import type { Tenant } from '../parties/tenants/tenant.ts';
import type { Event } from './event.ts';
import { inherit, isLinked, type Linked } from './link.ts';

/** In the first format, a file's column of originals was a property like any other. */
function linkAsProperty(stored: Event, { originalEventId, properties }: Linked): Event['properties'] | undefined {
  const entry = Object.entries(stored.properties).find(
    ([name, value]) => String(value) === originalEventId && !Object.hasOwn(properties, name),
  );
  return stored.format === FIRST_FORMAT && entry ? { ...properties, [entry[0]]: entry[1] } : undefined;
}

/** What `again` comes to if it repeats `stored`, which already holds whatever it inherited. */
function asRepeatOf(stored: Event, again: Linked, tenant: Tenant): Event {
  if (stored.originalEventId === null) {
    const properties = linkAsProperty(stored, again);
    return properties ? { ...again, properties, originalEventId: null } : again;
  }
  const originalEventId = again.originalEventId ?? stored.originalEventId;
  return { ...inherit(again, stored, stored.amount, tenant), originalEventId };
}

function firstDifference(stored: Event, again: Event): string | undefined {
  if (stored.originalEventId !== again.originalEventId) return 'originalEventId';
  if (!stored.timeDefaulted && !again.timeDefaulted && stored.occurredAt !== again.occurredAt) return 'occurredAt';
  // The stored account may have come from the channel.
  const resolved = again.channelId === null ? again : { ...again, accountId: again.accountId ?? stored.accountId };
  const field = [...OWN_FIELDS, 'properties' as const].find((each) =>
    isWordField(each) ? !sameWord(stored[each] ?? '', resolved[each] ?? '') : !sameJson(stored[each], resolved[each]),
  );
  if (field || sameJson(stored.details, again.details)) return field;
  return stored.details?.transfer || again.details?.transfer ? 'transaction' : 'list of fees';
}

export function checkRepeatedEvent(stored: Event, again: Event, tenant: Tenant): void {
  const field = firstDifference(stored, isLinked(again) ? asRepeatOf(stored, again, tenant) : again);
  if (field === undefined) return;
  throw new LevyError(
    'event_conflict',
    `Event ${quote(stored.id)} was recorded with another ${field}. Events never change: give a new one a new id.`,
  );
}
