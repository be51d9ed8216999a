export const recurrent = `
create table recurrent_templates (
  id uuid primary key,
  tenant_id key not null references tenants,
  terms json not null,
  active boolean not null,
  created_at timestamptz not null
);
create index on recurrent_templates (tenant_id, id);

create table recurrent_assignments (
  id uuid primary key,
  tenant_id key not null references tenants,
  template_id uuid references recurrent_templates,
  pricing_id uuid,
  target_id key not null,
  terms json not null,
  interval text not null generated always as (terms ->> 'interval') stored,
  effective_from timestamptz not null,
  effective_to timestamptz,
  replaces uuid references recurrent_assignments,
  replaced_at timestamptz,
  canceled_at timestamptz,
  suspensions json not null,
  next_cycle_at timestamptz not null,
  -- When its workflow should next look at it. Null if never.
  wake_at timestamptz,
  created_at timestamptz not null
);
create index on recurrent_assignments (tenant_id, id);
create index on recurrent_assignments (tenant_id, target_id);
create index on recurrent_assignments (template_id);
create index on recurrent_assignments (tenant_id, interval, wake_at) where wake_at is not null;

-- The key is the guard against charging a cycle twice. A cycle is a period or a settlement; later ordinals correct it.
create table recurrent_charges (
  tenant_id key not null,
  assignment_id uuid not null,
  cycle key not null,
  ordinal integer not null,
  fee_id uuid not null,
  primary key (assignment_id, cycle, ordinal)
);
create index on recurrent_charges (tenant_id, fee_id);
call make_append_only('recurrent_charges');
`;
