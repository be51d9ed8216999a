import { parse as parseCsv } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import type { Child } from 'hono/jsx';
import { Temporal } from 'temporal-polyfill';
import { quote, toPointer } from '../../domain/kernel/errors.ts';
import { readInstant } from '../../domain/kernel/instant.ts';
import { words } from '../components/words.ts';
import { type Field, type FormState, idOf, textAt } from './field.ts';

interface Options {
  readonly hint?: string;
  readonly example?: string;
  /** Takes two columns of the form. */
  readonly wide?: true;
  /** What a new form holds. */
  readonly initial?: string;
}

interface Control extends Options {
  draw(attributes: Record<string, string | undefined>, text: string, state: FormState): Child;
  /** May throw a RangeError, whose message is shown beside the control. */
  toValue?(text: string, timeZone: string): unknown;
  toText?(value: unknown, timeZone: string): string;
  readonly style?: string;
}

/** One labelled control. Left empty, it sends nothing, so that the API's default applies. */
function control(
  name: string,
  label: string,
  { draw, toValue, toText, hint, example, wide, initial = '', style = '' }: Control,
): Field {
  const textOf = ({ typed }: Pick<FormState, 'typed'>, at: string) =>
    typed.has(at + name) ? textAt(typed, at + name) : initial;
  return {
    show(state, at) {
      const id = idOf(at + name);
      const cause = state.causes.get(at + name);
      const attributes = {
        id,
        name: at + name,
        placeholder: example,
        'aria-invalid': cause && 'true',
        'aria-describedby': (cause ?? hint) && `${id}-about`,
      };
      return (
        <div class={`field ${style} ${wide ? 'wide' : ''}`}>
          <label for={id}>{label}</label>
          {draw(attributes, textOf(state, at), state)}
          {(cause ?? hint) && (
            <p id={`${id}-about`} class={cause ? 'cause' : 'hint'}>
              {cause ?? hint}
            </p>
          )}
        </div>
      );
    },
    read(reading, at, parent) {
      const pointer = parent + toPointer([name]);
      reading.controls.set(pointer, at + name);
      const text = textOf(reading, at).trim();
      if (text === '') return {};
      try {
        return { [name]: toValue ? toValue(text, reading.timeZone) : text };
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        reading.faults.push({ pointer, detail: error.message });
        return {};
      }
    },
    fill({ typed, timeZone }, at, values) {
      const value = values[name];
      if (value === undefined || value === null) typed.set(at + name, [initial]);
      else typed.set(at + name, [toText ? toText(value, timeZone) : String(value)]);
    },
  };
}

export function text(name: string, label: string, options: Options & { suggestions?: readonly string[] } = {}): Field {
  const { suggestions } = options;
  return control(name, label, {
    ...options,
    draw: (attributes, value) => [
      <input {...attributes} value={value} autocomplete="off" list={suggestions && `${attributes.id}-list`} />,
      suggestions && (
        <datalist id={`${attributes.id}-list`}>
          {suggestions.map((each) => (
            <option value={each} />
          ))}
        </datalist>
      ),
    ],
  });
}

/** Not `type="number"`, with which a browser would round the digits or drop them. */
export function decimal(name: string, label: string, options: Options & { required?: true } = {}): Field {
  return control(name, label, {
    ...options,
    draw: (attributes, value) => (
      <input {...attributes} value={value} inputmode="decimal" autocomplete="off" required={options.required} />
    ),
  });
}

export function secret(name: string, label: string, options: Options = {}): Field {
  return control(name, label, {
    ...options,
    draw: (attributes, value) => <input {...attributes} type="password" value={value} autocomplete="new-password" />,
  });
}

/** The file itself is taken from the visit's form. */
export function file(name: string, label: string, options: Options = {}): Field {
  return control(name, label, {
    ...options,
    wide: true,
    draw: (attributes) => <input {...attributes} type="file" required />,
  });
}

function toInstant(typed: string, timeZone: string): string {
  try {
    return (
      readInstant(typed) ??
      Temporal.PlainDateTime.from(typed).toZonedDateTime(timeZone).toInstant().toString({ smallestUnit: 'millisecond' })
    );
  } catch {
    throw new RangeError(`${quote(typed)} is not a date and time.`);
  }
}

/** In the hour that the clocks repeat, they cannot say which moment is meant, and it is left as it is stored. */
function toClockTime(at: string, timeZone: string): string {
  if (readInstant(at) !== at) return at;
  const local = Temporal.Instant.from(at).toZonedDateTimeISO(timeZone).toPlainDateTime().toString().replace(/:00$/, '');
  return toInstant(local, timeZone) === at ? local : at;
}

/** Typed as the tenant's clocks show it. */
export function time(name: string, label: string, options: Options = {}): Field {
  return control(name, label, {
    ...options,
    draw: (attributes, value) =>
      readInstant(value) ? (
        <input {...attributes} value={value} />
      ) : (
        <input {...attributes} type="datetime-local" value={value} step={value.length > 16 ? 'any' : undefined} />
      ),
    toValue: toInstant,
    toText: (at, timeZone) => toClockTime(String(at), timeZone),
  });
}

/** Commas part the values, and quotes keep a value with a comma whole. */
function splitList(typed: string): string[] {
  try {
    const lines: string[][] = parseCsv(typed, {
      trim: true,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
    });
    return lines.flat().filter((value) => value !== '' || typed.includes('""'));
  } catch {
    throw new RangeError('A quotation mark is not closed.');
  }
}

function joinList(values: readonly unknown[]): string {
  return values
    .map((value) => stringify([[String(value)]], { eof: false, quoted_empty: true, quoted_match: /^\s|\s$/ }))
    .join(', ');
}

export function list(name: string, label: string, options: Options = {}): Field {
  return control(name, label, {
    wide: true,
    ...options,
    draw: (attributes, value) => <input {...attributes} value={value} autocomplete="off" />,
    toValue: splitList,
    toText: (values) => joinList([values].flat()),
  });
}

export type Choice = string | readonly [value: string, label: string];

/** The first choice holds until another is made. With `reshapes`, the form is drawn again when it changes. */
export function choice(
  name: string,
  label: string,
  choices: readonly Choice[],
  options: Options & { reshapes?: true } = {},
): Field {
  const pairs = choices.map((each) => (typeof each === 'string' ? ([each, words(each)] as const) : each));
  return control(name, label, {
    initial: pairs[0]?.[0] ?? '',
    ...options,
    draw: (attributes, chosen, state) => (
      <select {...attributes} {...(options.reshapes && state.reshapes('redraw'))}>
        {pairs.map(([value, shown]) => (
          <option value={value} selected={value === chosen}>
            {shown}
          </option>
        ))}
        {chosen !== '' && !pairs.some(([value]) => value === chosen) && <option selected>{chosen}</option>}
      </select>
    ),
  });
}

/** A browser sends nothing for an empty box, so a hidden "false" goes before it. */
export function flag(name: string, label: string, isSet = false, options: Options = {}): Field {
  return control(name, label, {
    ...options,
    initial: String(isSet),
    style: 'flag',
    draw: (attributes, value) => [
      <input type="hidden" name={attributes.name} value="false" />,
      <input {...attributes} type="checkbox" value="true" checked={value === 'true'} />,
    ],
    toValue: (value) => value === 'true',
  });
}
