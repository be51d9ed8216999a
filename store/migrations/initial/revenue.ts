export const revenue = `
-- Running sums of fees, so that a month's chart reads thousands of rows and not millions. Nothing is billed from them.
-- A day of any time zone is made of whole quarter hours. Each connection adds to rows of its own, so none waits.
create table fee_totals (
  tenant_id key not null,
  quarter_hour timestamptz not null,
  currency key not null,
  writer integer not null,
  revenue numeric not null,
  cost numeric not null,
  primary key (tenant_id, currency, quarter_hour, writer)
) with (fillfactor = 70);

create function add_to_fee_totals() returns trigger language plpgsql as $$
begin
  insert into fee_totals as t
  select tenant_id, date_bin('15 minutes', dated_at, timestamptz '2000-01-01 00:00Z'), currency, pg_backend_pid(),
    sum(case when component = 'merchant' then amount else 0 end),
    sum(case when component = 'merchant' then coalesce(cost, 0) else amount end)
  from new_fees group by 1, 2, 3
  on conflict (tenant_id, currency, quarter_hour, writer)
    do update set revenue = t.revenue + excluded.revenue, cost = t.cost + excluded.cost;
  return null;
end $$;

create trigger add_to_totals after insert on fees referencing new table as new_fees
  for each statement execute function add_to_fee_totals();
`;
