/** What the clients were told, and what that should cost, in whole cents and with none of Levy's code. */
export function openBooks() {
  return {
    /** Every event's id. All were acknowledged, but for those in `refusedIds`. */
    eventIds: [],
    refusedIds: [],
    payments: [],
    /** Refunds, chargebacks and reversals. */
    followers: [],
    withdrawals: [],
    declined: [],
    /** Usage events by `account/month`. */
    usage: new Map(),
    rents: [],
    /** Each month's report as it was when it closed. */
    reports: new Map(),
    canceledRunIds: [],
  };
}

export function euros(cents) {
  const digits = String(cents < 0n ? -cents : cents).padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
export const inEuros = (cents) => Object.fromEntries([...cents].map(([key, amount]) => [key, euros(amount)]));
export const centsOf = (text) => BigInt(text.replace(/^(-?\d+)\.(\d\d)$/, '$1$2'));
export const total = (amounts) => amounts.reduce((sum, each) => sum + each, 0n);
export const addTo = (counts, key, amount) => counts.set(key, (counts.get(key) ?? 0n) + amount);

export const paymentFee = (cents) => (cents * 29n + 500n) / 1000n + 30n;
const providerCost = (cents) => (cents + 50n) / 100n;
export const CHARGEBACK_FEE = 1500n;
export const PAYOUT_FEE = 25n;
const usageCharge = (events) => (events <= 50n ? events * 10n : 500n + (events - 50n) * 7n);

/** Cents by `name/account`, after returns and reversals. `payouts` are the settlements that took something. */
export function feesOwed({ payments, followers, withdrawals, declined, usage, rents }, payouts) {
  const owed = new Map();
  for (const { accountId, cents, returned, isVoided } of payments) {
    addTo(owed, `processing_fee/${accountId}`, isVoided ? 0n : paymentFee(cents) - returned);
    addTo(owed, `provider/${accountId}`, isVoided ? 0n : providerCost(cents));
  }
  for (const { type, accountId } of followers) {
    if (type === 'chargeback') addTo(owed, `Chargeback/${accountId}`, CHARGEBACK_FEE);
  }
  const used = new Map();
  for (const { accountId, month } of withdrawals) {
    addTo(used, `${accountId}/${month}`, 1n);
    addTo(owed, `ATM/${accountId}`, used.get(`${accountId}/${month}`) > 2n ? 200n : 0n);
  }
  for (const { accountId } of declined) addTo(owed, `FX/${accountId}`, 0n);
  for (const [key, events] of usage) addTo(owed, `Usage/${key.split('/')[0]}`, usageCharge(events));
  for (const { accountId, days } of rents) addTo(owed, `Terminal rent/${accountId}`, BigInt(days) * 45n);
  for (const { accountId } of payouts) addTo(owed, `Payout/${accountId}`, PAYOUT_FEE);
  return owed;
}
