import { describe, expect, test } from 'vitest';
import { splitTransfer } from '../../../../client/split-transfer.ts';
import { orRefusal } from '../../../../domain/kernel/errors.ts';
import { DEDUCTED, fee, feePackage, flatFee, legsOf, transaction } from '../../../api/events/transfers-support.ts';

const sharesOf = ({ shares }) => shares.map(({ amount }) => amount);
const refusalOf = (...input) => orRefusal(() => splitTransfer(...input)).problem;

describe('one fee', () => {
  test.each([
    ['2.50', '500.00', '2.50'],
    ['1.5%', '100.00', '1.50'],
    [['5', '2%'], '1000.00', '20.00'],
    [['1.00', '2.0%'], '30.00', '1.00'],
    [['1.00', '2.0%'], '100.00', '2.00'],
  ])('of %j on %s is %s', (values, value, amount) => {
    expect(splitTransfer(feePackage({ admin: fee(values) }), transaction(value)).fees[0].amount).toBe(amount);
  });

  test.each([
    ['15', '115.00', {}, { value: '130.00', from: ['130.00'], to: ['115.00', '15.00'] }],
    ['15', '115.00', DEDUCTED, { value: '115.00', from: ['115.00'], to: ['100.00', '15.00'] }],
    ['30%', '389.50', {}, { value: '506.35', from: ['506.35'], to: ['389.50', '116.85'] }],
    ['30%', '389.50', DEDUCTED, { value: '389.50', from: ['389.50'], to: ['272.65', '116.85'] }],
  ])('of %s on %s with %j is worked into the legs', (values, value, more, legs) => {
    expect(legsOf(splitTransfer(feePackage({ admin: fee(values, more) }), transaction(value)))).toEqual(legs);
  });

  test("compares its flat part and percentage once, on the payers' total", () => {
    const sent = transaction('100.00', { a: '90.00', b: '10.00' });
    expect(sharesOf(splitTransfer(feePackage({ admin: fee(['1.00', '2%']) }), sent).fees[0])).toEqual(['1.80', '0.20']);
  });

  test.each([
    ['half_up', '0.15'],
    ['half_even', '0.14'],
  ])('of 0.145 is rounded %s to %s', (rounding, amount) => {
    expect(splitTransfer(flatFee('2.9%'), transaction('5.00'), { rounding }).fees[0].amount).toBe(amount);
  });
});

describe('several fees', () => {
  test('four sources share a fee of 15.00 and a tax of 4%, and send 4,175.00', () => {
    const sent = transaction('4000.00', { a1: '25%', a2: '25%', a3: '40%', a4: '10%' });
    const priced = splitTransfer(feePackage({ admin: fee('15'), tax: fee('4%', { creditAccount: '@tax' }) }), sent);
    expect(priced.fees.map(sharesOf)).toEqual([
      ['3.75', '3.75', '6.00', '1.50'],
      ['40.00', '40.00', '64.00', '16.00'],
    ]);
    expect(legsOf(priced)).toEqual({
      value: '4175.00',
      from: ['1043.75', '1043.75', '1670.00', '417.50'],
      to: ['4000.00', '15.00', '160.00'],
    });
  });

  test('two of four sources pay a fee of 16.00, and four recipients a tax of 6%', () => {
    const fees = { iof: fee('6%', { ...DEDUCTED, creditAccount: '@iof' }), admin: fee('16') };
    const from = { a1: '15%', a2: '35%', a3: '40%', a4: '10%' };
    const sent = transaction('4000.00', from, { d1: '25%', d2: '25%', d3: '25%', d4: '25%' });
    expect(legsOf(splitTransfer(feePackage(fees, { waivedAccounts: ['a1', 'a2'] }), sent))).toEqual({
      value: '4016.00',
      from: ['600.00', '1400.00', '1612.80', '403.20'],
      to: ['940.00', '940.00', '940.00', '940.00', '240.00', '16.00'],
    });
  });

  test('apply by priority; afterFeesAmount counts the added fees so far, and no deducted one', () => {
    const fees = {
      last: fee('10%', { priority: 30, referenceAmount: 'afterFeesAmount' }),
      first: fee('10', { priority: 1 }),
      deducted: fee('5', { priority: 4, ...DEDUCTED }),
    };
    const priced = splitTransfer(feePackage(fees), transaction('100.00'));
    expect(priced.fees.map(({ name, amount }) => `${name} ${amount}`)).toEqual([
      'first 10.00',
      'deducted 5.00',
      'last 11.00',
    ]);
    expect(legsOf(priced)).toEqual({ value: '121.00', from: ['121.00'], to: ['95.00', '26.00'] });
  });
});

describe('leftover minor units', () => {
  test.each([
    [['10.00', '10.00', '10.00'], '1.00', ['0.34', '0.33', '0.33']],
    [['5.00', '20.00', '5.00'], '1.00', ['0.17', '0.67', '0.16']],
    [['0.00', '15.00', '15.00'], '0.01', ['0.00', '0.01', '0.00']],
  ])('of legs %j and a fee of %s go to the largest, the first on a tie', (amounts, value, shares) => {
    const from = amounts.map((amount) => ['@same', amount]);
    expect(sharesOf(splitTransfer(flatFee(value), transaction('30.00', from)).fees[0])).toEqual(shares);
  });

  test("go to the largest payer of a fee, but never to a leg's share that is whole", () => {
    const sent = transaction('0.30', undefined, { half: '50%', most: '45%', rest: 'remaining' });
    expect(legsOf(splitTransfer(flatFee('0'), sent)).to).toEqual(['0.15', '0.14', '0.01', '0.00']);
    const paid = transaction('100.00', { half: '50.00', most: '45.00', rest: '5.00' });
    expect(sharesOf(splitTransfer(flatFee('0.30'), paid).fees[0])).toEqual(['0.16', '0.13', '0.01']);
  });

  test('go to the first of 10,000 equal legs', () => {
    const from = Array.from({ length: 10_000 }, (_, index) => [`@${index}`, '1.00']);
    const [shared] = splitTransfer(flatFee('150.00'), transaction('10000.00', from)).fees;
    expect(sharesOf(shared)).toEqual([...Array(5000).fill('0.02'), ...Array(5000).fill('0.01')]);
  });

  test('of shares and the remainder go the same way', () => {
    const sent = transaction('100.01', { a: '10.00', b: '33.5%', c: 'remaining' }, { x: '50%', y: '50%' });
    expect(legsOf(splitTransfer(flatFee('0'), sent))).toMatchObject({
      from: ['10.00', '33.50', '56.51'],
      to: ['50.01', '50.00', '0.00'],
    });
  });
});

describe('a waived account', () => {
  const waiving = (fees, ...waivedAccounts) => feePackage(fees, { waivedAccounts });

  test('leaves the others a percentage of their own amounts only', () => {
    const priced = splitTransfer(waiving({ tax: fee('10%') }, 'vip'), transaction('100.00', { vip: '70%', b: '30%' }));
    expect(legsOf(priced).from).toEqual(['70.00', '33.00']);
  });

  test('among the recipients bears no deducted fee', () => {
    const sent = transaction('100.00', undefined, { vip: '70%', b: '30%' });
    expect(legsOf(splitTransfer(waiving({ tax: fee('2', DEDUCTED) }, 'vip'), sent)).to).toEqual([
      '70.00',
      '28.00',
      '2.00',
    ]);
  });

  test('as the only source exempts the transfer, from deducted fees too', () => {
    const priced = splitTransfer(waiving({ a: fee('2'), b: fee('2', DEDUCTED) }, '@payer'), transaction('100.00'));
    expect(priced).toMatchObject({ fees: [], exemption: { reason: 'all_sources_waived' } });
    expect(legsOf(priced)).toEqual({ value: '100.00', from: ['100.00'], to: ['100.00'] });
  });
});

test('legs keep their order and other fields, and each credit account gets one leg', () => {
  const sent = { route: 'pix', metadata: { order: { id: 7 } }, ...transaction('100.00', { b: '60%', a: 'remaining' }) };
  sent.send.source.from[0].description = 'Rent';
  const { transaction: answered } = splitTransfer(feePackage({ one: fee('1'), two: fee('4') }), sent);
  const leg = (accountAlias, value) => ({ accountAlias, amount: { asset: 'BRL', value } });
  expect(answered).toEqual({
    route: 'pix',
    metadata: { order: { id: 7 } },
    send: {
      asset: 'BRL',
      value: '105.00',
      source: { from: [{ ...leg('b', '63.00'), description: 'Rent' }, leg('a', '42.00')] },
      distribute: { to: [leg('@payee', '100.00'), leg('@fees', '5.00')] },
    },
  });
});

describe('a refusal says which leg, and by how much', () => {
  test.each([
    [{ a: '60.00', b: '39.99' }, '/1', /0\.01 is missing after "b"/],
    [{ a: '60.00', b: '50%', c: 'remaining' }, '/1', /10\.00 too much, from "b" on/],
    [{ a: '60%', b: '40.5%' }, '/1/share', /0\.5% too much/],
    [{ a: 'remaining', b: 'remaining' }, '/1/remaining', /Leg 0 already/],
    [{ a: '99.999', b: 'remaining' }, '/0/amount/value', /finer than BRL/],
  ])('for the sources %j', (from, pointer, detail) => {
    expect(refusalOf(flatFee('1'), transaction('100.00', from))).toMatchObject({
      code: 'validation_failed',
      errors: [{ pointer: `/source/from${pointer}`, detail: expect.stringMatching(detail) }],
    });
  });

  test.each([
    [{ amount: { asset: 'USD', value: '100.00' } }, /Is USD, and the transfer is in BRL/],
    [{ remaining: 'remaining' }, /exactly one of/],
    [{ amount: undefined }, /exactly one of/],
  ])('for a recipient with %j', (fields, detail) => {
    const sent = transaction('100.00');
    Object.assign(sent.send.distribute.to[0], fields);
    expect(refusalOf(flatFee('1'), sent).detail).toMatch(detail);
  });

  test('for deducted fees that together leave a recipient nothing', () => {
    const deducting = (value) => feePackage({ a: fee('60%', DEDUCTED), b: fee(value, DEDUCTED) });
    expect(legsOf(splitTransfer(deducting('39.99'), transaction('100.00'))).to).toEqual(['0.01', '99.99']);
    expect(refusalOf(deducting('40.00'), transaction('100.00')).code).toBe('fee_exceeds_amount');
    expect(refusalOf(deducting('41.00'), transaction('100.00')).detail).toMatch(/to\/0: .* from "@payee".* 1\.00 over/);
  });
});
