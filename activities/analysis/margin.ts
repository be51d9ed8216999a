import { checkMargin, eventToCheck } from '../../domain/analysis/margin.ts';
import type { MarginCheck, MarginRequest, MarginWarning } from '../../domain/analysis/margin-check.ts';
import { marginWarnings, type PaymentPath } from '../../domain/analysis/margin-warnings.ts';
import { type Channel, emptyBook, type PriceBook, updateBook } from '../../domain/events/price-book.ts';
import type { PricingContext } from '../../domain/events/price-event.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { laterOf } from '../../domain/kernel/timeline.ts';
import { rateDaysFor, toRateTable } from '../../domain/prices/rates/conversion.ts';
import { type AssignmentView, LEVELS } from '../../domain/prices/schedules/assignment.ts';
import { findChannelsUnder, findCostedTerminals } from '../../store/analysis/payment-paths.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { findRates } from '../../store/prices/rates.ts';
import { findInForceFor } from '../../store/prices/schedules/assignments.ts';
import { findSchedules } from '../../store/prices/schedules/schedules.ts';
import { currentInstant } from '../kernel/clock.ts';
import { newId } from '../kernel/ids.ts';
import type { Change } from '../parties/change.ts';

/** Prices of the future are converted at today's rates. */
async function contextAt(tx: Transaction, book: PriceBook, at: Instant): Promise<PricingContext> {
  const now = currentInstant();
  const daysBefore = (moment: Instant) => rateDaysFor(book.calendar('daily', moment).name);
  const days = daysBefore(at < now ? at : now);
  const known = toRateTable(await findRates(tx, days));
  const rates = new Map(daysBefore(at).map((day, back) => [day, known.get(days[back] ?? day) ?? []]));
  return { book, rates, allowances: new Map(), segmentOf: () => undefined, newId };
}

export async function checkMarginOf(
  tx: Transaction,
  book: PriceBook,
  { at = currentInstant(), ...fields }: MarginRequest,
): Promise<MarginCheck> {
  return checkMargin(eventToCheck(fields, book, at), await contextAt(tx, book, at));
}

/** A payment comes through a channel, or names its terminal, or has none. */
async function pathsUnder(
  tx: Transaction,
  { level, targetId }: AssignmentView,
  channels: readonly Channel[],
): Promise<PaymentPath[]> {
  const throughChannels = channels.map(({ id, merchantId, terminalId }) => ({
    accountId: merchantId,
    channelId: id,
    terminalId: terminalId ?? undefined,
  }));
  if (level === 'terminal') return [{ terminalId: targetId ?? undefined }, ...throughChannels];
  if (targetId !== null && channels.length > 0) return throughChannels;
  const accountId = targetId ?? undefined;
  const terminals = await findCostedTerminals(tx, LIMITS.marginWarningPaths);
  return [...[undefined, ...terminals].map((terminalId) => ({ accountId, terminalId })), ...throughChannels];
}

/** Reads only the prices along the assignment's paths: the shared book must not hold what is not yet committed. */
export async function warnOfLosses({ tx, tenant, now }: Change, added: AssignmentView): Promise<MarginWarning[]> {
  const at = laterOf(added.effectiveFrom, now);
  const channels = await findChannelsUnder(tx, added, LIMITS.marginWarningPaths);
  const paths = await pathsUnder(tx, added, channels);
  const targets = paths.flatMap((path) => Object.values(path)).filter((id) => id !== undefined);
  const assignments = await findInForceFor(tx, targets, at);
  if (assignments.every(({ level }) => LEVELS[level].component === 'merchant')) return [];
  const schedules = await findSchedules(
    tx,
    assignments.map(({ scheduleId }) => scheduleId),
  );
  const book = emptyBook(tenant);
  updateBook(book, { ...book, schedules, assignments, channels, feePackages: [] });
  const assigned = book.assignments.get(added.id);
  return assigned ? marginWarnings(assigned, paths, at, await contextAt(tx, book, at)) : [];
}
