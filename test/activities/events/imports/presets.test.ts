import { expect, test } from 'vitest';
import { brief, readEvents, refusalOf } from './support.ts';

async function outcomeOf(preset, file) {
  const { events, skipped, rejected } = await readEvents(file, { preset, timeZone: 'Asia/Tokyo' });
  return { events: events.map(brief), skipped, rejected: rejected.map(({ line }) => line) };
}

test("Stripe's itemized balance report", async () => {
  const file = `balance_transaction_id,created_utc,currency,gross,fee,net,reporting_category
t1,2026-04-03 10:00:00,eur,50.00,1.00,49.00,charge
t2,2026-04-04 10:00:00,eur,-20.00,0.00,-20.00,refund
t3,2026-04-05 10:00:00,jpy,-3000,1500,-4500,dispute
t4,2026-04-06 10:00:00,eur,-2.00,0.00,-2.00,fee
t5,2026-04-07 10:00:00,eur,-27.00,0.00,-27.00,payout
t6,2026-04-08 10:00:00,eur,-5.00,0.00,-5.00,risk_reserved_funds
t7,2026-04-09 10:00:00,eur,9.00,0.00,9.00,invented_next_year`;
  expect(await outcomeOf('stripe', file)).toEqual({
    events: [
      't1 payment 2026-04-03T10:00 50.00 EUR',
      't2 refund 2026-04-04T10:00 20.00 EUR',
      't3 chargeback 2026-04-05T10:00 3000 JPY',
    ],
    skipped: ['fee', 'payout', 'balance movement'],
    rejected: [8],
  });
});

test("the export from Stripe's dashboard, where a dispute is an adjustment", async () => {
  const file = `id,Type,Source,Amount,Fee,Net,Currency,Created (UTC),Description
t1,adjustment,du_1,-30.00,15.00,-45.00,usd,2026-04-03 10:00,
t2,adjustment,ch_1,30.00,0.00,30.00,usd,2026-04-04 10:00,Chargeback reversal for ch_1
t3,adjustment,,1.00,0.00,1.00,usd,2026-04-05 10:00,Goodwill
t4,stripe_fee,,-1.00,0.00,-1.00,usd,2026-04-05 10:00,Radar`;
  expect(await outcomeOf('stripe', file)).toEqual({
    events: ['t1 chargeback 2026-04-03T10:00 30.00 USD', 't2 chargeback_reversal 2026-04-04T10:00 30.00 USD'],
    skipped: ['balance movement', 'fee'],
    rejected: [],
  });
});

test("Adyen's settlement details report, where a payment and its refunds share a reference", async () => {
  const file = `Merchant Account,Psp Reference,Creation Date,TimeZone,Type,Modification Reference,Gross Currency,Gross Debit (GC),Gross Credit (GC),Net Debit (NC)
Shop,P1,2026-04-03 12:00:00,CEST,Settled,M1,EUR,,50.00,
Shop,P1,2026-04-04 12:00:00,CEST,Refunded,M2,EUR,10.00,,10.00
Shop,P1,2026-04-04 12:00:00,CEST,Refunded,M3,EUR,10.00,,10.00
Shop,,2026-04-05 12:00:00,CEST,Fee,Transaction Fees,,,,0.30
Shop,,2026-04-05 12:00:00,CEST,MerchantPayout,Batch 4,,,,29.70`;
  expect(await outcomeOf('adyen', file)).toEqual({
    events: [
      'P1-Settled-M1 payment 2026-04-03T10:00 Shop 50.00 EUR',
      'P1-Refunded-M2 refund 2026-04-04T10:00 Shop 10.00 EUR',
      'P1-Refunded-M3 refund 2026-04-04T10:00 Shop 10.00 EUR',
    ],
    skipped: ['fee', 'payout'],
    rejected: [],
  });
});

test("PayPal's activity download, which also has what the holder bought", async () => {
  const file = `Date,Time,TimeZone,Type,Status,Currency,Gross,Fee,Transaction ID,Quantity
04/13/2026,03:00:00,PDT,Express Checkout Payment,Completed,USD,"1,050.00",-30.75,A,2
04/13/2026,03:00:00,PDT,Shopping Cart Item,Completed,USD,"1,050.00",,A,2
04/14/2026,03:00:00,PDT,Payment Refund,Completed,USD,-50.00,0.00,B,
04/14/2026,04:00:00,PDT,Website Payment,Completed,USD,-9.99,0.00,C,
04/14/2026,05:00:00,PDT,Website Payment,Pending,USD,5.00,0.00,D,
04/15/2026,03:00:00,PDT,Chargeback Fee,Completed,USD,-20.00,0.00,E,
04/16/2026,03:00:00,PDT,General Withdrawal,Completed,USD,-900.00,0.00,F,`;
  expect(await outcomeOf('paypal', file)).toEqual({
    events: ['A payment 2026-04-13T10:00 1050.00 USD', 'B refund 2026-04-14T10:00 50.00 USD'],
    skipped: ['memo', 'purchase', 'not completed', 'fee', 'payout'],
    rejected: [],
  });
});

test('another report is refused with the name of the right one', async () => {
  expect((await refusalOf('id,type\n1,payment', { preset: 'adyen' })).detail).toMatch(/settlement details report/);
});
