import { expect, test } from 'vitest';
import { MID_MARCH } from '../../support/client.ts';
import { newBiller } from '../billing/calendar-support.ts';
import { sale } from './support.ts';

const HEADER = 'id,type,Original event ID,accountId,amount,currency,occurredAt';
const own = (...rows) => [HEADER, ...rows.map((row) => `${row},${MID_MARCH}`)];

async function newShop() {
  const t = await newBiller();
  await t.assign([
    sale({ percent: '2' }),
    { name: 'dispute', transactionType: 'chargeback', currency: 'EUR', price: { fixed: '20.00' } },
  ]);
  return {
    ...t,
    upload: (lines, query = '') => t.post(`/v1/imports?${query}`, Buffer.from(lines.join('\n'))),
    links: async () =>
      Object.fromEntries(
        (await t.list('/v1/events')).flatMap(({ id, originalEventId }) =>
          originalEventId ? [[id, originalEventId]] : [],
        ),
      ),
  };
}

const counts = ({ recorded, duplicates, unlinked, rejected }) => ({
  ...{ recorded, duplicates, unlinked },
  rejected: rejected.map(({ line, column, code }) => `${line} ${column} ${code}`),
});

test('an original may stand pages later, and a dry run finds just what the real one does', async () => {
  const t = await newShop();
  const filler = Array.from({ length: 5200 }, (_, number) => `u${number},usage,,shop,,`);
  const file = own(
    'again,refund,p,,100.00,',
    'failure,refund_reversal,first,,,',
    ...filler.slice(0, 2600),
    'first,refund,p,,-100.00,EUR',
    'more,refund,p,,0.01,',
    'dollars,refund,p,,1.00,USD',
    'lost,chargeback,nowhere,,1.00,',
    ...filler.slice(2600),
    'p,payment,,shop,100.00,EUR',
  );
  const rejected = [
    '2605 amount refund_exceeds_amount',
    '2606 currency validation_failed',
    '2607 Original event ID original_not_found',
  ];
  const expected = { recorded: 5204, duplicates: 0, unlinked: 0, rejected };
  expect(counts(await t.upload(file, 'dryRun=true'))).toEqual(expected);
  expect(await t.list('/v1/events')).toEqual([]);
  expect(counts(await t.upload(file))).toEqual(expected);
  expect(await t.settle('s')).toMatchObject({ refundVolume: '100.00', netToMerchant: '-2.00' });
  expect(counts(await t.upload(file))).toEqual({ ...expected, recorded: 0, duplicates: 5204 });
});

test('rows without ids stay apart by their originals and amounts, and are known again', async () => {
  const t = await newShop();
  for (const id of ['p', 'q']) await t.pay({ id });
  const file = [
    'type,originalEventId,amount,occurredAt',
    ...['p,10', 'q,10', 'p,20'].map((row) => `refund,${row},${MID_MARCH}`),
  ];
  expect((await t.upload(file)).recorded).toBe(3);
  expect((await t.upload([file[0], ...file.slice(1).reverse()])).duplicates).toBe(3);
  expect((await t.get('/v1/events/p')).remainingAmount).toBe('70.00');
});

test('refunds that race from files and the API never exceed their payments', async () => {
  const t = await newShop();
  const ids = Array.from({ length: 30 }, (_, number) => `p${number}`);
  await t.upload(own(...ids.map((id) => `${id},payment,,shop,100.00,EUR`)));
  const fromFile = (name, order) => t.upload(own(...order.map((id) => `${name}-${id},refund,${id},,60.00,`)));
  const files = Promise.all([fromFile('a', ids), fromFile('b', ids.toReversed())]);
  for (const id of ids) await t.send('POST', `/v1/events/${id}/refunds`, { id: `api-${id}`, amount: '60.00' });
  await files;
  expect((await t.settle('s')).refundVolume).toBe('1800.00');
});

test("Stripe's month settles to the cent, across two reports that are each newest first", async () => {
  const t = await newShop();
  const report = (...rows) => [
    'balance_transaction_id,created_utc,currency,gross,reporting_category,source_id,charge_id',
    ...rows.map((row) => row.replace(/^(\w+),(\d+),/, '$1,2026-03-$2 10:00:00,eur,')).reverse(),
  ];
  const query = 'preset=stripe&set.accountId=shop';
  const first = report(
    't1,02,100.00,charge,ch_1,ch_1',
    't2,03,50.00,charge,py_2,py_2',
    't3,04,-30.00,refund,re_1,ch_1',
    't4,05,-30.00,refund,re_2,ch_1',
  );
  const second = report(
    't5,20,30.00,refund_failure,re_2,ch_1',
    't6,21,-70.00,dispute,dp_1,ch_1',
    't7,22,70.00,dispute_reversal,dp_1,ch_1',
    't8,23,-50.00,charge_failure,py_2,py_2',
    't9,24,-5.00,refund,re_3,ch_of_february',
    't10,25,-70.01,refund,re_4,ch_1',
  );
  expect(counts(await t.upload(first, query))).toEqual({ recorded: 4, duplicates: 0, unlinked: 0, rejected: [] });
  const rejected = ['2 gross refund_exceeds_amount'];
  expect(counts(await t.upload(second, query))).toEqual({ recorded: 5, duplicates: 0, unlinked: 1, rejected });
  expect(await t.links()).toEqual({ t3: 't1', t4: 't1', t5: 't4', t6: 't1', t7: 't6', t8: 't2' });
  // 150.00 less the failed 50.00, refunds of 35.00, 3.00 on the payments and 20.00 on the dispute.
  expect((await t.settle('s')).netToMerchant).toBe('42.00');
  await t.upload(report('t0,01,5.00,charge,ch_of_february,ch_of_february'), query);
  expect(counts(await t.upload(second, query))).toEqual({ recorded: 0, duplicates: 5, unlinked: 0, rejected });
});

test.each([
  [
    'stripe',
    [
      'id,Type,Source,Amount,Currency,Created (UTC),Description',
      't4,adjustment,du_1,30.00,eur,2026-03-06 10:00,Chargeback reversal for ch_1',
      't3,adjustment,du_1,-30.00,eur,2026-03-05 10:00,Chargeback withdrawal for ch_1',
      't2,refund,ch_1,-10.00,eur,2026-03-04 10:00,REFUND FOR CHARGE',
      't1,charge,ch_1,50.00,eur,2026-03-03 10:00,',
    ],
    { t2: 't1', t3: 't1', t4: 't3' },
  ],
  [
    'adyen',
    [
      'Psp Reference,Creation Date,TimeZone,Type,Modification Reference,Gross Currency,Gross Debit (GC),Gross Credit (GC)',
      ...[
        'SecondChargeback,M6,EUR,20.00,',
        'ChargebackReversed,M4,EUR,,20.00',
        'Chargeback,M4,EUR,20.00,',
        'RefundedReversed,M9,EUR,,15.00',
        'Refunded,M3,EUR,15.00,',
        'Refunded,M2,EUR,10.00,',
        'Settled,M1,EUR,,50.00',
      ].map((row) => `P,2026-03-03 12:00:00,CET,${row}`),
    ],
    {
      'P-Refunded-M2': 'P-Settled-M1',
      'P-Refunded-M3': 'P-Settled-M1',
      'P-RefundedReversed-M9': 'P-Refunded-M3',
      'P-Chargeback-M4': 'P-Settled-M1',
      'P-ChargebackReversed-M4': 'P-Chargeback-M4',
      'P-SecondChargeback-M6': 'P-Settled-M1',
    },
  ],
  [
    'paypal',
    [
      'Date,Time,TimeZone,Type,Status,Currency,Gross,Transaction ID,Reference Txn ID',
      ...[
        'Chargeback Reversal,Completed,EUR,9.00,D,A',
        'Chargeback,Completed,EUR,-9.00,C,A',
        'Payment Refund,Completed,EUR,-5.00,B,A',
        'Website Payment,Completed,EUR,50.00,A,B-AGREEMENT',
      ].map((row) => `03/13/2026,03:00:00,PDT,${row}`),
    ],
    { B: 'A', C: 'A', D: 'C' },
  ],
])('the %s preset links what its report names', async (preset, file, links) => {
  const t = await newShop();
  const expected = { recorded: file.length - 1, duplicates: 0, unlinked: 0, rejected: [] };
  for (const dryRun of [true, false])
    expect(counts(await t.upload(file, `preset=${preset}&set.accountId=shop&dryRun=${dryRun}`))).toEqual(expected);
  expect(await t.links()).toEqual(links);
});

test("a provider's rows stand or fall with their originals in the same file", async () => {
  const t = await newShop();
  const rows = [
    't1,usd,100.00,charge,ch_1,ch_1',
    't2,usd,-100.00,refund,re_1,ch_1',
    't3,eur,10.00,charge,ch_2,ch_2',
    't4,eur,-30.00,refund,re_2,ch_2',
    't5,eur,30.00,refund_failure,re_2,ch_2',
  ];
  const file = [
    'balance_transaction_id,currency,gross,reporting_category,source_id,charge_id,created_utc',
    ...rows.map((row) => `${row},2026-03-02 10:00:00`),
  ];
  const upload = async (more) =>
    (await t.upload(file, `preset=stripe&set.accountId=shop&set.paymentMethod=card${more}`)).rejected.map(
      ({ line, code }) => `${line} ${code}`,
    );
  const inEuros = ['5 refund_exceeds_amount', '6 original_not_found'];
  for (const more of ['&dryRun=true', ''])
    expect(await upload(more)).toEqual(['2 billing_gap', '3 original_not_found', ...inEuros]);
  await t.assign(sale({ percent: '2' }, { currency: 'USD' }), { currency: 'USD' });
  expect([await upload(''), await t.links()]).toEqual([inEuros, { t2: 't1' }]);
});
