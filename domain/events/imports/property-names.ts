import { simplify } from '../tables/header.ts';

/**
 * A filter on `status` must still match when a spreadsheet's header says "STATUS". So a header takes the spelling
 * that the tenant's prices use, and otherwise the one that a program would give it.
 */
export function toPropertyName(header: string, namesInUse: readonly string[]): string {
  if (header.startsWith('properties.')) return header.slice('properties.'.length);
  if (namesInUse.includes(header)) return header;
  const inUse = namesInUse.find((name) => simplify(name) !== '' && simplify(name) === simplify(header));
  if (inUse !== undefined) return inUse;
  if (/^\p{Ll}\S*$/u.test(header)) return header;
  const words = header.split(/[^\p{L}\p{N}_]+/u).filter((word) => word !== '');
  const spelled = words.map((word, index) => {
    const rest = /^\p{Lu}?\p{Ll}/u.test(word) && !word.includes('_') ? word.slice(1) : word.slice(1).toLowerCase();
    return (index === 0 ? word.charAt(0).toLowerCase() : word.charAt(0).toUpperCase()) + rest;
  });
  return spelled.join('') || header;
}

/** The second column called Note becomes `note2`. */
export function numberRepeats<Each extends { readonly property?: string | undefined }>(
  columns: readonly Each[],
): Each[] {
  const taken = new Set(columns.map(({ property }) => property));
  return columns.map((column, index) => {
    const { property } = column;
    if (property === undefined || columns.findIndex((each) => each.property === property) === index) return column;
    let count = 2;
    while (taken.has(`${property}${count}`)) count += 1;
    taken.add(`${property}${count}`);
    return { ...column, property: `${property}${count}` };
  });
}
