import type { Event } from '../../../domain/events/event.ts';
import { findEvents } from '../../../store/events/events.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { findAccounts } from '../../../store/parties/accounts.ts';

/** An id such as 1001.0 keeps its point where Levy has an event or an account under it, or one would become two. */
export async function withStoredSpellings(tx: Transaction, events: readonly Event[]): Promise<Event[]> {
  const eventIds = events.flatMap(({ formerly }) => [formerly?.id ?? [], formerly?.originalEventId ?? []].flat());
  const pointedAccount = ({ accountId, formerly }: Event) =>
    formerly?.accountId === `${accountId}.0` ? formerly.accountId : [];
  const stored = new Set((await findEvents(tx, eventIds)).map(({ id }) => id));
  const registered = new Set((await findAccounts(tx, events.flatMap(pointedAccount))).map(({ id }) => id));
  const among = (known: Set<string>, id: string | null | undefined) => (id && known.has(id) ? id : undefined);
  return events.map((event) => {
    const { formerly, link } = event;
    const accountId = among(registered, formerly?.accountId) ?? event.accountId;
    return {
      ...event,
      id: among(stored, formerly?.id) ?? event.id,
      originalEventId: among(stored, formerly?.originalEventId) ?? event.originalEventId,
      accountId,
      link: link && { ...link, input: { ...link.input, accountId: accountId ?? undefined } },
    };
  });
}
