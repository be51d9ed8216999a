import type { Assets } from '../../kernel/currency.ts';
import { invalidField, quote } from '../../kernel/errors.ts';
import { isOutgoing, isReversal, kindOf } from '../kinds.ts';
import { currenciesOf } from '../tables/currency-signs.ts';
import { splitNote } from '../tables/header.ts';
import { setting } from '../tables/refusals.ts';
import { type Cell, type Row, textOf } from '../tables/table.ts';
import { agreeOnCurrency, readNumber, withoutFloatNoise } from './amounts.ts';
import type { FieldCells, Fields } from './row-fields.ts';
import { holdsMoney } from './second-money.ts';
import type { Survey } from './survey.ts';

/** A reversal without one takes back all that is left of its original. */
function needsAmount({ type = '', outcome }: Fields): boolean {
  return kindOf(type) !== undefined && outcome !== 'declined' && !isReversal(type);
}

/** Sets the amount and the currency among a row's `fields`. Answers whether the money goes out. */
export function createMoneyReader(survey: Survey, located: FieldCells, assets: Assets) {
  const { options, decimal: mark = '.' } = survey;
  const { has, headerOf, cellOf, positionNamed } = located;
  const currenciesAt = survey.columns.flatMap(({ field }, index) => (field === 'currency' ? index : []));
  const headerUnit = splitNote(headerOf('amount')).note;
  const constantClaims = [
    options.set?.currency,
    headerUnit && currenciesOf(headerUnit, assets).length > 0 ? headerUnit : '',
  ];

  /** A statement writes 0.00, or nothing, on the side that a row does not use. */
  function isDebit(row: Row): boolean {
    const [debit, credit] = [cellOf(row, 'debit'), cellOf(row, 'amount')];
    if (debit === '') return false;
    const isUnused = (cell: Cell) =>
      cell === '' || textOf(cell) === '-' || (/0/.test(textOf(cell)) && !holdsMoney(cell));
    if (isUnused(debit)) return credit === '' && textOf(debit) !== '-';
    if (isUnused(credit)) return true;
    throw invalidField(['debit'], 'The row has an amount too. Keep one of them.');
  }

  return (row: Row, fields: Fields, amountIn: string | undefined): boolean => {
    const debited = isDebit(row);
    const claims = [...currenciesAt.map((index) => textOf(row.cells[index])), ...constantClaims].filter(
      (claim): claim is string => !!claim,
    );
    const major = amountIn ? (row.cells[positionNamed(amountIn)] ?? '') : cellOf(row, debited ? 'debit' : 'amount');
    const minor = cellOf(row, 'amountMinor');
    if (major !== '' && minor !== '')
      throw invalidField(['amountMinor'], 'The row has an amount too. Keep one of them.');
    const [field, cell] = minor === '' ? (['amount', major] as const) : (['amountMinor', minor] as const);
    if (cell === '') {
      if (((has('amount') || has('amountMinor')) && needsAmount(fields)) || has('debit'))
        throw invalidField([has('amount') ? 'amount' : 'amountMinor'], `A ${fields.type} needs an amount.`);
      fields.currency = agreeOnCurrency(claims, assets, 'currency');
      return false;
    }
    const { size, isNegative: hasMinus, units } = readNumber(cell, mark, debited ? 'debit' : field);
    const isNegative = hasMinus || debited;
    if (units.some((unit) => currenciesOf(unit, assets).length === 0))
      throw invalidField(
        [field],
        `${quote(textOf(cell))} is not an amount: only a currency may stand beside the number.`,
      );
    const currency = agreeOnCurrency([...claims, ...units], assets, units.length > 0 ? field : 'currency');
    if (currency === undefined && fields.originalEventId === undefined)
      throw invalidField(
        [field],
        `The amount has no currency. Give all rows one, as in ${setting('set.currency', 'EUR')}.`,
      );
    // Exports give a minus sign to what goes out. An event's type says which way its money goes.
    if (isNegative && !isOutgoing(fields.type ?? '')) {
      if (!options.negative)
        throw invalidField(
          [debited ? 'debit' : field],
          `${quote(textOf(cell))} is ${debited ? 'a debit' : 'negative'}. Give such rows a type, as in ${setting('negative', 'refund')}.`,
        );
      fields.type = options.negative;
    }
    fields.currency = currency;
    fields[field] = field === 'amount' ? withoutFloatNoise(size, currency, assets) : size.replace(/\.0+$/, '');
    return isNegative;
  };
}
