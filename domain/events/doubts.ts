import type { Incident } from '../integrations/alert.ts';
import { compareDecimals, decimal, formatDecimal, plus, ZERO } from '../kernel/decimal.ts';
import { invalidField, LevyError, quote } from '../kernel/errors.ts';
import { LIMITS } from '../kernel/limits.ts';
import type { Doubt, Event } from './event.ts';
import type { Fee } from './fees/fee.ts';
import type { PriceBook } from './price-book.ts';

const HOUR_MS = 3_600_000;

function doubtAboutFees({ type, outcome, amount, currency }: Event, fees: readonly Fee[], book: PriceBook) {
  if (type !== 'payment' || outcome !== 'successful') return undefined;
  let [isPriced, net] = [false, ZERO];
  for (const fee of fees) {
    if (fee.component !== 'merchant') continue;
    isPriced = true;
    if (fee.settlement === 'net') net = plus(net, decimal(fee.amount));
  }
  if (!isPriced && book.basePrices.size > 0) {
    const detail = 'No rule or override gives this payment a fee. If it is free, give it a rule with a price of zero.';
    return { code: 'unpriced_payment', detail } as const;
  }
  if (amount === null || compareDecimals(net, decimal(amount)) <= 0) return undefined;
  const detail = `Its fees of ${formatDecimal(net, Number(net.scale))} ${currency} are more than the payment of ${amount}.`;
  return { code: 'fee_exceeds_amount', detail } as const;
}

function isFarAhead({ occurredAt, recordedAt }: Event): boolean {
  return occurredAt > recordedAt && Date.parse(occurredAt) - Date.parse(recordedAt) > LIMITS.hoursAhead * HOUR_MS;
}

/** What is probably a mistake in an event that could be priced. A strict tenant refuses it for the first of them. */
export function doubtsAbout(event: Event, fees: readonly Fee[], book: PriceBook, original?: Event): Doubt[] {
  const doubts: Doubt[] = [];
  if (isFarAhead(event))
    doubts.push({ code: 'future_event', detail: `It is dated ${event.occurredAt}, more than a day ahead.` });
  if (original && event.occurredAt < original.occurredAt) {
    const detail = `It is dated ${event.occurredAt}, before its original ${quote(original.id)} of ${original.occurredAt}.`;
    doubts.push({ code: 'before_original', detail });
  }
  const aboutFees = doubtAboutFees(event, fees, book);
  if (aboutFees) doubts.push(aboutFees);
  const [first] = doubts;
  if (first && book.tenant.strict) throw new LevyError(first.code, first.detail);
  return doubts;
}

/** The account that a strict tenant must have registered. A transfer's aliases are the ledger's, and need not be. */
export function accountToCheck({ accountId, details }: Event, { tenant }: PriceBook): string | undefined {
  return tenant.strict && accountId !== null && !details?.transfer ? accountId : undefined;
}

export function unknownAccount({ accountId }: Event): LevyError {
  const detail = `There is no account ${quote(accountId ?? '')}, and the tenant is strict. Register it first.`;
  return invalidField(['accountId'], detail, 'unknown_account');
}

/** These name no event, because each distinct detail is an alert. */
const ALERTS: Readonly<Record<Doubt['code'], (ofAccount: string) => string>> = {
  unpriced_payment: (of) => `Payments${of} were recorded without a fee, because no rule covers them.`,
  fee_exceeds_amount: (of) => `Payments${of} were charged more in fees than their amount.`,
  future_event: (of) => `Events${of} are dated more than a day ahead, and will not be settled or billed until then.`,
  before_original: (of) => `Events${of} are dated before the events that they follow.`,
};

export function incidentsOf({ warnings, accountId }: Event): Incident[] {
  const ofAccount = accountId === null ? '' : ` of ${quote(accountId)}`;
  return (warnings ?? []).map(({ code }) => ({ code, detail: ALERTS[code](ofAccount), accountId }));
}
