export const outbound = `
create table webhook_endpoints (
  id uuid primary key,
  tenant_id key not null references tenants,
  url text not null,
  events json,
  description text,
  enable boolean not null,
  secret text not null,
  gone_at timestamptz,
  created_at timestamptz not null
);
create index on webhook_endpoints (tenant_id, id);

-- The queue and the log in one. No foreign key, so that deleting an endpoint takes no time: its rows expire.
create table webhook_deliveries (
  id uuid primary key,
  tenant_id key not null,
  endpoint_id uuid not null,
  type key not null,
  body json not null,
  status key not null default 'pending',
  tries integer not null default 0,
  attempts jsonb not null default '[]',
  due_at timestamptz default now(),
  queued_at timestamptz not null default now(),
  check ((due_at is not null) = (status = 'pending'))
);
create index on webhook_deliveries (endpoint_id, id);
create index on webhook_deliveries (endpoint_id, due_at, id) where due_at is not null;
create index on webhook_deliveries (queued_at);

create table connectors (
  tenant_id key primary key references tenants,
  id uuid not null,
  url text not null,
  secret text,
  updated_at timestamptz not null
);

-- What changes about a fee, since fees do not. A pending row without a due time waits for the fee that it follows.
create table collections (
  fee_id uuid primary key,
  tenant_id key not null,
  status key not null default 'pending',
  follows_fee_id uuid,
  is_bulk boolean not null default false,
  tries integer not null default 0,
  last_attempt json,
  due_at timestamptz default now(),
  check (due_at is null or status = 'pending')
);
create index on collections (tenant_id, fee_id);
create index on collections (tenant_id, is_bulk, due_at, fee_id) where due_at is not null;
create index on collections (follows_fee_id) where follows_fee_id is not null;
`;
