import { simplify } from '../tables/header.ts';
import { splitNumber } from '../tables/numbers.ts';
import { type Cell, type Row, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';
import type { Field, ImportOptions } from './options.ts';
import { type Meaning, PRESETS } from './presets.ts';

/** Finds a row's cells, and says what a provider's row means. The survey and the recording share it. */
export function createSorter(columns: readonly Column[], { preset, set = {}, map = {} }: ImportOptions) {
  const positions = new Map(columns.map(({ field }, index) => [field, index]));
  const byHeader = new Map(columns.map(({ header }, index) => [simplify(header), index]));
  const asked = new Map<string, number>();

  const positionOf = (field: Field) => positions.get(field) ?? -1;
  function positionNamed(header: string): number {
    if (!asked.has(header)) asked.set(header, byHeader.get(simplify(header)) ?? -1);
    return asked.get(header) ?? -1;
  }

  function presetMeaning(cells: readonly Cell[]): Meaning | undefined {
    if (!preset || set.type !== undefined) return undefined;
    const at = (position: number) => textOf(cells[position]);
    const isNegative = splitNumber(at(positionOf('amount')) || at(positionOf('amountMinor')))?.isNegative ?? false;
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
    tiesOf: ({ cells }: Row, type: string) =>
      preset && PRESETS[preset].tiesOf(type, (header) => textOf(cells[positionNamed(header)])),
    /** Undefined for an ordinary row. */
    meaningOf({ cells, fault }: Row): Meaning | undefined {
      if (columns.every(({ header }, index) => textOf(cells[index]) === header)) return { skip: 'repeated header' };
      return fault ? undefined : presetMeaning(cells);
    },
  };
}
