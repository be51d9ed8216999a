export const events = `
-- Events and fees have no foreign keys: checking one would cost as much as the insert.
create table events (
  occurred_at timestamptz not null,
  recorded_at timestamptz not null,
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
  primary key (tenant_id, id)
);
create index on events (tenant_id, occurred_at);
call make_append_only('events');
`;
