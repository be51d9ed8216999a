import { indexBy } from '../../../domain/kernel/collections.ts';
import { LevyError, orRefusal } from '../../../domain/kernel/errors.ts';
import type { AccountInput } from '../../../domain/parties/accounts/account.ts';
import { type Account, checkRepeatedAccount, openAccount } from '../../../domain/parties/accounts/history.ts';
import type { Caller } from '../../../domain/parties/tenants/api-key.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { findAccounts } from '../../../store/parties/accounts.ts';
import { registerAccounts } from '../../parties/accounts/accounts.ts';
import { makeChange } from '../../parties/change.ts';

/** `registerAccounts` takes all or none, so the rows that it would refuse are set aside first. */
export function importAccounts(tx: Transaction, caller: Caller, inputs: readonly AccountInput[]) {
  return makeChange(tx, caller, async (change) => {
    const ids = inputs.map(({ id }) => id);
    const known = indexBy<Account, string>(await findAccounts(tx, ids), ({ id }) => id);
    const outcomes = inputs.map((input) =>
      orRefusal(() => {
        const stored = known.get(input.id);
        if (stored) checkRepeatedAccount(stored, input);
        else known.set(input.id, openAccount(input, tx.tenantId, change.now));
        return { input, isNew: !stored };
      }),
    );
    const fresh = outcomes.flatMap((outcome) => (outcome instanceof LevyError || !outcome.isNew ? [] : outcome.input));
    await registerAccounts(change, fresh, () => []);
    return outcomes;
  });
}
