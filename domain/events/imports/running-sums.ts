import { compareDecimals, type Decimal, decimal, plus, ZERO } from '../../kernel/decimal.ts';

/** A row's figures: for each column that holds some, its reading under each decimal mark. */
export type Figures = readonly (readonly (string | undefined)[] | undefined)[];

interface Sums {
  rows: number;
  /** In the places of `Figures`. */
  readonly values: Decimal[][];
}

/** A column of junk must not grow without end. */
const CURRENCIES_KEPT_APART = 200;

const noSums = (): Sums => ({ rows: 0, values: [] });

function addTo({ values }: Sums, column: number, mark: number, value: Decimal): void {
  values[column] ??= [];
  values[column][mark] = plus(values[column][mark] ?? ZERO, value);
}

function together(parts: readonly (Sums | undefined)[]): Sums {
  const whole = noSums();
  for (const { rows, values } of parts.filter((part) => part !== undefined)) {
    whole.rows += rows;
    for (const [column, marks] of values.entries())
      for (const [mark, value] of (marks ?? []).entries()) addTo(whole, column, mark, value ?? ZERO);
  }
  return whole;
}

function areSums(figures: Figures, { values }: Sums): boolean {
  const given = figures.flatMap((readings, column) => (readings ? { readings, column } : []));
  return (
    given.length > 0 &&
    given.every(({ readings, column }) =>
      readings.some((text, mark) => text && compareDecimals(decimal(text), values[column]?.[mark] ?? ZERO) === 0),
    )
  );
}

/** What the rows so far come to: since the last subtotal or in all, in one currency or in all. */
export function createRunningSums() {
  const section = new Map<string, Sums>();
  const earlier = new Map<string, Sums>();
  const currencies = new Set<string>();

  function sectionOf(currency: string): Sums {
    const key = currencies.has(currency) || currencies.size < CURRENCIES_KEPT_APART ? currency : '';
    const sums = section.get(key) ?? noSums();
    currencies.add(key);
    section.set(key, sums);
    return sums;
  }

  return {
    add(figures: Figures, currency: string): void {
      const sums = section.get(currency) ?? sectionOf(currency);
      sums.rows += 1;
      for (let column = 0; column < figures.length; column += 1) {
        const [withPoint, withComma] = figures[column] ?? [];
        if (withPoint) addTo(sums, column, 0, decimal(withPoint));
        if (withComma) addTo(sums, column, 1, decimal(withComma));
      }
    },
    /** How many rows these figures are the sums of; 0 if they are no sums. */
    rowsSummedBy(figures: Figures): number {
      const recent = [...section.values()];
      const whole = [...currencies].map((key) => together([earlier.get(key), section.get(key)]));
      const matching = [...recent, together(recent), ...whole, together(whole)].filter((sums) =>
        areSums(figures, sums),
      );
      return Math.max(0, ...matching.map(({ rows }) => rows));
    },
    endSection(): void {
      for (const [key, sums] of section) earlier.set(key, together([earlier.get(key), sums]));
      section.clear();
    },
  };
}
