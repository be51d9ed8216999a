import { z } from 'zod';
import { compareDecimals, DECIMAL_SYNTAX, decimal, formatDecimal } from './decimal.ts';
import { listOf, mapOf, type Scalar, scalar } from './fields.ts';
import { FIRST_FORMAT } from './format.ts';
import { LIMITS } from './limits.ts';

/** The event's own fields that a filter can name. */
export const OWN_FIELDS = [
  'id',
  'type',
  'outcome',
  'accountId',
  'amount',
  'currency',
  'quantity',
  'channelId',
  'terminalId',
  'paymentMethod',
  'cardBrand',
  'transactionRoute',
  'ledgerId',
  'balanceId',
  'balanceCurrency',
] as const;

export type OwnField = (typeof OWN_FIELDS)[number];

/** These hold words and not ids, so `AMEX` is `amex`. */
export function isWordField(field: string | undefined): field is 'type' | 'paymentMethod' | 'cardBrand' {
  return field === 'type' || field === 'paymentMethod' || field === 'cardBrand';
}

export function sameWord(left: string, right: string): boolean {
  return left === right || (left.length === right.length && left.toLowerCase() === right.toLowerCase());
}

export type Filterable = { readonly [Field in OwnField]?: string | null } & {
  readonly properties?: Readonly<Record<string, Scalar>>;
  readonly format?: number;
};

const COMPARISONS = ['gt', 'gte', 'lt', 'lte'] as const;

/** A number as people write one. "0742" is not: it is a code, and differs from "742". */
export const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

const values = z.union([scalar, listOf(scalar, 1, LIMITS.filterValues)]);
const bound = scalar.refine((value) => DECIMAL_SYNTAX.test(String(value)), 'Must be a number such as "100" or "0.5".');

const comparison = z
  .strictObject({ gt: bound, gte: bound, lt: bound, lte: bound, not: values })
  .partial()
  .refine((condition) => Object.keys(condition).length > 0, 'Needs one of gt, gte, lt, lte and not.');

const condition = z.union([values, comparison], {
  error: `Must be a value, a list of 1 to ${LIMITS.filterValues} values, or an object of gt, gte, lt, lte and not.`,
});

export const filterSchema = mapOf(condition, LIMITS.filterFields)
  .superRefine((filter, context) => {
    for (const name of ['occurredAt', 'properties', 'properties.'].filter((each) => Object.hasOwn(filter, each))) {
      const remedy =
        name === 'occurredAt' ? 'Use the dates of what holds the filter.' : 'Name one, as "properties.region".';
      context.addIssue({ code: 'custom', path: [name], message: `A filter cannot test ${name}. ${remedy}` });
    }
  })
  .meta({ id: 'Filter', example: { type: 'ATM', region: ['EEA', 'INTER'], amount: { gt: '100' } } });

export type Filter = z.output<typeof filterSchema>;

/** Where a value is read: the event's own field if it has one, else the property. */
export interface Field {
  readonly own: OwnField | undefined;
  readonly property: string;
}

/** A filter as a flat list of tests that must all hold. The matcher below and the store's SQL both run these. */
export type Test = { readonly field: Field } & (
  | { readonly operator: 'in' | 'not'; readonly values: readonly string[]; readonly byNumber: boolean }
  | { readonly operator: (typeof COMPARISONS)[number]; readonly bound: string }
);

export function toField(name: string): Field {
  if (name.startsWith('properties.')) return { own: undefined, property: name.slice('properties.'.length) };
  return { own: OWN_FIELDS.find((field) => field === name), property: name };
}

function shortestIfNumber(value: string): string {
  return PLAIN_NUMBER.test(value) ? formatDecimal(decimal(value)) : value;
}

function membership(field: Field, operator: 'in' | 'not', given: Scalar | readonly Scalar[]): Test {
  const isCurrency = field.own === 'currency' || field.own === 'balanceCurrency';
  const texts = [given].flat().map((value) => (isCurrency ? String(value).toUpperCase() : String(value)));
  // Ids are text even when they look like numbers: accounts "1.1" and "1.10" are two accounts.
  const mayBeNumber = field.own === undefined || field.own === 'amount' || field.own === 'quantity';
  const byNumber = mayBeNumber && texts.some((value) => PLAIN_NUMBER.test(value));
  return { field, operator, byNumber, values: [...new Set(byNumber ? texts.map(shortestIfNumber) : texts)].sort() };
}

/** Filters that mean the same give equal tests, whatever their order and spelling. */
export function toTests(filter: Filter): Test[] {
  const entries = Object.entries(filter).sort(([left], [right]) => (left < right ? -1 : 1));
  return entries.flatMap(([name, given]): Test[] => {
    const field = toField(name);
    if (typeof given !== 'object' || Array.isArray(given)) return [membership(field, 'in', given)];
    const ranges = COMPARISONS.filter((operator) => given[operator] !== undefined).map((operator) => ({
      field,
      operator,
      bound: formatDecimal(decimal(String(given[operator]))),
    }));
    return given.not === undefined ? ranges : [...ranges, membership(field, 'not', given.not)];
  });
}

export function readField({ own, property }: Field, event: Filterable): string | undefined {
  const { properties } = event;
  const value =
    (own && event[own]) ?? (properties && Object.hasOwn(properties, property) ? properties[property] : undefined);
  return value?.toString();
}

const ACCEPTED_ORDERS = { gt: [1], gte: [0, 1], lt: [-1], lte: [-1, 0] };

function passes(test: Test, event: Filterable, inAnyCase: boolean): boolean {
  const value = readField(test.field, event);
  if (value === undefined) return test.operator === 'not';
  if ('values' in test) {
    const isListed =
      test.values.includes(test.byNumber ? shortestIfNumber(value) : value) ||
      (inAnyCase && isWordField(test.field.own) && test.values.some((word) => sameWord(word, value)));
    return isListed === (test.operator === 'in');
  }
  return (
    DECIMAL_SYNTAX.test(value) &&
    ACCEPTED_ORDERS[test.operator].includes(compareDecimals(decimal(value), decimal(test.bound)))
  );
}

export function matches(tests: readonly Test[], event: Filterable): boolean {
  return tests.every((test) => passes(test, event, event.format !== FIRST_FORMAT));
}

/** As `matches`, where the event must also spell each word as the tests do. */
export function matchesAsSpelled(tests: readonly Test[], event: Filterable): boolean {
  return tests.every((test) => passes(test, event, false));
}

/** Equal for tests that differ only in the letter case of their words. */
export function caselessKey(tests: readonly Test[]): string {
  const lowered = (test: Test) =>
    'values' in test && isWordField(test.field.own)
      ? { ...test, values: [...new Set(test.values.map((word) => word.toLowerCase()))].sort() }
      : test;
  return JSON.stringify(tests.map((test) => JSON.stringify(lowered(test))).sort());
}
