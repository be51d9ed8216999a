import { isNegative, isPositive } from 'dinero.js/bigint';
import { z } from 'zod';
import type { Currency } from '../kernel/currency.ts';
import { formatMoney, type Money, money, negate, sum } from '../kernel/money.ts';

const legSchema = z.object({ accountAlias: z.string(), amount: z.object({ asset: z.string(), value: z.string() }) });

export const payloadSchema = z
  .object({
    description: z.string(),
    metadata: z.record(z.string(), z.string()),
    send: z.object({
      asset: z.string(),
      value: z.string(),
      source: z.object({ from: z.array(legSchema) }),
      distribute: z.object({ to: z.array(legSchema) }),
    }),
  })
  .meta({ id: 'TransactionPayload' });

export type Payload = z.infer<typeof payloadSchema>;

export interface Due {
  readonly accountId: string;
  readonly due: string;
}

/**
 * Accounts that owe are debited and accounts that were overcharged are credited; the credit account takes the
 * balance, on whichever side it falls. Null when no money moves.
 */
export function toSend(dues: readonly Due[], creditAccount: string, currency: Currency): Payload['send'] | null {
  const debits = dues.map(({ accountId, due }): [string, Money] => [accountId, money(due, currency)]);
  debits.push([
    creditAccount,
    negate(
      sum(
        debits.map(([, amount]) => amount),
        currency,
      ),
    ),
  ]);
  const from = debits.filter(([, amount]) => isPositive(amount));
  if (from.length === 0) return null;
  const leg = (accountAlias: string, amount: Money) => ({
    accountAlias,
    amount: { asset: currency.code, value: formatMoney(amount) },
  });
  return {
    asset: currency.code,
    value: formatMoney(
      sum(
        from.map(([, amount]) => amount),
        currency,
      ),
    ),
    source: { from: from.map(([alias, amount]) => leg(alias, amount)) },
    distribute: {
      to: debits.filter(([, amount]) => isNegative(amount)).map(([alias, amount]) => leg(alias, negate(amount))),
    },
  };
}
