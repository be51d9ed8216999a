import type { Incident, MISSTATEMENT_CAUSES } from '../../integrations/alert.ts';
import { groupBy } from '../../kernel/collections.ts';
import { type Assets, currencyOf } from '../../kernel/currency.ts';
import { present, quote } from '../../kernel/errors.ts';
import { formatMoney, money, sum } from '../../kernel/money.ts';

/** Wrong amounts of one kind that an earlier version paid or charged to an account. */
export interface Misstatement {
  readonly cause: (typeof MISSTATEMENT_CAUSES)[number];
  readonly accountId: string;
  readonly currency: string;
  /** The events' type, or the minimum's month. */
  readonly kind: string;
  readonly count: number;
  /** To the merchant. Below zero where it was paid too much. */
  readonly owed: string;
  /** Of one of the events, or of the minimum's assignment. */
  readonly firstId: string;
}

const SUBJECTS: Readonly<Record<Misstatement['cause'], (account: string) => string>> = {
  reversal_not_settled: (account) => `settlements of ${account} passed over reversals`,
  event_settled_wrongly: (account) =>
    `settlements of ${account} left out types in capitals, or deducted refunds of what was no payment`,
  chargeback_refunded: (account) =>
    `chargebacks of ${account} were refunded, which gives nothing back (if a dispute was won, reverse its chargeback)`,
  minimum_overcharged: (account) => `the monthly minimum of ${account} took cashback back`,
};

function describe(parts: readonly Misstatement[], assets: Assets): Incident {
  const { cause, accountId, currency: code } = present(parts[0], 'misstatement');
  const currency = currencyOf(code, assets);
  const total = (some: readonly Misstatement[]) =>
    formatMoney(
      sum(
        some.map(({ owed }) => money(owed, currency)),
        currency,
      ),
    );
  const list = parts.map((part) =>
    cause === 'minimum_overcharged'
      ? `${total([part])} in ${part.kind}`
      : `${part.count} ${part.kind} for ${total([part])}, ${part.count > 1 ? 'among them ' : ''}${quote(part.firstId)}`,
  );
  const owed = total(parts);
  const outcome = owed.startsWith('-') ? `was paid ${owed.slice(1)} ${code} too much` : `is owed ${owed} ${code}`;
  const detail = `Before the upgrade, ${SUBJECTS[cause](quote(accountId))}: ${list.join('; ')}. The merchant ${outcome}, unless that was put right by hand. Levy has moved no money for it, and will not.`;
  return { code: cause, detail, accountId };
}

/** One for each cause, account and currency. */
export function alertsAbout(misstatements: readonly Misstatement[], assets: Assets): Incident[] {
  const groups = groupBy(misstatements, ({ cause, currency, accountId }) => `${cause}/${currency}/${accountId}`);
  return [...groups.values()].map((parts) => describe(parts, assets));
}
