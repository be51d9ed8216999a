import { groupBy } from '../../../domain/kernel/collections.ts';
import { DECIMAL_SYNTAX } from '../../../domain/kernel/decimal.ts';
import { caselessKey, type Field, isWordField, PLAIN_NUMBER, type Test } from '../../../domain/kernel/filter.ts';
import { FIRST_FORMAT } from '../../../domain/kernel/format.ts';
import { all, columnOf, join, json, raw, type Sql, sql } from '../../kernel/database/sql.ts';

const OPERATORS = { gt: '>', gte: '>=', lt: '<', lte: '<=' };

/** One package's filter, and what the query needs to know about the package. */
export interface Filtered<Row> {
  readonly tests: readonly Test[];
  readonly row: Row;
}

function asText({ own, property }: Field): Sql {
  const fromProperties = sql`e.properties ->> ${property}::text`;
  return own ? sql`coalesce(e.${raw(columnOf(own))}::text, ${fromProperties})` : sql`(${fromProperties})`;
}

/** The patterns mean the same in PostgreSQL once a digit is spelled out: there `\d` takes other scripts' too. */
function isLike(value: Sql, pattern: RegExp): Sql {
  return sql`${value} ~ ${pattern.source.replaceAll('\\d', '[0-9]')}::text`;
}

/** Marks a word that must be spelled just so. Nothing in lower case begins with it. */
const AS_SPELLED = 'X';

/** The letters beyond ASCII in the filters' words. What `lower` makes of those would depend on the server's locale. */
function accentsIn(filters: readonly Filtered<unknown>[]): string[] {
  const words = filters.flatMap(({ tests }) => tests.flatMap((test) => (isOnWords(test) ? test.values : [])));
  return [...new Set(words.join('').toLowerCase())].filter(
    (letter) => letter > '~' && letter.toUpperCase().length === letter.length,
  );
}

function isOnWords(test: Test): test is Extract<Test, { values: unknown }> {
  return 'values' in test && isWordField(test.field.own);
}

/** `accents` is absent where words are compared as they are spelled. */
function operandOf(test: Test, accents: readonly string[] | undefined): Sql {
  const value = asText(test.field);
  if (accents && isOnWords(test)) {
    const capitals = accents.map((letter) => letter.toUpperCase()).join('');
    const plain = accents.length === 0 ? value : sql`translate(${value}, ${capitals}, ${accents.join('')})`;
    return sql`case when e.format = ${FIRST_FORMAT} then ${AS_SPELLED} || ${value} else lower(${plain} collate "C") end`;
  }
  if ('bound' in test) {
    const parsed = sql`case when ${isLike(value, DECIMAL_SYNTAX)} then ${value}::numeric end`;
    const { own } = test.field;
    return own === 'amount' || own === 'quantity' ? sql`coalesce(e.${raw(own)}, ${parsed})` : parsed;
  }
  return test.byNumber
    ? sql`case when ${isLike(value, PLAIN_NUMBER)} then trim_scale(${value}::numeric)::text else ${value} end`
    : value;
}

function conditionOf(test: Test, operand: Sql, column: Sql): Sql {
  if ('bound' in test) return sql`${operand} ${raw(OPERATORS[test.operator])} ${column}`;
  const isListed = sql`${operand} = any(${column})`;
  return test.operator === 'in' ? isListed : sql`(${isListed}) is not true`;
}

/** The test whose values tell the filters apart best, such as the account where each client has a package. */
function mostSelective(filters: readonly Filtered<unknown>[], shape: readonly Test[]): number {
  const variety = shape.map((_, index) => {
    const values = filters.flatMap(({ tests }) => {
      const test = tests[index];
      return test?.operator === 'in' ? test.values : [];
    });
    return values.length === 0 ? 0 : new Set(values).size * (filters.length / values.length);
  });
  const best = Math.max(0, ...variety);
  return best === 0 ? -1 : variety.indexOf(best);
}

function joinShape(filters: readonly Filtered<object>[], rowColumns: string, inAnyCase: boolean): Sql {
  const shape = filters[0]?.tests ?? [];
  const accents = inAnyCase ? accentsIn(filters) : undefined;
  const valuesOf = (test: Extract<Test, { values: unknown }>) =>
    inAnyCase && isOnWords(test)
      ? [...new Set(test.values.flatMap((word) => [word.toLowerCase(), AS_SPELLED + word]))]
      : test.values;
  const hashed = mostSelective(filters, shape);
  const rows = filters.flatMap(({ tests, row }) => {
    const operands = Object.fromEntries(
      tests.map((test, index) => [
        `operand_${index}`,
        index === hashed ? null : 'bound' in test ? test.bound : valuesOf(test),
      ]),
    );
    const keyTest = tests[hashed];
    const keys = keyTest && 'values' in keyTest ? valuesOf(keyTest) : [null];
    return keys.map((key) => ({ ...row, ...operands, key }));
  });
  const definitions = shape.map((test, index) => raw(`operand_${index} ${'bound' in test ? 'numeric' : 'text[]'}`));
  const conditions = shape.map((test, index) => {
    const operand = operandOf(test, accents);
    return index === hashed ? sql`${operand} = p.key` : conditionOf(test, operand, raw(`p.operand_${index}`));
  });
  return sql`join json_to_recordset(${json(rows)}) as p(${join([raw(rowColumns), raw('key text'), ...definitions], ', ')})
             on ${all(...conditions)}`;
}

/** Filters that differ only in letter case, such as one for `ATM` and one for `atm`, would bill each event twice. */
function twinsAmong(filters: readonly Filtered<object>[]): Filtered<object>[] {
  return [...groupBy(filters, ({ tests }) => caselessKey(tests)).values()]
    .filter((group) => new Set(group.map(({ tests }) => JSON.stringify(tests))).size > 1)
    .flat();
}

/**
 * Joins `events e` to the packages `p` whose filters they pass: one join for each shape of filter, not for each
 * package. The values become rows, so 2,000 packages that differ only in their account cost one pass over the events.
 */
export function joinFilters(filters: readonly Filtered<object>[], rowColumns: string): Sql[] {
  const shapeOf = ({ tests }: Filtered<object>) =>
    JSON.stringify(tests.map((test) => [test.field, test.operator, 'byNumber' in test && test.byNumber]));
  const twins = new Set(twinsAmong(filters));
  return [...groupBy(filters, (filter) => !twins.has(filter))].flatMap(([inAnyCase, some]) =>
    [...groupBy(some, shapeOf).values()].map((group) => joinShape(group, rowColumns, inAnyCase)),
  );
}
