import { describe, expect, test } from 'vitest';
import { MID_MARCH, newPricer, sale } from '../../events/support.ts';

const SHOP = { level: 'merchant', targetId: 'shop' };

describe('the assignment that wins', () => {
  test("is the channel's, else the merchant's, else the tenant's, however specific the farther one is", () => {
    const { assign, charges } = newPricer();
    assign(sale({ fixed: '0' }), { level: 'terminal', targetId: 'pos' });
    assign(sale({ fixed: '3' }), { cardBrand: 'visa' });
    assign(sale({ fixed: '2' }), SHOP);
    assign(sale({ fixed: '1' }), { level: 'channel', targetId: 'web', paymentMethod: 'card' });
    expect(charges({ cardBrand: 'visa', channelId: 'web' })).toEqual(['1.00']);
    expect(charges({ cardBrand: 'visa', channelId: 'web', paymentMethod: 'wallet' })).toEqual(['2.00']);
    expect(charges({ cardBrand: 'visa', accountId: 'other-shop' })).toEqual(['3.00']);
  });

  test('can give 2.9% for cards and 1.5% for bank transfers', () => {
    const { assign, charges } = newPricer();
    assign(sale({ percent: '2.9' }), { ...SHOP, currency: 'EUR', paymentMethod: 'card' });
    assign(sale({ percent: '1.5' }), { ...SHOP, currency: 'EUR', paymentMethod: 'bank_transfer' });
    expect([charges(), charges({ paymentMethod: 'bank_transfer' })]).toEqual([['2.90'], ['1.50']]);
  });

  test('within a level goes by brand, then method, then currency, then filter fields, then the later start', () => {
    const scopes = [
      [{}, '0.00'],
      [{ filter: { region: 'EEA' } }, '1.00'],
      [{ filter: { wallet: 'apple' }, effectiveFrom: '2026-02-01T00:00:00.000Z' }, '2.00'],
      [{ filter: { region: 'EEA', wallet: 'apple' } }, '3.00'],
      [{ currency: 'EUR' }, '4.00'],
      [{ paymentMethod: 'card' }, '5.00'],
      [{ cardBrand: 'visa' }, '6.00'],
    ];
    for (const [index, [, amount]] of scopes.entries()) {
      const { assign, charges } = newPricer();
      // The winner is made first, since the later one would win a tie.
      for (const [scope, fixed] of scopes.slice(0, index + 1).reverse()) assign(sale({ fixed }), scope);
      expect(charges({ cardBrand: 'visa', properties: { region: 'EEA', wallet: 'apple' } })).toEqual([amount]);
    }
  });

  test('is in force at the time of the event, from its start up to its end', () => {
    const { assign, charges } = newPricer();
    assign(sale({ fixed: '3' }));
    assign(sale({ fixed: '2' }), { ...SHOP, effectiveFrom: '2026-03-01T00:00:00.000Z', effectiveTo: MID_MARCH });
    const times = ['02-28T23:59:59.999', '03-01T00:00:00', '03-15T11:59:59.999', '03-15T12:00:00'];
    expect(times.flatMap((time) => charges({ occurredAt: `2026-${time}Z` }))).toEqual(['3.00', '2.00', '2.00', '3.00']);
  });

  test('is found for each layer by itself', () => {
    const { assign, charges } = newPricer();
    assign(sale({ percent: '2' }));
    assign(sale({ fixed: '0.10' }, { name: 'fraud' }), { layer: 'addons' });
    assign(sale({ fixed: '0.05' }, { name: 'fraud' }), { ...SHOP, layer: 'addons' });
    expect(charges().sort()).toEqual(['0.05', '2.00']);
    expect(charges({ accountId: 'other-shop' }).sort()).toEqual(['0.10', '2.00']);
  });

  test('is the one spelled as the event is, where two differ only in case', () => {
    const { assign, charges } = newPricer();
    assign(sale({ fixed: '1' }), { cardBrand: 'amex' });
    expect(charges({ cardBrand: 'AMEX' })).toEqual(['1.00']);
    assign(sale({ fixed: '2' }), { cardBrand: 'AMEX' });
    expect([charges({ cardBrand: 'amex' }), charges({ cardBrand: 'AMEX' })]).toEqual([['1.00'], ['2.00']]);
  });
});

test('of the rules with one name, the one with the most conditions wins, and then the first', () => {
  const { assign, charges } = newPricer();
  assign([
    sale({ fixed: '1' }),
    sale({ fixed: '2' }, { filter: { cardBrand: 'visa' } }),
    sale({ fixed: '3' }, { filter: { region: 'EEA' } }),
    sale({ fixed: '0.10' }, { name: 'fraud' }),
  ]);
  expect(charges()).toEqual(['1.00', '0.10']);
  expect(charges({ properties: { region: 'EEA' } })).toEqual(['3.00', '0.10']);
  expect(charges({ cardBrand: 'visa', properties: { region: 'EEA' } })).toEqual(['2.00', '0.10']);
});
