import { simplify } from '../files/header.ts';
import { splitNumber } from '../files/numbers.ts';
import { type Cell, type Row, textOf } from '../files/table.ts';
import type { Column } from './columns.ts';
import { type Field, type ImportOptions, TIME_FIELD_OF } from './options.ts';
import { type Meaning, PRESETS } from './presets.ts';

const TOTAL = /^(?:(?:grand |sub-?)?totals?|totale|totaal|total geral|sum|summe|gesamt(?:summe)?|razem|suma|soma):?$/i;

/** Says which rows are not records, and what a provider's row means. The survey and the recording share it. */
export function createSorter(columns: readonly Column[], { kind, preset, set = {}, map = {} }: ImportOptions) {
  const positions = new Map(columns.map(({ field }, index) => [field, index]));
  const byHeader = new Map(columns.map(({ header }, index) => [simplify(header), index]));
  const asked = new Map<string, number>();
  const timeAt = positions.get(TIME_FIELD_OF[kind]);
  const isMeasure = (index: number) => /^(amount|quantity)/.test(columns[index]?.field ?? '');

  const positionOf = (field: Field) => positions.get(field) ?? -1;
  function positionNamed(header: string): number {
    if (!asked.has(header)) asked.set(header, byHeader.get(simplify(header)) ?? -1);
    return asked.get(header) ?? -1;
  }

  /** A row with a date is a record whatever it says, since a merchant may be called Total. */
  function isTotals(cells: readonly Cell[], isLast: boolean): boolean {
    const mayBe = timeAt === undefined || kind === 'accounts' ? isLast : !/\d/.test(textOf(cells[timeAt]));
    if (!mayBe) return false;
    const filled = cells.flatMap((cell, index) => (cell === '' ? [] : { text: textOf(cell), index }));
    const [first, ...others] = filled;
    if (first && TOTAL.test(first.text)) {
      const isSum = ({ text, index }: (typeof filled)[number]) =>
        index === positionOf('currency') ||
        (index !== timeAt && splitNumber(text)?.units.every((unit) => unit.length <= 3));
      return others.every(isSum) && (kind === 'events' || !others.some(({ index }) => index === positionOf('id')));
    }
    const hasNames = columns.some(({ field }, index) => field && !isMeasure(index));
    return isLast && hasNames && filled.every(({ index }) => isMeasure(index));
  }

  function presetMeaning(cells: readonly Cell[]): Meaning | undefined {
    if (!preset || set.type !== undefined) return undefined;
    const at = (position: number) => textOf(cells[position]);
    const isNegative = splitNumber(at(positionOf('amount')))?.isNegative ?? false;
    const meaning = PRESETS[preset].meaningOf(
      at(positionOf('type')),
      (header) => at(positionNamed(header)),
      isNegative,
    );
    if (!meaning || 'skip' in meaning) return meaning;
    return { ...meaning, id: map.id ? undefined : meaning.id, amountIn: map.amount ? undefined : meaning.amountIn };
  }

  return {
    positionOf,
    positionNamed,
    /** Undefined for an ordinary row. */
    meaningOf({ cells, fault }: Row, isLast: boolean): Meaning | undefined {
      if (columns.every(({ header }, index) => textOf(cells[index]) === header)) return { skip: 'repeated header' };
      if (isTotals(cells, isLast)) return { skip: 'totals' };
      return fault ? undefined : presetMeaning(cells);
    },
  };
}
