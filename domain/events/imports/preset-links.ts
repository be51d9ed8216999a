import { LIMITS } from '../../kernel/limits.ts';
import { kindOf } from '../kinds.ts';

/** How a provider's row is tied to others. The references are the provider's own, not the events' ids. */
export interface Ties {
  /** What later rows may call it: its own reference first, and its payment's last. */
  readonly references: readonly string[];
  /** What it calls its original, the surest first. */
  readonly namedAs: readonly string[];
}

type Cells = (header: string) => string;

export type TiesOf = (type: string, cell: Cells) => Ties;

function usable(...references: readonly (string | undefined)[]): string[] {
  return [...new Set(references.filter((each): each is string => !!each && each.length <= LIMITS.idChars))];
}

const STRIPE_CHARGE = /\b(?:ch|py)_\w+/;

/** `source_id` is the row's own charge, refund or dispute. The dashboard's export names a dispute's charge only in its text. */
export const stripeTies: TiesOf = (type, cell) => {
  const source = cell('source_id') || cell('Source');
  const inText = type === 'payment' ? undefined : STRIPE_CHARGE.exec(cell('Description'))?.[0];
  const charge = cell('charge_id') || inText || cell('payment_intent_id');
  const follows = kindOf(type)?.follows;
  return {
    references: usable(source, charge),
    // Another refund of the same charge is not the one that failed.
    namedAs: follows === 'payment' ? usable(charge || source) : usable(follows ? source || charge : undefined),
  };
};

/** Every row carries its payment's reference, and each capture, refund or chargeback has one of its own too. */
export const adyenTies: TiesOf = (type, cell) => {
  const [payment, modification] = [cell('Psp Reference'), cell('Modification Reference')];
  const own = modification && type !== 'payment' ? `${payment}/${modification}` : undefined;
  const follows = kindOf(type)?.follows;
  return {
    references: usable(own, payment),
    namedAs: follows ? usable(follows === 'payment' ? undefined : own, payment) : [],
  };
};

/** `Reference Txn ID` is the id of an earlier row. For a payment that is an authorisation or an agreement. */
export const paypalTies: TiesOf = (type, cell) => {
  const earlier = usable(type === 'payment' ? undefined : cell('Reference Txn ID'));
  return { references: earlier, namedAs: earlier };
};
