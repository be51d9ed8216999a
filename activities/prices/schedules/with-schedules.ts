import { indexBy } from '../../../domain/kernel/collections.ts';
import { present } from '../../../domain/kernel/errors.ts';
import type { Assignment } from '../../../domain/prices/schedules/assignment.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { findSchedules } from '../../../store/prices/schedules/schedules.ts';

export async function withSchedules(session: Session, assignments: readonly Assignment[]) {
  const schedules = indexBy(
    await findSchedules(
      session,
      assignments.map(({ scheduleId }) => scheduleId),
    ),
    ({ id }) => id,
  );
  return assignments.map((assignment) => ({
    assignment,
    schedule: present(schedules.get(assignment.scheduleId), 'schedule of an assignment'),
  }));
}
