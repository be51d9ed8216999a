import { invalidField, notFound } from '../../domain/errors.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import { parse } from '../../domain/kernel/parse.ts';
import { compareInstants } from '../../domain/kernel/timeline.ts';
import { viewAssignment } from '../../domain/schedules/assignment.ts';
import {
  checkHasBase,
  checkMayEnd,
  type FeeConfiguration,
  type FeeConfigurationInput,
  feeTypeNamed,
  SUCCESSFUL_PAYMENTS,
  viewFeeConfiguration,
} from '../../domain/schedules/fee-configuration.ts';
import { wasEverInForce } from '../../domain/schedules/history.ts';
import { readRule, ruleInput } from '../../domain/schedules/rule.ts';
import type { Session } from '../../store/database/session.ts';
import { findFeeConfigurations } from '../../store/schedules/assignments.ts';
import { loadAccount } from '../accounts/accounts.ts';
import { type Change, note } from '../audit/change.ts';
import { addAssignment } from './add-assignments.ts';
import { addSchedule } from './schedules.ts';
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

/** Only compiles: a schedule of one rule, and its assignment to the merchant. */
export async function configureFee(
  change: Change,
  accountId: string,
  feeType: string,
  input: FeeConfigurationInput,
): Promise<FeeConfiguration> {
  const { feeName, scope } = feeTypeNamed(feeType);
  const { price, currency, effectiveFrom, effectiveTo } = input;
  const existing = (await readFeeConfigurations(change.tx, accountId, change.now)).filter(
    (each) => each.currency === currency,
  );
  if (effectiveTo) checkMayEnd(feeType);
  const rule = readRule({ ...parse(ruleInput, { name: feeName, currency, price: {} }), price }, change.tenant.assets);
  checkHasBase({ feeType, currency, effectiveFrom: effectiveFrom ?? change.now }, existing, change.now);

  const schedule = await addSchedule(change, `${feeType} of ${accountId}`, [rule], 'fee_configuration');
  const assignment = {
    scheduleId: schedule.id,
    level: 'merchant',
    targetId: accountId,
    currency,
    ...scope,
    filter: SUCCESSFUL_PAYMENTS,
    effectiveFrom,
    effectiveTo,
  } as const;
  const { added, previous } = await addAssignment(change, assignment, feeType);
  const configuration = viewFeeConfiguration(added, schedule);
  note(
    change,
    'fee_configuration.created',
    added.id,
    existing.find(({ id }) => id === previous?.id) ?? null,
    configuration,
  );
  return configuration;
}
