import type { Instant } from '../../kernel/instant.ts';
import { type DateOrder, isRecent, readDay } from '../tables/days.ts';
import { createPoll } from '../tables/poll.ts';
import { DATE_QUESTION, uncertainDayOf } from '../tables/times.ts';

/** Settles the order of a file's dates. */
export function createDatePoll(now: Instant) {
  const poll = createPoll(DATE_QUESTION);
  const days = new Set<string>();
  const areRecent = (order: DateOrder) =>
    [...days].every((text) => {
      const day = readDay(text, order);
      return day === undefined || isRecent(day, now);
    });
  return {
    count(text: string, line: number): void {
      const day = uncertainDayOf(text);
      if (day !== undefined && days.size < days.add(day).size) poll.count(day, line);
    },
    /** Nearly every 13/03/26 could be a day in 2013, so only the years can speak against that. */
    verdict: () => poll.verdict(!areRecent('ymd') && areRecent('dmy') && areRecent('mdy') ? ['ymd'] : []),
  };
}
