import { createHash } from 'node:crypto';

/** A piece of SQL whose values travel as parameters, never as text. */
export class Sql {
  readonly texts: readonly string[];
  readonly values: readonly unknown[];

  constructor(texts: readonly string[], values: readonly unknown[]) {
    this.texts = texts;
    this.values = values;
  }

  /** Numbers the placeholders, adding each value to `parameters`. */
  render(parameters: unknown[]): string {
    return this.texts.reduce((text, next, index) => {
      const value = this.values[index - 1];
      return text + (value instanceof Sql ? value.render(parameters) : `$${parameters.push(value)}`) + next;
    });
  }
}

export function sql(texts: TemplateStringsArray, ...values: unknown[]): Sql {
  return new Sql(texts, values);
}

/** For names that the code itself chose. Never for a caller's text. */
export function raw(text: string): Sql {
  return new Sql([text], []);
}

export function join(parts: readonly Sql[], separator: string): Sql {
  return new Sql(['', ...parts.map((_, index) => (index === parts.length - 1 ? '' : separator))], parts);
}

/** Every condition that is present. */
export function all(...conditions: readonly (Sql | undefined)[]): Sql {
  return join([sql`true`, ...conditions.filter((condition) => condition !== undefined)], ' and ');
}

/** A condition for an optional filter. */
export function when<Value>(value: Value | undefined, condition: (value: Value) => Sql): Sql | undefined {
  return value === undefined ? undefined : condition(value);
}

export function equals(column: string, value: unknown): Sql | undefined {
  return when(value, () => sql`${raw(column)} = ${value}`);
}

export function json(value: unknown): Sql {
  return sql`${JSON.stringify(value)}::json`;
}

/** Every commit of events asks for the same forty names. */
const columnNames = new Map<string, string>();

export function columnOf(field: string): string {
  const column = columnNames.get(field) ?? field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  columnNames.set(field, column);
  return column;
}

/** A select list that gives each column its field's name. */
export function columns(alias: string, fields: readonly string[]): Sql {
  return raw(fields.map((field) => `${alias}.${columnOf(field)} as "${field}"`).join(', '));
}

/** A `bytea` of fixed size to index in place of a key that may be too long for an index. */
export function digest(key: string): string {
  return `\\x${createHash('sha256').update(key).digest('hex')}`;
}
