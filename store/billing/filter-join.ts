import { groupBy } from '../../domain/kernel/collections.ts';
import { DECIMAL_SYNTAX } from '../../domain/kernel/decimal.ts';
import { type Field, PLAIN_NUMBER, type Test } from '../../domain/kernel/filter.ts';
import { all, columnOf, join, json, raw, type Sql, sql } from '../database/sql.ts';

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

function operandOf(test: Test): Sql {
  const value = asText(test.field);
  if ('bound' in test) {
    const parsed = sql`case when ${isLike(value, DECIMAL_SYNTAX)} then ${value}::numeric end`;
    const { own } = test.field;
    return own === 'amount' || own === 'quantity' ? sql`coalesce(e.${raw(own)}, ${parsed})` : parsed;
  }
  return test.byNumber
    ? sql`case when ${isLike(value, PLAIN_NUMBER)} then trim_scale(${value}::numeric)::text else ${value} end`
    : value;
}

function conditionOf(test: Test, column: Sql): Sql {
  if ('bound' in test) return sql`${operandOf(test)} ${raw(OPERATORS[test.operator])} ${column}`;
  const isListed = sql`${operandOf(test)} = any(${column})`;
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

function joinShape(filters: readonly Filtered<object>[], rowColumns: string): Sql {
  const shape = filters[0]?.tests ?? [];
  const hashed = mostSelective(filters, shape);
  const rows = filters.flatMap(({ tests, row }) => {
    const operands = Object.fromEntries(
      tests.map((test, index) => [
        `operand_${index}`,
        index === hashed ? null : 'bound' in test ? test.bound : test.values,
      ]),
    );
    const keyTest = tests[hashed];
    const keys = keyTest && 'values' in keyTest ? keyTest.values : [null];
    return keys.map((key) => ({ ...row, ...operands, key }));
  });
  const definitions = shape.map((test, index) => raw(`operand_${index} ${'bound' in test ? 'numeric' : 'text[]'}`));
  const conditions = shape.map((test, index) =>
    index === hashed ? sql`${operandOf(test)} = p.key` : conditionOf(test, raw(`p.operand_${index}`)),
  );
  return sql`join json_to_recordset(${json(rows)}) as p(${join([raw(rowColumns), raw('key text'), ...definitions], ', ')})
             on ${all(...conditions)}`;
}

/**
 * Joins `events e` to the packages `p` whose filters they pass: one join for each shape of filter, not for each
 * package. The values become rows, so 2,000 packages that differ only in their account cost one pass over the events.
 */
export function joinFilters(filters: readonly Filtered<object>[], rowColumns: string): Sql[] {
  const shapeOf = ({ tests }: Filtered<object>) =>
    JSON.stringify(tests.map((test) => [test.field, test.operator, 'byNumber' in test && test.byNumber]));
  return [...groupBy(filters, shapeOf).values()].map((group) => joinShape(group, rowColumns));
}
