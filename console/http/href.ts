export const ROOT = '/console';

export type Query = Readonly<Record<string, string | number | null | undefined>>;

/** Leaves out what is empty. */
export function searchOf(query: Query): string {
  const entries = Object.entries(query).filter(([, value]) => (value ?? '') !== '');
  return entries.length > 0
    ? `?${new URLSearchParams(entries.map(([name, value]): [string, string] => [name, String(value)]))}`
    : '';
}

export function href(path: string, query: Query = {}): string {
  return ROOT + path + searchOf(query);
}

/** The address of one object in a list, or of something that is done to it. Ids are users' text. */
export function hrefOf(list: string, id: string, verb?: string, query?: Query): string {
  return href(`${list}/${encodeURIComponent(id)}${verb ? `/${verb}` : ''}`, query);
}
