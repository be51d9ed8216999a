import { z } from 'zod';
import { OUTCOMES } from '../../events/event.ts';
import { DIRECTIONS } from '../../events/fees/fee.ts';
import { minorUnits, readAmount } from '../../kernel/amounts.ts';
import { findRepeat } from '../../kernel/collections.ts';
import { type Assets, type Currency, currencyOf } from '../../kernel/currency.ts';
import { invalidField, quote, within } from '../../kernel/errors.ts';
import { amountText, currencyCode, identifier, integer, listOf, text } from '../../kernel/fields.ts';
import { filterSchema, type Test, toTests } from '../../kernel/filter.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { INTERVALS } from '../../kernel/period.ts';
import { priceInput, priceSchema, readPrice } from '../../kernel/price.ts';

const freeTierInput = z.strictObject({
  count: integer(0, 1_000_000_000).optional(),
  amount: amountText.optional().describe("In the fee's currency."),
  amountMinor: minorUnits.optional(),
  per: z.enum([...INTERVALS, 'lifetime']),
  actor: identifier.describe('The event field or property whose every value has an allowance of its own.'),
});

export const ruleInput = z
  .strictObject({
    name: identifier.default('processing_fee'),
    transactionType: identifier.optional(),
    outcome: z.enum(['any', ...OUTCOMES]).default('any'),
    currency: currencyCode.optional().describe("Must equal the event's."),
    filter: filterSchema.optional(),
    price: priceInput,
    cost: priceInput.optional(),
    feeCurrency: currencyCode.optional().describe('Of fixed, min, max and the fee. `currency` by default.'),
    settlement: z.enum(['net', 'instant', 'invoice']).default('net'),
    direction: z.enum(DIRECTIONS).default('charge'),
    freeTier: freeTierInput.optional(),
    description: text.optional(),
    fundingBalanceId: identifier.optional(),
    fundingCurrency: currencyCode.optional(),
    linkTransaction: z.boolean().default(true),
  })
  .meta({ id: 'RuleInput' });

export type RuleInput = z.output<typeof ruleInput>;

export const rulesInput = listOf(ruleInput, 0, LIMITS.rules);

export const ruleSchema = ruleInput
  .extend({
    price: priceSchema,
    cost: priceSchema.optional(),
    feeCurrency: z.string(),
    freeTier: freeTierInput.omit({ amountMinor: true }).optional(),
  })
  .meta({ id: 'Rule' });

export type Rule = z.output<typeof ruleSchema>;
export type FreeTier = NonNullable<Rule['freeTier']>;

function readFreeTier(input: z.output<typeof freeTierInput>, currency: Currency): FreeTier {
  const amount = readAmount(input, 'amount', currency);
  if ((amount === undefined) === (input.count === undefined)) throw invalidField([], 'Needs either count or amount.');
  return { count: input.count, amount, per: input.per, actor: input.actor };
}

function checkSettlement({ settlement, cost, fundingBalanceId, fundingCurrency }: RuleInput): void {
  if (cost && settlement !== 'invoice')
    throw invalidField(['cost'], `Needs the settlement invoice, not ${settlement}.`);
  if (fundingBalanceId && settlement !== 'instant')
    throw invalidField(['fundingBalanceId'], `Needs the settlement instant, not ${settlement}.`);
  if (fundingCurrency && !fundingBalanceId)
    throw invalidField(['fundingCurrency'], 'Is the currency of a fundingBalanceId, and there is none.');
}

export function readRule(input: RuleInput, assets: Assets): Rule {
  const feeCurrency = input.feeCurrency ?? input.currency;
  if (feeCurrency === undefined) throw invalidField(['currency'], 'A rule needs currency or feeCurrency.');
  for (const field of ['currency', 'feeCurrency', 'fundingCurrency'] as const) {
    if (input[field]) currencyOf(input[field], assets, [field]);
  }
  checkSettlement(input);
  const currency = currencyOf(feeCurrency, assets);
  const { price, cost, freeTier } = input;
  return {
    ...input,
    feeCurrency,
    price: within(['price'], () => readPrice(price, currency)),
    cost: cost && within(['cost'], () => readPrice(cost, currency)),
    freeTier: freeTier && within(['freeTier'], () => readFreeTier(freeTier, currency)),
  };
}

/** Type, outcome and currency are conditions like any of the filter's. */
export function conditionsOf({ transactionType, outcome, currency, filter = {} }: Rule): {
  tests: Test[];
  count: number;
} {
  const own = {
    ...(transactionType && { type: transactionType }),
    ...(outcome !== 'any' && { outcome }),
    ...(currency && { currency }),
  };
  return { tests: [...toTests(own), ...toTests(filter)], count: Object.keys(own).length + Object.keys(filter).length };
}

export function readRules(inputs: readonly RuleInput[], assets: Assets): Rule[] {
  const rules = inputs.map((input, index) => within(['rules', index], () => readRule(input, assets)));
  const repeated = findRepeat(rules, (rule) =>
    JSON.stringify([
      rule.name,
      conditionsOf(rule)
        .tests.map((test) => JSON.stringify(test))
        .sort(),
    ]),
  );
  if (repeated >= 0) {
    const name = quote(rules[repeated]?.name ?? '');
    throw invalidField(
      ['rules', repeated],
      `An earlier rule has the name ${name} and the same conditions, so this one could never win.`,
      'duplicate_rule',
    );
  }
  return rules;
}
