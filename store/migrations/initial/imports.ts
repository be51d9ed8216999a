export const imports = `
-- In the database, so that a worker on any machine can read what any API instance received.
create table upload_chunks (
  tenant_id key not null,
  upload_id uuid not null,
  position integer not null,
  bytes bytea not null,
  created_at timestamptz not null default now(),
  primary key (upload_id, position)
);
alter table upload_chunks alter bytes set storage external;

create table import_checkpoints (
  run_id uuid primary key,
  tenant_id key not null,
  counts json not null,
  headers json not null
);

-- As json, because a row may be rejected for a character that text and jsonb cannot hold.
create table rejected_rows (
  tenant_id key not null,
  run_id uuid not null,
  line integer not null,
  rejection json not null,
  cells json not null,
  primary key (run_id, line)
);
`;
