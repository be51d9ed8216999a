export const periods = `
-- A month whose close has begun. Its report holds the fees below its closed version, and so never changes.
create table month_closes (
  tenant_id key not null references tenants,
  period key not null,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  run_id uuid not null,
  closed_at timestamptz,
  closed_version bigint,
  primary key (tenant_id, period)
);
create trigger final before update or delete on month_closes for each row
  when (old.closed_version is not null) execute function refuse_change();

-- A stretch of closed time in which something has changed. The run is the close that is dealing with it.
create table late_activity (
  tenant_id key not null,
  since timestamptz not null,
  until timestamptz not null,
  run_id uuid
);
create index on late_activity (tenant_id);

-- Each has a workflow that waits for its end. If Temporal loses that, it is started again from here.
create table scheduled_periods (
  tenant_id key not null references tenants,
  period key not null,
  interval text not null,
  ends_at timestamptz not null,
  primary key (tenant_id, period)
);
`;
