import { groupBy } from '../../domain/kernel/collections.ts';
import { toPointer } from '../../domain/kernel/errors.ts';
import { type Filter, OWN_FIELDS } from '../../domain/kernel/filter.ts';
import { COMPARISON_WORDS, type Condition, conditionsIn } from '../components/words.ts';
import { choice, list, text } from './controls.tsx';
import type { Field } from './field.ts';
import { rows } from './groups.tsx';

const CONDITION = [
  text('field', 'Field or property', { suggestions: OWN_FIELDS }),
  choice('operator', 'Test', [['is', 'is'], ...Object.entries(COMPARISON_WORDS)]),
  list('values', 'Value', { example: 'One, or several with commas' }),
];

/** A filter as rows of conditions. With `isRequired`, no rows make a filter that lets everything through. */
export function filter(name: string, isRequired = false): Field {
  const conditions = rows(name, CONDITION, { noun: 'condition', initial: isRequired ? 1 : 0 });
  return {
    show: conditions.show,
    fill(form, at, values) {
      if (values[name]) conditions.fill(form, at, { [name]: conditionsIn(values[name] as Filter) });
    },
    read(reading, at, parent) {
      // The rows are read under pointers of their own, since a filter's pointers go by field and not by row.
      const own = `${parent}/rows`;
      const typed = conditions.read(reading, at, own)[name] as Partial<Condition>[] | undefined;
      if (!typed) return {};
      reading.controls.set(parent + toPointer([name]), at + name);
      const operatorsOf = new Map<string | undefined, Set<string>>();
      const whole = typed.flatMap(({ field, operator = 'is', values }, index) => {
        const row = own + toPointer([name, index]);
        const refuse = (part: string, detail: string) => reading.faults.push({ pointer: `${row}/${part}`, detail });
        const earlier = operatorsOf.get(field) ?? new Set();
        if (!field) refuse('field', 'Is required.');
        else if (earlier.has(operator) || earlier.has('is') || (operator === 'is' && earlier.size > 0))
          refuse('field', 'An earlier condition tests this field. List the values in one condition.');
        operatorsOf.set(field, earlier.add(operator));
        if (!values) refuse('values', 'Is required.');
        if (!field || !values) return [];
        reading.controls.set(parent + toPointer([name, field]), reading.controls.get(row) ?? '');
        return [{ field, operator, value: values.length === 1 ? values[0] : values }];
      });
      const byField = [...groupBy(whole, ({ field }) => field)].map(([field, tests]) => [
        field,
        tests[0]?.operator === 'is'
          ? tests[0].value
          : Object.fromEntries(tests.map(({ operator, value }) => [operator, value])),
      ]);
      return { [name]: Object.fromEntries(byField) };
    },
  };
}
