import { quote } from '../../kernel/errors.ts';
import { simplify, splitNote } from '../tables/header.ts';
import { splitNumber } from '../tables/numbers.ts';
import { setting, unreadable } from '../tables/refusals.ts';
import { type Cell, type Row, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';
import type { ImportOptions } from './options.ts';

const side = (words: string) => new RegExp(`^(amount)?(${words})s?(amount|amt)?$`);
const OUT = side('debit|débit|debet|dr|withdrawal|paidout|moneyout|out|outflow|soll|belastung|ausgang|obciążenia');
const IN = side('credit|crédit|kredit|cr|deposit|paidin|moneyin|in|inflow|haben|gutschrift|eingang|uznania');
/** A card's funding is "debit" or "credit" too, so the header must say that the column is a direction. */
const DIRECTION = /^(debit(or)?credit|credit(or)?debit|drcr|crdr|dc|cdtdbt|sollhaben|afbij|direction)(ind|indicator)?$/;
const GOES_OUT = /^(d|dr|dbit|debit|s|soll|af|out|outgoing)$/i;

export const holdsMoney = (cell: Cell | undefined) => /[1-9]/.test(splitNumber(textOf(cell))?.digits ?? '');

/** Refuses a statement whose other column of money, or whose column of directions, would only become a property. */
export function watchSecondMoney(columns: readonly Column[], { preset, onlyMapped, set }: ImportOptions) {
  const amountAt = preset || onlyMapped ? -1 : columns.findIndex(({ field }) => field === 'amount');
  const debitAt = columns.findIndex(({ field }) => field === 'debit');
  const named = (amountAt < 0 ? [] : columns).flatMap(({ header, field, property }, index) =>
    property && !field ? { header, index, name: simplify(splitNote(header).name) } : [],
  );
  const sides = debitAt < 0 ? named.filter(({ name }) => OUT.test(name) || IN.test(name)) : [];
  const direction = set?.type === undefined ? undefined : named.find(({ name }) => DIRECTION.test(name));
  const amount = columns[amountAt]?.header ?? '';

  return ({ cells, line }: Row): void => {
    const other = sides.find(({ index }) => holdsMoney(cells[index]) && !holdsMoney(cells[amountAt]));
    if (other) {
      const [credit, debit] = OUT.test(other.name) ? [amount, other.header] : [other.header, amount];
      throw unreadable(
        `Line ${line} has its money in ${quote(other.header)}, and not in ${quote(amount)}. Read both with ${setting('map.amount', credit)} and ${setting('map.debit', debit)}.`,
        line,
      );
    }
    if (!direction) return;
    const word = textOf(cells[direction.index]);
    if (GOES_OUT.test(word) && holdsMoney(cells[amountAt]) && !splitNumber(textOf(cells[amountAt]))?.isNegative)
      throw unreadable(
        `${quote(direction.header)} says that the money on line ${line} goes out. Take the types from it, with ${setting('map.type', direction.header)} and ${setting('translate.type', `${word}:TYPE`)} for each of its values.`,
        line,
      );
  };
}
