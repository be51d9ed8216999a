import { invalidFields, LevyError } from '../../domain/kernel/errors.ts';
import { Callout } from '../components/blocks.tsx';
import { unlessRefused } from '../http/api-client.ts';
import { type Field, type FormState, type Reading, type Typed, textAt, type Values } from './field.ts';

/** A refusal, sorted into what belongs beside a control and what does not. */
export interface Refused {
  readonly error: LevyError;
  readonly causes: ReadonlyMap<string, string>;
  readonly general: readonly string[];
}

function controlFor(pointer: string, controls: Reading['controls']): string | undefined {
  return pointer === ''
    ? undefined
    : (controls.get(pointer) ?? controlFor(pointer.slice(0, Math.max(pointer.lastIndexOf('/'), 0)), controls));
}

function sortOut(error: LevyError, reading: Reading): Refused {
  const causes = new Map<string, string>();
  const general: string[] = [];
  for (const { pointer, detail } of error.problem.errors ?? [{ pointer: '', detail: error.message }]) {
    const control = controlFor(pointer, reading.controls);
    if (control === undefined) general.push(pointer ? `${pointer.slice(1)}: ${detail}` : detail);
    else if (!causes.has(control)) causes.set(control, detail);
  }
  return { error, causes, general };
}

export async function submit<Result>(
  field: Field,
  typed: Typed,
  timeZone: string,
  send: (values: Values) => Promise<Result>,
): Promise<{ result: Result; refused?: undefined } | { result?: undefined; refused: Refused }> {
  const reading: Reading = { typed, timeZone, controls: new Map(), faults: [] };
  const values = field.read(reading, '', '');
  const result = reading.faults.length > 0 ? invalidFields(reading.faults) : await unlessRefused(send(values));
  return result instanceof LevyError ? { refused: sortOut(result, reading) } : { result };
}

export function filledWith(field: Field, values: Values, timeZone: string): Typed {
  const typed: Typed = new Map();
  field.fill({ typed, timeZone }, '', values);
  return typed;
}

/** Adds or removes the row that a button asked for, and returns the name of a new one. */
export function reshape(typed: Typed): string | undefined {
  const [verb, list = '', key] = textAt(typed, '_reshape').split(' ');
  const keys = typed.get(list) ?? [];
  if (verb === 'remove')
    typed.set(
      list,
      keys.filter((each) => each !== key),
    );
  if (verb !== 'add') return undefined;
  const next = String(keys.reduce((highest, each) => Math.max(highest, Number(each) || 0), 0) + 1);
  typed.set(list, [...keys, next]);
  return `${list}.${next}`;
}

/** A control with these attributes sends the form as it stands, and puts the answer's `target` in place of its own. */
export function reshaping(method: 'get' | 'post', address: string, target: string): FormState['reshapes'] {
  return (edit) => ({
    [`hx-${method}`]: address,
    'hx-vals': JSON.stringify({ _reshape: edit }),
    'hx-include': 'closest form',
    'hx-target': target,
    'hx-select': target,
    'hx-swap': 'outerHTML',
    'hx-sync': 'closest form:queue last',
  });
}

export function RefusalSummary({ refused }: { refused: Refused | undefined }) {
  if (!refused) return null;
  const { general, causes } = refused;
  return (
    <Callout tone="bad">
      {general.map((detail) => (
        <p>{detail}</p>
      ))}
      {causes.size > 0 && (
        <p>Nothing was done. Correct {causes.size === 1 ? 'the field' : `the ${causes.size} fields`} marked below.</p>
      )}
    </Callout>
  );
}
