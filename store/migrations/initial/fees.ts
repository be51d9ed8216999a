export const fees = `
create table fees (
  id uuid not null,
  dated_at timestamptz not null,
  pricing_version bigint not null default held_pricing_version(),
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
  original_fee_id uuid,
  description text,
  balance_id key,
  reference_transaction_id key,
  cost numeric,
  lines json,
  primary key (id),
  constraint double_entry check ((debit_account is null) = (component = 'provider') and (credit_account is null) = (debit_account is null))
);
create index on fees (tenant_id, dated_at, id);
-- The tenant comes second where it can: nearly every comparison is then settled by the first column.
create index on fees (account_id, tenant_id, pricing_version);
create index on fees (tenant_id, pricing_version, dated_at) where lines is not null;
create index on fees (event_id, tenant_id) where event_id is not null and kind <> 'charge';
create index on fees (original_fee_id) where original_fee_id is not null;
create index on fees (tenant_id, credit_account, dated_at, id) where component = 'partner';
call make_append_only('fees');

-- An event's charges, and the returns and reversals that name it. It is called for each event of a page, and every
-- step is one probe of an index: see events_with_ids.
create function fees_of_event(tenant text, event text) returns setof fees
language plpgsql stable rows 2 set enable_seqscan = off as $$
begin
  return query
    select f.* from events e, unnest(e.charge_ids) as charge(id), lateral (select * from fees where id = charge.id offset 0) f
    where e.id = event and (e.id, e.tenant_id) between (event, tenant) and (event, tenant)
    union all
    select * from fees
    where event_id = event and (event_id, tenant_id) between (event, tenant) and (event, tenant) and kind <> 'charge';
end $$;

-- Each fee is one debit and one credit of one amount, so the ledger cannot fail to balance, and has no row to lock.
create view ledger_entries as
  select tenant_id, id as fee_id, dated_at, debit_account as account, currency, -amount as amount
  from fees where debit_account is not null
  union all
  select tenant_id, id, dated_at, credit_account, currency, amount
  from fees where credit_account is not null;
`;
