import { indexBy } from '../../../domain/kernel/collections.ts';
import type { AccountInput } from '../../../domain/parties/accounts/account.ts';
import { differenceFrom } from '../../../domain/parties/accounts/history.ts';
import { findAccounts } from '../../../store/parties/accounts.ts';
import { type EditedAccount, planEdit, registerAccounts, saveEdits } from '../../parties/accounts/accounts.ts';
import type { Change } from '../../parties/change.ts';
import { applyEach } from './sections.ts';

export async function applyAccounts(change: Change, inputs: readonly AccountInput[]): Promise<void> {
  const stored = indexBy(
    await findAccounts(
      change.tx,
      inputs.map(({ id }) => id),
    ),
    ({ id }) => id,
  );
  const unknown: { input: AccountInput; index: number }[] = [];
  const edits: EditedAccount[] = [];
  await applyEach(
    'accounts',
    inputs,
    ({ id }) => id,
    async (input, index) => {
      const account = stored.get(input.id);
      const edit = account && differenceFrom(account, input, change.now);
      if (!account) unknown.push({ input, index });
      else if (edit) edits.push(planEdit(change, account, edit));
    },
  );
  await saveEdits(change, edits);
  await registerAccounts(
    change,
    unknown.map(({ input }) => input),
    (place) => ['accounts', unknown[place]?.index ?? place],
  );
}
