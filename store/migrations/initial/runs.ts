export const runs = `
create table runs (
  id uuid primary key,
  tenant_id key not null references tenants,
  kind text not null,
  summary text not null,
  status text not null,
  progress json not null,
  result json,
  error json,
  workflow_id text not null,
  start json not null,
  created_at timestamptz not null,
  finished_at timestamptz
);
create index on runs (tenant_id, id);
create index on runs (created_at) where status = 'running';
create index on runs (finished_at) where status = 'failed';

create table outbox (
  id bigint generated always as identity primary key,
  tenant_id key not null,
  command json not null,
  created_at timestamptz not null default now()
);
`;
