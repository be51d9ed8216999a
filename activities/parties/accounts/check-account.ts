import { invalidField, quote } from '../../../domain/kernel/errors.ts';
import type { AccountKind } from '../../../domain/parties/accounts/account.ts';
import type { Account } from '../../../domain/parties/accounts/history.ts';
import { findAccounts } from '../../../store/parties/accounts.ts';
import type { Change } from '../change.ts';

/** A mistyped id would otherwise be priced at the default without a word. */
export function checkKind(
  field: string,
  id: string,
  account: Account | undefined,
  kinds: readonly AccountKind[] = [],
): void {
  if (!account) throw invalidField([field], `There is no account ${quote(id)}. Register it first.`, 'not_found');
  if (!kinds.includes(account.kind))
    throw invalidField([field], `${quote(id)} is a ${account.kind}, and this needs a ${kinds[0]}.`);
}

export async function checkAccount(
  { tx }: Change,
  field: string,
  id: string | null,
  kinds?: readonly AccountKind[],
): Promise<void> {
  if (id !== null) checkKind(field, id, (await findAccounts(tx, [id]))[0], kinds);
}
