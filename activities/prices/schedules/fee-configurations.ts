import { invalidField, notFound } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { compareInstants } from '../../../domain/kernel/timeline.ts';
import { viewAssignment } from '../../../domain/prices/schedules/assignment.ts';
import { type FeeConfiguration, viewFeeConfiguration } from '../../../domain/prices/schedules/fee-configuration.ts';
import { wasEverInForce } from '../../../domain/prices/schedules/history.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { findFeeConfigurations } from '../../../store/prices/schedules/assignments.ts';
import { loadAccount } from '../../parties/accounts/accounts.ts';
import { withSchedules } from './with-schedules.ts';

/** Past, present and scheduled, by their start. */
export async function readFeeConfigurations(
  session: Session<string>,
  accountId: string,
  now: Instant,
): Promise<FeeConfiguration[]> {
  await loadAccount(session, accountId);
  const standing = (await findFeeConfigurations(session, accountId)).filter(wasEverInForce);
  return (await withSchedules(session, standing))
    .map(({ assignment, schedule }) => viewFeeConfiguration(viewAssignment(assignment, now), schedule))
    .sort((left, right) => compareInstants(left.effectiveFrom, right.effectiveFrom));
}

export function onlyOneInForce(configurations: readonly FeeConfiguration[], feeType: string): FeeConfiguration {
  const [first, second] = configurations.filter(({ status }) => status === 'in_force');
  if (!first) throw notFound('configuration in force of the type', feeType);
  if (second)
    throw invalidField(
      ['currency'],
      `${feeType} is configured in ${first.currency} and in ${second.currency}. Name one.`,
    );
  return first;
}
