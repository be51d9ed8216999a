import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitTransfer } from '../../../../client/split-transfer.ts';
import { LevyError, orRefusal } from '../../../../domain/kernel/errors.ts';
import { fee, feePackage, legsOf, transaction } from '../../../api/events/transfers-support.ts';

const SCALES = { JPY: 0, BRL: 2, KWD: 3, BTC: 8, ETH: 18 };
const ALIASES = ['a', 'b', 'c', 'd', 'e', 'f'];

const minor = (amount) => BigInt(amount.replace('.', ''));
const sum = (values) => values.reduce((total, value) => total + value, 0n);
const abs = (value) => (value < 0n ? -value : value);

function major(units, scale) {
  const digits = units.toString().padStart(scale + 1, '0');
  return scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

function cases(scale) {
  const alias = fc.constantFrom(...ALIASES);
  const flat = fc.bigInt(0n, 5n * 10n ** BigInt(scale)).map((units) => major(units, scale));
  const percent = fc.nat(200_000).map((units) => `${major(units, 4)}%`);
  const fees = fc.tuple(
    fc.oneof(flat, percent, fc.tuple(flat, percent)),
    fc.constantFrom('added', 'after', 'deducted'),
    alias,
  );
  return fc.record({
    from: fc.array(fc.tuple(alias, fc.bigInt(1n, 1000n * 10n ** BigInt(scale))), { minLength: 1, maxLength: 7 }),
    to: fc.array(fc.tuple(alias, fc.integer({ min: 1, max: 2400 })), { maxLength: 4 }),
    fees: fc.array(fees, { minLength: 1, maxLength: 4 }),
    waivedAccounts: fc.subarray(ALIASES, { maxLength: 2 }),
  });
}

test.each(Object.entries(SCALES))('every transfer in %s balances, and its fees are shared fairly', (asset, scale) => {
  let withFees = 0;
  const property = fc.property(cases(scale), ({ from, to, fees, waivedAccounts }) => {
    const sent = transaction(
      major(sum(from.map(([, units]) => units)), scale),
      from.map(([alias, units]) => [alias, major(units, scale)]),
      [...to.map(([alias, hundredths]) => [alias, `${major(hundredths, 2)}%`]), ['rest', 'remaining']],
      asset,
    );
    const rules = fees.map(([values, kind, creditAccount], index) =>
      fee(values, {
        creditAccount,
        isDeductibleFrom: kind === 'deducted',
        referenceAmount: kind === 'after' && index > 0 ? 'afterFeesAmount' : 'originalAmount',
      }),
    );
    const priced = orRefusal(() => splitTransfer(feePackage({ ...rules }, { waivedAccounts }), sent));
    if (priced instanceof LevyError) {
      expect(priced.problem.code).toBe('fee_exceeds_amount');
      return;
    }
    if (priced.fees.length > 0) withFees += 1;

    const after = legsOf(priced);
    expect([sum(after.from.map(minor)), sum(after.to.map(minor))]).toEqual([minor(after.value), minor(after.value)]);
    expect([...after.from, ...after.to].filter((amount) => minor(amount) < 0n)).toEqual([]);

    const { source, distribute } = splitTransfer(feePackage({ none: fee('0') }, { waivedAccounts: ALIASES }), sent)
      .transaction.send;
    const isWaived = (leg) => waivedAccounts.includes(leg.accountAlias);
    for (const [side, legs] of Object.entries({ from: source.from, to: distribute.to })) {
      for (const [index, leg] of legs.entries()) if (isWaived(leg)) expect(after[side][index]).toBe(leg.amount.value);
    }

    for (const { amount, shares, isDeductibleFrom } of priced.fees) {
      const payers = (isDeductibleFrom ? distribute.to : source.from).filter((leg) => !isWaived(leg));
      const weights = payers.map((leg) => minor(leg.amount.value));
      expect(shares.map((share) => share.accountAlias)).toEqual(payers.map((leg) => leg.accountAlias));
      expect(sum(shares.map((share) => minor(share.amount)))).toBe(minor(amount));
      for (const [index, share] of shares.entries()) {
        expect(abs(minor(share.amount) * sum(weights) - minor(amount) * weights[index])).toBeLessThanOrEqual(
          sum(weights),
        );
      }
    }
  });
  fc.assert(property, { numRuns: 120 });
  expect(withFees).toBeGreaterThan(60);
});
