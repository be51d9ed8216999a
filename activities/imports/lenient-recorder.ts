import { LevyError, present } from '../../domain/errors.ts';
import type { Recorder } from '../events/recorder.ts';

/** For events whose id alone says that they are the same: one that is stored with other content is a duplicate. */
export function withoutConflicts(recorder: Recorder): Recorder {
  const record: Recorder['record'] = async (tx, events) =>
    (await recorder.record(tx, events)).map((outcome, index) => {
      const event = present(events[index], 'event of an outcome');
      const isConflict = outcome instanceof LevyError && outcome.problem.code === 'event_conflict';
      return isConflict && !(event instanceof LevyError) ? { isNew: false, event } : outcome;
    });
  return { ...recorder, record };
}
