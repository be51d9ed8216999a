import { isUuid } from './entity.ts';
import type { Session } from './session.ts';
import { columns, raw, sql } from './sql.ts';

export interface VersionRef {
  readonly id: string;
  readonly version: number;
}

/** Queries over a table, aliased `p`, in which each edit of an object is a new row with the next version. */
export function versionsIn<Row extends VersionRef>(table: string, fields: readonly (keyof Row & string)[]) {
  const select = sql`select ${columns('p', fields)} from ${raw(table)} p`;
  const isLatest = sql`not exists (select from ${raw(table)} later where later.id = p.id and later.version > p.version)`;
  return {
    select,
    isLatest,
    /** Oldest first; empty if there is no such object. */
    async all(session: Session, id: string): Promise<Row[]> {
      return isUuid(id)
        ? session.query(sql`${select} where ${session.owns('p')} and p.id = ${id} order by p.version`)
        : [];
    },
    latest: (session: Session<string>): Promise<Row[]> =>
      session.query(sql`${select} where ${session.owns('p')} and ${isLatest} order by p.id`),
    latestOf: (session: Session<string>, ids: readonly string[]): Promise<Row[]> =>
      session.query(sql`${select} where ${session.owns('p')} and p.id = any(${ids}::uuid[]) and ${isLatest}`),

    async exact(session: Session, wanted: readonly VersionRef[]): Promise<Row[]> {
      if (wanted.length === 0) return [];
      return session.query(sql`
        ${select} where ${session.owns('p')} and (p.id, p.version) in (
          select * from unnest(${wanted.map(({ id }) => id)}::uuid[], ${wanted.map(({ version }) => version)}::integer[]))`);
    },
  };
}
