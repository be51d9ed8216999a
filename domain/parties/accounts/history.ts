import { invalidField, present, quote } from '../../kernel/errors.ts';
import type { Instant } from '../../kernel/instant.ts';
import { sameJson } from '../../kernel/json.ts';
import { inForceAt, laterOf, toTimeline } from '../../kernel/timeline.ts';
import type { AccountEdit, AccountIdentity, AccountInput, AccountView, Span, Standing } from './account.ts';

interface StandingChange {
  readonly effectiveFrom: Instant;
  readonly change: Partial<Standing>;
}

export interface Account extends AccountIdentity {
  readonly tenantId: string;
  readonly opening: { readonly effectiveFrom: Instant; readonly change: Standing };
  /** In the order they were recorded. */
  readonly changes: readonly StandingChange[];
}

export function openAccount(input: AccountInput, tenantId: string, now: Instant): Account {
  return {
    tenantId,
    id: input.id,
    kind: input.kind,
    name: input.name ?? null,
    ledgerId: input.ledgerId ?? null,
    merchantId: input.merchantId ?? null,
    terminalId: input.terminalId ?? null,
    opening: {
      effectiveFrom: input.effectiveFrom ?? now,
      change: { status: input.status, segmentId: input.segmentId ?? null, portfolioId: input.portfolioId ?? null },
    },
    changes: [],
  };
}

/** A change holds only what it names, so a backdated one does not undo a later change of something else. */
export function spansOf({ opening, changes }: Account): Span[] {
  let standing = opening.change;
  const spans = toTimeline([opening, ...changes].map((each) => ({ ...each, effectiveTo: null }))).map(
    ({ change, effectiveFrom, effectiveTo }) => {
      standing = { ...standing, ...change };
      return { ...standing, effectiveFrom, effectiveTo };
    },
  );
  return spans.filter((span) => span.effectiveFrom !== span.effectiveTo);
}

/** An account that has not opened yet shows how it will open. */
export function viewAccount(account: Account, at: Instant): AccountView {
  const { opening: _opening, changes: _changes, ...identity } = account;
  const history = spansOf(account);
  const first = present(history[0], 'opening of an account');
  const { status, segmentId, portfolioId } = inForceAt(history, at) ?? first;
  return { ...identity, status, segmentId, portfolioId, effectiveFrom: first.effectiveFrom, history };
}

/** Only a status with a date opens an account earlier. An undated change waits for the opening. */
function dateChange(
  account: Account,
  change: Partial<Standing>,
  effectiveFrom: Instant | undefined,
  now: Instant,
): StandingChange {
  const opens = viewAccount(account, now).effectiveFrom;
  if (effectiveFrom !== undefined && effectiveFrom < opens && change.status === undefined) {
    throw invalidField(['effectiveFrom'], `The account opens at ${opens}. To open it earlier, give a status too.`);
  }
  return { effectiveFrom: effectiveFrom ?? laterOf(now, opens), change };
}

export function withEdit(account: Account, { name, effectiveFrom, ...standing }: AccountEdit, now: Instant): Account {
  const named = name === undefined ? account : { ...account, name };
  if (Object.keys(standing).length > 0)
    return { ...named, changes: [...account.changes, dateChange(account, standing, effectiveFrom, now)] };
  if (effectiveFrom)
    throw invalidField(['effectiveFrom'], 'Dates a change of status, segmentId or portfolioId, and none was given.');
  return named;
}

function registrationOf({
  opening,
  kind,
  name,
  ledgerId,
  merchantId,
  terminalId,
}: Account): Record<string, string | null> {
  return { kind, name, ledgerId, merchantId, terminalId, ...opening.change, effectiveFrom: opening.effectiveFrom };
}

/** Registering an account again is harmless if it says the same. */
export function checkRepeatedAccount(stored: Account, input: AccountInput): void {
  const before = registrationOf(stored);
  const again = registrationOf(openAccount(input, stored.tenantId, stored.opening.effectiveFrom));
  const field = Object.keys(before).find((key) => before[key] !== again[key]);
  if (field === undefined) return;
  throw invalidField(
    [field],
    `Account ${quote(stored.id)} was registered with ${JSON.stringify(before[field])}. Change an account with PATCH /v1/accounts/{id}.`,
    'account_conflict',
  );
}

/** The edit that makes an account what a price list says it is, as of the entry's date or else now. */
export function differenceFrom(stored: Account, input: AccountInput, now: Instant): AccountEdit | undefined {
  const { name, opening, ...wanted } = openAccount(input, stored.tenantId, now);
  const fixed = (['kind', 'ledgerId', 'merchantId', 'terminalId'] as const).find(
    (field) => wanted[field] !== stored[field],
  );
  if (fixed)
    throw invalidField(
      [fixed],
      `Was registered as ${JSON.stringify(stored[fixed])}, and cannot change.`,
      'account_conflict',
    );
  const current = viewAccount(stored, opening.effectiveFrom);
  const opensEarlier = input.effectiveFrom !== undefined && input.effectiveFrom < current.effectiveFrom;
  const { status, segmentId, portfolioId } = current;
  const standsSo = !opensEarlier && sameJson({ status, segmentId, portfolioId }, opening.change);
  if (standsSo) return name === stored.name ? undefined : { name };
  return { name, ...opening.change, effectiveFrom: input.effectiveFrom };
}
