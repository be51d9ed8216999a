import { LevyError, quote } from '../kernel/errors.ts';
import { isWordField, OWN_FIELDS, sameWord } from '../kernel/filter.ts';
import { FIRST_FORMAT } from '../kernel/format.ts';
import { sameJson } from '../kernel/json.ts';
import type { Tenant } from '../parties/tenants/tenant.ts';
import type { Event, Formerly } from './event.ts';
import { inherit, isLinked, type Linked } from './link.ts';
import { plainName, plainProperties } from './plain-properties.ts';

/** In the first format, a file's column of originals was a property like any other. */
function linkAsProperty(
  stored: Event,
  { originalEventId, properties, formerly }: Linked,
): Event['properties'] | undefined {
  const written = formerly?.originalEventId ?? originalEventId;
  const entry = Object.entries(stored.properties).find(
    ([name, value]) => String(value) === written && !Object.hasOwn(properties, name),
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

/** Its id and its original's have been matched with what is stored already, however they were written. */
function asFormerlyRead(repeat: Event, formerly: Formerly): Event {
  const originalEventId = formerly.originalEventId === null ? null : repeat.originalEventId;
  return { ...repeat, ...formerly, id: repeat.id, originalEventId };
}

function sameProperties(stored: Event, again: Event, changing: Event['changing']): boolean {
  if (changing === 'all' || sameJson(stored.properties, again.properties)) return true;
  if (!changing) return false;
  const names = changing.map(plainName);
  const lasting = ({ properties }: Event) =>
    plainProperties(
      Object.fromEntries(Object.entries(properties).filter(([name]) => !names.includes(plainName(name)))),
    );
  return sameJson(lasting(stored), lasting(again));
}

function firstDifference(stored: Event, again: Event, changing: Event['changing']): string | undefined {
  if (stored.originalEventId !== again.originalEventId) return 'originalEventId';
  if (!stored.timeDefaulted && !again.timeDefaulted && stored.occurredAt !== again.occurredAt) return 'occurredAt';
  // The stored account may have come from the channel.
  const resolved = again.channelId === null ? again : { ...again, accountId: again.accountId ?? stored.accountId };
  const field = OWN_FIELDS.find((each) =>
    isWordField(each) ? !sameWord(stored[each] ?? '', resolved[each] ?? '') : !sameJson(stored[each], resolved[each]),
  );
  if (field) return field;
  if (!sameProperties(stored, again, changing)) return 'properties';
  if (sameJson(stored.details, again.details)) return undefined;
  return stored.details?.transfer || again.details?.transfer ? 'transaction' : 'list of fees';
}

export function checkRepeatedEvent(stored: Event, again: Event, tenant: Tenant): void {
  const { formerly, changing } = again;
  const repeat = isLinked(again) ? asRepeatOf(stored, again, tenant) : again;
  const field = firstDifference(stored, repeat, changing);
  if (field === undefined) return;
  if (
    formerly &&
    stored.format === FIRST_FORMAT &&
    !firstDifference(stored, asFormerlyRead(repeat, formerly), changing)
  )
    return;
  throw new LevyError(
    'event_conflict',
    `Event ${quote(stored.id)} was recorded with another ${field}. Events never change: give a new one a new id.`,
  );
}
