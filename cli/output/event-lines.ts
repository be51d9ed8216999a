import { isOutgoing, mayBeFollowed } from '../../domain/events/kinds.ts';
import type { Priced } from '../../domain/events/priced.ts';
import type { RefundView } from '../../domain/events/refund.ts';
import { negateText } from '../../domain/kernel/decimal.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { grouped } from '../../domain/kernel/words.ts';
import { inColumns } from './columns.ts';

const remarksOn = ({ outcome, voidedAt }: Priced) => [
  ...(outcome === 'declined' ? ['declined'] : []),
  ...(voidedAt ? ['voided'] : []),
];

function headline(event: Priced): string {
  const { id, type, amount, currency, accountId, occurredAt, originalEventId } = event;
  const parts = [
    amount === null ? type : `${type} of ${grouped(amount)} ${currency}`,
    accountId && `account ${accountId}`,
    occurredAt,
    originalEventId && `follows ${originalEventId}`,
    ...remarksOn(event),
  ];
  return `${id}: ${parts.filter(Boolean).join(', ')}`;
}

function feeLines({ fees, shares = [] }: Priced): string[] {
  const rows = [...fees, ...shares].map((fee) => [
    fee.component === 'merchant' ? fee.name : `${fee.component}'s share`,
    fee.direction === 'cashback' ? `${fee.settlement}, cashback` : fee.settlement,
    grouped(fee.amount),
    fee.currency,
    fee.remainingAmount === fee.amount ? '' : `now ${grouped(fee.remainingAmount)}`,
  ]);
  return rows.length === 0 ? ['No fees.'] : ['Fees', ...inColumns(rows, [2])];
}

/** Each with its own reversals below it. Amounts that leave the merchant are negative. */
function followerLines({ items, nextCursor }: Page<Priced>): string[] {
  const signed = (type: string, amount: string) => grouped(isOutgoing(type) ? negateText(amount) : amount);
  const rows = items.flatMap((event) => [
    [event.id, event.type, signed(event.type, event.amount ?? '0'), event.currency ?? '', remarksOn(event).join(', ')],
    ...event.followedBy.map(({ id, type, amount }) => [`  ${id}`, type, signed(type, amount), event.currency ?? '']),
  ]);
  if (rows.length === 0) return [];
  return [nextCursor ? `Followed by (the first ${grouped(items.length)})` : 'Followed by', ...inColumns(rows, [2])];
}

function leftLines({ id, type, outcome, remainingAmount, currency }: Priced): string[] {
  if (remainingAmount === null || outcome === 'declined' || !mayBeFollowed(type)) return [];
  return [`Left of ${id}: ${grouped(remainingAmount)} ${currency}`];
}

const warningLines = ({ warnings = [] }: Priced) => warnings.map(({ detail }) => `Warning: ${detail}`);

export function eventLines(event: Priced, followers: Page<Priced>): string[] {
  return [
    headline(event),
    ...warningLines(event),
    ...feeLines(event),
    ...followerLines(followers),
    ...leftLines(event),
  ];
}

export function undoneLines(follower: RefundView, original: Priced): string[] {
  const returned = follower.returnedFees.map(({ name, amount, currency }) => [name, grouped(amount), currency]);
  return [
    headline(follower),
    ...warningLines(follower),
    ...(follower.fees.length > 0 ? feeLines(follower) : []),
    ...(returned.length > 0 ? ['Fees returned', ...inColumns(returned, [1])] : []),
    ...leftLines(original),
  ];
}
