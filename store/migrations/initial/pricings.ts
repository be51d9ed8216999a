export const pricings = `
create table pricings (
  id uuid primary key,
  tenant_id key not null references tenants,
  sequence bigint generated always as identity,
  account_id key not null,
  name text not null,
  valid_from timestamptz not null,
  own_end timestamptz,
  cost_meaning text not null,
  items json not null,
  -- For each item, the assignment or the package that it was compiled to, which its fees name as their source.
  source_ids uuid[] not null,
  assignment_id uuid not null references assignments,
  canceled_at timestamptz,
  created_at timestamptz not null
);
create index on pricings (tenant_id, id);
create index on pricings (tenant_id, account_id);
create trigger only_canceled
  before update of id, tenant_id, account_id, name, valid_from, own_end, cost_meaning, items, source_ids, assignment_id
  or delete or truncate on pricings for each statement execute function refuse_change();
`;
