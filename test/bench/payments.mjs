import { randomUUID } from 'node:crypto';

const MONTH_MS = 28 * 86_400_000;
export const PLANS = 50;

export const merchantId = (number) => `merchant-${String(number).padStart(6, '0')}`;
export const euros = (cents) => `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;

/** From 1.5% + 0.10 to 3.95% + 0.59. */
export const priceOfPlan = (plan) => ({ basisPoints: 150 + plan * 5, fixedMinor: 10 + plan });

/** On whole numbers far below 2^53, and by none of Levy's code. */
export function feeInCents({ basisPoints, fixedMinor = 0 }, cents) {
  return Math.floor((cents * basisPoints + 5000) / 10_000) + fixedMinor;
}

/**
 * Card payments with random ids, merchants and amounts, in order of time. `expected` says how many will be made, so that
 * they fill the month. `totals` keeps what the database must hold afterwards.
 */
export function createPayments({ accounts, expected = 1_000_000, month = '2026-03', feeOf }) {
  const start = Date.parse(`${month}-01T00:00:00Z`);
  const totals = { events: 0, amountCents: 0, feeCents: 0 };
  function next() {
    const merchant = Math.floor(Math.random() * accounts);
    const cents = 100 + Math.floor(Math.random() ** 3 * 50_000);
    const occurredAt = new Date(start + ((totals.events % expected) * MONTH_MS) / expected).toISOString();
    const accountId = merchantId(merchant);
    const event = {
      id: randomUUID(),
      type: 'payment',
      accountId,
      amount: euros(cents),
      currency: 'EUR',
      paymentMethod: 'card',
      occurredAt,
    };
    totals.events += 1;
    totals.amountCents += cents;
    totals.feeCents += feeOf ? feeOf(cents, event) : feeInCents(priceOfPlan(merchant % PLANS), cents);
    return event;
  }
  return { next, totals };
}
