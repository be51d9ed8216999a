import { LevyError, toPointer } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { type Choice, choice } from './controls.tsx';
import { type Field, type FormState, idOf, textAt, together, type Values } from './field.ts';

function Cause({ state, name }: { state: FormState; name: string }) {
  const cause = state.causes.get(name);
  return cause ? <p class="cause">{cause}</p> : null;
}

export function section(legend: string, fields: readonly Field[], hint?: string): Field {
  const inner = together(fields);
  return {
    ...inner,
    show: (state, at) => (
      <fieldset>
        <legend>{legend}</legend>
        {hint && <p class="hint">{hint}</p>}
        <div class="fields">{inner.show(state, at)}</div>
      </fieldset>
    ),
  };
}

/** Folded away until one of its fields differs from a new form's, or is at fault. */
export function folded(summary: string, fields: readonly Field[]): Field {
  const inner = together(fields);
  return {
    ...inner,
    show(state, at) {
      const read = (typed: FormState['typed'], controls = new Map<string, string>()) =>
        JSON.stringify(inner.read({ typed, timeZone: state.timeZone, controls, faults: [] }, at, ''));
      const controls = new Map<string, string>();
      const isUsed = read(state.typed, controls) !== read(new Map());
      return (
        <details open={isUsed || [...controls.values()].some((name) => state.causes.has(name))}>
          <summary>{summary}</summary>
          <div class="fields">{inner.show(state, at)}</div>
        </details>
      );
    },
  };
}

/** The fields of an object inside the request. It is left out unless one of `needs` (by default, any) is filled in. */
export function nested(name: string, fields: readonly Field[], needs?: readonly string[]): Field {
  const inner = together(fields);
  return {
    show: (state, at) => [<Cause state={state} name={at + name} />, inner.show(state, `${at}${name}.`)],
    read(reading, at, parent) {
      const pointer = parent + toPointer([name]);
      reading.controls.set(pointer, at + name);
      const values = inner.read(reading, `${at}${name}.`, pointer);
      return (needs ?? Object.keys(values)).some((key) => key in values) ? { [name]: values } : {};
    },
    fill: (form, at, values) => inner.fill(form, `${at}${name}.`, (values[name] ?? {}) as Values),
  };
}

/** A choice that decides which fields follow it. */
export function variants(name: string, label: string, cases: readonly (readonly [Choice, readonly Field[]])[]): Field {
  const chooser = choice(
    name,
    label,
    cases.map(([each]) => each),
    { reshapes: true },
  );
  const fieldsFor = (value: unknown) => {
    const [, fields = []] = cases.find(([each]) => [each].flat()[0] === value) ?? cases[0] ?? [];
    return together([chooser, ...fields]);
  };
  return {
    show: (state, at) => fieldsFor(textAt(state.typed, at + name)).show(state, at),
    read: (reading, at, pointer) => fieldsFor(textAt(reading.typed, at + name)).read(reading, at, pointer),
    fill: (form, at, values) => fieldsFor(values[name]).fill(form, at, values),
  };
}

/** For fields whose shape is not the API's. `pointers` says which control answers for a part of the API's shape. */
export function adapted(
  field: Field,
  {
    toApi,
    fromApi,
    pointers,
  }: {
    toApi(values: Values): Values;
    fromApi(values: Values): Values;
    pointers?(values: Values): Readonly<Record<string, string>>;
  },
): Field {
  return {
    show: field.show,
    read(reading, at, pointer) {
      const values = field.read(reading, at, pointer);
      for (const [inApi, name] of Object.entries(pointers?.(values) ?? {}))
        reading.controls.set(pointer + inApi, at + name);
      return toApi(values);
    },
    fill: (form, at, values) => field.fill(form, at, fromApi(values)),
  };
}

interface RowsOptions {
  /** What one row is called, in lower case. */
  readonly noun: string;
  /** Each row is a box with a heading, and not one line. */
  readonly boxed?: true;
  /** How many rows a new form has. With any, an empty list is sent and not left out. */
  readonly initial?: number;
  /** The field of a row that is its key, where the API takes an object and not a list. */
  readonly keyedBy?: string;
}

function keysIn(typed: FormState['typed'], list: string, initial: number): string[] {
  const sent = typed.get(list)?.filter((key) => /^\d{1,6}$/.test(key));
  // A repeated key would repeat every list inside its row as well.
  const keys = sent ? [...new Set(sent)] : Array.from({ length: initial }, (_, index) => String(index));
  if (keys.length <= LIMITS.consoleListRows) return keys;
  throw new LevyError('too_large', `A list in a form holds at most ${LIMITS.consoleListRows} rows.`);
}

function showRows(state: FormState, list: string, inner: Field, { noun, boxed, initial = 0 }: RowsOptions) {
  const keys = keysIn(state.typed, list, initial);
  return (
    <div class={`rows ${boxed ? 'boxed' : 'lines'}`}>
      <input type="hidden" name={list} value="" />
      {keys.map((key, index) => {
        const row = `${list}.${key}`;
        const title = `${noun} ${index + 1}`;
        return (
          <fieldset class="row" data-added={row === state.added || undefined}>
            <legend class={boxed ? undefined : 'unseen'}>{title.charAt(0).toUpperCase() + title.slice(1)}</legend>
            <input type="hidden" name={list} value={key} />
            <Cause state={state} name={row} />
            <div class="fields">{inner.show(state, `${row}.`)}</div>
            <button
              type="button"
              class="button quiet remove"
              aria-label={`Remove ${title}`}
              {...state.reshapes(`remove ${list} ${key}`)}
            >
              Remove
            </button>
          </fieldset>
        );
      })}
      <Cause state={state} name={list} />
      <button type="button" id={`${idOf(list)}-add`} class="button small" {...state.reshapes(`add ${list}`)}>
        Add {noun}
      </button>
    </div>
  );
}

export function rows(name: string, fields: readonly Field[], options: RowsOptions): Field {
  const { noun, initial = 0, keyedBy } = options;
  const inner = together(fields);
  return {
    show: (state, at) => showRows(state, at + name, inner, options),
    read(reading, at, parent) {
      const list = parent + toPointer([name]);
      reading.controls.set(list, at + name);
      const seen = new Set<string | number>();
      const entries = keysIn(reading.typed, at + name, initial).map((key, index) => {
        const row = `${at}${name}.${key}`;
        const place = keyedBy ? textAt(reading.typed, `${row}.${keyedBy}`).trim() : index;
        const pointer = list + toPointer([place]);
        reading.controls.set(pointer, row);
        if (place === '') reading.faults.push({ pointer: `${pointer}/${keyedBy}`, detail: 'Is required.' });
        else if (seen.has(place))
          reading.faults.push({ pointer: `${pointer}/${keyedBy}`, detail: `An earlier ${noun} has this too.` });
        seen.add(place);
        const { [keyedBy ?? '']: _key, ...values } = inner.read(reading, `${row}.`, pointer);
        return [place, values] as const;
      });
      if (entries.length === 0 && initial === 0) return {};
      return { [name]: keyedBy ? Object.fromEntries(entries) : entries.map(([, values]) => values) };
    },
    fill(form, at, values) {
      const stored = values[name] as Readonly<Record<string, Values>> | null | undefined;
      if (!stored) return;
      const items = Object.entries(stored).map(([key, item]) => (keyedBy ? { ...item, [keyedBy]: key } : item));
      form.typed.set(
        at + name,
        items.map((_, index) => String(index)),
      );
      for (const [index, item] of items.entries()) inner.fill(form, `${at}${name}.${index}.`, item);
    },
  };
}

/** Rows of a name and a text, for an object such as an event's properties. */
export function pairs(name: string, noun: string, key: Field, value: Field): Field {
  const convert = (values: Values, each: (item: unknown) => unknown) =>
    values[name]
      ? { [name]: Object.fromEntries(Object.entries(values[name]).map(([field, item]) => [field, each(item)])) }
      : {};
  return adapted(rows(name, [key, value], { noun, keyedBy: 'name' }), {
    toApi: (values) => convert(values, (item) => (item as Values).value ?? ''),
    fromApi: (values) => convert(values, (item) => ({ value: item })),
  });
}
