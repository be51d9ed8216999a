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
  rows_done bigint not null,
  recorded bigint not null,
  duplicates bigint not null
);

create table rejected_rows (
  tenant_id key not null,
  run_id uuid not null,
  line integer not null,
  header text,
  code text not null,
  detail text not null,
  primary key (run_id, line)
);
`;
