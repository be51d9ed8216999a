export const schedules = `
create table fee_schedules (
  id uuid primary key,
  tenant_id key not null references tenants,
  name text not null,
  status text not null,
  origin text not null,
  rules json not null,
  created_at timestamptz not null
);
create index on fee_schedules (tenant_id, id);
create trigger frozen before update on fee_schedules for each row
  when (old.status <> 'draft' and (new.status = 'draft' or (new.name, new.rules::text) <> (old.name, old.rules::text)))
  execute function refuse_change();
create trigger kept before delete or truncate on fee_schedules for each statement execute function refuse_change();

create table assignments (
  id uuid primary key,
  tenant_id key not null references tenants,
  sequence bigint generated always as identity,
  slot bytea not null,
  schedule_id uuid not null references fee_schedules,
  level text not null,
  target_id key,
  partner_id key,
  currency key,
  payment_method key,
  card_brand key,
  filter json,
  layer key not null,
  fee_type key,
  effective_from timestamptz not null,
  effective_to timestamptz check (effective_to > effective_from),
  created_at timestamptz not null
);
create index on assignments (tenant_id, id);
create index on assignments (tenant_id, slot);
create index on assignments (tenant_id, target_id);
create index on assignments (tenant_id, target_id) where level = 'terminal';
create index on assignments (schedule_id);
call make_append_only('assignments');

-- An assignment that was ended at some time, or, with none, cancelled.
create table assignment_endings (
  tenant_id key not null,
  assignment_id uuid not null references assignments,
  ends_at timestamptz,
  created_at timestamptz not null
);
create index on assignment_endings (assignment_id);
call make_append_only('assignment_endings');

-- Derived from the two tables above. The version tells a price book which rows it has yet to read.
create table assignment_spans (
  assignment_id uuid primary key references assignments,
  tenant_id key not null,
  effective_to timestamptz,
  pricing_version bigint not null
);
create index on assignment_spans (tenant_id, pricing_version);

create table free_tier_counters (
  tenant_id key not null,
  counter bytea not null,
  used numeric not null check (used >= 0),
  primary key (tenant_id, counter)
);

create table fee_packages (
  id uuid not null,
  version integer not null,
  tenant_id key not null references tenants,
  terms json not null,
  deleted boolean not null,
  pricing_version bigint not null,
  created_at timestamptz not null,
  primary key (id, version)
);
create index on fee_packages (tenant_id, pricing_version);
call make_append_only('fee_packages');

-- A day's rate is corrected by a later row.
create table rates (
  tenant_id key not null,
  date date not null,
  base key not null,
  quote key not null,
  sequence bigint generated always as identity,
  rate numeric not null check (rate > 0),
  primary key (tenant_id, date, base, quote, sequence)
);
call make_append_only('rates');
`;
