import type { Event } from '../../domain/events/event.ts';
import { addOriginal, type Families, takenBackBy } from '../../domain/events/family.ts';
import { isLinked, namesSought } from '../../domain/events/link.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import { type LevyError, present } from '../../domain/kernel/errors.ts';
import { findEvents } from '../../store/events/events.ts';
import { findFollowers, findNamed, lockFamilies, type Named } from '../../store/events/families.ts';
import { holdPrices } from '../../store/events/price-book.ts';
import { lockAll } from '../../store/kernel/database/locks.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';

/**
 * For work that gives back fees of these events: a void, a decline by the connector, or a refund. Call it before the
 * prices are held. The named locks are those that the release takes, whose processes may still be running.
 */
export async function holdFamiliesOf(tx: Transaction, eventIds: readonly string[]): Promise<Named[]> {
  const named = await findNamed(tx, eventIds);
  await lockAll(
    tx,
    named.map(({ rootId }) => `event:${rootId}` as const),
  );
  await holdPrices(tx);
  await lockFamilies(tx, named);
  return named;
}

/** The stored events that these may follow, and what is left of each. With `lock`, that holds until the commit. */
export async function loadFamilies(
  tx: Transaction,
  sent: readonly (Event | LevyError)[],
  { lock = false } = {},
): Promise<Families | undefined> {
  const linked = sent.filter(isLinked);
  if (linked.length === 0) return undefined;
  const references = new Set(linked.flatMap(({ link }) => link.namedAs ?? []));
  const named = await findNamed(tx, [...new Set(linked.flatMap(namesSought))], [...references]);
  if (lock) await lockFamilies(tx, named);
  const ids = new Set(named.flatMap(({ id, rootId }) => [id, rootId]));
  const events = indexBy(await findEvents(tx, [...ids]), ({ id }) => id);
  const eventOf = (id: string) => present(events.get(id), `event ${id}`);
  const roots = [...new Set(named.map(({ rootId }) => rootId))].map(eventOf);
  const families = { byName: new Map(), taken: takenBackBy(await findFollowers(tx, roots)) };
  for (const { name, id } of named) addOriginal(families, eventOf(id), [name, id]);
  return families;
}
