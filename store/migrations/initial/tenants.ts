export const tenants = `
create table tenants (
  id key primary key,
  name text not null,
  mode text not null,
  rounding text not null,
  time_zone text not null,
  grace_hours integer not null,
  auto_close boolean not null,
  require_provider_cost boolean not null,
  assets json not null,
  pricing_version bigint not null default 1,
  -- The end of the latest month that has begun to close.
  closed_through timestamptz,
  created_at timestamptz not null
);

-- Two statements, so that the version is read from a snapshot taken after the lock was granted.
create function hold_prices(lock_key bigint, tenant text) returns bigint language plpgsql as $$
begin
  perform pg_advisory_xact_lock_shared(lock_key);
  return (select set_config('levy.pricing_version', pricing_version::text, true) from tenants where id = tenant);
end $$;

-- For a transaction that priced its events before it began.
create function hold_prices_at(lock_key bigint, tenant text, version bigint) returns void language plpgsql as $$
begin
  if hold_prices(lock_key, tenant) is distinct from version then
    raise exception 'The prices of % have changed, so Levy will price again', tenant using errcode = 'serialization_failure';
  end if;
end $$;

-- Stamps events, voids and fees, and fails unless the transaction holds the prices. Versions advance only while
-- nobody does, so "below version n" is a set of rows that is complete and never grows: a cut-off that is safe.
create function held_pricing_version() returns bigint language sql stable
  return current_setting('levy.pricing_version')::bigint;

create table api_keys (
  id uuid primary key,
  tenant_id key not null references tenants,
  hash key not null unique,
  name text,
  role text not null,
  account_id key,
  last_characters text not null,
  created_at timestamptz not null,
  revoked_at timestamptz,
  check ((role = 'operator') = (account_id is null))
);
create index on api_keys (tenant_id, id);

create table audit_entries (
  tenant_id key not null,
  id uuid not null,
  at timestamptz not null,
  key_id key not null,
  role text not null,
  action key not null,
  subject_id key not null,
  before json,
  after json,
  primary key (tenant_id, id)
);
create index on audit_entries (tenant_id, subject_id);
call make_append_only('audit_entries');

-- The tenant is empty for a request that the owner made outside any.
create table idempotency_keys (
  tenant_id key not null,
  key key not null,
  request_hash text not null,
  answer text not null,
  held_until timestamptz,
  created_at timestamptz not null default now(),
  primary key (tenant_id, key)
);
create index on idempotency_keys (created_at);
`;
