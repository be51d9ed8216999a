import { isNegative, isPositive } from 'dinero.js/bigint';
import { withAmount } from '../../events/transfers/legs.ts';
import type { Transaction } from '../../events/transfers/transfer.ts';
import type { Currency } from '../../kernel/currency.ts';
import { formatMoney, type Money, money, negate, sum } from '../../kernel/money.ts';

export interface Due {
  readonly accountId: string;
  readonly due: string;
}

/**
 * Accounts that owe are debited and accounts that were overcharged are credited; the credit account takes the
 * balance, on whichever side it falls. Null when no money moves.
 */
export function toSend(dues: readonly Due[], creditAccount: string, currency: Currency): Transaction['send'] | null {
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
  const leg = (accountAlias: string, amount: Money) => withAmount({ accountAlias }, amount, currency);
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
