import { type Decimal, decimal, plus, ZERO } from '../kernel/decimal.ts';
import { LevyError } from '../kernel/errors.ts';
import type { Backtest } from './backtest.ts';
import type { Charge, Replay } from './stand-in.ts';

export interface AccountSums {
  readonly accountId: string | null;
  readonly currency: string;
  current: Decimal;
  proposed: Decimal;
}

/** What a backtest has found so far. */
export interface BacktestTally {
  events: number;
  repriced: number;
  readonly sums: Map<string, AccountSums>;
  readonly refused: Map<string, Backtest['refused'][number]>;
}

export function emptyTally(): BacktestTally {
  return { events: 0, repriced: 0, sums: new Map(), refused: new Map() };
}

function addCharges({ sums }: BacktestTally, side: 'current' | 'proposed', charges: readonly Charge[]): void {
  for (const { accountId, currency, amount } of charges) {
    const key = `${currency}/${accountId ?? ''}`;
    const account = sums.get(key) ?? { accountId, currency, current: ZERO, proposed: ZERO };
    account[side] = plus(account[side], decimal(amount));
    sums.set(key, account);
  }
}

export function addReplay(
  tally: BacktestTally,
  { event, plan }: Replay,
  proposed: readonly Charge[] | LevyError,
): void {
  tally.events += 1;
  if (plan) tally.repriced += 1;
  addCharges(tally, 'current', event.charges);
  if (proposed instanceof LevyError) {
    const { code, detail } = proposed.problem;
    const cause = tally.refused.get(code) ?? { code, events: 0, eventId: event.id, detail };
    tally.refused.set(code, { ...cause, events: cause.events + 1 });
  } else {
    addCharges(tally, 'proposed', proposed);
  }
}
