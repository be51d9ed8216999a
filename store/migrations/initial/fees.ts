export const fees = `
create table fees (
  id uuid not null,
  dated_at timestamptz not null,
  tenant_id key not null,
  kind key not null,
  component key not null,
  name text not null,
  amount numeric not null,
  currency key not null,
  settlement key not null,
  direction key not null,
  account_id key,
  debit_account key,
  credit_account key,
  event_id key,
  period key,
  source_id uuid,
  basis json not null,
  primary key (id),
  constraint double_entry check ((debit_account is null) = (credit_account is null))
);
create index on fees (tenant_id, dated_at, id);
create index on fees (tenant_id, account_id);
create index on fees (tenant_id, event_id) where event_id is not null;
call make_append_only('fees');
`;
