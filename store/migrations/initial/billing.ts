export const billing = `
create table billing_packages (
  id uuid not null,
  version integer not null,
  tenant_id key not null references tenants,
  terms json not null,
  created_at timestamptz not null,
  primary key (id, version)
);
create index on billing_packages (tenant_id, id, version);
call make_append_only('billing_packages');

-- The key is the guard against billing a period twice.
create table billing_results (
  tenant_id key not null,
  period key not null,
  package_id uuid not null,
  ordinal integer not null,
  package_version integer not null,
  run_id uuid not null,
  position integer not null,
  result json not null,
  primary key (tenant_id, period, package_id, ordinal),
  foreign key (package_id, package_version) references billing_packages
);
create index on billing_results (package_id, period);
call make_append_only('billing_results');

-- The rest is a run's own work. None of it is shown until the run has succeeded.
create table billing_runs (
  run_id uuid primary key,
  tenant_id key not null,
  state json not null
);

create table billing_run_packages (
  tenant_id key not null,
  run_id uuid not null,
  position integer not null,
  package_id uuid not null,
  package_version integer not null,
  result_id uuid not null,
  earlier_results integer not null,
  left_out json not null,
  tally json not null,
  primary key (run_id, position)
);

create table billing_usage (
  tenant_id key not null,
  run_id uuid not null,
  line_number integer not null,
  position integer not null,
  account_id key not null,
  quantity numeric,
  events bigint not null,
  billed_before numeric not null,
  billed_quantity numeric,
  primary key (run_id, line_number)
);

create table billing_lines (
  like billing_usage including indexes,
  amount numeric not null,
  due numeric not null
);

create table staged_fees (
  run_id uuid not null,
  like fees including constraints
);
alter table staged_fees drop column pricing_version;
create index on staged_fees (run_id);
`;
