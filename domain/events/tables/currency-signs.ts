import { type Assets, findCurrency } from '../../kernel/currency.ts';

const DOLLARS = 'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU DOP JMD TTD BBD BSD BMD BZD FJD XCD NAD';

const SIGNS = new Map(
  Object.entries({
    '€': 'EUR',
    euro: 'EUR',
    '£': 'GBP',
    $: DOLLARS,
    us$: 'USD',
    r$: 'BRL',
    a$: 'AUD',
    au$: 'AUD',
    c$: 'CAD',
    ca$: 'CAD',
    nz$: 'NZD',
    hk$: 'HKD',
    s$: 'SGD',
    mx$: 'MXN',
    '¥': 'JPY CNY',
    '￥': 'JPY CNY',
    zł: 'PLN',
    kč: 'CZK',
    ft: 'HUF',
    lei: 'RON',
    kr: 'SEK NOK DKK ISK',
    fr: 'CHF',
    '₹': 'INR',
    '₩': 'KRW',
    '₺': 'TRY',
    '₴': 'UAH',
    '₪': 'ILS',
    '₽': 'RUB',
    '฿': 'THB',
    '₱': 'PHP',
    '₦': 'NGN',
    '₫': 'VND',
    '₿': 'BTC',
  }).map(([sign, codes]) => [sign, codes.split(' ')]),
);

/** Every currency that a code or a sign may stand for. */
export function currenciesOf(unit: string, assets: Assets): readonly string[] {
  const code = unit.toUpperCase();
  return findCurrency(code, assets) ? [code] : (SIGNS.get(unit.toLowerCase().replace(/\.$/, '')) ?? []);
}
