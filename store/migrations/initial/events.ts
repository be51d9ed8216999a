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
  -- Its fees of kind 'charge'. Their ids sort by time and callers' ids need not, so this spares fees an index that
  -- would be written all over.
  charge_ids uuid[],
  -- The id first: it tells two keys apart at the first comparison.
  primary key (id, tenant_id)
);
create index on events (tenant_id, occurred_at);
create index on events (tenant_id, account_id, pricing_version);
create index on events (tenant_id, refund_of) where refund_of is not null;
call make_append_only('events');

-- One probe of the primary key for each id, whatever the statistics say. A plan is kept, so one made while the table
-- or the tenant was small would otherwise go on scanning it all through a large import. The tenant is compared in a
-- row, which no index that begins with the tenant can serve.
create function events_with_ids(tenant text, ids text[]) returns setof events
language plpgsql stable set enable_seqscan = off as $$
begin
  return query
    select e.* from unnest(ids) as wanted(id), lateral (
      select * from events
      where id = wanted.id and (id, tenant_id) between (wanted.id, tenant) and (wanted.id, tenant) offset 0) e;
end $$;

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
