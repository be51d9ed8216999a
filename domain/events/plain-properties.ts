import type { Scalar } from '../kernel/fields.ts';
import { PLAIN_NUMBER } from '../kernel/filter.ts';
import { simplify } from './tables/header.ts';

/** A spreadsheet saves 0.50 as 0.5, and true as TRUE. */
function plainValue(value: Scalar): string {
  const text = String(value);
  if (text.endsWith('0') && text.includes('.') && PLAIN_NUMBER.test(text)) return text.replace(/\.?0+$/, '');
  return text.length <= 5 && /^(?:true|false)$/i.test(text) ? text.toLowerCase() : text;
}

/** A property's spelling follows the tenant's filters, which may change between two imports. */
export const plainName = (name: string) => simplify(name) || name;

/** What a row's properties mean, however they are written. Ids are made from this, so it must not change. */
export function plainProperties(properties: Readonly<Record<string, Scalar>>, nameOf = plainName): string[] {
  return Object.entries(properties)
    .map(([name, value]) => `${nameOf(name)}\0${plainValue(value)}`)
    .sort();
}
