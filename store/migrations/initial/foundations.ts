export const foundations = `
-- Ids compare as bytes: faster than a language's rules, and the same on every server.
create domain key as text collate "C";

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% is append-only: a correction is a new, linked record', tg_table_name
    using errcode = 'restrict_violation';
end $$;

-- A trigger for each statement, not each row, so that inserts pay nothing for it.
create procedure make_append_only(name regclass) language plpgsql as $$
begin
  execute format(
    'create trigger append_only before update or delete or truncate on %s
     for each statement execute function refuse_change()', name);
end $$;
`;
