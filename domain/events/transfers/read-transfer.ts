import { isZero } from 'dinero.js/bigint';
import { spellAmount } from '../../kernel/amounts.ts';
import { currencyOf } from '../../kernel/currency.ts';
import { compareDecimals, type Decimal, decimal, plus, ZERO } from '../../kernel/decimal.ts';
import { invalidField, within } from '../../kernel/errors.ts';
import type { Scalar } from '../../kernel/fields.ts';
import { FIRST_FORMAT } from '../../kernel/format.ts';
import type { Instant } from '../../kernel/instant.ts';
import { money } from '../../kernel/money.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import { type Event, readEvent } from '../event.ts';
import { resolveLegs } from './legs.ts';
import type { Leg, Transaction, TransferInput } from './transfer.ts';

export function readSend(
  { asset, value, source, distribute }: TransferInput['transaction']['send'],
  { assets }: Pick<Tenant, 'assets'>,
  format?: number,
): Transaction['send'] {
  const currency = currencyOf(asset, assets, ['asset']);
  const spelled = spellAmount(value, currency, ['value']);
  const total = money(spelled, currency);
  if (isZero(total)) throw invalidField(['value'], 'Must be more than zero.');
  return {
    asset,
    value: spelled,
    source: { from: within(['source', 'from'], () => resolveLegs(source.from, total, currency, format)) },
    distribute: { to: within(['distribute', 'to'], () => resolveLegs(distribute.to, total, currency, format)) },
  };
}

/** An alias may be on several legs. The first wins a tie. */
function largestAlias(legs: readonly Leg[]): string {
  const totals = new Map<string, Decimal>();
  for (const { accountAlias, amount } of legs)
    totals.set(accountAlias, plus(totals.get(accountAlias) ?? ZERO, decimal(amount.value)));
  const [alias] = [...totals].reduce((best, each) => (compareDecimals(each[1], best[1]) > 0 ? each : best));
  return alias;
}

/** A transfer is an event, so it takes the same write path and volume packages count it. */
export function readTransfer(
  { id, ledgerId, segmentId, status, occurredAt, transaction }: TransferInput,
  tenant: Tenant,
  now: Instant,
): Event {
  const send = within(['transaction', 'send'], () => readSend(transaction.send, tenant));
  const flat = Object.entries(transaction.metadata ?? {}).filter(
    (entry): entry is [string, Scalar] => typeof entry[1] !== 'object',
  );
  const event = readEvent(
    {
      id,
      type: 'transfer',
      outcome: 'successful',
      occurredAt,
      ledgerId,
      accountId: largestAlias(send.source.from),
      amount: send.value,
      currency: send.asset,
      transactionRoute: transaction.route,
      properties: { ...Object.fromEntries(flat), status },
    },
    tenant,
    now,
  );
  const detailsOf = (legs: Transaction['send']) => ({
    transfer: { segmentId: segmentId ?? null, transaction: { ...transaction, send: legs } },
  });
  // A transfer that is sent again after an upgrade must still get its first answer.
  const hasShares = [transaction.send.source.from, transaction.send.distribute.to].some(
    (legs) => legs.length > 2 && legs.some(({ share }) => share),
  );
  const former = hasShares ? readSend(transaction.send, tenant, FIRST_FORMAT) : undefined;
  return {
    ...event,
    details: detailsOf(send),
    formerly: former && { accountId: largestAlias(former.source.from), details: detailsOf(former) },
  };
}
