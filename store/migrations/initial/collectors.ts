export const collectors = `
-- A file collector's next_at lies in the first period that has not been started by itself.
create table collectors (
  id uuid primary key,
  tenant_id key not null references tenants,
  terms json not null,
  headers json not null,
  active_since timestamptz not null,
  next_at timestamptz,
  created_at timestamptz not null
);
create index on collectors (tenant_id, id);
create index on collectors (next_at) where next_at is not null;

-- Only saves fetching again. The guard against charging a row twice is its event's id.
create table collected_periods (
  tenant_id key not null,
  collector_id uuid not null references collectors,
  period key not null,
  primary key (collector_id, period)
);

-- A billing run's own work. Once it commits, its result holds the number.
create table billing_readings (
  tenant_id key not null,
  run_id uuid not null,
  package_id uuid not null,
  package_version integer not null,
  quantity numeric not null check (quantity >= 0),
  primary key (run_id, package_id, package_version)
);
`;
