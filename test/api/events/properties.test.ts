import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newAcquirer, payment, sale } from './support.ts';

const SCALES = { JPY: 0, EUR: 2, KWD: 3, ETH: 18 };
const LEVELS = [
  { level: 'merchant', targetId: 'shop' },
  { level: 'terminal', targetId: 'pos' },
  { level: 'platform' },
  { level: 'partner', targetId: 'shop', partnerId: 'agent' },
];

const minor = (amount) => BigInt(amount.replace('.', ''));
const total = (amounts) => amounts.reduce((sum, amount) => sum + minor(amount), 0n);

const price = fc
  .record({ basisPoints: fc.nat(500), fixedMinor: fc.nat(99), minMinor: fc.nat(50), span: fc.nat(100_000) })
  .map(({ span, ...rest }) => ({ ...rest, maxMinor: rest.minMinor + span }));

/** The fee in minor units, worked out on integers and not as Levy does. */
function expectedFee({ basisPoints, fixedMinor, minMinor, maxMinor }, amountMinor) {
  const rounded = (BigInt(amountMinor) * BigInt(basisPoints) + 5000n) / 10_000n + BigInt(fixedMinor);
  return BigInt(Math.min(Math.max(Number(rounded), minMinor), maxMinor));
}

test.each(Object.keys(SCALES))(
  'in %s the shares sum to the merchant fee, the ledger holds each share, and a preview is what gets recorded',
  async (currency) => {
    const prices = fc.tuple(price, price, price, price);
    const amounts = fc.array(fc.nat(10_000_000), { minLength: 6, maxLength: 6 });
    const property = fc.asyncProperty(prices, amounts, async (priceList, minors) => {
      const t = await newAcquirer();
      for (const [index, level] of LEVELS.entries()) await t.assign(sale(priceList[index], { currency }), level);

      for (const amountMinor of minors) {
        const sent = payment({ channelId: 'web', currency, amount: undefined, amountMinor });
        const preview = await t.post('/v1/events/preview', sent);
        const { merchantFee, breakdown, warnings, fees } = await t.post('/v1/events', sent);
        const { providerFee, platformFee, partnerCommission, tenantFee } = breakdown;

        expect([merchantFee, providerFee, platformFee, partnerCommission].map(minor)).toEqual(
          priceList.map((each) => expectedFee(each, amountMinor)),
        );
        expect(total(Object.values(breakdown))).toBe(minor(merchantFee));
        expect(tenantFee.split('.')[1]?.length ?? 0).toBe(SCALES[currency]);
        expect(warnings.map(({ code }) => code)).toEqual([
          ...(minor(merchantFee) > BigInt(amountMinor) ? ['fee_exceeds_amount'] : []),
          ...(minor(tenantFee) < 0n ? ['negative_tenant_fee'] : []),
        ]);
        expect(preview).toMatchObject({
          merchantFee,
          breakdown,
          warnings,
          fees: [{ explanation: fees[0].explanation }],
        });
      }
      const balances = await t.balances();
      const [charged, , platform, partner] = priceList.map((each) =>
        minors.reduce((sum, amountMinor) => sum + expectedFee(each, amountMinor), 0n),
      );
      const accounts = ['payer:shop', 'platform', 'partner:agent', 'tenant'];
      expect(accounts.map((account) => minor(balances[account] ?? '0'))).toEqual([
        -charged,
        platform,
        partner,
        charged - platform - partner,
      ]);
    });
    await fc.assert(property, { numRuns: 2 });
  },
);
