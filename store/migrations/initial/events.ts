export const events = `
-- Events and fees have no foreign keys: checking one would cost as much as the insert.
create table events (
  occurred_at timestamptz not null,
  recorded_at timestamptz not null,
  pricing_version bigint not null default held_pricing_version(),
  time_defaulted boolean not null,
  tenant_id key not null,
  id key not null,
  type key not null,
  outcome key not null,
  account_id key,
  amount numeric check (amount >= 0),
  currency key,
  quantity numeric not null,
  channel_id key,
  terminal_id key,
  payment_method key,
  card_brand key,
  transaction_route key,
  ledger_id key,
  balance_id key,
  balance_currency key,
  properties jsonb not null,
  refund_of key,
  details json,
  transfer_result json,
  primary key (tenant_id, id)
);
create index on events (tenant_id, occurred_at);
create index on events (tenant_id, account_id, pricing_version);
create index on events (tenant_id, refund_of) where refund_of is not null;
call make_append_only('events');

create table voids (
  tenant_id key not null,
  event_id key not null,
  occurred_at timestamptz not null,
  voided_at timestamptz not null,
  account_id key,
  pricing_version bigint not null default held_pricing_version(),
  primary key (tenant_id, event_id)
);
create index on voids (tenant_id, account_id, pricing_version);
call make_append_only('voids');
`;
