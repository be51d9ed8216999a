export const consoleSessions = `
-- The API key is sealed with the token, which only the browser has: neither a cookie nor this table gives it away.
create table console_sessions (
  token_hash key primary key,
  kind text not null check (kind in ('link', 'session')),
  sealed_key text not null,
  tenant_id key,
  expires_at timestamptz not null
);
`;
