import type { Event } from '../event.ts';
import { simplify } from '../tables/header.ts';
import type { Survey } from './survey.ts';

const MOVES_ON = /status$|^(automatic)?payout|^settle(ment|d)(id|date|at|on|batch)|^(last)?(updated|modified)/;

/** What a provider fills in or moves on after the event. In its own report, the id alone says which row it is. */
export function changingProperties({ options, columns, status }: Survey): Event['changing'] {
  if (options.preset) return 'all';
  return columns.flatMap(({ header, property }, index) =>
    property && (index === status?.index || MOVES_ON.test(simplify(header))) ? property : [],
  );
}
