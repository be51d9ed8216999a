export const settlementMarks = `
-- Where the next settlement of an account reads: from one version on, and in the lower ones that still hold something.
-- A run moves it whether or not it settles. It is derived: without it, settlements.settled_below gives the same sums.
create table settlement_marks (
  tenant_id key not null,
  account_id key not null,
  currency key not null,
  read_from bigint not null,
  -- [{version, since}], where since is the earliest date of what that version holds.
  held json not null,
  primary key (account_id, tenant_id, currency)
) with (fillfactor = 45);

-- Where a settlement did read, so that its lines are found without reading more. Null for those made before marks.
alter table settlements add read_from bigint, add reread bigint[];

-- A settlement of the first format changes what a later void takes back, which a mark would not know.
create function drop_mark() returns trigger language plpgsql set enable_seqscan = off as $$
begin
  delete from settlement_marks where account_id = new.account_id and tenant_id = new.tenant_id and currency = new.currency;
  return null;
end $$;

create trigger drop_mark after insert on settlements for each row when (new.format = 1) execute function drop_mark();
`;
