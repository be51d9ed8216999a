export const links = `
-- What a provider calls an event, or its payment. A refund in a later report names its original by that.
create table event_references (
  reference key not null,
  tenant_id key not null,
  event_id key not null,
  primary key (reference, tenant_id, event_id)
);
call make_append_only('event_references');

-- An import's linked rows wait here until its other rows are in, since an original may stand anywhere in the file.
create table waiting_rows (
  tenant_id key not null,
  run_id uuid not null,
  line integer not null,
  event_id key not null,
  family key not null,
  -- 'linked'; or a possible original that was 'rejected', or only 'tried' by a dry run.
  role text not null,
  -- The first linked line of its family, once the whole file is read. Zero for an original that nothing follows.
  position integer,
  event json not null,
  cells json,
  primary key (run_id, line)
);
create index on waiting_rows (run_id, position, line) where position > 0;

-- Each of these is one probe of an index for each id, whatever the statistics say: see events_with_ids.
create function events_referred_to(tenant text, names text[]) returns setof event_references
language plpgsql stable set enable_seqscan = off as $$
begin
  return query
    select r.* from unnest(names) as wanted(name), lateral (
      select * from event_references where reference = wanted.name and tenant_id = tenant offset 0) r;
end $$;

-- In one order, so that two holders of many cannot deadlock.
create function lock_events(tenant text, ids text[]) returns void language plpgsql set enable_seqscan = off as $$
declare wanted text;
begin
  for wanted in select distinct id collate "C" from unnest(ids) id order by 1 loop
    perform from events where id = wanted and (id, tenant_id) between (wanted, tenant) and (wanted, tenant) for no key update;
  end loop;
end $$;

-- Those that stand. Asking for the order of the index on refund_of, with sorting off, leaves the planner no other.
create function followers_of(tenant text, original text) returns setof events
language plpgsql stable rows 1 set enable_seqscan = off set enable_sort = off as $$
begin
  return query
    select e.* from events e
    where e.tenant_id = tenant and e.refund_of between original and original and e.outcome = 'successful'
      and not exists (select from voids v where v.tenant_id = tenant and v.event_id = e.id offset 0)
    order by e.refund_of;
end $$;
`;

/** What the presets note of a new row, from what the release kept of one: its other columns, and Adyen's parts of its id. */
export const providerReferences = String.raw`
insert into event_references
select distinct r.reference, e.tenant_id, e.id
from page e, lateral (
  select case p.name when 'description' then substring(p.value from '\m(?:ch|py)_\w+') else p.value end
  from (select lower(translate(key, '_ -', '')) as name, value from jsonb_each_text(e.properties)) p
  where p.name in ('sourceid', 'chargeid', 'paymentintentid')
    or p.name = 'source' and p.value ~ '^(ch|py|re|pyr|dp|du)_'
    or p.name in ('description', 'referencetxnid') and e.type <> 'payment'
  union all
  select unnest(array[part[1], case when e.type <> 'payment' then part[1] || '/' || part[2] end])
  from regexp_match(e.id, '^(.+?)-(?:settled|refunded|chargeback|secondchargeback)(?:-(.+))?$', 'i') part
) r(reference)
where e.type in ('payment', 'refund', 'chargeback') and length(r.reference) between 1 and 255
on conflict do nothing`;
