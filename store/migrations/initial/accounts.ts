export const accounts = `
create table accounts (
  tenant_id key not null,
  id key not null,
  kind text not null,
  name text,
  ledger_id key,
  merchant_id key,
  terminal_id key,
  opening json not null,
  -- Set for channels, which price books hold.
  pricing_version bigint,
  primary key (tenant_id, id)
);
create index on accounts (tenant_id, pricing_version) where pricing_version is not null;
create index on accounts (tenant_id, merchant_id) where merchant_id is not null;
create trigger only_renamed
  before update of tenant_id, id, kind, ledger_id, merchant_id, terminal_id, opening or delete or truncate on accounts
  for each statement execute function refuse_change();

create table account_changes (
  tenant_id key not null,
  account_id key not null,
  sequence bigint generated always as identity,
  effective_from timestamptz not null,
  change json not null,
  primary key (tenant_id, account_id, sequence),
  foreign key (tenant_id, account_id) references accounts
);
call make_append_only('account_changes');

-- Derived from the two tables above, so that "who was active when" is a plain comparison.
create table account_spans (
  tenant_id key not null,
  account_id key not null,
  effective_from timestamptz not null,
  effective_to timestamptz,
  is_first boolean not null,
  status text not null,
  segment_id key,
  portfolio_id key,
  primary key (tenant_id, account_id, effective_from)
);
`;
