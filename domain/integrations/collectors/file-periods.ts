import type { ImportOptions } from '../../events/imports/options.ts';
import { type Period, periodAt } from '../../kernel/period.ts';
import type { Collector, FileTerms } from './collector.ts';

/** How a period's file becomes events. The prefix is what makes them idempotent by collector, period and id. */
export function importOptionsFor({ id, terms }: Collector<FileTerms>, period: Period): ImportOptions {
  return {
    kind: 'events',
    map: terms.mapping,
    translate: terms.translate,
    onlyMapped: true,
    set: { type: terms.eventType, accountId: terms.accountId, occurredAt: period.start },
    idPrefix: `${id}:${period.name}:`,
    decimal: terms.decimal,
    encoding: terms.encoding,
    sheet: terms.sheet,
  };
}

export function isFetchedUnasked({ enable, validFrom }: FileTerms, period: Period): boolean {
  return enable && period.start >= (validFrom ?? period.start);
}

/**
 * The periods that start in a month. In the month in which a collector became active it is not taken back to
 * periods that were already over. Months before that close only on request, and are then fetched whole.
 */
export function periodsDueIn(month: Period, { terms, activeSince }: Collector<FileTerms>, timeZone: string): Period[] {
  const periods: Period[] = [];
  for (let at = month.start; at < month.end; ) {
    const period = periodAt(terms.interval, at, timeZone);
    const wasOver = period.end <= activeSince && activeSince < month.end;
    if (period.start >= month.start && !wasOver && isFetchedUnasked(terms, period)) periods.push(period);
    at = period.end;
  }
  return periods;
}
