/** The files that the tenant `misstated` imports. Each has a payment and a row that takes money back from it. */
export const IMPORT_FILES = [
  {
    name: 'stripe.csv',
    query: 'preset=stripe&set.accountId=stripe-shop',
    text: `balance_transaction_id,created_utc,reporting_category,gross,fee,currency,source_id,charge_id
txn_1,2026-03-15 10:00:00,charge,100.00,3.20,eur,ch_1,ch_1
txn_2,2026-03-16 10:00:00,refund,-30.00,0.00,eur,re_1,ch_1
txn_3,2026-03-17 10:00:00,dispute,-70.00,15.00,eur,dp_1,ch_1
`,
  },
  {
    name: 'adyen.csv',
    query: 'preset=adyen',
    text: `Merchant Account,Psp Reference,Merchant Reference,Creation Date,TimeZone,Type,Modification Reference,Gross Currency,Gross Debit (GC),Gross Credit (GC)
adyen-shop,PSP1,order-1,2026-03-15 11:00:00,CET,Settled,MOD1,EUR,,100.00
adyen-shop,PSP1,order-1,2026-03-16 11:00:00,CET,Refunded,MOD2,EUR,30.00,
`,
  },
  {
    name: 'paypal.csv',
    query: 'preset=paypal&set.accountId=paypal-shop',
    text: `Date,Time,TimeZone,Type,Status,Currency,Gross,Fee,Transaction ID,Reference Txn ID
03/15/2026,03:00:00,PDT,Express Checkout Payment,Completed,EUR,100.00,-3.20,PP1,
03/16/2026,03:00:00,PDT,Payment Refund,Completed,EUR,-30.00,0.00,PP2,PP1
`,
  },
  {
    name: 'with-ids.csv',
    query: '',
    text: `id,type,accountId,amount,currency,occurredAt,originalEventId
plain-pay,payment,plain-shop,100.00,EUR,2026-03-15T10:00:00Z,
plain-refund,refund,plain-shop,30.00,EUR,2026-03-16T10:00:00Z,plain-pay
`,
  },
  {
    name: 'without-ids.csv',
    query: '',
    text: `type,accountId,amount,currency,occurredAt,originalEventId
payment,idless-shop,100.00,EUR,2026-03-15T10:00:00Z,
refund,idless-shop,30.00,EUR,2026-03-16T10:00:00Z,idless-pay
Refund_Reversal,idless-shop,30.00,EUR,2026-03-17T10:00:00Z,idless-refund
`,
  },
];
