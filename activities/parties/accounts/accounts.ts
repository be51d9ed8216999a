import { indexBy } from '../../../domain/kernel/collections.ts';
import { notFound, type Path, within } from '../../../domain/kernel/errors.ts';
import { sameJson } from '../../../domain/kernel/json.ts';
import type { AccountEdit, AccountInput, AccountView } from '../../../domain/parties/accounts/account.ts';
import {
  type Account,
  checkRepeatedAccount,
  openAccount,
  viewAccount,
  withEdit,
} from '../../../domain/parties/accounts/history.ts';
import type { Caller } from '../../../domain/parties/tenants/api-key.ts';
import { noteLateActivity } from '../../../store/billing/periods/late-activity.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import {
  findAccounts,
  insertAccounts,
  insertStandingChanges,
  renameAccounts,
} from '../../../store/parties/accounts.ts';
import { type Change, changePrices, note } from '../change.ts';

export async function loadAccount(session: Session<string>, id: string): Promise<Account> {
  const [account] = await findAccounts(session, [id]);
  if (!account) throw notFound('account', id);
  return account;
}

/** All or none. An account that is already registered just so is left alone. Returns the new ones. */
export async function registerAccounts(
  change: Change,
  inputs: readonly AccountInput[],
  pathOf: (index: number) => Path,
): Promise<Account[]> {
  const known = indexBy(
    await findAccounts(
      change.tx,
      inputs.map(({ id }) => id),
    ),
    ({ id }) => id,
  );
  const opened: Account[] = [];
  for (const [index, input] of inputs.entries()) {
    const stored = known.get(input.id);
    if (stored) {
      within(pathOf(index), () => checkRepeatedAccount(stored, input));
      continue;
    }
    const account = openAccount(input, change.tenant.id, change.now);
    known.set(account.id, account);
    opened.push(account);
    note(change, 'account.created', account.id, null, { ...input, effectiveFrom: account.opening.effectiveFrom });
  }
  const hasChannel = opened.some((account) => account.kind === 'channel');
  await insertAccounts(change.tx, opened, hasChannel ? (await changePrices(change)).version : undefined);
  const [earliest] = opened.map(({ opening }) => opening.effectiveFrom).sort();
  if (earliest) await noteLateActivity(change.tx, earliest);
  return opened;
}

/** An edit that has been checked, and is not yet written. */
export interface EditedAccount {
  readonly before: Account;
  readonly after: Account;
}

export function planEdit(change: Change, before: Account, edit: AccountEdit): EditedAccount {
  const after = withEdit(before, edit, change.now);
  const [was, is] = [viewAccount(before, change.now), viewAccount(after, change.now)];
  if (!sameJson(was, is)) note(change, 'account.edited', before.id, was, is);
  return { before, after };
}

/** At most one edit for each account. */
export async function saveEdits({ tx }: Change, edits: readonly EditedAccount[]): Promise<void> {
  const renamed = edits.flatMap(({ before, after }) => (after.name === before.name ? [] : after));
  const changed = edits.flatMap(({ before, after }) => (after.changes.length > before.changes.length ? after : []));
  await renameAccounts(tx, renamed);
  await insertStandingChanges(tx, changed);
  const [earliest] = changed.flatMap(({ changes }) => changes.at(-1)?.effectiveFrom ?? []).sort();
  if (earliest) await noteLateActivity(tx, earliest);
}

export async function editAccount(change: Change, id: string, edit: AccountEdit): Promise<AccountView> {
  const edited = planEdit(change, await loadAccount(change.tx, id), edit);
  await saveEdits(change, [edited]);
  return viewAccount(edited.after, change.now);
}

/** A merchant sees its own account, registered or not, and cannot learn whether another exists. */
export async function checkVisibleAccount(session: Session<string>, { accountId }: Caller, id: string): Promise<void> {
  if (accountId === null) await loadAccount(session, id);
  else if (accountId !== id) throw notFound('account', id);
}
