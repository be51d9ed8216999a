export const ledgerTables = `
-- The snapshot. No payment touches it, and each page has room for all its rows to be updated in place.
create table ledger_balances (
  tenant_id key not null,
  account key not null,
  currency key not null,
  balance numeric not null,
  primary key (tenant_id, account, currency)
) with (fillfactor = 45);

-- What the snapshot lacks: a row for each statement that inserted fees. Writers only append, so none waits for another.
-- A vacuum that truncated the table would lock them out.
create table pending_postings (
  tenant_id key not null,
  debit_accounts text[] not null,
  credit_accounts text[] not null,
  currencies text[] not null,
  amounts numeric[] not null
) with (vacuum_truncate = off, toast.vacuum_truncate = off);
-- A row lives for a moment, so compressing it would not pay.
alter table pending_postings alter debit_accounts set storage external, alter credit_accounts set storage external,
  alter currencies set storage external, alter amounts set storage external;
create index on pending_postings (tenant_id);

-- Between vacuums the table is mostly dead rows. A plain index scan marks their entries and skips them from then on,
-- while any other scan would read them every time. Hence the settings of these three.
create function tenants_with_postings() returns setof text
language plpgsql stable rows 10 set enable_seqscan = off set enable_bitmapscan = off as $$
declare tenant text := '';
begin
  loop
    select p.tenant_id into tenant from pending_postings p where p.tenant_id > tenant order by p.tenant_id limit 1;
    exit when not found;
    return next tenant;
  end loop;
end $$;

create function pending_entries(tenant text) returns table (account text, currency text, amount numeric)
language plpgsql stable rows 10 set enable_seqscan = off set enable_bitmapscan = off set jit = off as $$
begin
  return query
    select side.account, e.currency, side.amount
    from pending_postings p, unnest(p.debit_accounts, p.credit_accounts, p.currencies, p.amounts) as e(debit, credit, currency, amount),
      lateral (values (e.debit, -e.amount), (e.credit, e.amount)) as side(account, amount)
    where p.tenant_id = tenant;
end $$;

-- One statement moves postings into the snapshot, so a reader sees each in exactly one of the two. Balances are locked
-- in order, so that two workers cannot deadlock. Summing by pair first, and by hashing, halves the cost.
create function fold_postings(tenant text, at_most integer) returns bigint
language plpgsql set enable_seqscan = off set enable_bitmapscan = off set enable_sort = off set jit = off as $$
declare folded bigint;
begin
  with taken as (
    delete from pending_postings p where ctid = any(array(
      select ctid from pending_postings where tenant_id = tenant limit at_most for update skip locked))
    returning *
  ), pairs as (
    select debit, credit, currency, sum(amount) as amount
    from (
      select unnest(debit_accounts) as debit, unnest(credit_accounts) as credit, unnest(currencies) as currency,
        unnest(amounts) as amount
      from taken) e
    group by 1, 2, 3
  ), added as (
    insert into ledger_balances as b
    select tenant, side.account collate "C", currency collate "C", sum(side.amount)
    from pairs, lateral (values (debit, -amount), (credit, amount)) as side(account, amount) group by 2, 3 order by 2, 3
    on conflict (tenant_id, account, currency) do update set balance = b.balance + excluded.balance)
  select count(*) into folded from taken;
  return folded;
end $$;
`;

/** One transaction, so that each fee is either marked for the backfill or seen by the trigger. */
export const postingTrigger = `
-- Rows that exist keep a default that is dropped, without being written again. Later ones have null, which takes no space.
alter table fees add predates_postings boolean default true;
alter table fees alter predates_postings drop default;

-- A billing run publishes all its fees in one statement, so they are cut into rows of a bounded size.
create function note_postings() returns trigger language plpgsql set enable_sort = off set jit = off as $$
begin
  insert into pending_postings
  select tenant_id, array_agg(debit_account::text), array_agg(credit_account::text), array_agg(currency::text), array_agg(amount)
  from (
    select tenant_id, debit_account, credit_account, currency, amount, row_number() over () / 2000 as part
    from new_fees where debit_account is not null) f
  group by tenant_id, part;
  return null;
end $$;

create trigger note_postings after insert on fees referencing new table as new_fees
  for each statement execute function note_postings();
`;

export const openingBalances = `
insert into ledger_balances as b
select f.tenant_id, side.account, f.currency, sum(side.amount)
from page f, lateral (values (f.debit_account, -f.amount), (f.credit_account, f.amount)) as side(account, amount)
where f.predates_postings and f.debit_account is not null group by 1, 2, 3
on conflict (tenant_id, account, currency) do update set balance = b.balance + excluded.balance`;
