import { isNegative, subtract } from 'dinero.js/bigint';
import { type Event, eventInput, readEvent } from '../events/event.ts';
import type { Component } from '../events/fees/fee.ts';
import { withMerchant } from '../events/plan.ts';
import type { PriceBook } from '../events/price-book.ts';
import type { PricingContext } from '../events/price-event.ts';
import { type Currency, currencyOf } from '../kernel/currency.ts';
import { ONE } from '../kernel/decimal.ts';
import { divide } from '../kernel/division.ts';
import { LevyError, quote } from '../kernel/errors.ts';
import type { Instant } from '../kernel/instant.ts';
import { formatMoney, type Money, sum } from '../kernel/money.ts';
import type { AmountRange, CurvePoint, MarginCheck, MarginRequest } from './margin-check.ts';
import {
  amountLimit,
  type FeeCurve,
  firstWhere,
  inMajorUnits,
  type Piece,
  piecesFor,
  type Stretch,
} from './margin-pieces.ts';

/** An inverse rate leaves each fee exact to 24 places only, and what those lose must not turn a tie into a loss. */
const PLACES_AFTER_CONVERSION = 21n;
/** In major units: how far a curve runs when its corners are all nearer to zero. */
const SHORTEST_CURVE = 100n;

type PricedPiece = Piece & { readonly fees: readonly FeeCurve[] };

/** The event that a margin check tries at every amount. */
export function eventToCheck(fields: Partial<Omit<MarginRequest, 'at'>>, book: PriceBook, at: Instant): Event {
  const input = eventInput.parse({ id: 'margin-check', type: 'payment', amount: '0', ...fields });
  return withMerchant(readEvent(input, book.tenant, at), book);
}

function figuresAt(
  { fees }: PricedPiece,
  amount: bigint,
  currency: Currency,
): Record<Component | 'cost' | 'margin', Money> {
  const total = (component: Component) =>
    sum(
      fees.filter((fee) => fee.component === component).map((fee) => fee.at(amount)),
      currency,
    );
  const shares = { provider: total('provider'), platform: total('platform'), partner: total('partner') };
  const [merchant, cost] = [total('merchant'), sum(Object.values(shares), currency)];
  const margin = subtract(merchant, cost);
  const isConverted = fees.some(({ planned }) => planned.rule.feeCurrency !== currency.code);
  return {
    ...shares,
    merchant,
    cost,
    margin: isConverted ? divide(margin, ONE, 'half_up', PLACES_AFTER_CONVERSION) : margin,
  };
}

/** The margin is a straight line over a piece, so it changes sign once at most. */
function lossIn(piece: PricedPiece, currency: Currency): Stretch[] {
  const loses = (amount: bigint) => isNegative(figuresAt(piece, amount, currency).margin);
  const { from, to } = piece;
  const [atFirst, atLast] = [loses(from), loses(to - 1n)];
  if (atFirst === atLast) return atFirst ? [{ from, to }] : [];
  const turn = firstWhere(piece, (amount) => loses(amount) === atLast);
  return [atFirst ? { from, to: turn } : { from: turn, to }];
}

function joinNeighbours(stretches: readonly Stretch[]): Stretch[] {
  const joined: Stretch[] = [];
  for (const { from, to } of stretches) {
    const previous = joined.at(-1)?.to === from ? joined.pop() : undefined;
    joined.push({ from: previous?.from ?? from, to });
  }
  return joined;
}

function toRanges(stretches: readonly Stretch[], currency: Currency): AmountRange[] {
  return stretches.map(({ from, to }) => ({
    from: inMajorUnits(from, currency),
    to: to === amountLimit(currency) ? null : inMajorUnits(to, currency),
  }));
}

function pointAt(piece: PricedPiece, amount: bigint, currency: Currency): CurvePoint {
  const { merchant, provider, platform, partner, cost, margin } = figuresAt(piece, amount, currency);
  return {
    amount: inMajorUnits(amount, currency),
    merchantFee: formatMoney(merchant),
    providerFee: formatMoney(provider),
    platformFee: formatMoney(platform),
    partnerCommission: formatMoney(partner),
    cost: formatMoney(cost),
    margin: formatMoney(margin),
  };
}

/** Both ends of each piece, since a fee may jump between two, and the amount at which a loss begins or ends. */
function curveOf(pieces: readonly PricedPiece[], losses: readonly Stretch[], currency: Currency): CurvePoint[] {
  const turns = losses.flatMap(({ from, to }) => [from, to]);
  let end = SHORTEST_CURVE * 10n ** currency.exponent;
  for (const corner of [...turns, ...pieces.flatMap(({ from, to }) => [from, to])]) {
    const pastCorner = (corner * 5n) / 4n;
    if (corner < amountLimit(currency) && pastCorner > end) end = pastCorner;
  }
  return pieces.flatMap((piece) => {
    const last = piece.to <= end ? piece.to - 1n : end;
    const amounts = new Set([piece.from, ...turns.filter((turn) => piece.from < turn && turn < last), last]);
    return [...amounts].map((amount) => pointAt(piece, amount, currency));
  });
}

function notesOn(pieces: readonly PricedPiece[]): string[] {
  const notes = pieces.flatMap(({ fees, notNet }) => [
    ...notNet.map(
      ({ rule }) => `The ${rule.settlement} fee ${quote(rule.name)} is left out: the margin is of net fees.`,
    ),
    ...fees
      .filter(({ planned }) => planned.rule.freeTier)
      .map(({ planned }) => `The free tier of ${quote(planned.rule.name)} is taken to be used up.`),
  ]);
  return [...new Set(notes)];
}

/** Exact, and found from the prices' breakpoints. Refuses as pricing would where no amount at all has a price. */
export function checkMargin(event: Event, context: PricingContext): MarginCheck {
  const currency = currencyOf(event.currency ?? '', context.book.tenant.assets);
  const pieces = piecesFor(event, context);
  const priced = pieces.filter((piece): piece is PricedPiece => !(piece.fees instanceof LevyError));
  if (priced.length === 0) throw pieces[0]?.fees;
  const losses = joinNeighbours(priced.flatMap((piece) => lossIn(piece, currency)));
  return {
    currency: currency.code,
    at: event.occurredAt,
    lossRanges: toRanges(losses, currency),
    gapRanges: toRanges(joinNeighbours(pieces.filter(({ fees }) => fees instanceof LevyError)), currency),
    curve: curveOf(priced, losses, currency),
    notes: notesOn(priced),
  };
}
