import type { Migration } from '../migration.ts';

const stamps = `
-- Rows are stamped with the greater of this and the version of the prices, so a cut-off makes no price book stale.
alter table tenants add cut_off bigint not null default 0;

-- The release takes its cut-offs by raising the version of the prices, which must then pass every stamp.
create function pass_cut_off() returns trigger language plpgsql as $$
begin
  new.pricing_version := greatest(new.pricing_version, old.cut_off + 1);
  return new;
end $$;
create trigger passes_cut_off before update of pricing_version on tenants for each row execute function pass_cut_off();

-- A transaction keeps its first stamp, so that no cut-off parts its rows.
create or replace function hold_prices(lock_key bigint, tenant text) returns bigint language plpgsql as $$
declare
  version bigint;
  stamp text;
begin
  perform pg_advisory_xact_lock_shared(lock_key);
  select pricing_version, set_config('levy.pricing_version',
    coalesce(nullif(current_setting('levy.pricing_version', true), ''), greatest(pricing_version, cut_off)::text), true)
  into version, stamp from tenants where id = tenant;
  return version;
end $$;
`;

const assumptions = `
-- Those who queue behind an exclusive lock wait as long as it does, so this gives up.
create function lock_if_soon(lock_key bigint) returns boolean language plpgsql set lock_timeout = '200ms' as $$
begin
  perform pg_advisory_xact_lock(lock_key);
  return true;
exception when lock_not_available or deadlock_detected then
  return false;
end $$;

create function assume_keys_stand(ids uuid[]) returns void language plpgsql as $$
begin
  if exists (select from api_keys where id = any(ids) and revoked_at is not null) then
    raise exception 'An API key has been revoked, so Levy will look again' using errcode = 'serialization_failure';
  end if;
end $$;

create function assume_unused(tenant text, lock_prefix text, keys json) returns void
language plpgsql set enable_seqscan = off as $$
begin
  if not (select bool_and(pg_try_advisory_xact_lock(hashtextextended(lock_prefix || k, 0))) from json_array_elements_text(keys) k)
    or exists (select from json_array_elements_text(keys) k, lateral (
      select from idempotency_keys where tenant_id = tenant and key = k offset 0) used) then
    raise exception 'An Idempotency-Key is in use, so Levy will look again' using errcode = 'serialization_failure';
  end if;
end $$;
`;

const priceChanges = `
-- A row lives only until its transaction commits. What is done then needs no word from the client, so a process that
-- freezes cannot be holding it.
create table price_changes (
  tenant_id key not null,
  lock_key bigint not null,
  from_version bigint not null,
  -- Set if a price starts or ends "now": that time by the process's clock, and by the database's.
  starts_at timestamptz,
  due_at timestamptz,
  -- For a setting that is fixed once there is a fee.
  needs_no_fees boolean not null
);

create function publish_price_change() returns trigger language plpgsql as $$
declare
  -- The commit itself takes a moment.
  is_late boolean := coalesce(clock_timestamp() + interval '100 milliseconds' > new.due_at, false);
  is_alone boolean := false;
begin
  delete from price_changes where tenant_id = new.tenant_id;
  update tenants set pricing_version = new.from_version + 1 where id = new.tenant_id and pricing_version = new.from_version;
  if not found then
    raise exception 'The prices of % changed meanwhile', new.tenant_id using errcode = 'serialization_failure';
  end if;
  -- Twice, so that a busy tenant's payments are not held for a change that is lost anyway.
  while is_late or new.needs_no_fees loop
    if is_late and exists (
        select from events where tenant_id = new.tenant_id
          and occurred_at between new.starts_at and new.starts_at + (clock_timestamp() - new.due_at))
      or new.needs_no_fees and exists (select from fees where tenant_id = new.tenant_id)
      or not is_alone and not lock_if_soon(new.lock_key) then
      raise exception 'Events of % overtook a change of its prices', new.tenant_id using errcode = 'serialization_failure';
    end if;
    exit when is_alone;
    is_alone := true;
  end loop;
  return null;
end $$;

create constraint trigger publish after insert on price_changes deferrable initially deferred
  for each row execute function publish_price_change();
`;

const laterFees = `
-- Those that its own row does not list: returns, reversals, and whatever else has joined it since.
create function later_fees_of(tenant text, event text, listed uuid[]) returns setof fees
language plpgsql stable rows 1 set enable_seqscan = off as $$
begin
  return query
    select * from fees
    where event_id = event and (event_id, tenant_id) between (event, tenant) and (event, tenant)
      and (kind <> 'charge' or not is_listed) and id <> all(coalesce(listed, '{}'));
end $$;

create or replace function fees_of_event(tenant text, event text) returns setof fees
language plpgsql stable rows 2 set enable_seqscan = off as $$
declare listed uuid[] := (select charge_ids from events where id = event and (id, tenant_id) between (event, tenant) and (event, tenant));
begin
  return query
    select f.* from unnest(listed) as charge(id), lateral (select * from fees where id = charge.id offset 0) f
    union all
    select * from later_fees_of(tenant, event, listed);
end $$;

drop index fees_event_id_tenant_id_idx;
`;

export const cutOffs: Migration = {
  name: '0003-cut-offs',
  onlyAdds: true,
  steps: [
    { title: 'Keep cut-offs apart from the version of the prices', sql: stamps },
    { title: "Add the checks for a group's commit", sql: assumptions },
    { title: 'Publish changes of prices at their commit', sql: priceChanges },
    {
      title: 'Mark the fees that their event lists',
      // All so far are, and the index below leaves them out. Any other writer's are found through it.
      sql: 'alter table fees add is_listed boolean not null default true; alter table fees alter is_listed set default false',
    },
    {
      title: 'Index the fees that join their event later',
      index: 'later_fees',
      on: "fees (event_id, tenant_id) where event_id is not null and (kind <> 'charge' or not is_listed)",
    },
    { title: "Find an event's later fees", sql: laterFees },
  ],
};
