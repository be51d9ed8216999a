import type { AccountInput } from '../../domain/accounts/account.ts';
import { differenceFrom } from '../../domain/accounts/history.ts';
import type { PriceList } from '../../domain/apply/price-list.ts';
import { invalidField, type Path, quote, relocate } from '../../domain/errors.ts';
import { findRepeat, groupBy, indexBy } from '../../domain/kernel/collections.ts';
import { findAccounts } from '../../store/accounts/accounts.ts';
import { findLatestVersions } from '../../store/billing/packages.ts';
import { editAccount, registerAccounts } from '../accounts/accounts.ts';
import type { Change } from '../audit/change.ts';
import { saveBillingPackage } from '../billing/packages.ts';
import { defineAsset, editTenant } from '../tenants/tenants.ts';

async function at<Result>(path: Path, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw relocate(error, path);
  }
}

/** Goes through a section in order, pointing any refusal at its item. Items are known by the field `key`. */
async function applyEach<Key extends string, Item extends Record<Key, string>>(
  section: keyof PriceList,
  items: readonly Item[],
  key: Key,
  applyItem: (item: Item, index: number) => Promise<unknown>,
): Promise<void> {
  const repeated = findRepeat(items, (item) => item[key]);
  if (repeated >= 0)
    throw invalidField([section, repeated, key], `${quote(items[repeated]?.[key] ?? '')} is listed twice.`);
  for (const [index, item] of items.entries()) await at([section, index], () => applyItem(item, index));
}

/** The one stored object that an item's name means, if any. */
function onlyMatch<Stored>(matches: readonly Stored[] = [], key: string): Stored | undefined {
  if (matches.length <= 1) return matches[0];
  throw invalidField(
    [key],
    `${matches.length} stored objects have this ${key}, so it does not say which is meant. Rename all but one.`,
  );
}

async function applyAccounts(change: Change, inputs: readonly AccountInput[]): Promise<void> {
  const stored = indexBy(
    await findAccounts(
      change.tx,
      inputs.map(({ id }) => id),
    ),
    ({ id }) => id,
  );
  const unknown: { input: AccountInput; index: number }[] = [];
  await applyEach('accounts', inputs, 'id', async (input, index) => {
    const account = stored.get(input.id);
    const edit = account && differenceFrom(account, input, change.now);
    if (!account) unknown.push({ input, index });
    else if (edit) await editAccount(change, input.id, edit);
  });
  await registerAccounts(
    change,
    unknown.map(({ input }) => input),
    (place) => ['accounts', unknown[place]?.index ?? place],
  );
}

/** Brings the tenant to what the list says, through the same functions as the routes. A second time changes nothing. */
export async function applyPriceList(change: Change, list: PriceList): Promise<void> {
  await at(['settings'], () => editTenant(change, list.settings ?? {}));
  await applyEach('assets', list.assets, 'code', ({ code, scale }) => defineAsset(change, code, scale));
  await applyAccounts(change, list.accounts);

  const billingPackages = groupBy(await findLatestVersions(change.tx), ({ terms }) => terms.label);
  await applyEach('billingPackages', list.billingPackages, 'label', (input) =>
    saveBillingPackage(change, input, onlyMatch(billingPackages.get(input.label), 'label')),
  );
}
