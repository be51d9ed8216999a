import type { RecurrentAssignment } from '../../../domain/billing/recurrent/assignment.ts';
import { wakeTimeOf } from '../../../domain/billing/recurrent/assignment.ts';
import type { Charge } from '../../../domain/billing/recurrent/charge.ts';
import { chargeFor } from '../../../domain/billing/recurrent/charge.ts';
import type { CycleOutcome } from '../../../domain/billing/recurrent/cycles.ts';
import { dueCycles } from '../../../domain/billing/recurrent/cycles.ts';
import type { Incident } from '../../../domain/integrations/alert.ts';
import type { Calendar } from '../../../domain/kernel/calendar.ts';
import { createCalendar } from '../../../domain/kernel/calendar.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { addMilliseconds } from '../../../domain/kernel/instant.ts';
import { totalsByCurrency } from '../../../domain/kernel/money.ts';
import type { Interval } from '../../../domain/kernel/period.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import type { Advance } from '../../../store/billing/recurrent/assignments.ts';
import { advanceAssignments, findDueAssignments, findNextDue } from '../../../store/billing/recurrent/assignments.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { raiseAlerts } from '../../integrations/raise-alerts.ts';
import { newId } from '../../kernel/ids.ts';
import { holdCycles } from './cycle-lock.ts';
import { recordCharges } from './record-charges.ts';

const CHARGES_PER_PAGE = 5000;
const RETRY_AFTER_MS = 60 * 60 * 1000;

interface Attempt {
  readonly advance: Advance;
  readonly charges: readonly Charge[];
  readonly incident?: Incident;
}

/** An assignment that cannot be priced is put off and reported, so that it holds up no other. */
function attempt(
  assignment: RecurrentAssignment,
  interval: Interval,
  now: Instant,
  tenant: Tenant,
  calendar: Calendar,
): Attempt {
  const { id, targetId } = assignment;
  try {
    const { cycles, advanced } = dueCycles(assignment, interval, now, calendar);
    return {
      advance: { id, nextCycleAt: advanced.nextCycleAt, wakeAt: wakeTimeOf(advanced) },
      charges: cycles.map(({ period, startsAt, days }) =>
        chargeFor(assignment, { cycle: period.name, datedAt: startsAt, days }, tenant, newId()),
      ),
    };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const detail = `The recurrent assignment ${id} could not be charged, and is tried again each hour: ${cause}`;
    return {
      advance: { id, nextCycleAt: assignment.nextCycleAt, wakeAt: addMilliseconds(now, RETRY_AFTER_MS) },
      charges: [],
      incident: { code: 'recurrent_failed', detail, accountId: targetId },
    };
  }
}

/** Charges one page of what is due at `now`. More is due if `nextDue` is not after it. */
export async function chargeDue(tx: Transaction, interval: Interval, now: Instant): Promise<CycleOutcome> {
  const tenant = await holdCycles(tx);
  const calendar = createCalendar(tenant.timeZone);
  const attempts: Attempt[] = [];
  let count = 0;
  for (const assignment of await findDueAssignments(tx, interval, now, CHARGES_PER_PAGE)) {
    const made = attempt(assignment, interval, now, tenant, calendar);
    attempts.push(made);
    count += made.charges.length;
    if (count >= CHARGES_PER_PAGE) break;
  }
  await advanceAssignments(
    tx,
    attempts.map(({ advance }) => advance),
  );
  const fees = await recordCharges(
    tx,
    attempts.flatMap(({ charges }) => charges),
  );
  await raiseAlerts(
    tx,
    attempts.flatMap(({ incident }) => incident ?? []),
  );
  return {
    charges: fees.length,
    totals: totalsByCurrency(fees, tenant.assets),
    nextDue: await findNextDue(tx, interval),
  };
}
