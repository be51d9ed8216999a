import { LevyError } from '../kernel/errors.ts';
import { kindOf } from './kinds.ts';
import type { Outcome } from './price-events.ts';

/** All that a batch or an import reports of an outcome. It lets the fees be collected as garbage during the commit. */
export type Verdict = { readonly isNew: boolean; readonly lacksOriginal?: boolean } | LevyError;

export function toVerdict(outcome: Outcome): Verdict {
  if (outcome instanceof LevyError) return outcome;
  const { isNew, event } = outcome;
  return { isNew, lacksOriginal: event.originalEventId === null && Boolean(kindOf(event.type)?.follows) };
}
