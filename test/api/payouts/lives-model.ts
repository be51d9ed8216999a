/** Books of payments' lives, kept from the contract alone: in whole minor units, and with none of Levy's code. */
export const openBooks = () => ({ events: new Map(), movements: [] });

export const total = (amounts) => amounts.reduce((sum, each) => sum + each, 0n);
const percentOf = (minor, basisPoints) => (minor * basisPoints + 5000n) / 10_000n;

/** The figure that each type moves, which way, and what that means to the merchant. */
const EFFECTS = {
  payment: ['grossVolume', 1n, 1n],
  payment_reversal: ['grossVolume', -1n, -1n],
  refund: ['refundVolume', 1n, -1n],
  refund_reversal: ['refundVolume', -1n, 1n],
  chargeback: ['chargebackVolume', 1n, -1n],
  chargeback_reversal: ['chargebackVolume', -1n, 1n],
};

/** The merchant's fees by name. Cashback is negative. */
function feesOn({ type, minor, isDeclined }) {
  if (isDeclined) return type === 'payment' ? { decline: 7n } : {};
  if (type === 'payment') return { processing: percentOf(minor, 290n) + 30n, scheme: 5n };
  if (type === 'ATM') return { cash: percentOf(minor, 100n) + 100n };
  if (type === 'refund') return minor > 0n ? { refund: 15n } : {};
  if (type === 'chargeback') return { dispute: 1500n };
  return type === 'chargeback_reversal' ? { goodwill: -200n } : {};
}

function sharesOf({ type, minor, isDeclined, accountId }) {
  if (isDeclined) return {};
  if (type === 'chargeback') return { providerFee: 1000n };
  if (type !== 'payment') return {};
  return {
    providerFee: percentOf(minor, 150n) + 12n,
    platformFee: percentOf(minor, 20n),
    partnerCommission: accountId === 'shop' ? percentOf(minor, 30n) : 0n,
  };
}

const PAYOUT_FEES = { 'shop/EUR': 25n, 'shop/JPY': 40n, 'other-shop/JPY': 60n };
export const payoutFee = ({ accountId, currency }) => PAYOUT_FEES[`${accountId}/${currency}`] ?? 0n;

export const followersOf = (books, { id }) =>
  [...books.events.values()].filter((each) => each.originalId === id && !each.isDeclined && !each.isVoided);

/** A refund uses up only what is left of it, and a chargeback nothing. */
export function leftOf(books, event) {
  if (event.isVoided) return 0n;
  const takers = followersOf(books, event).filter(({ type }) => type !== 'chargeback');
  return event.minor - total(takers.map((each) => leftOf(books, each)));
}

export function feeLeftOf(books, event, name) {
  if (event.isVoided) return 0n;
  return event.fees[name] - total(followersOf(books, event).map(({ returns }) => returns[name] ?? 0n));
}

/** An event as it stands, in the figures of a settlement. */
export function currentOf(books, event) {
  const merchantFee = total(Object.keys(event.fees).map((name) => feeLeftOf(books, event, name)));
  return figuresOf([{ figures: { ...(event.isVoided ? {} : sharesOf(event)), merchantFee } }]);
}

/** What one settlement must take whole: an event with its fees and returns, or the void of all that. */
function addMovement(books, event, isVoid) {
  const { id: eventId, type, minor, accountId, currency, day, fees, returns } = event;
  const sign = isVoid ? -1n : 1n;
  const figures = { ...sharesOf(event), merchantFee: total(Object.values(fees)) - total(Object.values(returns)) };
  const lines = [
    ...Object.entries(fees).map(([name, fee]) => [isVoid ? 'fee_reversal' : 'fee', name, -fee]),
    ...Object.entries(returns).map(([name, fee]) => [isVoid ? 'fee_reversal' : 'fee_return', name, fee]),
  ];
  if (event.rootType === 'payment' && !event.isDeclined) {
    const [figure, raises, pays] = EFFECTS[type];
    figures[figure] = raises * minor;
    lines.push([isVoid ? 'void' : type, null, pays * minor]);
  }
  books.movements.push({
    ...{ eventId, isVoid, accountId, currency, day, settlementId: null },
    figures: Object.fromEntries(Object.entries(figures).map(([name, amount]) => [name, sign * amount])),
    lines: lines.map(([kind, name, amount]) => ({ eventId, type: kind, name, minor: sign * amount })),
  });
}

function refusalOf(books, { type, minor, isDeclined, returns }, original) {
  if (!original) return 'original_not_found';
  if (original.isVoided) return 'event_voided';
  const isLimited = type !== 'chargeback' && !isDeclined;
  const left = leftOf(books, original);
  // A reversal that names no amount is too much only where everything has been taken back before.
  const isAbove = minor === undefined ? left === 0n && original.minor > 0n : minor > left;
  if (isLimited && isAbove) return 'refund_exceeds_amount';
  const isTooMuch = Object.entries(returns).some(([name, fee]) => fee > feeLeftOf(books, original, name));
  return isTooMuch ? 'fee_return_exceeds_remaining' : undefined;
}

/** Answers `recorded`, `duplicate` or the code of the refusal. */
export function record(books, sent) {
  if (books.events.has(sent.id)) return 'duplicate';
  const original = books.events.get(sent.originalId);
  const refusal = sent.originalId && refusalOf(books, sent, original);
  if (refusal) return refusal;
  const { accountId, currency } = original ?? sent;
  const minor = sent.minor ?? leftOf(books, original);
  const event = { ...sent, accountId, currency, minor, rootType: original?.rootType ?? sent.type, isVoided: false };
  books.events.set(sent.id, { ...event, fees: feesOn(event) });
  addMovement(books, books.events.get(sent.id), false);
  return 'recorded';
}

/**
 * In a batch or a file, what frees an amount comes before what may need it: events without an original, reversals of
 * stored refunds, each refund that is reversed here with its reversals, and then the rest as given. Chargebacks have no
 * limit, so they may as well come early.
 */
export function recordTogether(books, events) {
  const reversalsOf = ({ id }) => events.filter((each) => each.originalId === id);
  const reversed = events.filter((each) => each.type === 'refund' && reversalsOf(each).length > 0);
  const order = new Set([
    ...events.filter(({ originalId }) => !originalId),
    ...events.filter(({ type }) => type === 'chargeback'),
    ...events.filter(({ type, originalId }) => type === 'refund_reversal' && books.events.has(originalId)),
    ...reversed.flatMap((refund) => [refund, ...reversalsOf(refund)]),
    ...events,
  ]);
  const outcomes = new Map([...order].map((event) => [event, record(books, event)]));
  return events.map((event) => outcomes.get(event));
}

/** Answers `voided` or the code of the refusal. */
export function voidEvent(books, id) {
  const event = books.events.get(id);
  if (event.isVoided) return 'voided';
  if (followersOf(books, event).length > 0) return 'event_refunded';
  if (event.type === 'refund_reversal' && !event.isDeclined) {
    const payment = books.events.get(books.events.get(event.originalId).originalId);
    if (event.minor > leftOf(books, payment)) return 'refund_exceeds_amount';
  }
  event.isVoided = true;
  addMovement(books, event, true);
  return 'voided';
}

export function figuresOf(movements, recurrentFees = 0n) {
  const sum = (name) => total(movements.map(({ figures }) => figures[name] ?? 0n));
  const [grossVolume, refundVolume, chargebackVolume] = ['grossVolume', 'refundVolume', 'chargebackVolume'].map(sum);
  const [providerFee, platformFee, partnerCommission] = ['providerFee', 'platformFee', 'partnerCommission'].map(sum);
  const merchantFee = sum('merchantFee');
  const tenantFee = merchantFee - providerFee - platformFee - partnerCommission;
  return {
    ...{ grossVolume, refundVolume, chargebackVolume, merchantFee, recurrentFees },
    breakdown: { providerFee, platformFee, partnerCommission, tenantFee },
    netToMerchant: grossVolume - refundVolume - chargebackVolume - merchantFee - recurrentFees,
  };
}

/** An event that is voided before any settlement has taken it is nothing to settle. */
export const withoutCancelled = (movements) =>
  movements.filter((one) => !movements.some((other) => other !== one && other.eventId === one.eventId));

export function comeToZero(movements) {
  const { breakdown, ...figures } = figuresOf(movements);
  return Object.values({ ...figures, ...breakdown }).every((figure) => figure === 0n);
}
