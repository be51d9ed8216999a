export const alerts = `
create table alerts (
  id uuid primary key,
  tenant_id key not null,
  code text not null,
  detail text not null,
  account_id key,
  count bigint not null,
  first_at timestamptz not null,
  last_at timestamptz not null,
  resolved_at timestamptz
);
create index on alerts (tenant_id, id);
create unique index one_open_alert_for_each_cause on alerts (tenant_id, code, md5(detail)) where resolved_at is null;
`;
