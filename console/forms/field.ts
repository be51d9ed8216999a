import type { Child } from 'hono/jsx';
import { type FieldError, LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';

/** What a form holds, by the name of each control. A list of rows holds the keys of its rows under its own name. */
export type Typed = Map<string, string[]>;

/** An object as the API takes or gives it. */
export type Values = Readonly<Record<string, unknown>>;

export interface FormState {
  readonly typed: Typed;
  readonly timeZone: string;
  /** Why the form was refused, by the name of the control at fault. */
  readonly causes: ReadonlyMap<string, string>;
  /** The htmx attributes of a control that changes the form's shape. */
  reshapes(edit: string): Record<string, string>;
  /** The row that was just added. */
  readonly added?: string | undefined;
}

export interface Reading {
  readonly typed: Typed;
  readonly timeZone: string;
  /** The control behind each JSON pointer of the request, so that a refusal is shown beside it. */
  readonly controls: Map<string, string>;
  /** What cannot be put into a request at all. */
  readonly faults: FieldError[];
}

/**
 * A part of a form. It only carries values between a person and the API, which does all the checking.
 * `at` begins the names of its controls, and `pointer` is where its values go in the request.
 */
export interface Field {
  show(state: FormState, at: string): Child;
  read(reading: Reading, at: string, pointer: string): Values;
  fill(form: Pick<Reading, 'typed' | 'timeZone'>, at: string, values: Values): void;
}

export function typedFrom(entries: Iterable<readonly [string, unknown]>): Typed {
  const typed: Typed = new Map();
  let rows = 0;
  for (const [name, value] of entries) {
    if (typeof value !== 'string') continue;
    const earlier = typed.get(name);
    if (earlier) earlier.push(value);
    else typed.set(name, [value]);
    // Each row repeats the name of its list, and costs far more to show than to send.
    if (earlier) rows += 1;
    if (rows > LIMITS.consoleFormRows)
      throw new LevyError('too_large', `The form has more than ${LIMITS.consoleFormRows} rows. Use the API for it.`);
  }
  return typed;
}

export function textAt(typed: Typed, name: string): string {
  return typed.get(name)?.at(-1) ?? '';
}

/** Control names are made of field names and row numbers, so they are safe as ids. */
export function idOf(name: string): string {
  return `f-${name.replaceAll('.', '-')}`;
}

export function together(fields: readonly Field[]): Field {
  return {
    show: (state, at) => fields.map((field) => field.show(state, at)),
    read: (reading, at, pointer) => Object.assign({}, ...fields.map((field) => field.read(reading, at, pointer))),
    fill(form, at, values) {
      for (const field of fields) field.fill(form, at, values);
    },
  };
}
