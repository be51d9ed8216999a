export const settlements = `
-- What was asked for under a caller's id, for one account or, without one, for all.
create table settlement_requests (
  tenant_id key not null references tenants,
  for_all boolean not null,
  id key not null,
  account_id key,
  currency key not null,
  through timestamptz not null,
  through_defaulted boolean not null,
  run_id uuid not null,
  pricing_version bigint,
  primary key (tenant_id, for_all, id)
);

-- A settlement takes what is below its version and dated before its "through", unless an earlier one took it.
create table settlements (
  tenant_id key not null,
  id key not null,
  settlement_run_id key,
  account_id key not null,
  currency key not null,
  through timestamptz not null,
  pricing_version bigint not null,
  -- Nothing below this version is left unsettled, so the next settlement reads from here.
  settled_below bigint not null,
  figures json not null,
  created_at timestamptz not null,
  primary key (tenant_id, id)
);
create index on settlements (tenant_id, account_id, currency, pricing_version);
create index on settlements (tenant_id, created_at, id);
create unique index on settlements (tenant_id, settlement_run_id, account_id);
call make_append_only('settlements');
`;
