import type { Session } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

const rulesAndFilters = (session: Session<string>) => sql`
  rules as (select json_array_elements(s.rules) as rule from fee_schedules s where ${session.owns('s')}),
  filters as (
    select rule->'filter' as filter from rules
    union all select a.filter from assignments a where ${session.owns('a')}
    union all select p.terms->'eventFilter' from billing_packages p where ${session.owns('p')})`;

/** Every field or property that one of the tenant's prices tests, or counts a free tier by. */
export async function findFilteredNames(session: Session<string>): Promise<string[]> {
  const rows = await session.query<{ name: string }>(sql`
    with ${rulesAndFilters(session)},
    names as (
      select json_object_keys(filter) as name from filters where json_typeof(filter) = 'object'
      union all select rule->'freeTier'->>'actor' from rules)
    select distinct regexp_replace(name, '^properties[.]', '') as name from names where name is not null order by 1`);
  return rows.map(({ name }) => name);
}

/** Every type that one of the tenant's prices names, in lower case. */
export async function findFilteredTypes(session: Session<string>): Promise<string[]> {
  const rows = await session.query<{ type: string }>(sql`
    with ${rulesAndFilters(session)}
    select distinct lower(word #>> '{}') as type
    from filters, jsonb_path_query(filter::jsonb -> 'type', 'strict $.**') word where jsonb_typeof(word) = 'string'`);
  return rows.map(({ type }) => type);
}
