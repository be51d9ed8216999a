import type { Formerly } from '../event.ts';
import { simplify } from '../tables/header.ts';
import { type Row, textOf } from '../tables/table.ts';
import type { Field } from './options.ts';
import type { FieldCells, Fields } from './row-fields.ts';
import type { Survey } from './survey.ts';

/** The fields that a column of their name fills beside a preset, each with what an event has without one. */
export const UNFILLED = {
  outcome: 'successful',
  accountId: null,
  quantity: '1',
  channelId: null,
  terminalId: null,
  paymentMethod: null,
  cardBrand: null,
  transactionRoute: null,
  ledgerId: null,
  balanceId: null,
  balanceCurrency: null,
  originalEventId: null,
} as const satisfies Formerly;

/** One spelling for each brand, so that one price serves every provider. */
const BRANDS = new Map(
  Object.entries({
    visa: 'visa electron vpay visadankort',
    mastercard: 'mastercard mc',
    amex: 'amex americanexpress',
    discover: 'discover',
    diners: 'diners dinersclub',
    jcb: 'jcb',
    unionpay: 'unionpay cup',
    maestro: 'maestro maestrouk',
    cartes_bancaires: 'cartesbancaires cartebancaire',
    elo: 'elo',
    hipercard: 'hipercard',
  }).flatMap(([brand, names]) => names.split(' ').map((name) => [name, brand] as const)),
);

const brandOf = (text = '') => BRANDS.get(simplify(text.replace(/_(apple|google|samsung)pay$/i, '')));

/** Adyen gives a card's brand as its method. Answers how the first format read the row, which filled none of these. */
export function createPresetDetails({ options, columns }: Survey, { positionNamed }: FieldCells) {
  const isOwn = (field: Field) => (options.map?.[field] ?? options.set?.[field]) === undefined;
  const isAdded = (name: string) =>
    columns.some(({ field, property }) => field === name && property !== undefined) ||
    (name === 'cardBrand' && isOwn(name));
  const formerly: Formerly = Object.fromEntries(Object.entries(UNFILLED).filter(([name]) => isAdded(name)));

  return ({ cells }: Row, fields: Fields): Formerly => {
    const scheme = brandOf(textOf(cells[positionNamed('Payment Method')]));
    if (isOwn('cardBrand')) fields.cardBrand = brandOf(fields.cardBrand) ?? fields.cardBrand ?? scheme;
    if (isOwn('paymentMethod') && brandOf(fields.paymentMethod)) fields.paymentMethod = 'card';
    return formerly;
  };
}
