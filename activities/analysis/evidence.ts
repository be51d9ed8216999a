import type { Evidence } from '../../domain/analysis/recalculate.ts';
import { type FindShare, sharesOfRecordedTransfer } from '../../domain/analysis/recorded-transfer.ts';
import type { Event } from '../../domain/events/event.ts';
import type { Fee } from '../../domain/events/fees/fee.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import { groupBy, indexBy } from '../../domain/kernel/collections.ts';
import { present } from '../../domain/kernel/errors.ts';
import type { FeePackage } from '../../domain/prices/fee-packages/package.ts';
import { findRelatedFees } from '../../store/analysis/stored-fees.ts';
import { findRecurrentAssignments } from '../../store/billing/recurrent/assignments.ts';
import { findEvents } from '../../store/events/events.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { loadSources } from '../events/fees/sources.ts';

/**
 * Loads what pages of fees name, one page after another. A transfer's fees may fill hundreds of pages, so its event and
 * its shares are kept for as long as each next page names it.
 */
export function evidenceGatherer(tx: Transaction, book: PriceBook): (fees: readonly Fee[]) => Promise<Evidence> {
  let lastEvents = new Map<string, Event>();
  const transfers = new WeakMap<Event, Map<string, FindShare>>();

  async function eventsOf(fees: readonly Fee[]): Promise<ReadonlyMap<string, Event>> {
    const ids = [...new Set(fees.flatMap(({ eventId }) => eventId ?? []))];
    const kept = ids.flatMap((id) => lastEvents.get(id) ?? []);
    const found = await findEvents(
      tx,
      ids.filter((id) => !lastEvents.has(id)),
    );
    lastEvents = indexBy([...kept, ...found], ({ id }) => id);
    return lastEvents;
  }

  /** By version, so that one fee that names the wrong one does not discredit its transfer's others. */
  function sharesOf(transfer: Event, feePackage: FeePackage): FindShare {
    const byVersion = transfers.get(transfer) ?? new Map<string, FindShare>();
    const version = `${feePackage.id}/${feePackage.version}`;
    const shares = byVersion.get(version) ?? sharesOfRecordedTransfer(transfer, feePackage, book.tenant);
    transfers.set(transfer, byVersion.set(version, shares));
    return shares;
  }

  return async (fees) => {
    const events = await eventsOf(fees);
    // The book already holds every assignment.
    const sources = await loadSources(
      tx,
      fees.filter(({ sourceId }) => sourceId && !book.assignments.has(sourceId)),
    );
    const corrections = fees.filter(({ originalFeeId }) => originalFeeId);
    const related = groupBy(await findRelatedFees(tx, corrections), ({ relatedTo }) => relatedTo);
    const cycles = fees.filter(({ basis }) => basis.instrument === 'recurrent').map(({ sourceId }) => sourceId ?? '');
    const recurrent = indexBy(await findRecurrentAssignments(tx, cycles), ({ id }) => id);
    const event = ({ eventId }: Fee) => present(events.get(eventId ?? ''), 'event');
    return {
      book,
      sources,
      event,
      recurrentAssignment: ({ sourceId }) => present(recurrent.get(sourceId ?? ''), `recurrent assignment ${sourceId}`),
      related: ({ id }) => related.get(id) ?? [],
      transferShare: (fee) => sharesOf(event(fee), sources.feePackage(fee))(fee),
    };
  };
}
