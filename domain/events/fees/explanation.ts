import { z } from 'zod';
import { priceCycle } from '../../billing/recurrent/price-cycle.ts';
import { currencyOf } from '../../kernel/currency.ts';
import { negateText } from '../../kernel/decimal.ts';
import { present } from '../../kernel/errors.ts';
import { stepSchema } from '../../kernel/steps.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import type { BillingPackage } from '../../prices/billing-packages/package.ts';
import { usageSteps } from '../../prices/billing-packages/usage-steps.ts';
import type { FeePackage } from '../../prices/fee-packages/package.ts';
import type { Assignment } from '../../prices/schedules/assignment.ts';
import type { Rule } from '../../prices/schedules/rule.ts';
import { chargeSteps, conversionsIn, type RuleCharge } from '../../prices/schedules/rule-charge.ts';
import type { Schedule } from '../../prices/schedules/schedule.ts';
import { transferFeeSteps } from '../transfers/transfer-fees.ts';
import type { Basis, OverrideBasis, RuleInputs } from './basis.ts';
import type { Fee } from './fee.ts';

export const explanationSchema = z.looseObject({ instrument: z.string(), steps: z.array(stepSchema) }).meta({
  id: 'Explanation',
  description: 'What priced the fee, and each step of the arithmetic. The last step is the total.',
});

export type Explanation = z.infer<typeof explanationSchema>;

/** Finds the unchanging record that a fee names as its source. */
export interface Sources {
  tenant(record: { readonly tenantId: string }): Tenant;
  assignment(fee: Fee): { readonly assignment: Assignment; readonly schedule: Schedule };
  feePackage(fee: Fee): FeePackage;
  billingPackage(fee: Fee): BillingPackage;
}

function chargeBehind(
  fee: Fee,
  { price, feeCurrency }: Pick<Rule, 'price' | 'feeCurrency'>,
  inputs: RuleInputs,
): RuleCharge {
  return { price, feeCurrency, paidIn: fee.currency, keptExact: fee.settlement === 'invoice', inputs };
}

function priceOfOverride({
  sent,
  sentCurrency,
}: Pick<OverrideBasis, 'sent' | 'sentCurrency'>): Pick<Rule, 'price' | 'feeCurrency'> {
  return { price: { fixed: sent }, feeCurrency: sentCurrency };
}

const CORRECTIONS = {
  refund: 'Returned with a refund',
  void: 'Reversed, because the event was voided',
  decline: 'Reversed, because the connector declined it',
  repricing: 'Reversed, because a backdated pricing took the period over',
};

function explainRule(fee: Fee, basis: Extract<Basis, { instrument: 'schedule' }>, sources: Sources): Explanation {
  const { assignment, schedule } = sources.assignment(fee);
  const rule = present(schedule.rules[basis.rule], `rule of fee ${fee.id}`);
  const conversions = conversionsIn(basis);
  return {
    instrument: basis.instrument,
    assignmentId: assignment.id,
    level: assignment.level,
    layer: assignment.layer,
    scheduleId: schedule.id,
    scheduleName: schedule.name,
    ruleIndex: basis.rule,
    rule,
    conversions: conversions.length > 0 ? conversions : undefined,
    steps: chargeSteps(chargeBehind(fee, rule, basis), sources.tenant(fee)),
  };
}

export function explainFee(fee: Fee, sources: Sources): Explanation {
  const { basis } = fee;
  const { instrument } = basis;
  const tenant = sources.tenant(fee);
  switch (instrument) {
    case 'schedule':
      return explainRule(fee, basis, sources);
    case 'override': {
      const steps = chargeSteps(chargeBehind(fee, priceOfOverride(basis), basis), tenant);
      return {
        instrument,
        conversions: basis.conversions,
        steps: [{ description: 'Set by the caller, on the event', amount: null }, ...steps],
      };
    }
    case 'fee_package': {
      const { id, version, terms } = sources.feePackage(fee);
      const rule = present(terms.fees[fee.name], `rule of fee ${fee.id}`);
      return {
        instrument,
        feePackageId: id,
        version,
        feeGroupLabel: terms.feeGroupLabel,
        rule,
        steps: transferFeeSteps(rule, fee, basis, tenant),
      };
    }
    case 'billing_package': {
      const { id, version, terms } = sources.billingPackage(fee);
      return {
        instrument,
        billingPackageId: id,
        version,
        resultId: basis.resultId,
        steps: usageSteps(terms, basis, tenant),
      };
    }
    case 'recurrent': {
      const { steps } = priceCycle(basis, currencyOf(fee.currency, tenant.assets), tenant.rounding);
      return { instrument, recurrentAssignmentId: fee.sourceId, settlementId: basis.settlementId, steps };
    }
    case 'correction': {
      const amount = fee.direction === 'cashback' ? negateText(fee.amount) : fee.amount;
      const steps = [CORRECTIONS[basis.cause], 'Total'].map((description) => ({ description, amount }));
      return { instrument, cause: basis.cause, feeId: basis.feeId, steps };
    }
  }
}
