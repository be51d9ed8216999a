export const VOLUME_NAMES = ['grossVolume', 'refundVolume', 'chargebackVolume'] as const;

export type Volume = (typeof VOLUME_NAMES)[number];

/** Whether each of a settlement's volumes is paid to the merchant or taken from it. */
export const VOLUMES: Readonly<Record<Volume, 1 | -1>> = { grossVolume: 1, refundVolume: -1, chargebackVolume: -1 };

export interface EventKind {
  readonly type: string;
  readonly volume: Volume;
  /** Whether it raises that volume or, as a reversal, lowers it. */
  readonly sign: 1 | -1;
  /** The type of its original. */
  readonly follows: string | null;
  /** Whether it uses up what is left of its original. A chargeback does not: the bank takes it whatever was refunded. */
  readonly takesBack: boolean;
}

/** The types that Levy knows. Any other is the tenant's own word: it is priced, but has no volume in a settlement. */
export const EVENT_KINDS = [
  { type: 'payment', volume: 'grossVolume', sign: 1, follows: null, takesBack: false },
  { type: 'payment_reversal', volume: 'grossVolume', sign: -1, follows: 'payment', takesBack: true },
  { type: 'refund', volume: 'refundVolume', sign: 1, follows: 'payment', takesBack: true },
  { type: 'refund_reversal', volume: 'refundVolume', sign: -1, follows: 'refund', takesBack: true },
  { type: 'chargeback', volume: 'chargebackVolume', sign: 1, follows: 'payment', takesBack: false },
  { type: 'chargeback_reversal', volume: 'chargebackVolume', sign: -1, follows: 'chargeback', takesBack: true },
] as const satisfies readonly EventKind[];

export type KindName = (typeof EVENT_KINDS)[number]['type'];

const BY_TYPE = new Map<string, EventKind>(EVENT_KINDS.map((kind) => [kind.type, kind]));

/** In any letter case. */
export function kindOf(type: string): EventKind | undefined {
  return BY_TYPE.get(type) ?? BY_TYPE.get(type.toLowerCase());
}

export function isReversal(type: string): boolean {
  return kindOf(type)?.sign === -1;
}

/** Whether its money leaves the merchant. Providers' reports show such a row as negative, or as a debit. */
export function isOutgoing(type: string): boolean {
  const kind = kindOf(type);
  return kind !== undefined && kind.sign * VOLUMES[kind.volume] < 0;
}

/** The tenant's own types, such as `ATM`, can be refunded too, so that their fees can be returned. */
export function mayFollow(type: string, originalType: string): boolean {
  const [kind, original] = [kindOf(type), kindOf(originalType)];
  return original ? kind?.follows === original.type : kind?.type === 'refund';
}

export function mayBeFollowed(type: string): boolean {
  return EVENT_KINDS.some((kind) => mayFollow(kind.type, type));
}

/** The type that undoes this one, if one does. */
export function reversalTypeOf(type: string): KindName | undefined {
  return EVENT_KINDS.find((kind) => kind.sign === -1 && mayFollow(kind.type, type))?.type;
}
