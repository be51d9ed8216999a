import { NO_OUTLETS, type Outlets } from '../integrations/outbound/outlets.ts';
import { type Calendar, createCalendar } from '../kernel/calendar.ts';
import { groupBy } from '../kernel/collections.ts';
import { present } from '../kernel/errors.ts';
import type { Tenant } from '../parties/tenants/tenant.ts';
import type { FeePackage } from '../prices/fee-packages/package.ts';
import { type Assignment, BASE_LAYER, LEVELS, type Level } from '../prices/schedules/assignment.ts';
import {
  bySpecificity,
  type ReadyAssignment,
  type ReadySchedule,
  readyAssignment,
  readySchedule,
} from '../prices/schedules/cascade.ts';
import { wasEverInForce } from '../prices/schedules/history.ts';
import type { Schedule } from '../prices/schedules/schedule.ts';

export interface Channel {
  readonly id: string;
  readonly merchantId: string;
  readonly terminalId: string | null;
}

/** All that it takes to price a tenant's events, arranged so that finding a price is a few look-ups. */
export interface PriceBook {
  version: number;
  tenant: Tenant;
  calendar: Calendar;
  outlets: Outlets;
  readonly schedules: Map<string, ReadySchedule>;
  readonly assignments: Map<string, ReadyAssignment>;
  readonly byTarget: Record<Level, Map<string | null, ReadyAssignment[]>>;
  /** The assignments that give merchants a price in the base layer. With none, a payment without a fee is no surprise. */
  readonly basePrices: Set<string>;
  readonly channels: Map<string, Channel>;
  readonly feePackages: Map<string, FeePackage>;
  /** Accounts that were found registered. None is ever removed, so a strict tenant asks for each only once. */
  readonly registered: Set<string>;
  /** Of all its schedules. */
  rules: number;
}

/** What has changed since some version. From version zero, that is everything. */
export interface BookUpdate {
  readonly version: number;
  readonly tenant: Tenant;
  readonly outlets: Outlets;
  readonly schedules: readonly Schedule[];
  readonly assignments: readonly Assignment[];
  readonly channels: readonly Channel[];
  readonly feePackages: readonly FeePackage[];
}

export function emptyBook(tenant: Tenant): PriceBook {
  return {
    version: 0,
    tenant,
    calendar: createCalendar(tenant.timeZone),
    outlets: NO_OUTLETS,
    schedules: new Map(),
    assignments: new Map(),
    byTarget: {
      channel: new Map(),
      merchant: new Map(),
      tenant: new Map(),
      terminal: new Map(),
      platform: new Map(),
      partner: new Map(),
    },
    basePrices: new Set(),
    channels: new Map(),
    feePackages: new Map(),
    registered: new Set(),
    rules: 0,
  };
}

function placeAssignments(book: PriceBook, assignments: readonly Assignment[]): void {
  for (const group of groupBy(assignments, ({ level, targetId }) => `${level}/${targetId}`).values()) {
    const { level, targetId } = present(group[0], 'assignment');
    const changed = group.map((each) =>
      readyAssignment(each, present(book.schedules.get(each.scheduleId), 'schedule of an assignment')),
    );
    for (const each of changed) book.assignments.set(each.assignment.id, each);
    const unchanged = assignmentsOf(book, level, targetId).filter(
      (each) => book.assignments.get(each.assignment.id) === each,
    );
    book.byTarget[level].set(
      targetId,
      unchanged.concat(changed.filter((each) => wasEverInForce(each.assignment))).sort(bySpecificity),
    );
  }
}

/** In place, so that one merchant's new rate does not cost the work of reading 12,000. */
export function updateBook(book: PriceBook, update: BookUpdate): void {
  if (update.tenant.timeZone !== book.tenant.timeZone) book.calendar = createCalendar(update.tenant.timeZone);
  book.tenant = update.tenant;
  book.outlets = update.outlets;
  for (const schedule of update.schedules) {
    book.schedules.set(schedule.id, readySchedule(schedule));
    book.rules += schedule.rules.length;
  }
  placeAssignments(book, update.assignments);
  for (const each of update.assignments) {
    const isBasePrice = each.layer === BASE_LAYER && LEVELS[each.level].component === 'merchant';
    if (isBasePrice && wasEverInForce(each)) book.basePrices.add(each.id);
    else book.basePrices.delete(each.id);
  }
  for (const channel of update.channels) book.channels.set(channel.id, channel);
  for (const feePackage of update.feePackages) book.feePackages.set(feePackage.id, feePackage);
  book.version = update.version;
}

const REGISTERED_KEPT = 100_000;

export function noteRegistered({ tenant, registered }: PriceBook, accounts: ReadonlyMap<string, unknown>): void {
  if (!tenant.strict) return;
  if (registered.size > REGISTERED_KEPT) registered.clear();
  for (const [id, account] of accounts) if (account) registered.add(id);
}

/** About what the book takes of the heap. */
export function bytesOf({ assignments, rules, channels, feePackages, registered }: PriceBook): number {
  return (
    8000 + 550 * assignments.size + 1500 * rules + 200 * channels.size + 3000 * feePackages.size + 80 * registered.size
  );
}

const NONE: readonly ReadyAssignment[] = [];

export function assignmentsOf(book: PriceBook, level: Level, targetId: string | null): readonly ReadyAssignment[] {
  return book.byTarget[level].get(targetId) ?? NONE;
}
