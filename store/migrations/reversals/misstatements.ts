/** An event of the first format that has a volume, and that the release's settlements did not see. */
export const OVERLOOKED = `format = 1 and type not in ('payment', 'refund', 'chargeback') and lower(type) in
  ('payment', 'refund', 'chargeback', 'payment_reversal', 'refund_reversal', 'chargeback_reversal')`;

export const misstatements = `
-- What the release paid or charged wrongly. Each is told in an alert, and no money moves for it.
create table misstatements (
  tenant_id key not null,
  cause key not null,
  -- The event's type and id, or the minimum's month and assignment.
  kind key not null,
  subject_id key not null,
  account_id key not null,
  currency key not null,
  -- To the merchant.
  owed numeric not null,
  is_reported boolean not null default false,
  primary key (tenant_id, cause, kind, subject_id)
);
create index on misstatements (tenant_id, account_id) where not is_reported;

create function overlooked_events(tenant text, account text) returns setof events
language plpgsql stable rows 1 set enable_seqscan = off set enable_sort = off as $$
begin
  return query
    select * from events where tenant_id = tenant and account_id = account and ${OVERLOOKED} order by pricing_version;
end $$;

-- What the merchant is owed for each unit of an event that the release has settled. Null where the release is right.
create function misstated_by(tenant text, type text, original text) returns integer language sql stable
  return case
    when type = 'refund' and original is not null then
      (select 1 from events_with_ids(tenant, array[original]) o where lower(o.type) <> 'payment')
    when type in ('payment', 'refund', 'chargeback') then null
    when lower(type) in ('payment', 'refund_reversal', 'chargeback_reversal') then 1
    when lower(type) in ('refund', 'chargeback', 'payment_reversal') then -1
  end;
`;

const noteMisstated = (events: string, wasSettled: string, more = '') => `
insert into misstatements
select e.tenant_id, case when lower(e.type) like '%reversal' then 'reversal_not_settled' else 'event_settled_wrongly' end,
  e.type, e.id, e.account_id, e.currency, e.amount * misstated_by(e.tenant_id, e.type, e.refund_of)
from (select * from ${events} e where misstated_by(e.tenant_id, e.type, e.refund_of) is not null offset 0) e
where e.outcome = 'successful' and e.amount > 0 and ${wasSettled}
  and not exists (select from voids v where v.tenant_id = e.tenant_id and v.event_id = e.id offset 0)
${more} on conflict do nothing`;

export const misstatedEvents = noteMisstated(
  'page',
  `exists (
    select from settlements s where s.tenant_id = e.tenant_id and s.account_id = e.account_id and s.currency = e.currency
      and s.pricing_version > e.pricing_version and s.through > e.occurred_at order by s.pricing_version offset 0)`,
  // The release had no other way to say that a dispute was won, and the chargeback still stands, settled or not.
  `union all
  select e.tenant_id, 'chargeback_refunded', e.type, e.id, e.account_id, e.currency, e.amount
  from page e where e.type = 'refund' and e.refund_of is not null and e.amount > 0 and e.account_id is not null
    and (select lower(o.type) = 'chargeback' from events_with_ids(e.tenant_id, array[e.refund_of]) o)
    and not exists (select from voids v where v.tenant_id = e.tenant_id and v.event_id = e.id offset 0)`,
);

const IN_REACH = `(
  select * from events where tenant_id = new.tenant_id and account_id = new.account_id and currency = new.currency
    and pricing_version >= since and pricing_version < new.pricing_version order by pricing_version offset 0)`;

export const releaseGuard = `
-- For a worker of the release that still runs. What it gets wrong as it always did is noted. But it must not settle
-- after the new version, or pass over that one's events: it then gets an error that it retries as an outage, until a new
-- worker takes the step.
create function watch_first_format() returns trigger language plpgsql set enable_sort = off as $$
declare since bigint := least(
  coalesce((
    select s.settled_below from settlements s
    where s.tenant_id = new.tenant_id and s.account_id = new.account_id and s.currency = new.currency
    order by s.pricing_version desc limit 1), 0),
  (select pricing_version from overlooked_events(new.tenant_id, new.account_id) limit 1));
begin
  if exists (
    select from settlements s
    where s.tenant_id = new.tenant_id and s.account_id = new.account_id and s.currency = new.currency and s.format > 1
    order by s.pricing_version desc offset 0
  ) or exists (select from ${IN_REACH} e where e.format > 1 and misstated_by(e.tenant_id, e.type, e.refund_of) is not null) then
    raise exception 'Only a newer Levy can settle %; replace this worker', new.account_id using errcode = 'insufficient_resources';
  end if;
  ${noteMisstated(IN_REACH, 'e.occurred_at < new.through')};
  return new;
end $$;

create trigger first_format before insert on settlements for each row when (new.format = 1)
  execute function watch_first_format();
`;

/** Without the cashback that its last charge saw, the month's minimum would have been that much less. */
export const overchargedMinimums = `
insert into misstatements
select f.tenant_id, 'minimum_overcharged', c.cycle, c.assignment_id, f.account_id, f.currency,
  least(charged.amount, round(cashback.amount, scale(f.amount)))
from page c,
  lateral (select * from fees where id = c.fee_id and basis -> 'topUp' is not null offset 0) f,
  lateral (select f.amount + (f.basis #>> '{topUp,chargedBefore}')::numeric as amount) charged,
  lateral (select * from month_closes where tenant_id = c.tenant_id and period = c.cycle offset 0) month,
  lateral (
    select -sum(b.amount + coalesce((select sum(r.amount) from fees r where r.original_fee_id = b.id and r.id < f.id), 0)) as amount
    from (select * from fees where account_id = f.account_id and tenant_id = f.tenant_id and pricing_version <= f.pricing_version
          order by pricing_version offset 0) b
    where b.direction = 'cashback' and b.kind = 'charge' and b.component = 'merchant' and b.settlement in ('net', 'invoice')
      and b.currency = f.currency and b.dated_at >= month.starts_at and b.dated_at < month.ends_at and b.id < f.id) cashback
where charged.amount > 0 and round(cashback.amount, scale(f.amount)) > 0 and not exists (
  select from recurrent_charges later
  where later.assignment_id = c.assignment_id and later.cycle = c.cycle and later.ordinal > c.ordinal offset 0)
on conflict do nothing`;
