import type { AccountEdit, AccountInput, AccountView } from '../../domain/accounts/account.ts';
import {
  type Account,
  checkRepeatedAccount,
  dateChange,
  openAccount,
  viewAccount,
} from '../../domain/accounts/history.ts';
import { invalidField, notFound, type Path, within } from '../../domain/errors.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import { sameJson } from '../../domain/kernel/json.ts';
import type { Caller } from '../../domain/tenants/api-key.ts';
import { findAccounts, insertAccounts, insertStandingChange, renameAccount } from '../../store/accounts/accounts.ts';
import type { Session } from '../../store/database/session.ts';
import { noteLateActivity } from '../../store/periods/late-activity.ts';
import { type Change, changePrices, note } from '../audit/change.ts';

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

export async function editAccount(change: Change, id: string, edit: AccountEdit): Promise<AccountView> {
  const { name, effectiveFrom, ...standing } = edit;
  const stored = await loadAccount(change.tx, id);
  let account = stored;
  if (name !== undefined) {
    account = { ...account, name };
    await renameAccount(change.tx, id, name);
  }
  if (Object.keys(standing).length > 0) {
    const dated = dateChange(stored, standing, effectiveFrom, change.now);
    account = { ...account, changes: [...account.changes, dated] };
    await insertStandingChange(change.tx, account, dated);
    await noteLateActivity(change.tx, dated.effectiveFrom);
  } else if (effectiveFrom) {
    throw invalidField(['effectiveFrom'], 'Dates a change of status, segmentId or portfolioId, and none was given.');
  }
  const [before, after] = [viewAccount(stored, change.now), viewAccount(account, change.now)];
  if (!sameJson(before, after)) note(change, 'account.edited', id, before, after);
  return after;
}

/** A merchant sees its own account, registered or not, and cannot learn whether another exists. */
export async function checkVisibleAccount(session: Session<string>, { accountId }: Caller, id: string): Promise<void> {
  if (accountId === null) await loadAccount(session, id);
  else if (accountId !== id) throw notFound('account', id);
}
