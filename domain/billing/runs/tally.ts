import { toSnapshot } from 'dinero.js/bigint';
import { groupBy } from '../../kernel/collections.ts';
import { type Decimal, decimal, formatDecimal, plus } from '../../kernel/decimal.ts';
import type { UsageCharge } from '../../prices/billing-packages/usage-charge.ts';

type Figure = 'quantity' | 'free' | 'billable' | 'gross' | 'discount' | 'amount' | 'due';

interface Counted {
  readonly line: { readonly due: string; readonly events: number };
  readonly charge: UsageCharge | undefined;
  readonly changesBill: boolean;
  readonly fee?: object | undefined;
}

interface TierTally {
  readonly quantity: string;
  readonly units: string;
  readonly amount: string;
  readonly accounts: number;
}

/** A package's running totals, kept from page to page so that no step holds all its lines. Exact, and plain JSON. */
export interface Tally extends Readonly<Record<Figure, string>> {
  readonly events: number;
  readonly accounts: number;
  readonly changedAccounts: number;
  readonly fees: number;
  /** By tier index; a tier that no account entered is absent. */
  readonly tiers: Readonly<Record<string, TierTally>>;
}

export const EMPTY_TALLY: Tally = {
  quantity: '0',
  free: '0',
  billable: '0',
  gross: '0',
  discount: '0',
  amount: '0',
  due: '0',
  events: 0,
  accounts: 0,
  changedAccounts: 0,
  fees: 0,
  tiers: {},
};

function addUp(start: string, values: readonly Decimal[]): string {
  return formatDecimal(values.reduce(plus, decimal(start)));
}

function addToTiers(tally: Tally, charges: readonly UsageCharge[]): Tally['tiers'] {
  const tiers = { ...tally.tiers };
  for (const [index, slices] of groupBy(
    charges.flatMap((charge) => charge.slices),
    (slice) => slice.index,
  )) {
    tiers[index] = {
      quantity: addUp(
        tiers[index]?.quantity ?? '0',
        slices.map((slice) => slice.quantity),
      ),
      units: addUp(
        tiers[index]?.units ?? '0',
        slices.map((slice) => slice.units),
      ),
      accounts: (tiers[index]?.accounts ?? 0) + slices.length,
      amount: addUp(
        tiers[index]?.amount ?? '0',
        slices.map((slice) => toSnapshot(slice.amount)),
      ),
    };
  }
  return tiers;
}

export function addToTally(tally: Tally, lines: readonly Counted[]): Tally {
  const charges = lines.flatMap(({ charge }) => charge ?? []);
  const total = (figure: Figure, of: (charge: UsageCharge) => Decimal) => addUp(tally[figure], charges.map(of));
  return {
    quantity: total('quantity', (charge) => charge.quantity),
    free: total('free', (charge) => charge.free),
    billable: total('billable', (charge) => charge.billable),
    gross: total('gross', (charge) => toSnapshot(charge.gross)),
    discount: total('discount', (charge) => toSnapshot(charge.discount)),
    amount: total('amount', (charge) => toSnapshot(charge.amount)),
    due: addUp(
      tally.due,
      lines.map(({ line }) => decimal(line.due)),
    ),
    events: lines.reduce((events, { line }) => events + line.events, tally.events),
    accounts: tally.accounts + charges.length,
    changedAccounts: tally.changedAccounts + lines.filter((line) => line.changesBill).length,
    fees: tally.fees + lines.filter((line) => line.fee).length,
    tiers: addToTiers(tally, charges),
  };
}
