SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE DOMAIN public.key AS text COLLATE pg_catalog."C";

CREATE FUNCTION public.add_to_fee_totals() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  insert into fee_totals as t
  select tenant_id, date_bin('15 minutes', dated_at, timestamptz '2000-01-01 00:00Z'), currency, pg_backend_pid(),
    sum(case when component = 'merchant' then amount else 0 end),
    sum(case when component = 'merchant' then coalesce(cost, 0) else amount end)
  from new_fees group by 1, 2, 3
  on conflict (tenant_id, currency, quarter_hour, writer)
    do update set revenue = t.revenue + excluded.revenue, cost = t.cost + excluded.cost;
  return null;
end $$;

CREATE FUNCTION public.held_pricing_version() RETURNS bigint
    LANGUAGE sql STABLE
    RETURN (current_setting('levy.pricing_version'::text))::bigint;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.events (
    occurred_at timestamp with time zone NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    pricing_version bigint DEFAULT public.held_pricing_version() NOT NULL,
    time_defaulted boolean NOT NULL,
    tenant_id public.key NOT NULL,
    id public.key NOT NULL,
    type public.key NOT NULL,
    outcome public.key NOT NULL,
    account_id public.key,
    amount numeric,
    currency public.key,
    quantity numeric NOT NULL,
    channel_id public.key,
    terminal_id public.key,
    payment_method public.key,
    card_brand public.key,
    transaction_route public.key,
    ledger_id public.key,
    balance_id public.key,
    balance_currency public.key,
    properties jsonb NOT NULL,
    refund_of public.key,
    details json,
    transfer_result json,
    charge_ids uuid[],
    CONSTRAINT events_amount_check CHECK ((amount >= (0)::numeric))
);

CREATE FUNCTION public.events_with_ids(tenant text, ids text[]) RETURNS SETOF public.events
    LANGUAGE plpgsql STABLE
    SET enable_seqscan TO 'off'
    AS $$
begin
  return query
    select e.* from unnest(ids) as wanted(id), lateral (
      select * from events
      where id = wanted.id and (id, tenant_id) between (wanted.id, tenant) and (wanted.id, tenant) offset 0) e;
end $$;

CREATE TABLE public.fees (
    id uuid NOT NULL,
    dated_at timestamp with time zone NOT NULL,
    pricing_version bigint DEFAULT public.held_pricing_version() NOT NULL,
    tenant_id public.key NOT NULL,
    kind public.key NOT NULL,
    component public.key NOT NULL,
    name text NOT NULL,
    amount numeric NOT NULL,
    currency public.key NOT NULL,
    settlement public.key NOT NULL,
    direction public.key NOT NULL,
    account_id public.key,
    debit_account public.key,
    credit_account public.key,
    event_id public.key,
    period public.key,
    source_id uuid,
    basis json NOT NULL,
    original_fee_id uuid,
    description text,
    balance_id public.key,
    reference_transaction_id public.key,
    cost numeric,
    lines json,
    CONSTRAINT double_entry CHECK ((((debit_account IS NULL) = ((component)::text = 'provider'::text)) AND ((credit_account IS NULL) = (debit_account IS NULL))))
);

CREATE FUNCTION public.fees_of_event(tenant text, event text) RETURNS SETOF public.fees
    LANGUAGE plpgsql STABLE ROWS 2
    SET enable_seqscan TO 'off'
    AS $$
begin
  return query
    select f.* from events e, unnest(e.charge_ids) as charge(id), lateral (select * from fees where id = charge.id offset 0) f
    where e.id = event and (e.id, e.tenant_id) between (event, tenant) and (event, tenant)
    union all
    select * from fees
    where event_id = event and (event_id, tenant_id) between (event, tenant) and (event, tenant) and kind <> 'charge';
end $$;

CREATE FUNCTION public.hold_prices(lock_key bigint, tenant text) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
begin
  perform pg_advisory_xact_lock_shared(lock_key);
  return (select set_config('levy.pricing_version', pricing_version::text, true) from tenants where id = tenant);
end $$;

CREATE FUNCTION public.hold_prices_at(lock_key bigint, tenant text, version bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
begin
  if hold_prices(lock_key, tenant) is distinct from version then
    raise exception 'The prices of % have changed, so Levy will price again', tenant using errcode = 'serialization_failure';
  end if;
end $$;

CREATE PROCEDURE public.make_append_only(IN name regclass)
    LANGUAGE plpgsql
    AS $$
begin
  execute format(
    'create trigger append_only before update or delete or truncate on %s
     for each statement execute function refuse_change()', name);
end $$;

CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  raise exception '% is append-only: a correction is a new, linked record', tg_table_name
    using errcode = 'restrict_violation';
end $$;

CREATE TABLE public.account_changes (
    tenant_id public.key NOT NULL,
    account_id public.key NOT NULL,
    sequence bigint NOT NULL,
    effective_from timestamp with time zone NOT NULL,
    change json NOT NULL
);

ALTER TABLE public.account_changes ALTER COLUMN sequence ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.account_changes_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.account_spans (
    tenant_id public.key NOT NULL,
    account_id public.key NOT NULL,
    effective_from timestamp with time zone NOT NULL,
    effective_to timestamp with time zone,
    is_first boolean NOT NULL,
    status text NOT NULL,
    segment_id public.key,
    portfolio_id public.key
);

CREATE TABLE public.accounts (
    tenant_id public.key NOT NULL,
    id public.key NOT NULL,
    kind text NOT NULL,
    name text,
    ledger_id public.key,
    merchant_id public.key,
    terminal_id public.key,
    opening json NOT NULL,
    pricing_version bigint
);

CREATE TABLE public.alerts (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    code text NOT NULL,
    detail text NOT NULL,
    account_id public.key,
    count bigint NOT NULL,
    first_at timestamp with time zone NOT NULL,
    last_at timestamp with time zone NOT NULL,
    resolved_at timestamp with time zone
);

CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    hash public.key NOT NULL,
    name text,
    role text NOT NULL,
    account_id public.key,
    last_characters text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone,
    CONSTRAINT api_keys_check CHECK (((role = 'operator'::text) = (account_id IS NULL)))
);

CREATE TABLE public.assignment_endings (
    tenant_id public.key NOT NULL,
    assignment_id uuid NOT NULL,
    ends_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.assignment_spans (
    assignment_id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    effective_to timestamp with time zone,
    pricing_version bigint NOT NULL
);

CREATE TABLE public.assignments (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    sequence bigint NOT NULL,
    slot bytea NOT NULL,
    schedule_id uuid NOT NULL,
    level text NOT NULL,
    target_id public.key,
    partner_id public.key,
    currency public.key,
    payment_method public.key,
    card_brand public.key,
    filter json,
    layer public.key NOT NULL,
    fee_type public.key,
    effective_from timestamp with time zone NOT NULL,
    effective_to timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT assignments_check CHECK ((effective_to > effective_from))
);

ALTER TABLE public.assignments ALTER COLUMN sequence ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.assignments_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.audit_entries (
    tenant_id public.key NOT NULL,
    id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    key_id public.key NOT NULL,
    role text NOT NULL,
    action public.key NOT NULL,
    subject_id public.key NOT NULL,
    before json,
    after json
);

CREATE TABLE public.billing_lines (
    tenant_id public.key CONSTRAINT billing_usage_tenant_id_not_null NOT NULL,
    run_id uuid CONSTRAINT billing_usage_run_id_not_null NOT NULL,
    line_number integer CONSTRAINT billing_usage_line_number_not_null NOT NULL,
    "position" integer CONSTRAINT billing_usage_position_not_null NOT NULL,
    account_id public.key CONSTRAINT billing_usage_account_id_not_null NOT NULL,
    quantity numeric,
    events bigint CONSTRAINT billing_usage_events_not_null NOT NULL,
    billed_before numeric CONSTRAINT billing_usage_billed_before_not_null NOT NULL,
    billed_quantity numeric,
    amount numeric NOT NULL,
    due numeric NOT NULL
);

CREATE TABLE public.billing_packages (
    id uuid NOT NULL,
    version integer NOT NULL,
    tenant_id public.key NOT NULL,
    terms json NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.billing_readings (
    tenant_id public.key NOT NULL,
    run_id uuid NOT NULL,
    package_id uuid NOT NULL,
    package_version integer NOT NULL,
    quantity numeric NOT NULL,
    CONSTRAINT billing_readings_quantity_check CHECK ((quantity >= (0)::numeric))
);

CREATE TABLE public.billing_results (
    tenant_id public.key NOT NULL,
    period public.key NOT NULL,
    package_id uuid NOT NULL,
    ordinal integer NOT NULL,
    package_version integer NOT NULL,
    run_id uuid NOT NULL,
    "position" integer NOT NULL,
    result json NOT NULL
);

CREATE TABLE public.billing_run_packages (
    tenant_id public.key NOT NULL,
    run_id uuid NOT NULL,
    "position" integer NOT NULL,
    package_id uuid NOT NULL,
    package_version integer NOT NULL,
    result_id uuid NOT NULL,
    earlier_results integer NOT NULL,
    left_out json NOT NULL,
    tally json NOT NULL
);

CREATE TABLE public.billing_runs (
    run_id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    state json NOT NULL
);

CREATE TABLE public.billing_usage (
    tenant_id public.key NOT NULL,
    run_id uuid NOT NULL,
    line_number integer NOT NULL,
    "position" integer NOT NULL,
    account_id public.key NOT NULL,
    quantity numeric,
    events bigint NOT NULL,
    billed_before numeric NOT NULL,
    billed_quantity numeric
);

CREATE TABLE public.collected_periods (
    tenant_id public.key NOT NULL,
    collector_id uuid NOT NULL,
    period public.key NOT NULL
);

CREATE TABLE public.collections (
    fee_id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    status public.key DEFAULT 'pending'::text NOT NULL,
    follows_fee_id uuid,
    is_bulk boolean DEFAULT false NOT NULL,
    tries integer DEFAULT 0 NOT NULL,
    last_attempt json,
    due_at timestamp with time zone DEFAULT now(),
    CONSTRAINT collections_check CHECK (((due_at IS NULL) OR ((status)::text = 'pending'::text)))
);

CREATE TABLE public.collectors (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    terms json NOT NULL,
    headers json NOT NULL,
    active_since timestamp with time zone NOT NULL,
    next_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.connectors (
    tenant_id public.key NOT NULL,
    id uuid NOT NULL,
    url text NOT NULL,
    secret text,
    updated_at timestamp with time zone NOT NULL
);

CREATE TABLE public.console_sessions (
    token_hash public.key NOT NULL,
    kind text NOT NULL,
    sealed_key text NOT NULL,
    tenant_id public.key,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT console_sessions_kind_check CHECK ((kind = ANY (ARRAY['link'::text, 'session'::text])))
);

CREATE TABLE public.fee_packages (
    id uuid NOT NULL,
    version integer NOT NULL,
    tenant_id public.key NOT NULL,
    terms json NOT NULL,
    deleted boolean NOT NULL,
    pricing_version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.fee_schedules (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    name text NOT NULL,
    status text NOT NULL,
    origin text NOT NULL,
    rules json NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.fee_totals (
    tenant_id public.key NOT NULL,
    quarter_hour timestamp with time zone NOT NULL,
    currency public.key NOT NULL,
    writer integer NOT NULL,
    revenue numeric NOT NULL,
    cost numeric NOT NULL
)
WITH (fillfactor='70');

CREATE TABLE public.free_tier_counters (
    tenant_id public.key NOT NULL,
    counter bytea NOT NULL,
    used numeric NOT NULL,
    CONSTRAINT free_tier_counters_used_check CHECK ((used >= (0)::numeric))
);

CREATE TABLE public.idempotency_keys (
    tenant_id public.key NOT NULL,
    key public.key NOT NULL,
    request_hash text NOT NULL,
    answer text NOT NULL,
    held_until timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.import_checkpoints (
    run_id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    counts json NOT NULL,
    headers json NOT NULL
);

CREATE TABLE public.late_activity (
    tenant_id public.key NOT NULL,
    since timestamp with time zone NOT NULL,
    until timestamp with time zone NOT NULL,
    run_id uuid
);

CREATE VIEW public.ledger_entries AS
 SELECT fees.tenant_id,
    fees.id AS fee_id,
    fees.dated_at,
    fees.debit_account AS account,
    fees.currency,
    (- fees.amount) AS amount
   FROM public.fees
  WHERE (fees.debit_account IS NOT NULL)
UNION ALL
 SELECT fees.tenant_id,
    fees.id AS fee_id,
    fees.dated_at,
    fees.credit_account AS account,
    fees.currency,
    fees.amount
   FROM public.fees
  WHERE (fees.credit_account IS NOT NULL);

CREATE TABLE public.migrations (
    id integer NOT NULL,
    name character varying(255),
    executed_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP
);

CREATE SEQUENCE public.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.migrations_id_seq OWNED BY public.migrations.id;

CREATE TABLE public.month_closes (
    tenant_id public.key NOT NULL,
    period public.key NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    run_id uuid NOT NULL,
    closed_at timestamp with time zone,
    closed_version bigint
);

CREATE TABLE public.outbox (
    id bigint NOT NULL,
    tenant_id public.key NOT NULL,
    command json NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE public.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.pricings (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    sequence bigint NOT NULL,
    account_id public.key NOT NULL,
    name text NOT NULL,
    valid_from timestamp with time zone NOT NULL,
    own_end timestamp with time zone,
    cost_meaning text NOT NULL,
    items json NOT NULL,
    source_ids uuid[] NOT NULL,
    assignment_id uuid NOT NULL,
    canceled_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);

ALTER TABLE public.pricings ALTER COLUMN sequence ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.pricings_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rates (
    tenant_id public.key NOT NULL,
    date date NOT NULL,
    base public.key NOT NULL,
    quote public.key NOT NULL,
    sequence bigint NOT NULL,
    rate numeric NOT NULL,
    CONSTRAINT rates_rate_check CHECK ((rate > (0)::numeric))
);

ALTER TABLE public.rates ALTER COLUMN sequence ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.rates_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.recurrent_assignments (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    template_id uuid,
    pricing_id uuid,
    target_id public.key NOT NULL,
    terms json NOT NULL,
    "interval" text GENERATED ALWAYS AS ((terms ->> 'interval'::text)) STORED NOT NULL,
    effective_from timestamp with time zone NOT NULL,
    effective_to timestamp with time zone,
    replaces uuid,
    replaced_at timestamp with time zone,
    canceled_at timestamp with time zone,
    suspensions json NOT NULL,
    next_cycle_at timestamp with time zone NOT NULL,
    wake_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.recurrent_charges (
    tenant_id public.key NOT NULL,
    assignment_id uuid NOT NULL,
    cycle public.key NOT NULL,
    ordinal integer NOT NULL,
    fee_id uuid NOT NULL
);

CREATE TABLE public.recurrent_templates (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    terms json NOT NULL,
    active boolean NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.rejected_rows (
    tenant_id public.key NOT NULL,
    run_id uuid NOT NULL,
    line integer NOT NULL,
    rejection json NOT NULL,
    cells json NOT NULL
);

CREATE TABLE public.runs (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    kind text NOT NULL,
    summary text NOT NULL,
    status text NOT NULL,
    progress json NOT NULL,
    result json,
    error json,
    workflow_id text NOT NULL,
    start json NOT NULL,
    created_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone
);

CREATE TABLE public.scheduled_periods (
    tenant_id public.key NOT NULL,
    period public.key NOT NULL,
    "interval" text NOT NULL,
    ends_at timestamp with time zone NOT NULL
);

CREATE TABLE public.settlement_requests (
    tenant_id public.key NOT NULL,
    for_all boolean NOT NULL,
    id public.key NOT NULL,
    account_id public.key,
    currency public.key NOT NULL,
    through timestamp with time zone NOT NULL,
    through_defaulted boolean NOT NULL,
    run_id uuid NOT NULL,
    pricing_version bigint
);

CREATE TABLE public.settlements (
    tenant_id public.key NOT NULL,
    id public.key NOT NULL,
    settlement_run_id public.key,
    account_id public.key NOT NULL,
    currency public.key NOT NULL,
    through timestamp with time zone NOT NULL,
    pricing_version bigint NOT NULL,
    settled_below bigint NOT NULL,
    figures json NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.staged_fees (
    run_id uuid NOT NULL,
    id uuid CONSTRAINT fees_id_not_null NOT NULL,
    dated_at timestamp with time zone CONSTRAINT fees_dated_at_not_null NOT NULL,
    tenant_id public.key CONSTRAINT fees_tenant_id_not_null NOT NULL,
    kind public.key CONSTRAINT fees_kind_not_null NOT NULL,
    component public.key CONSTRAINT fees_component_not_null NOT NULL,
    name text CONSTRAINT fees_name_not_null NOT NULL,
    amount numeric CONSTRAINT fees_amount_not_null NOT NULL,
    currency public.key CONSTRAINT fees_currency_not_null NOT NULL,
    settlement public.key CONSTRAINT fees_settlement_not_null NOT NULL,
    direction public.key CONSTRAINT fees_direction_not_null NOT NULL,
    account_id public.key,
    debit_account public.key,
    credit_account public.key,
    event_id public.key,
    period public.key,
    source_id uuid,
    basis json CONSTRAINT fees_basis_not_null NOT NULL,
    original_fee_id uuid,
    description text,
    balance_id public.key,
    reference_transaction_id public.key,
    cost numeric,
    lines json,
    CONSTRAINT double_entry CHECK ((((debit_account IS NULL) = ((component)::text = 'provider'::text)) AND ((credit_account IS NULL) = (debit_account IS NULL))))
);

CREATE TABLE public.tenants (
    id public.key NOT NULL,
    name text NOT NULL,
    mode text NOT NULL,
    rounding text NOT NULL,
    time_zone text NOT NULL,
    grace_hours integer NOT NULL,
    auto_close boolean NOT NULL,
    require_provider_cost boolean NOT NULL,
    assets json NOT NULL,
    pricing_version bigint DEFAULT 1 NOT NULL,
    closed_through timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.upload_chunks (
    tenant_id public.key NOT NULL,
    upload_id uuid NOT NULL,
    "position" integer NOT NULL,
    bytes bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.upload_chunks ALTER COLUMN bytes SET STORAGE EXTERNAL;

CREATE TABLE public.voids (
    tenant_id public.key NOT NULL,
    event_id public.key NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    voided_at timestamp with time zone NOT NULL,
    account_id public.key,
    pricing_version bigint DEFAULT public.held_pricing_version() NOT NULL
);

CREATE TABLE public.webhook_deliveries (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    endpoint_id uuid NOT NULL,
    type public.key NOT NULL,
    body json NOT NULL,
    status public.key DEFAULT 'pending'::text NOT NULL,
    tries integer DEFAULT 0 NOT NULL,
    attempts jsonb DEFAULT '[]'::jsonb NOT NULL,
    due_at timestamp with time zone DEFAULT now(),
    queued_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT webhook_deliveries_check CHECK (((due_at IS NOT NULL) = ((status)::text = 'pending'::text)))
);

CREATE TABLE public.webhook_endpoints (
    id uuid NOT NULL,
    tenant_id public.key NOT NULL,
    url text NOT NULL,
    events json,
    description text,
    enable boolean NOT NULL,
    secret text NOT NULL,
    gone_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);

ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);

INSERT INTO public.account_changes OVERRIDING SYSTEM VALUE VALUES
	('ledger', 'carla', 1, '2026-03-20 00:00:00+00', '{"status":"closed"}'),
	('ledger', 'bruno', 2, '2026-02-15 00:00:00+00', '{"status":"closed"}');

INSERT INTO public.account_spans VALUES
	('acquirer', 'shop', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('acquirer', 'kiosk', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('acquirer', 'boutique', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('acquirer', 'pos', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('acquirer', 'agent', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('acquirer', 'web', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('acquirer', 'stall', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('issuer', 'bank', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('ledger', 'ana', '2026-01-01 00:00:00+00', NULL, true, 'active', 'personal', NULL),
	('ledger', 'carla', '2026-01-01 00:00:00+00', '2026-03-20 00:00:00+00', true, 'active', 'personal', NULL),
	('ledger', 'carla', '2026-03-20 00:00:00+00', NULL, false, 'closed', 'personal', NULL),
	('ledger', 'bruno', '2026-01-01 00:00:00+00', '2026-02-15 00:00:00+00', true, 'active', 'personal', NULL),
	('ledger', 'bruno', '2026-02-15 00:00:00+00', NULL, false, 'closed', 'personal', NULL),
	('misstated', 'won', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('misstated', 'failed', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('misstated', 'waiting', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('misstated', 'shouting', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('misstated', 'cash', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('misstated', 'halved', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('misstated', 'bonus', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('misstated', 'cased', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('in-flight', 'long', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('in-flight', 'queued', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('in-flight', 'settling', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL),
	('in-flight', 'user', '2026-01-01 00:00:00+00', NULL, true, 'active', NULL, NULL);

INSERT INTO public.accounts VALUES
	('acquirer', 'shop', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('acquirer', 'kiosk', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('acquirer', 'boutique', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('acquirer', 'pos', 'terminal', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('acquirer', 'agent', 'partner', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('acquirer', 'web', 'channel', NULL, NULL, 'shop', 'pos', '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', 2),
	('acquirer', 'stall', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('issuer', 'bank', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('ledger', 'ana', 'customer', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":"personal","portfolioId":null}}', NULL),
	('ledger', 'bruno', 'customer', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":"personal","portfolioId":null}}', NULL),
	('ledger', 'carla', 'customer', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":"personal","portfolioId":null}}', NULL),
	('misstated', 'won', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('misstated', 'failed', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('misstated', 'waiting', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('misstated', 'shouting', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('misstated', 'cash', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('misstated', 'halved', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('misstated', 'bonus', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('misstated', 'cased', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('in-flight', 'long', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('in-flight', 'queued', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('in-flight', 'settling', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL),
	('in-flight', 'user', 'merchant', NULL, NULL, NULL, NULL, '{"effectiveFrom":"2026-01-01T00:00:00.000Z","change":{"status":"active","segmentId":null,"portfolioId":null}}', NULL);

INSERT INTO public.alerts VALUES
	('01a2a93d-0425-7000-ac23-43735ce1654f', 'acquirer', 'billing_gap', 'The schedule "Standard" gives the fee of "shop", and has no rule for card payments in GBP. Assign one that has.', 'shop', 1, '2026-12-24 18:07:57.988249+00', '2026-12-24 18:07:57.988249+00', NULL),
	('01a2a93d-0ee2-7000-b8f7-d1f7994ade6d', 'issuer', 'fee_declined', 'The connector declined the fee "ATM" of "bank", so it was reversed.', 'bank', 1, '2026-12-24 18:08:00.712103+00', '2026-12-24 18:08:00.712103+00', NULL);

INSERT INTO public.api_keys VALUES
	('01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'acquirer', 'f52c17c38806a66f73638ac6c57039290e90672e6ed1ef708abf913e600754ae', NULL, 'operator', NULL, '752d', '2026-12-24 18:07:56.765+00', NULL),
	('01a2a93d-0321-7000-8149-5b67b32a323d', 'acquirer', '9da59d0ceac08b1410dbe627207c4a45ae25933eab55a77b271c347426518590', NULL, 'merchant', 'shop', '2ccc', '2026-12-24 18:07:57.729+00', NULL),
	('01a2a93d-033a-7000-8fe2-f1bdb522724b', 'acquirer', '07266fab21c00d27f3c6db574b18be0b1e7b0393839b908336c6bd3845a07d2f', NULL, 'partner', 'agent', 'f4a2', '2026-12-24 18:07:57.753+00', NULL),
	('01a2a93d-0346-7000-95f2-a65c33ba0882', 'acquirer', 'd53dde9316b0db36049bb3a16d9c96c4f3872b306125441320bd187b0f9e4c20', 'Revoked', 'operator', NULL, '9d39', '2026-12-24 18:07:57.766+00', '2026-12-24 18:07:57.795+00'),
	('01a2a93d-0cd0-7000-9e45-bd06af697131', 'issuer', 'f4400f2ebb89b07a19abcdb72004d27503b2ff6befd4585c95d1cd8448f83469', NULL, 'operator', NULL, '932a', '2026-12-24 18:08:00.206+00', NULL),
	('01a2a93d-1584-7000-9040-c3423aa5e41f', 'ledger', '8f696843d27623509c97221d9a9f675c058304768030ac229823efe2b1236d6a', NULL, 'operator', NULL, '3472', '2026-12-24 18:08:02.434+00', NULL),
	('01a2a93d-1ecc-7000-9f18-0df43085e53b', 'misstated', '4c64850bf732ff89db8d0bc9ea365c43e5657d3c4d8ed33eb82fe50c0ada170c', NULL, 'operator', NULL, 'e4c3', '2026-12-24 18:08:04.811+00', NULL),
	('01a2a93d-2bc8-7000-afbc-d92327b13a18', 'in-flight', '7a1081bb6a5e502f2134043ae00de6ee5bca2ae606d03f2aff8f4390b7785627', NULL, 'operator', NULL, '8be7', '2026-12-24 18:08:08.135+00', NULL);

INSERT INTO public.assignment_endings VALUES
	('acquirer', '01a2a93d-0145-7000-8518-4319221847f3', '2099-01-01 00:00:00+00', '2026-12-24 18:07:57.274+00');

INSERT INTO public.assignment_spans VALUES
	('01a2a93d-0044-7000-802f-8ee4d19d638c', 'acquirer', NULL, 3),
	('01a2a93d-0087-7000-9fc6-05e674d0feea', 'acquirer', NULL, 4),
	('01a2a93d-00e4-7000-8078-1daed786ef42', 'acquirer', NULL, 5),
	('01a2a93d-0110-7000-9b35-2d5e42e95fa5', 'acquirer', NULL, 6),
	('01a2a93d-0145-7000-8518-4319221847f3', 'acquirer', '2099-01-01 00:00:00+00', 8),
	('01a2a93d-0181-7000-a670-168d1241ddef', 'acquirer', NULL, 9),
	('01a2a93d-0195-7000-85d7-e047c6914ae3', 'acquirer', NULL, 10),
	('01a2a93d-01b1-7000-9e85-78c2f8970f8c', 'acquirer', NULL, 11),
	('01a2a93d-0d57-7000-9751-8b96090043cd', 'issuer', '2026-04-01 00:00:00+00', 4),
	('01a2a93d-1f02-7000-9fe7-3ded81e9abbf', 'misstated', NULL, 2),
	('01a2a93d-248a-7000-a796-06c7f7b914d7', 'misstated', NULL, 10),
	('01a2a93d-2506-7000-873c-b1d3fcb74fd8', 'misstated', NULL, 11),
	('01a2a93d-2beb-7000-ad55-6431b85a328d', 'in-flight', NULL, 2);

INSERT INTO public.assignments OVERRIDING SYSTEM VALUE VALUES
	('01a2a93d-0044-7000-802f-8ee4d19d638c', 'acquirer', 1, '\xb8898c01c9fdf278b9882ece65a1bcd0513cc4b2abd1b2b28a95db08e49a63d2', '01a2a93c-ffe9-7000-8f25-275f09a8fc5e', 'tenant', NULL, NULL, NULL, NULL, NULL, NULL, 'base', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:56.996+00'),
	('01a2a93d-0087-7000-9fc6-05e674d0feea', 'acquirer', 2, '\xa3432cb5f2785b24232dd5a29b10321ad02067f49fd67a6b81308ed82b1b3ff3', '01a2a93d-0068-7000-a3bf-2df268574b4f', 'terminal', 'pos', NULL, NULL, NULL, NULL, NULL, 'base', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.063+00'),
	('01a2a93d-00e4-7000-8078-1daed786ef42', 'acquirer', 3, '\x1b2c1f256373690f8e593f304c10da37c69f8250abcd47b210e7a50c5b38f4db', '01a2a93d-00c3-7000-b5f1-e2b210605ea7', 'platform', NULL, NULL, NULL, NULL, NULL, NULL, 'base', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.156+00'),
	('01a2a93d-0110-7000-9b35-2d5e42e95fa5', 'acquirer', 4, '\xce6bacb8b6c23ca18a64743b08169a962472164c0f7801ce8b170c78c1798ae5', '01a2a93d-00fa-7000-8e92-a94808af7200', 'partner', 'shop', 'agent', NULL, NULL, NULL, NULL, 'base', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.2+00'),
	('01a2a93d-0145-7000-8518-4319221847f3', 'acquirer', 5, '\xb8716e54d573a419cd97b5d1d27ad242d5605b07c6d2fa78c3aad2dc00b17201', '01a2a93d-0124-7000-ab50-6c7bf62f41c0', 'merchant', 'kiosk', NULL, NULL, NULL, NULL, '{"region":["INTER","US"],"amount":{"gt":"10"}}', 'risk', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.253+00'),
	('01a2a93d-0181-7000-a670-168d1241ddef', 'acquirer', 6, '\x43bbb19031dfb09e69c2d5f29a776245833a9e04885560695b490395935bb54c', '01a2a93d-017d-7000-a2cc-eec25e655300', 'merchant', 'boutique', NULL, 'USD', 'ecomm', NULL, '{"type":"payment","outcome":"successful"}', 'base', 'processing_ecomm', '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.313+00'),
	('01a2a93d-0195-7000-85d7-e047c6914ae3', 'acquirer', 7, '\xfa60100e625fb125aa2323e29ce98d8cce206da62f05a0674a331670308f0c4c', '01a2a93d-0190-7000-8585-7fb6706cf2db', 'merchant', 'boutique', NULL, 'USD', 'ecomm', 'amex', '{"type":"payment","outcome":"successful"}', 'base', 'amex_brand_ecomm', '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.333+00'),
	('01a2a93d-01b1-7000-9e85-78c2f8970f8c', 'acquirer', 8, '\xecb55c032d77d8011fad8004d4ea63d7a4f50671f8e5fd12c365fb5dd8ff4c05', '01a2a93d-01a8-7000-819f-4d32d72e95f1', 'merchant', 'boutique', NULL, 'USD', NULL, NULL, '{"type":"payment","outcome":"successful"}', 'platform', 'platform', '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.361+00'),
	('01a2a93d-0d57-7000-9751-8b96090043cd', 'issuer', 9, '\x784913730cf6b749d91164cb432943655250bd6f4537c246d1953eed7b66540e', '01a2a93d-0d50-7000-8bfd-588101f475d9', 'merchant', 'bank', NULL, NULL, NULL, NULL, NULL, 'pricing', NULL, '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', '2026-12-24 18:08:00.336+00'),
	('01a2a93d-1f02-7000-9fe7-3ded81e9abbf', 'misstated', 10, '\xb8898c01c9fdf278b9882ece65a1bcd0513cc4b2abd1b2b28a95db08e49a63d2', '01a2a93d-1ee2-7000-a3cc-004a31b03dab', 'tenant', NULL, NULL, NULL, NULL, NULL, NULL, 'base', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:08:04.866+00'),
	('01a2a93d-248a-7000-a796-06c7f7b914d7', 'misstated', 11, '\x7b8c7eca1af4363e4d90509145df53580c657cddb04f40e5392ba8240dc8db57', '01a2a93d-2467-7000-b9f1-cb59bf861628', 'merchant', 'bonus', NULL, NULL, NULL, NULL, NULL, 'base', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:08:06.282+00'),
	('01a2a93d-2506-7000-873c-b1d3fcb74fd8', 'misstated', 12, '\x2f53f875aef302e73bb42bc000e88497dc4a86f6ca96e97042f25106b6d15324', '01a2a93d-24e9-7000-b98c-f653a5894552', 'merchant', 'cased', NULL, NULL, NULL, NULL, NULL, 'base', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:08:06.405+00'),
	('01a2a93d-2beb-7000-ad55-6431b85a328d', 'in-flight', 13, '\xb8898c01c9fdf278b9882ece65a1bcd0513cc4b2abd1b2b28a95db08e49a63d2', '01a2a93d-2bdb-7000-bf2a-9680d041bd5b', 'tenant', NULL, NULL, NULL, NULL, NULL, NULL, 'base', NULL, '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:08:08.171+00');

INSERT INTO public.audit_entries VALUES
	('acquirer', '01a2a93c-ff63-7000-8711-d4b48dd1d164', '2026-12-24 18:07:56.765+00', 'owner', 'owner', 'tenant.created', 'acquirer', NULL, '{"id":"acquirer","name":"acquirer","mode":"live","rounding":"half_up","timeZone":"UTC","graceHours":1,"autoClose":false,"requireProviderCost":false,"createdAt":"2026-12-24T18:07:56.750Z"}'),
	('acquirer', '01a2a93c-ff63-7001-bea8-b23884241545', '2026-12-24 18:07:56.765+00', 'owner', 'owner', 'api_key.created', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', NULL, '{"id":"01a2a93c-ff60-7000-95ee-aa4b67a79d5d","tenantId":"acquirer","name":null,"role":"operator","accountId":null,"lastCharacters":"752d","createdAt":"2026-12-24T18:07:56.765Z","revokedAt":null}'),
	('acquirer', '01a2a93c-ff86-7000-b85f-0b1eae6e6fea', '2026-12-24 18:07:56.801+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'account.created', 'shop', NULL, '{"id":"shop","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('acquirer', '01a2a93c-ff86-7001-9f93-4df8af99731a', '2026-12-24 18:07:56.801+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'account.created', 'kiosk', NULL, '{"id":"kiosk","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('acquirer', '01a2a93c-ff86-7002-8fd7-51f0598624df', '2026-12-24 18:07:56.801+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'account.created', 'boutique', NULL, '{"id":"boutique","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('acquirer', '01a2a93c-ff95-7000-9788-420d9a36bccf', '2026-12-24 18:07:56.819+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'account.created', 'pos', NULL, '{"id":"pos","kind":"terminal","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('acquirer', '01a2a93c-ffbb-7000-91c4-2c5e3d28d4df', '2026-12-24 18:07:56.857+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'account.created', 'agent', NULL, '{"id":"agent","kind":"partner","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('acquirer', '01a2a93c-ffcd-7000-84be-3ce00b2b2569', '2026-12-24 18:07:56.876+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'account.created', 'web', NULL, '{"id":"web","kind":"channel","status":"active","merchantId":"shop","terminalId":"pos","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('acquirer', '01a2a93c-ffec-7000-82b9-53ab8b0ae506', '2026-12-24 18:07:56.904+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.created', '01a2a93c-ffe9-7000-8f25-275f09a8fc5e', NULL, '{"id":"01a2a93c-ffe9-7000-8f25-275f09a8fc5e","tenantId":"acquirer","name":"Standard","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"successful","currency":"EUR","price":{"fixed":"0.30","percent":"2.9"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"chargeback_fee","transactionType":"chargeback","outcome":"any","currency":"EUR","price":{"fixed":"15.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:56.904Z"}'),
	('acquirer', '01a2a93d-0016-7000-b6ce-cbebce280f8e', '2026-12-24 18:07:56.943+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.activated', '01a2a93c-ffe9-7000-8f25-275f09a8fc5e', '{"id":"01a2a93c-ffe9-7000-8f25-275f09a8fc5e","tenantId":"acquirer","name":"Standard","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"successful","currency":"EUR","price":{"fixed":"0.30","percent":"2.9"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"chargeback_fee","transactionType":"chargeback","outcome":"any","currency":"EUR","price":{"fixed":"15.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:56.904Z"}', '{"id":"01a2a93c-ffe9-7000-8f25-275f09a8fc5e","tenantId":"acquirer","name":"Standard","status":"active","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"successful","currency":"EUR","price":{"fixed":"0.30","percent":"2.9"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"chargeback_fee","transactionType":"chargeback","outcome":"any","currency":"EUR","price":{"fixed":"15.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:56.904Z"}'),
	('acquirer', '01a2a93d-004c-7000-86b7-e1d3a7384098', '2026-12-24 18:07:56.996+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'assignment.created', '01a2a93d-0044-7000-802f-8ee4d19d638c', NULL, '{"id":"01a2a93d-0044-7000-802f-8ee4d19d638c","tenantId":"acquirer","scheduleId":"01a2a93c-ffe9-7000-8f25-275f09a8fc5e","level":"tenant","targetId":null,"partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":null,"layer":"base","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:07:56.996Z","status":"in_force"}'),
	('acquirer', '01a2a93d-0069-7000-ba40-e5f786f73479', '2026-12-24 18:07:57.032+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.created', '01a2a93d-0068-7000-a3bf-2df268574b4f', NULL, '{"id":"01a2a93d-0068-7000-a3bf-2df268574b4f","tenantId":"acquirer","name":"Provider","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"0.12","percent":"1.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.032Z"}'),
	('acquirer', '01a2a93d-0077-7000-a290-d770b9d0e0a1', '2026-12-24 18:07:57.045+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.activated', '01a2a93d-0068-7000-a3bf-2df268574b4f', '{"id":"01a2a93d-0068-7000-a3bf-2df268574b4f","tenantId":"acquirer","name":"Provider","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"0.12","percent":"1.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.032Z"}', '{"id":"01a2a93d-0068-7000-a3bf-2df268574b4f","tenantId":"acquirer","name":"Provider","status":"active","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"0.12","percent":"1.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.032Z"}'),
	('acquirer', '01a2a93d-009d-7000-bd39-b32f3792bc59', '2026-12-24 18:07:57.063+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'assignment.created', '01a2a93d-0087-7000-9fc6-05e674d0feea', NULL, '{"id":"01a2a93d-0087-7000-9fc6-05e674d0feea","tenantId":"acquirer","scheduleId":"01a2a93d-0068-7000-a3bf-2df268574b4f","level":"terminal","targetId":"pos","partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":null,"layer":"base","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:07:57.063Z","status":"in_force"}'),
	('acquirer', '01a2a93d-00c5-7000-adde-61c08b0a4417', '2026-12-24 18:07:57.123+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.created', '01a2a93d-00c3-7000-b5f1-e2b210605ea7', NULL, '{"id":"01a2a93d-00c3-7000-b5f1-e2b210605ea7","tenantId":"acquirer","name":"Platform","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"0.2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.123Z"}'),
	('acquirer', '01a2a93d-01bf-7000-b612-3d7544fc53bf', '2026-12-24 18:07:57.373+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.created', '01a2a93d-01bd-7000-aeef-80d387827e10', NULL, '{"id":"01a2a93d-01bd-7000-aeef-80d387827e10","tenantId":"acquirer","name":"Flat","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"3"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.373Z"}'),
	('acquirer', '01a2a93d-00d3-7000-80c0-db6bdde1f80d', '2026-12-24 18:07:57.137+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.activated', '01a2a93d-00c3-7000-b5f1-e2b210605ea7', '{"id":"01a2a93d-00c3-7000-b5f1-e2b210605ea7","tenantId":"acquirer","name":"Platform","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"0.2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.123Z"}', '{"id":"01a2a93d-00c3-7000-b5f1-e2b210605ea7","tenantId":"acquirer","name":"Platform","status":"active","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"0.2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.123Z"}'),
	('acquirer', '01a2a93d-00ec-7000-a5bf-ac599e2175ac', '2026-12-24 18:07:57.156+00', 'owner', 'owner', 'assignment.created', '01a2a93d-00e4-7000-8078-1daed786ef42', NULL, '{"id":"01a2a93d-00e4-7000-8078-1daed786ef42","tenantId":"acquirer","scheduleId":"01a2a93d-00c3-7000-b5f1-e2b210605ea7","level":"platform","targetId":null,"partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":null,"layer":"base","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:07:57.156Z","status":"in_force"}'),
	('acquirer', '01a2a93d-00fb-7000-b283-7907e10d7bbf', '2026-12-24 18:07:57.178+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.created', '01a2a93d-00fa-7000-8e92-a94808af7200', NULL, '{"id":"01a2a93d-00fa-7000-8e92-a94808af7200","tenantId":"acquirer","name":"Referral","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"basisPoints":30},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.178Z"}'),
	('acquirer', '01a2a93d-0104-7000-ad0e-f49223cd0f78', '2026-12-24 18:07:57.187+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.activated', '01a2a93d-00fa-7000-8e92-a94808af7200', '{"id":"01a2a93d-00fa-7000-8e92-a94808af7200","tenantId":"acquirer","name":"Referral","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"basisPoints":30},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.178Z"}', '{"id":"01a2a93d-00fa-7000-8e92-a94808af7200","tenantId":"acquirer","name":"Referral","status":"active","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"basisPoints":30},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.178Z"}'),
	('acquirer', '01a2a93d-0115-7000-bdd3-8d62ce0c80e0', '2026-12-24 18:07:57.2+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'assignment.created', '01a2a93d-0110-7000-9b35-2d5e42e95fa5', NULL, '{"id":"01a2a93d-0110-7000-9b35-2d5e42e95fa5","tenantId":"acquirer","scheduleId":"01a2a93d-00fa-7000-8e92-a94808af7200","level":"partner","targetId":"shop","partnerId":"agent","currency":null,"paymentMethod":null,"cardBrand":null,"filter":null,"layer":"base","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:07:57.200Z","status":"in_force"}'),
	('acquirer', '01a2a93d-0128-7000-bee5-6a27cd26b1b5', '2026-12-24 18:07:57.219+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.created', '01a2a93d-0124-7000-ab50-6c7bf62f41c0', NULL, '{"id":"01a2a93d-0124-7000-ab50-6c7bf62f41c0","tenantId":"acquirer","name":"Risk","status":"draft","origin":"schedule","rules":[{"name":"risk_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"1","min":"0.50","max":"5.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.219Z"}'),
	('acquirer', '01a2a93d-0134-7000-8deb-7fbf65f77337', '2026-12-24 18:07:57.235+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_schedule.activated', '01a2a93d-0124-7000-ab50-6c7bf62f41c0', '{"id":"01a2a93d-0124-7000-ab50-6c7bf62f41c0","tenantId":"acquirer","name":"Risk","status":"draft","origin":"schedule","rules":[{"name":"risk_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"1","min":"0.50","max":"5.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.219Z"}', '{"id":"01a2a93d-0124-7000-ab50-6c7bf62f41c0","tenantId":"acquirer","name":"Risk","status":"active","origin":"schedule","rules":[{"name":"risk_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"1","min":"0.50","max":"5.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.219Z"}'),
	('acquirer', '01a2a93d-014d-7000-b957-4cf0c3dffb9e', '2026-12-24 18:07:57.253+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'assignment.created', '01a2a93d-0145-7000-8518-4319221847f3', NULL, '{"id":"01a2a93d-0145-7000-8518-4319221847f3","tenantId":"acquirer","scheduleId":"01a2a93d-0124-7000-ab50-6c7bf62f41c0","level":"merchant","targetId":"kiosk","partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":{"region":["INTER","US"],"amount":{"gt":"10"}},"layer":"risk","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:07:57.253Z","status":"in_force"}'),
	('acquirer', '01a2a93d-015d-7000-af3b-e9a0c7c68bfa', '2026-12-24 18:07:57.274+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'assignment.ended', '01a2a93d-0145-7000-8518-4319221847f3', '{"tenantId":"acquirer","id":"01a2a93d-0145-7000-8518-4319221847f3","scheduleId":"01a2a93d-0124-7000-ab50-6c7bf62f41c0","level":"merchant","targetId":"kiosk","partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":{"region":["INTER","US"],"amount":{"gt":"10"}},"layer":"risk","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","createdAt":"2026-12-24T18:07:57.253Z","effectiveTo":null,"status":"in_force"}', '{"tenantId":"acquirer","id":"01a2a93d-0145-7000-8518-4319221847f3","scheduleId":"01a2a93d-0124-7000-ab50-6c7bf62f41c0","level":"merchant","targetId":"kiosk","partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":{"region":["INTER","US"],"amount":{"gt":"10"}},"layer":"risk","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","createdAt":"2026-12-24T18:07:57.253Z","effectiveTo":"2099-01-01T00:00:00.000Z","status":"in_force"}'),
	('acquirer', '01a2a93d-0183-7000-8300-df9ab83aa4c0', '2026-12-24 18:07:57.313+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_configuration.created', '01a2a93d-0181-7000-a670-168d1241ddef', NULL, '{"id":"01a2a93d-0181-7000-a670-168d1241ddef","accountId":"boutique","feeType":"processing_ecomm","price":{"fixed":"0.25","percent":"2.75"},"currency":"USD","effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"status":"in_force"}'),
	('acquirer', '01a2a93d-0196-7000-b7ed-91a9e5cb73f4', '2026-12-24 18:07:57.333+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_configuration.created', '01a2a93d-0195-7000-85d7-e047c6914ae3', NULL, '{"id":"01a2a93d-0195-7000-85d7-e047c6914ae3","accountId":"boutique","feeType":"amex_brand_ecomm","price":{"fixed":"0.25","percent":"3.25"},"currency":"USD","effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"status":"in_force"}'),
	('acquirer', '01a2a93d-01b2-7000-bf70-f1d41c739426', '2026-12-24 18:07:57.361+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'fee_configuration.created', '01a2a93d-01b1-7000-9e85-78c2f8970f8c', NULL, '{"id":"01a2a93d-01b1-7000-9e85-78c2f8970f8c","accountId":"boutique","feeType":"platform","price":{"percent":"1"},"currency":"USD","effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"status":"in_force"}'),
	('acquirer', '01a2a93d-01cd-7000-8043-8f51cce68b0e', '2026-12-24 18:07:57.385+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_template.created', '01a2a93d-01c9-7000-952b-1f7551636461', NULL, '{"id":"01a2a93d-01c9-7000-952b-1f7551636461","tenantId":"acquirer","name":"Access","amount":"31.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","cost":"3.10","prorate":true,"topUp":false,"status":"active","createdAt":"2026-12-24T18:07:57.385Z"}'),
	('acquirer', '01a2a93d-01de-7000-b7eb-da82a3fa4a89', '2026-12-24 18:07:57.4+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_assignment.created', '01a2a93d-01dc-7000-a003-187b39711da0', NULL, '{"id":"01a2a93d-01dc-7000-a003-187b39711da0","tenantId":"acquirer","templateId":"01a2a93d-01c9-7000-952b-1f7551636461","pricingId":null,"replaces":null,"targetId":"shop","effectiveFrom":"2026-03-22T00:00:00.000Z","effectiveTo":"2026-05-01T00:00:00.000Z","canceledAt":null,"createdAt":"2026-12-24T18:07:57.400Z","name":"Access","amount":"31.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","cost":"3.10","prorate":true,"topUp":false,"status":"active","suspensions":[],"nextChargeAt":"2026-03-22T00:00:00.000Z"}'),
	('acquirer', '01a2a93d-01f1-7000-8021-12080289de07', '2026-12-24 18:07:57.424+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_template.created', '01a2a93d-01f0-7000-aa46-6f6bcbdf8f00', NULL, '{"id":"01a2a93d-01f0-7000-aa46-6f6bcbdf8f00","tenantId":"acquirer","name":"Minimum","amount":"25.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","prorate":false,"topUp":true,"status":"active","createdAt":"2026-12-24T18:07:57.424Z"}'),
	('acquirer', '01a2a93d-0210-7000-8d4a-be22c3fd4ffd', '2026-12-24 18:07:57.442+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_assignment.created', '01a2a93d-020b-7000-86ee-f5cebe4ba847', NULL, '{"id":"01a2a93d-020b-7000-86ee-f5cebe4ba847","tenantId":"acquirer","templateId":"01a2a93d-01f0-7000-aa46-6f6bcbdf8f00","pricingId":null,"replaces":null,"targetId":"kiosk","effectiveFrom":"2026-03-01T00:00:00.000Z","effectiveTo":"2026-04-01T00:00:00.000Z","canceledAt":null,"createdAt":"2026-12-24T18:07:57.442Z","name":"Minimum","amount":"25.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","prorate":false,"topUp":true,"status":"active","suspensions":[],"nextChargeAt":null}'),
	('acquirer', '01a2a93d-0225-7000-830b-5fe598be54f6', '2026-12-24 18:07:57.476+00', 'owner', 'owner', 'recurrent_template.created', '01a2a93d-0224-7000-84e3-90cdadbd42de', NULL, '{"id":"01a2a93d-0224-7000-84e3-90cdadbd42de","tenantId":"acquirer","name":"Licence","amount":"100.00","currency":"EUR","interval":"monthly","direction":"platform_to_tenant","prorate":false,"topUp":false,"status":"active","createdAt":"2026-12-24T18:07:57.476Z"}'),
	('acquirer', '01a2a93d-0245-7000-8b85-d00b10d787c8', '2026-12-24 18:07:57.504+00', 'owner', 'owner', 'recurrent_assignment.created', '01a2a93d-0242-7000-a067-5347f1dc5879', NULL, '{"id":"01a2a93d-0242-7000-a067-5347f1dc5879","tenantId":"acquirer","templateId":"01a2a93d-0224-7000-84e3-90cdadbd42de","pricingId":null,"replaces":null,"targetId":"acquirer","effectiveFrom":"2026-03-01T00:00:00.000Z","effectiveTo":"2026-04-01T00:00:00.000Z","canceledAt":null,"createdAt":"2026-12-24T18:07:57.504Z","name":"Licence","amount":"100.00","currency":"EUR","interval":"monthly","direction":"platform_to_tenant","prorate":false,"topUp":false,"status":"active","suspensions":[],"nextChargeAt":"2026-03-01T00:00:00.000Z"}'),
	('acquirer', '01a2a93d-0262-7000-9d38-7426b8f53a5c', '2026-12-24 18:07:57.53+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_template.created', '01a2a93d-025a-7000-830a-853198bf62eb', NULL, '{"id":"01a2a93d-025a-7000-830a-853198bf62eb","tenantId":"acquirer","name":"Statement","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false,"status":"active","createdAt":"2026-12-24T18:07:57.530Z"}'),
	('acquirer', '01a2a93d-0289-7000-9bbc-52a7835425f5', '2026-12-24 18:07:57.573+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_assignment.created', '01a2a93d-0288-7000-ab1f-88727c3e4e17', NULL, '{"id":"01a2a93d-0288-7000-ab1f-88727c3e4e17","tenantId":"acquirer","templateId":"01a2a93d-025a-7000-830a-853198bf62eb","pricingId":null,"replaces":null,"targetId":"shop","effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"canceledAt":null,"createdAt":"2026-12-24T18:07:57.573Z","name":"Statement","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false,"status":"active","suspensions":[],"nextChargeAt":null}'),
	('acquirer', '01a2a93d-02a1-7000-9fb6-9cdba49219f0', '2026-12-24 18:07:57.597+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_template.created', '01a2a93d-029d-7000-b192-8e7b57ebb569', NULL, '{"id":"01a2a93d-029d-7000-b192-8e7b57ebb569","tenantId":"acquirer","name":"Payout","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false,"status":"active","createdAt":"2026-12-24T18:07:57.597Z"}'),
	('acquirer', '01a2a93d-02d4-7000-abbf-04b2996806a4', '2026-12-24 18:07:57.633+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_assignment.created', '01a2a93d-02d3-7000-8fa8-9263356eb5e4', NULL, '{"id":"01a2a93d-02d3-7000-8fa8-9263356eb5e4","tenantId":"acquirer","templateId":"01a2a93d-029d-7000-b192-8e7b57ebb569","pricingId":null,"replaces":null,"targetId":"kiosk","effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"canceledAt":null,"createdAt":"2026-12-24T18:07:57.633Z","name":"Payout","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false,"status":"active","suspensions":[],"nextChargeAt":null}'),
	('acquirer', '01a2a93d-02f4-7000-90f5-76e47b272bb4', '2026-12-24 18:07:57.677+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'recurrent_assignment.suspended', '01a2a93d-02d3-7000-8fa8-9263356eb5e4', '{"tenantId":"acquirer","id":"01a2a93d-02d3-7000-8fa8-9263356eb5e4","templateId":"01a2a93d-029d-7000-b192-8e7b57ebb569","pricingId":null,"targetId":"kiosk","effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"replaces":null,"canceledAt":null,"createdAt":"2026-12-24T18:07:57.633Z","name":"Payout","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false,"status":"active","suspensions":[],"nextChargeAt":null}', '{"tenantId":"acquirer","id":"01a2a93d-02d3-7000-8fa8-9263356eb5e4","templateId":"01a2a93d-029d-7000-b192-8e7b57ebb569","pricingId":null,"targetId":"kiosk","effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"replaces":null,"canceledAt":null,"createdAt":"2026-12-24T18:07:57.633Z","name":"Payout","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false,"status":"suspended","suspensions":[{"effectiveFrom":"2026-12-24T18:07:57.677Z","effectiveTo":null}],"nextChargeAt":null}'),
	('acquirer', '01a2a93d-0328-7000-9c60-ea817f73bfc9', '2026-12-24 18:07:57.729+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'api_key.created', '01a2a93d-0321-7000-8149-5b67b32a323d', NULL, '{"id":"01a2a93d-0321-7000-8149-5b67b32a323d","tenantId":"acquirer","name":null,"role":"merchant","accountId":"shop","lastCharacters":"2ccc","createdAt":"2026-12-24T18:07:57.729Z","revokedAt":null}'),
	('acquirer', '01a2a93d-033d-7000-a2e9-1786dd781ba2', '2026-12-24 18:07:57.753+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'api_key.created', '01a2a93d-033a-7000-8fe2-f1bdb522724b', NULL, '{"id":"01a2a93d-033a-7000-8fe2-f1bdb522724b","tenantId":"acquirer","name":null,"role":"partner","accountId":"agent","lastCharacters":"f4a2","createdAt":"2026-12-24T18:07:57.753Z","revokedAt":null}'),
	('acquirer', '01a2a93d-0347-7000-b192-20dc8bfa1b76', '2026-12-24 18:07:57.766+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'api_key.created', '01a2a93d-0346-7000-95f2-a65c33ba0882', NULL, '{"id":"01a2a93d-0346-7000-95f2-a65c33ba0882","tenantId":"acquirer","name":"Revoked","role":"operator","accountId":null,"lastCharacters":"9d39","createdAt":"2026-12-24T18:07:57.766Z","revokedAt":null}'),
	('acquirer', '01a2a93d-0365-7000-9738-5a8c5793859b', '2026-12-24 18:07:57.795+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'api_key.revoked', '01a2a93d-0346-7000-95f2-a65c33ba0882', '{"tenantId":"acquirer","name":"Revoked","role":"operator","accountId":null,"lastCharacters":"9d39","createdAt":"2026-12-24T18:07:57.766Z","revokedAt":null,"id":"01a2a93d-0346-7000-95f2-a65c33ba0882"}', '{"tenantId":"acquirer","name":"Revoked","role":"operator","accountId":null,"lastCharacters":"9d39","createdAt":"2026-12-24T18:07:57.766Z","revokedAt":"2026-12-24T18:07:57.795Z","id":"01a2a93d-0346-7000-95f2-a65c33ba0882"}'),
	('acquirer', '01a2a93d-05cd-7000-8cfc-335143aed793', '2026-12-24 18:07:58.407+00', '01a2a93c-ff60-7000-95ee-aa4b67a79d5d', 'operator', 'account.created', 'stall', NULL, '{"id":"stall","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('issuer', '01a2a93d-0cd2-7000-a0f4-2a68e1f4fd1a', '2026-12-24 18:08:00.206+00', 'owner', 'owner', 'tenant.created', 'issuer', NULL, '{"id":"issuer","name":"issuer","mode":"live","rounding":"half_even","timeZone":"UTC","graceHours":1,"autoClose":false,"requireProviderCost":false,"createdAt":"2026-12-24T18:08:00.198Z"}'),
	('issuer', '01a2a93d-0cd2-7001-ad65-ec96eb46bb42', '2026-12-24 18:08:00.206+00', 'owner', 'owner', 'api_key.created', '01a2a93d-0cd0-7000-9e45-bd06af697131', NULL, '{"id":"01a2a93d-0cd0-7000-9e45-bd06af697131","tenantId":"issuer","name":null,"role":"operator","accountId":null,"lastCharacters":"932a","createdAt":"2026-12-24T18:08:00.206Z","revokedAt":null}'),
	('issuer', '01a2a93d-0ce4-7000-ad22-237dbaec39b6', '2026-12-24 18:08:00.225+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'account.created', 'bank', NULL, '{"id":"bank","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('issuer', '01a2a93d-0cfa-7000-b18f-19ca07008966', '2026-12-24 18:08:00.248+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'connector.set', '01a2a93d-0cf8-7000-bcc1-d2672326effa', NULL, '{"id":"01a2a93d-0cf8-7000-bcc1-d2672326effa","tenantId":"issuer","url":"http://127.0.0.1:42275/fees","hasSecret":true,"updatedAt":"2026-12-24T18:08:00.248Z"}'),
	('issuer', '01a2a93d-0d0f-7000-be64-5601e8995283', '2026-12-24 18:08:00.269+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'webhook.created', '01a2a93d-0d0d-7000-8adb-6efbaa505cd2', NULL, '{"id":"01a2a93d-0d0d-7000-8adb-6efbaa505cd2","tenantId":"issuer","url":"http://127.0.0.1:42275/webhooks","events":["fee.declined","fee.returned","period.closed","alert.raised"],"description":null,"enable":true,"status":"enabled","goneAt":null,"createdAt":"2026-12-24T18:08:00.269Z"}'),
	('issuer', '01a2a93d-0d23-7000-a094-b6ab89ac8073', '2026-12-24 18:08:00.289+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'collector.created', '01a2a93d-0d21-7000-b8e9-202bbd54e2f5', NULL, '{"id":"01a2a93d-0d21-7000-b8e9-202bbd54e2f5","tenantId":"issuer","kind":"file","name":"Active cards","url":"http://127.0.0.1:42275/cards-{period}.csv","interval":"monthly","accountId":"bank","eventType":"card_active","mapping":{"balanceId":"balance","id":"card"},"enable":true,"headerNames":["Authorization"],"createdAt":"2026-12-24T18:08:00.289Z"}'),
	('issuer', '01a2a93d-0d32-7000-8751-06821baf416e', '2026-12-24 18:08:00.305+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'collector.created', '01a2a93d-0d31-7000-8467-b98d7e2540a3', NULL, '{"id":"01a2a93d-0d31-7000-8467-b98d7e2540a3","tenantId":"issuer","kind":"http_query","name":"Card count","url":"http://127.0.0.1:42275/count","field":"data.activeCards","headerNames":[],"createdAt":"2026-12-24T18:08:00.305Z"}'),
	('issuer', '01a2a93d-0d81-7000-a2b5-40a56da96049', '2026-12-24 18:08:00.336+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'billing_package.created', '01a2a93d-0d59-7002-b0b6-f7ff1576508a', NULL, '{"id":"01a2a93d-0d59-7002-b0b6-f7ff1576508a","tenantId":"issuer","version":1,"type":"volume","interval":"monthly","enable":true,"settlement":"invoice","measure":"count","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25"},{"unitPrice":"0.80","unitCost":"0.20"}],"label":"Withdrawals","assetCode":"EUR","eventFilter":{"type":"ATM"},"accountId":"bank","debitAccountAlias":"bank","creditAccountAlias":"tenant","validFrom":"2026-03-01T00:00:00.000Z","validUntil":"2026-04-01T00:00:00.000Z","pricingId":"01a2a93d-0d59-7000-aba1-50a8cf9e0073","createdAt":"2026-12-24T18:08:00.336Z"}'),
	('issuer', '01a2a93d-0d81-7001-b2c6-1dc2e784a6b4', '2026-12-24 18:08:00.336+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'billing_package.created', '01a2a93d-0d59-7003-a467-0569642ad740', NULL, '{"id":"01a2a93d-0d59-7003-a467-0569642ad740","tenantId":"issuer","version":1,"type":"volume","interval":"monthly","enable":true,"settlement":"invoice","collectorId":"01a2a93d-0d31-7000-8467-b98d7e2540a3","measure":"count","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25"},{"unitPrice":"0.80","unitCost":"0.20"}],"label":"Cards","assetCode":"EUR","accountId":"bank","debitAccountAlias":"bank","creditAccountAlias":"tenant","validFrom":"2026-03-01T00:00:00.000Z","validUntil":"2026-04-01T00:00:00.000Z","pricingId":"01a2a93d-0d59-7000-aba1-50a8cf9e0073","createdAt":"2026-12-24T18:08:00.336Z"}'),
	('issuer', '01a2a93d-0d81-7002-bc83-288d59479fac', '2026-12-24 18:08:00.336+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'pricing.created', '01a2a93d-0d59-7000-aba1-50a8cf9e0073', NULL, '{"id":"01a2a93d-0d59-7000-aba1-50a8cf9e0073","tenantId":"issuer","accountId":"bank","name":"Cards 2026","status":"ended","validFrom":"2026-03-01T00:00:00.000Z","validUntil":"2026-04-01T00:00:00.000Z","costMeaning":"discount","items":[{"type":"unit","name":"ATM","transactionType":"ATM","outcome":"any","price":{"percent":"1.5","min":"2.00"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","freeTier":{"count":1,"per":"monthly","actor":"userId"},"description":"ATM withdrawal fee","linkTransaction":true},{"type":"unit","name":"FX","transactionType":"FX","outcome":"any","price":{"percent":"2"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","freeTier":{"amount":"100.00","per":"lifetime","actor":"userId"},"linkTransaction":true},{"type":"unit","name":"Cashback","transactionType":"purchase","outcome":"any","price":{"percent":"1"},"feeCurrency":"EUR","settlement":"instant","direction":"cashback","linkTransaction":true},{"type":"unit","name":"Authorization","transactionType":"purchase","outcome":"any","price":{"fixed":"0.0225"},"cost":{"fixed":"0.01"},"feeCurrency":"EUR","settlement":"invoice","direction":"charge","linkTransaction":true},{"type":"unit","name":"Card upkeep","transactionType":"card_active","outcome":"any","filter":{"form":"physical"},"price":{"fixed":"1.00"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","linkTransaction":true},{"name":"Platform","amount":"2000.00","currency":"EUR","interval":"monthly","prorate":false,"type":"recurring"},{"type":"aggregated","interval":"monthly","enable":true,"settlement":"invoice","measure":"count","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25"},{"unitPrice":"0.80","unitCost":"0.20"}],"name":"Withdrawals","currency":"EUR","filter":{"type":"ATM"}},{"type":"cumulative","interval":"monthly","enable":true,"settlement":"invoice","collectorId":"01a2a93d-0d31-7000-8467-b98d7e2540a3","measure":"count","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25"},{"unitPrice":"0.80","unitCost":"0.20"}],"name":"Cards","currency":"EUR"}],"sourceIds":["01a2a93d-0d57-7000-9751-8b96090043cd","01a2a93d-0d57-7000-9751-8b96090043cd","01a2a93d-0d57-7000-9751-8b96090043cd","01a2a93d-0d57-7000-9751-8b96090043cd","01a2a93d-0d57-7000-9751-8b96090043cd","01a2a93d-0d59-7001-a494-3d1c9891ad7d","01a2a93d-0d59-7002-b0b6-f7ff1576508a","01a2a93d-0d59-7003-a467-0569642ad740"],"createdAt":"2026-12-24T18:08:00.336Z"}'),
	('issuer', '01a2a93d-0d92-7000-9377-ea8bcb0b771e', '2026-12-24 18:08:00.4+00', '01a2a93d-0cd0-7000-9e45-bd06af697131', 'operator', 'rates.recorded', 'issuer', NULL, '{"count":2,"firstDay":"2026-03-14","lastDay":"2026-03-14"}'),
	('ledger', '01a2a93d-158d-7000-8f5e-15c63bb944a8', '2026-12-24 18:08:02.434+00', 'owner', 'owner', 'tenant.created', 'ledger', NULL, '{"id":"ledger","name":"ledger","mode":"live","rounding":"half_up","timeZone":"America/Sao_Paulo","graceHours":1,"autoClose":false,"requireProviderCost":false,"createdAt":"2026-12-24T18:08:02.416Z"}'),
	('ledger', '01a2a93d-158d-7001-9e53-e9e3d605863f', '2026-12-24 18:08:02.434+00', 'owner', 'owner', 'api_key.created', '01a2a93d-1584-7000-9040-c3423aa5e41f', NULL, '{"id":"01a2a93d-1584-7000-9040-c3423aa5e41f","tenantId":"ledger","name":null,"role":"operator","accountId":null,"lastCharacters":"3472","createdAt":"2026-12-24T18:08:02.434Z","revokedAt":null}'),
	('ledger', '01a2a93d-15bd-7000-83e0-0b0eea1d6282', '2026-12-24 18:08:02.487+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'asset.created', 'CREDIT', NULL, '{"id":"CREDIT","code":"CREDIT","scale":3}'),
	('ledger', '01a2a93d-15d5-7000-81bb-284cffa9815c', '2026-12-24 18:08:02.514+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'account.created', 'ana', NULL, '{"id":"ana","kind":"customer","status":"active","segmentId":"personal","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('ledger', '01a2a93d-15d5-7001-b0ee-71a7b0138570', '2026-12-24 18:08:02.514+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'account.created', 'bruno', NULL, '{"id":"bruno","kind":"customer","status":"active","segmentId":"personal","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('ledger', '01a2a93d-15d5-7002-874e-4e42bb332810', '2026-12-24 18:08:02.514+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'account.created', 'carla', NULL, '{"id":"carla","kind":"customer","status":"active","segmentId":"personal","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('ledger', '01a2a93d-15ee-7000-8ad3-5c8cd72ff382', '2026-12-24 18:08:02.538+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'fee_package.created', '01a2a93d-15ea-7000-a2cd-51386625c293', NULL, '{"id":"01a2a93d-15ea-7000-a2cd-51386625c293","tenantId":"ledger","version":1,"feeGroupLabel":"Donations","transactionRoute":"donation","minimumAmount":"100","waivedAccounts":["@charity"],"enable":true,"fees":{"admin":{"feeLabel":"Admin","calculationModel":{"applicationRule":"flatFee","calculations":[{"type":"flat","value":"16.00"}]},"referenceAmount":"originalAmount","priority":1,"isDeductibleFrom":false,"creditAccount":"@revenue"},"tax":{"feeLabel":"Tax","calculationModel":{"applicationRule":"percentual","calculations":[{"type":"percentage","value":"6"}]},"referenceAmount":"originalAmount","priority":2,"isDeductibleFrom":true,"creditAccount":"@tax"},"cover":{"feeLabel":"Cover","calculationModel":{"applicationRule":"maxBetweenTypes","calculations":[{"type":"flat","value":"1"},{"type":"percentage","value":"0.5"}]},"referenceAmount":"afterFeesAmount","priority":3,"isDeductibleFrom":false,"creditAccount":"@revenue"}},"deleted":false,"createdAt":"2026-12-24T18:08:02.538Z"}'),
	('ledger', '01a2a93d-1633-7000-a3f9-1c9d897c2005', '2026-12-24 18:08:02.608+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'fee_package.edited', '01a2a93d-15ea-7000-a2cd-51386625c293', '{"id":"01a2a93d-15ea-7000-a2cd-51386625c293","tenantId":"ledger","version":1,"feeGroupLabel":"Donations","transactionRoute":"donation","minimumAmount":"100","waivedAccounts":["@charity"],"enable":true,"fees":{"admin":{"feeLabel":"Admin","calculationModel":{"applicationRule":"flatFee","calculations":[{"type":"flat","value":"16.00"}]},"referenceAmount":"originalAmount","priority":1,"isDeductibleFrom":false,"creditAccount":"@revenue"},"tax":{"feeLabel":"Tax","calculationModel":{"applicationRule":"percentual","calculations":[{"type":"percentage","value":"6"}]},"referenceAmount":"originalAmount","priority":2,"isDeductibleFrom":true,"creditAccount":"@tax"},"cover":{"feeLabel":"Cover","calculationModel":{"applicationRule":"maxBetweenTypes","calculations":[{"type":"flat","value":"1"},{"type":"percentage","value":"0.5"}]},"referenceAmount":"afterFeesAmount","priority":3,"isDeductibleFrom":false,"creditAccount":"@revenue"}},"deleted":false,"createdAt":"2026-12-24T18:08:02.538Z"}', '{"id":"01a2a93d-15ea-7000-a2cd-51386625c293","tenantId":"ledger","version":2,"feeGroupLabel":"Donations","transactionRoute":"donation","minimumAmount":"100","maximumAmount":"10000","waivedAccounts":["@charity"],"enable":true,"fees":{"admin":{"feeLabel":"Admin","calculationModel":{"applicationRule":"flatFee","calculations":[{"type":"flat","value":"16.00"}]},"referenceAmount":"originalAmount","priority":1,"isDeductibleFrom":false,"creditAccount":"@revenue"},"tax":{"feeLabel":"Tax","calculationModel":{"applicationRule":"percentual","calculations":[{"type":"percentage","value":"6"}]},"referenceAmount":"originalAmount","priority":2,"isDeductibleFrom":true,"creditAccount":"@tax"},"cover":{"feeLabel":"Cover","calculationModel":{"applicationRule":"maxBetweenTypes","calculations":[{"type":"flat","value":"1"},{"type":"percentage","value":"0.5"}]},"referenceAmount":"afterFeesAmount","priority":3,"isDeductibleFrom":false,"creditAccount":"@revenue"}},"deleted":false,"createdAt":"2026-12-24T18:08:02.608Z"}'),
	('ledger', '01a2a93d-1648-7000-9766-b29b51a4316b', '2026-12-24 18:08:02.63+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'billing_package.created', '01a2a93d-1646-7000-ab6c-7068f52b376d', NULL, '{"id":"01a2a93d-1646-7000-ab6c-7068f52b376d","tenantId":"ledger","version":1,"type":"volume","label":"Boletos","assetCode":"BRL","interval":"monthly","enable":true,"settlement":"invoice","eventFilter":{"type":"boleto"},"measure":"quantity","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00"},{"unitPrice":"0.80"}],"freeQuota":"50","discountTiers":[{"minQuantity":"1000","discountPercentage":"5"}],"debitAccountAlias":"school","creditAccountAlias":"@revenue","createdAt":"2026-12-24T18:08:02.630Z"}'),
	('ledger', '01a2a93d-165d-7000-8108-c86ce8dafd5c', '2026-12-24 18:08:02.651+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'billing_package.created', '01a2a93d-165b-7000-89e8-fdb600524050', NULL, '{"id":"01a2a93d-165b-7000-89e8-fdb600524050","tenantId":"ledger","version":1,"type":"volume","label":"Messages","assetCode":"CREDIT","interval":"monthly","enable":true,"settlement":"payload","eventFilter":{"type":"sms"},"measure":"quantity","countMode":"perAccount","pricingModel":"volume","tiers":[{"maxQuantity":"100","unitPrice":"2.000","blockSize":"10"},{"unitPrice":"1.500","blockSize":"10"}],"minimumCharge":"5.000","maximumCharge":"50.000","creditAccountAlias":"@revenue","createdAt":"2026-12-24T18:08:02.651Z"}'),
	('ledger', '01a2a93d-1671-7000-84c8-bf88e92e4c9d', '2026-12-24 18:08:02.671+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'billing_package.created', '01a2a93d-166f-7000-9c1b-bc803a44b17b', NULL, '{"id":"01a2a93d-166f-7000-9c1b-bc803a44b17b","tenantId":"ledger","version":1,"type":"maintenance","label":"Upkeep","assetCode":"BRL","interval":"monthly","enable":true,"settlement":"invoice","feeAmount":"9.90","maintenanceCreditAccount":"@revenue","accountTarget":{"segmentId":"personal"},"activeAt":"end","createdAt":"2026-12-24T18:08:02.671Z"}'),
	('ledger', '01a2a93d-167f-7000-be11-ca9af1253338', '2026-12-24 18:08:02.685+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'billing_package.created', '01a2a93d-167d-7000-a387-6bc30b1ea804', NULL, '{"id":"01a2a93d-167d-7000-a387-6bc30b1ea804","tenantId":"ledger","version":1,"type":"maintenance","label":"Safe boxes","assetCode":"BRL","interval":"yearly","enable":true,"settlement":"invoice","feeAmount":"9.90","maintenanceCreditAccount":"@revenue","accountTarget":{"aliases":["dora"]},"activeAt":"end","createdAt":"2026-12-24T18:08:02.685Z"}'),
	('ledger', '01a2a93d-178b-7000-8586-9fa92d3b78a3', '2026-12-24 18:08:02.943+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'billing_package.edited', '01a2a93d-167d-7000-a387-6bc30b1ea804', '{"id":"01a2a93d-167d-7000-a387-6bc30b1ea804","tenantId":"ledger","version":1,"type":"maintenance","label":"Safe boxes","assetCode":"BRL","interval":"yearly","enable":true,"settlement":"invoice","feeAmount":"9.90","maintenanceCreditAccount":"@revenue","accountTarget":{"aliases":["dora"]},"activeAt":"end","createdAt":"2026-12-24T18:08:02.685Z"}', '{"id":"01a2a93d-167d-7000-a387-6bc30b1ea804","tenantId":"ledger","version":2,"type":"maintenance","label":"Safe boxes","assetCode":"BRL","interval":"yearly","enable":false,"settlement":"invoice","feeAmount":"9.90","maintenanceCreditAccount":"@revenue","accountTarget":{"aliases":["dora"]},"activeAt":"end","createdAt":"2026-12-24T18:08:02.943Z"}'),
	('ledger', '01a2a93d-17ca-7000-b379-d91e5078f410', '2026-12-24 18:08:03.012+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'account.edited', 'carla', '{"tenantId":"ledger","id":"carla","kind":"customer","name":null,"ledgerId":null,"merchantId":null,"terminalId":null,"status":"active","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","history":[{"status":"active","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null}]}', '{"tenantId":"ledger","id":"carla","kind":"customer","name":null,"ledgerId":null,"merchantId":null,"terminalId":null,"status":"closed","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","history":[{"status":"active","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":"2026-03-20T00:00:00.000Z"},{"status":"closed","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-03-20T00:00:00.000Z","effectiveTo":null}]}'),
	('in-flight', '01a2a93d-2bed-7000-93d6-a79b15d79409', '2026-12-24 18:08:08.171+00', '01a2a93d-2bc8-7000-afbc-d92327b13a18', 'operator', 'assignment.created', '01a2a93d-2beb-7000-ad55-6431b85a328d', NULL, '{"id":"01a2a93d-2beb-7000-ad55-6431b85a328d","tenantId":"in-flight","scheduleId":"01a2a93d-2bdb-7000-bf2a-9680d041bd5b","level":"tenant","targetId":null,"partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":null,"layer":"base","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:08:08.171Z","status":"in_force"}'),
	('ledger', '01a2a93d-1a90-7000-b4b2-6c0b811d48ef', '2026-12-24 18:08:03.719+00', '01a2a93d-1584-7000-9040-c3423aa5e41f', 'operator', 'account.edited', 'bruno', '{"tenantId":"ledger","id":"bruno","kind":"customer","name":null,"ledgerId":null,"merchantId":null,"terminalId":null,"status":"active","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","history":[{"status":"active","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null}]}', '{"tenantId":"ledger","id":"bruno","kind":"customer","name":null,"ledgerId":null,"merchantId":null,"terminalId":null,"status":"closed","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","history":[{"status":"active","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":"2026-02-15T00:00:00.000Z"},{"status":"closed","segmentId":"personal","portfolioId":null,"effectiveFrom":"2026-02-15T00:00:00.000Z","effectiveTo":null}]}'),
	('misstated', '01a2a93d-1ecd-7000-b5b3-6a1216b3f4aa', '2026-12-24 18:08:04.811+00', 'owner', 'owner', 'tenant.created', 'misstated', NULL, '{"id":"misstated","name":"misstated","mode":"live","rounding":"half_up","timeZone":"UTC","graceHours":1,"autoClose":false,"requireProviderCost":false,"createdAt":"2026-12-24T18:08:04.808Z"}'),
	('misstated', '01a2a93d-1ecd-7001-8aa0-3f44e018ffcf', '2026-12-24 18:08:04.811+00', 'owner', 'owner', 'api_key.created', '01a2a93d-1ecc-7000-9f18-0df43085e53b', NULL, '{"id":"01a2a93d-1ecc-7000-9f18-0df43085e53b","tenantId":"misstated","name":null,"role":"operator","accountId":null,"lastCharacters":"e4c3","createdAt":"2026-12-24T18:08:04.811Z","revokedAt":null}'),
	('misstated', '01a2a93d-1edb-7000-b9b3-52a584dbe114', '2026-12-24 18:08:04.825+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'account.created', 'won', NULL, '{"id":"won","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('misstated', '01a2a93d-1edb-7001-9cbd-0594b60dcccd', '2026-12-24 18:08:04.825+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'account.created', 'failed', NULL, '{"id":"failed","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('misstated', '01a2a93d-1edb-7002-9446-45c2352550b8', '2026-12-24 18:08:04.825+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'account.created', 'waiting', NULL, '{"id":"waiting","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('misstated', '01a2a93d-1edb-7003-91cc-a6f85b866f1d', '2026-12-24 18:08:04.825+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'account.created', 'shouting', NULL, '{"id":"shouting","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('misstated', '01a2a93d-1edb-7004-a862-b2f4d3258255', '2026-12-24 18:08:04.825+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'account.created', 'cash', NULL, '{"id":"cash","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('misstated', '01a2a93d-1edb-7005-a4ec-fdbf0d7fdad8', '2026-12-24 18:08:04.825+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'account.created', 'halved', NULL, '{"id":"halved","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('misstated', '01a2a93d-1edb-7006-b7b0-0c34353039ab', '2026-12-24 18:08:04.825+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'account.created', 'bonus', NULL, '{"id":"bonus","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('misstated', '01a2a93d-1edb-7007-aa60-5e4c0d00ac72', '2026-12-24 18:08:04.825+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'account.created', 'cased', NULL, '{"id":"cased","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('misstated', '01a2a93d-1ee3-7000-a66f-27c001cac271', '2026-12-24 18:08:04.834+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'fee_schedule.created', '01a2a93d-1ee2-7000-a3cc-004a31b03dab', NULL, '{"id":"01a2a93d-1ee2-7000-a3cc-004a31b03dab","tenantId":"misstated","name":"Standard","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"chargeback_fee","transactionType":"chargeback","outcome":"any","currency":"EUR","price":{"fixed":"20.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:04.834Z"}'),
	('misstated', '01a2a93d-1eea-7000-9581-25248f297a0f', '2026-12-24 18:08:04.841+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'fee_schedule.activated', '01a2a93d-1ee2-7000-a3cc-004a31b03dab', '{"id":"01a2a93d-1ee2-7000-a3cc-004a31b03dab","tenantId":"misstated","name":"Standard","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"chargeback_fee","transactionType":"chargeback","outcome":"any","currency":"EUR","price":{"fixed":"20.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:04.834Z"}', '{"id":"01a2a93d-1ee2-7000-a3cc-004a31b03dab","tenantId":"misstated","name":"Standard","status":"active","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"chargeback_fee","transactionType":"chargeback","outcome":"any","currency":"EUR","price":{"fixed":"20.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:04.834Z"}'),
	('misstated', '01a2a93d-1f06-7000-8414-d58ccbde15b8', '2026-12-24 18:08:04.866+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'assignment.created', '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', NULL, '{"id":"01a2a93d-1f02-7000-9fe7-3ded81e9abbf","tenantId":"misstated","scheduleId":"01a2a93d-1ee2-7000-a3cc-004a31b03dab","level":"tenant","targetId":null,"partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":null,"layer":"base","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:08:04.866Z","status":"in_force"}'),
	('misstated', '01a2a93d-2469-7000-9146-669ed65ab4b3', '2026-12-24 18:08:06.247+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'fee_schedule.created', '01a2a93d-2467-7000-b9f1-cb59bf861628', NULL, '{"id":"01a2a93d-2467-7000-b9f1-cb59bf861628","tenantId":"misstated","name":"Bonus","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"10.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"bonus","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"40.00"},"settlement":"net","direction":"cashback","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:06.247Z"}'),
	('in-flight', '01a2a93d-2be3-7000-89bc-7fbe5e17c2c6', '2026-12-24 18:08:08.162+00', '01a2a93d-2bc8-7000-afbc-d92327b13a18', 'operator', 'fee_schedule.activated', '01a2a93d-2bdb-7000-bf2a-9680d041bd5b', '{"id":"01a2a93d-2bdb-7000-bf2a-9680d041bd5b","tenantId":"in-flight","name":"Standard","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:08.154Z"}', '{"id":"01a2a93d-2bdb-7000-bf2a-9680d041bd5b","tenantId":"in-flight","name":"Standard","status":"active","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:08.154Z"}'),
	('misstated', '01a2a93d-2474-7000-b083-f13a13415f11', '2026-12-24 18:08:06.258+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'fee_schedule.activated', '01a2a93d-2467-7000-b9f1-cb59bf861628', '{"id":"01a2a93d-2467-7000-b9f1-cb59bf861628","tenantId":"misstated","name":"Bonus","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"10.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"bonus","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"40.00"},"settlement":"net","direction":"cashback","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:06.247Z"}', '{"id":"01a2a93d-2467-7000-b9f1-cb59bf861628","tenantId":"misstated","name":"Bonus","status":"active","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"10.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"bonus","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"40.00"},"settlement":"net","direction":"cashback","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:06.247Z"}'),
	('misstated', '01a2a93d-248f-7000-a68d-e6863da544bd', '2026-12-24 18:08:06.282+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'assignment.created', '01a2a93d-248a-7000-a796-06c7f7b914d7', NULL, '{"id":"01a2a93d-248a-7000-a796-06c7f7b914d7","tenantId":"misstated","scheduleId":"01a2a93d-2467-7000-b9f1-cb59bf861628","level":"merchant","targetId":"bonus","partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":null,"layer":"base","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:08:06.282Z","status":"in_force"}'),
	('misstated', '01a2a93d-24a8-7000-80be-9398b9f11a53', '2026-12-24 18:08:06.31+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'recurrent_template.created', '01a2a93d-24a6-7000-ba21-436b9b10d23f', NULL, '{"id":"01a2a93d-24a6-7000-ba21-436b9b10d23f","tenantId":"misstated","name":"Minimum","amount":"25.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","prorate":false,"topUp":true,"status":"active","createdAt":"2026-12-24T18:08:06.310Z"}'),
	('misstated', '01a2a93d-24ca-7000-aa23-df1827607702', '2026-12-24 18:08:06.332+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'recurrent_assignment.created', '01a2a93d-24c8-7000-a83b-1e84b7bcfd7a', NULL, '{"id":"01a2a93d-24c8-7000-a83b-1e84b7bcfd7a","tenantId":"misstated","templateId":"01a2a93d-24a6-7000-ba21-436b9b10d23f","pricingId":null,"replaces":null,"targetId":"bonus","effectiveFrom":"2026-03-01T00:00:00.000Z","effectiveTo":"2026-04-01T00:00:00.000Z","canceledAt":null,"createdAt":"2026-12-24T18:08:06.332Z","name":"Minimum","amount":"25.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","prorate":false,"topUp":true,"status":"active","suspensions":[],"nextChargeAt":null}'),
	('misstated', '01a2a93d-24ea-7000-acec-221b0df01b31', '2026-12-24 18:08:06.376+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'fee_schedule.created', '01a2a93d-24e9-7000-b98c-f653a5894552', NULL, '{"id":"01a2a93d-24e9-7000-b98c-f653a5894552","tenantId":"misstated","name":"Cased","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","filter":{"cardBrand":"amex"},"price":{"percent":"3.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:06.376Z"}'),
	('misstated', '01a2a93d-24f5-7000-9b52-e97b4d18c81c', '2026-12-24 18:08:06.387+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'fee_schedule.activated', '01a2a93d-24e9-7000-b98c-f653a5894552', '{"id":"01a2a93d-24e9-7000-b98c-f653a5894552","tenantId":"misstated","name":"Cased","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","filter":{"cardBrand":"amex"},"price":{"percent":"3.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:06.376Z"}', '{"id":"01a2a93d-24e9-7000-b98c-f653a5894552","tenantId":"misstated","name":"Cased","status":"active","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","filter":{"cardBrand":"amex"},"price":{"percent":"3.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:06.376Z"}'),
	('misstated', '01a2a93d-250a-7000-9df6-8147185ba1b6', '2026-12-24 18:08:06.405+00', '01a2a93d-1ecc-7000-9f18-0df43085e53b', 'operator', 'assignment.created', '01a2a93d-2506-7000-873c-b1d3fcb74fd8', NULL, '{"id":"01a2a93d-2506-7000-873c-b1d3fcb74fd8","tenantId":"misstated","scheduleId":"01a2a93d-24e9-7000-b98c-f653a5894552","level":"merchant","targetId":"cased","partnerId":null,"currency":null,"paymentMethod":null,"cardBrand":null,"filter":null,"layer":"base","feeType":null,"effectiveFrom":"2026-01-01T00:00:00.000Z","effectiveTo":null,"createdAt":"2026-12-24T18:08:06.405Z","status":"in_force"}'),
	('in-flight', '01a2a93d-2bc9-7000-8a94-fbb6953fec91', '2026-12-24 18:08:08.135+00', 'owner', 'owner', 'tenant.created', 'in-flight', NULL, '{"id":"in-flight","name":"in-flight","mode":"live","rounding":"half_up","timeZone":"UTC","graceHours":1,"autoClose":false,"requireProviderCost":false,"createdAt":"2026-12-24T18:08:08.132Z"}'),
	('in-flight', '01a2a93d-2bc9-7001-a86f-715055b9042d', '2026-12-24 18:08:08.135+00', 'owner', 'owner', 'api_key.created', '01a2a93d-2bc8-7000-afbc-d92327b13a18', NULL, '{"id":"01a2a93d-2bc8-7000-afbc-d92327b13a18","tenantId":"in-flight","name":null,"role":"operator","accountId":null,"lastCharacters":"8be7","createdAt":"2026-12-24T18:08:08.135Z","revokedAt":null}'),
	('in-flight', '01a2a93d-2bd3-7000-b94e-efb79bd93471', '2026-12-24 18:08:08.145+00', '01a2a93d-2bc8-7000-afbc-d92327b13a18', 'operator', 'account.created', 'long', NULL, '{"id":"long","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('in-flight', '01a2a93d-2bd3-7001-8482-315f6cd2af9b', '2026-12-24 18:08:08.145+00', '01a2a93d-2bc8-7000-afbc-d92327b13a18', 'operator', 'account.created', 'queued', NULL, '{"id":"queued","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('in-flight', '01a2a93d-2bd3-7002-9f7b-5a896e5d9bb7', '2026-12-24 18:08:08.145+00', '01a2a93d-2bc8-7000-afbc-d92327b13a18', 'operator', 'account.created', 'settling', NULL, '{"id":"settling","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('in-flight', '01a2a93d-2bd3-7003-b5ee-6a03d43dc5c9', '2026-12-24 18:08:08.145+00', '01a2a93d-2bc8-7000-afbc-d92327b13a18', 'operator', 'account.created', 'user', NULL, '{"id":"user","kind":"merchant","status":"active","effectiveFrom":"2026-01-01T00:00:00.000Z"}'),
	('in-flight', '01a2a93d-2bdc-7000-9248-5132ee986cbc', '2026-12-24 18:08:08.154+00', '01a2a93d-2bc8-7000-afbc-d92327b13a18', 'operator', 'fee_schedule.created', '01a2a93d-2bdb-7000-bf2a-9680d041bd5b', NULL, '{"id":"01a2a93d-2bdb-7000-bf2a-9680d041bd5b","tenantId":"in-flight","name":"Standard","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:08:08.154Z"}'),
	('in-flight', '01a2a93d-2bf5-7000-8108-c598361e98eb', '2026-12-24 18:08:08.18+00', '01a2a93d-2bc8-7000-afbc-d92327b13a18', 'operator', 'billing_package.created', '01a2a93d-2bf4-7000-a3bf-fdc3b8db5e1e', NULL, '{"id":"01a2a93d-2bf4-7000-a3bf-fdc3b8db5e1e","tenantId":"in-flight","version":1,"type":"volume","label":"Calls","assetCode":"EUR","interval":"monthly","enable":true,"settlement":"invoice","eventFilter":{"type":"call"},"measure":"quantity","countMode":"perAccount","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00"},{"unitPrice":"0.80"}],"creditAccountAlias":"@revenue","createdAt":"2026-12-24T18:08:08.180Z"}');

INSERT INTO public.billing_lines VALUES
	('issuer', '01a2a93d-11b5-7000-9458-4c22df7c0cfa', 1, 0, 'bank', 3, 3, 0, NULL, 3.00, 3.00),
	('issuer', '01a2a93d-11b5-7000-9458-4c22df7c0cfa', 2, 1, 'bank', 150, 0, 0, NULL, 140.00, 140.00),
	('ledger', '01a2a93d-17db-7000-8508-2b76439c2630', 1, 0, 'school', 1800, 1, 0, NULL, 1529.50, 1529.50),
	('ledger', '01a2a93d-17db-7000-8508-2b76439c2630', 2, 1, 'ana', 11, 1, 0, NULL, 5.000, 5.000),
	('ledger', '01a2a93d-17db-7000-8508-2b76439c2630', 3, 1, 'bruno', 400, 1, 0, NULL, 50.000, 50.000),
	('ledger', '01a2a93d-17db-7000-8508-2b76439c2630', 4, 2, 'ana', 1, 1, 0, NULL, 9.90, 9.90),
	('ledger', '01a2a93d-17db-7000-8508-2b76439c2630', 5, 2, 'bruno', 1, 1, 0, NULL, 9.90, 9.90),
	('ledger', '01a2a93d-196e-7000-b4e0-f543d44f5a49', 1, 0, 'school', 1800, 1, 0, NULL, 1529.50, 1529.50),
	('ledger', '01a2a93d-196e-7000-b4e0-f543d44f5a49', 2, 1, 'ana', 11, 1, 0, NULL, 5.000, 5.000),
	('ledger', '01a2a93d-196e-7000-b4e0-f543d44f5a49', 3, 1, 'bruno', 400, 1, 0, NULL, 50.000, 50.000),
	('ledger', '01a2a93d-196e-7000-b4e0-f543d44f5a49', 4, 2, 'ana', 1, 1, 0, NULL, 9.90, 9.90),
	('ledger', '01a2a93d-196e-7000-b4e0-f543d44f5a49', 5, 2, 'bruno', 1, 1, 0, NULL, 9.90, 9.90),
	('ledger', '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 1, 0, 'school', 1900, 2, 1529.50, 1800, 1605.50, 76.00),
	('ledger', '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 2, 1, 'ana', 11, 1, 5.000, 11, 5.000, 0.000),
	('ledger', '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 3, 1, 'bruno', 400, 1, 50.000, 400, 50.000, 0.000),
	('ledger', '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 4, 2, 'ana', 1, 1, 9.90, 1, 9.90, 0.00),
	('ledger', '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 5, 2, 'bruno', NULL, 0, 9.90, 1, 0.00, -9.90),
	('ledger', '01a2a93d-1bfd-7000-9548-1116f3ba0803', 1, 0, 'school', 0, 0, 0, NULL, 10.00, 10.00),
	('ledger', '01a2a93d-1bfd-7000-9548-1116f3ba0803', 2, 2, 'ana', 1, 1, 0, NULL, 9.90, 9.90),
	('in-flight', '01a2a93d-3576-7000-81d2-dce48e9368ca', 1, 0, 'user', 150, 1, 0, NULL, 140.00, 140.00);

INSERT INTO public.billing_packages VALUES
	('01a2a93d-0d59-7002-b0b6-f7ff1576508a', 1, 'issuer', '{"type":"volume","interval":"monthly","enable":true,"settlement":"invoice","measure":"count","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25"},{"unitPrice":"0.80","unitCost":"0.20"}],"label":"Withdrawals","assetCode":"EUR","eventFilter":{"type":"ATM"},"accountId":"bank","debitAccountAlias":"bank","creditAccountAlias":"tenant","validFrom":"2026-03-01T00:00:00.000Z","validUntil":"2026-04-01T00:00:00.000Z","pricingId":"01a2a93d-0d59-7000-aba1-50a8cf9e0073"}', '2026-12-24 18:08:00.336+00'),
	('01a2a93d-0d59-7003-a467-0569642ad740', 1, 'issuer', '{"type":"volume","interval":"monthly","enable":true,"settlement":"invoice","collectorId":"01a2a93d-0d31-7000-8467-b98d7e2540a3","measure":"count","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25"},{"unitPrice":"0.80","unitCost":"0.20"}],"label":"Cards","assetCode":"EUR","accountId":"bank","debitAccountAlias":"bank","creditAccountAlias":"tenant","validFrom":"2026-03-01T00:00:00.000Z","validUntil":"2026-04-01T00:00:00.000Z","pricingId":"01a2a93d-0d59-7000-aba1-50a8cf9e0073"}', '2026-12-24 18:08:00.336+00'),
	('01a2a93d-1646-7000-ab6c-7068f52b376d', 1, 'ledger', '{"type":"volume","label":"Boletos","assetCode":"BRL","interval":"monthly","enable":true,"settlement":"invoice","eventFilter":{"type":"boleto"},"measure":"quantity","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00"},{"unitPrice":"0.80"}],"freeQuota":"50","discountTiers":[{"minQuantity":"1000","discountPercentage":"5"}],"debitAccountAlias":"school","creditAccountAlias":"@revenue"}', '2026-12-24 18:08:02.63+00'),
	('01a2a93d-165b-7000-89e8-fdb600524050', 1, 'ledger', '{"type":"volume","label":"Messages","assetCode":"CREDIT","interval":"monthly","enable":true,"settlement":"payload","eventFilter":{"type":"sms"},"measure":"quantity","countMode":"perAccount","pricingModel":"volume","tiers":[{"maxQuantity":"100","unitPrice":"2.000","blockSize":"10"},{"unitPrice":"1.500","blockSize":"10"}],"minimumCharge":"5.000","maximumCharge":"50.000","creditAccountAlias":"@revenue"}', '2026-12-24 18:08:02.651+00'),
	('01a2a93d-166f-7000-9c1b-bc803a44b17b', 1, 'ledger', '{"type":"maintenance","label":"Upkeep","assetCode":"BRL","interval":"monthly","enable":true,"settlement":"invoice","feeAmount":"9.90","maintenanceCreditAccount":"@revenue","accountTarget":{"segmentId":"personal"},"activeAt":"end"}', '2026-12-24 18:08:02.671+00'),
	('01a2a93d-167d-7000-a387-6bc30b1ea804', 1, 'ledger', '{"type":"maintenance","label":"Safe boxes","assetCode":"BRL","interval":"yearly","enable":true,"settlement":"invoice","feeAmount":"9.90","maintenanceCreditAccount":"@revenue","accountTarget":{"aliases":["dora"]},"activeAt":"end"}', '2026-12-24 18:08:02.685+00'),
	('01a2a93d-167d-7000-a387-6bc30b1ea804', 2, 'ledger', '{"type":"maintenance","label":"Safe boxes","assetCode":"BRL","interval":"yearly","enable":false,"settlement":"invoice","feeAmount":"9.90","maintenanceCreditAccount":"@revenue","accountTarget":{"aliases":["dora"]},"activeAt":"end"}', '2026-12-24 18:08:02.943+00'),
	('01a2a93d-2bf4-7000-a3bf-fdc3b8db5e1e', 1, 'in-flight', '{"type":"volume","label":"Calls","assetCode":"EUR","interval":"monthly","enable":true,"settlement":"invoice","eventFilter":{"type":"call"},"measure":"quantity","countMode":"perAccount","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00"},{"unitPrice":"0.80"}],"creditAccountAlias":"@revenue"}', '2026-12-24 18:08:08.18+00');

INSERT INTO public.billing_results VALUES
	('issuer', '2026-03', '01a2a93d-0d59-7002-b0b6-f7ff1576508a', 0, 1, '01a2a93d-11b5-7000-9458-4c22df7c0cfa', 0, '{"id":"01a2a93d-1248-7000-8c9e-351218027d23","kind":"charge","committed":true,"billingPackageId":"01a2a93d-0d59-7002-b0b6-f7ff1576508a","billingPackageLabel":"Withdrawals","billingType":"volume","assetCode":"EUR","totalNetAmount":"3.00","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"3.00","billedBefore":"0.00","steps":[{"description":"3 events","amount":null},{"description":"Tier 1: 3 × 1.00","amount":"3.00"},{"description":"Total","amount":"3.00"}],"excluded":{},"measure":"count","countMode":"perRoute","matchedEvents":3,"accountsWithUsage":1,"totalEvents":"3","freeQuotaUsed":"0","billableEvents":"3","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25","quantity":"3","amount":"3.00"}],"grossAmount":"3.00","discount":"0.00"},"source":{"runId":"01a2a93d-11b5-7000-9458-4c22df7c0cfa","position":0,"creditAccount":"tenant"}}'),
	('issuer', '2026-03', '01a2a93d-0d59-7003-a467-0569642ad740', 0, 1, '01a2a93d-11b5-7000-9458-4c22df7c0cfa', 1, '{"id":"01a2a93d-1248-7001-8587-6a87844d9d1a","kind":"charge","committed":true,"billingPackageId":"01a2a93d-0d59-7003-a467-0569642ad740","billingPackageLabel":"Cards","billingType":"volume","assetCode":"EUR","totalNetAmount":"140.00","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"140.00","billedBefore":"0.00","steps":[{"description":"150 events","amount":null},{"description":"Tier 1: 100 × 1.00","amount":"100.00"},{"description":"Tier 2: 50 × 0.80","amount":"40.00"},{"description":"Total","amount":"140.00"}],"excluded":{},"measure":"count","countMode":"perRoute","matchedEvents":0,"accountsWithUsage":0,"totalEvents":"150","freeQuotaUsed":"0","billableEvents":"150","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25","quantity":"100","amount":"100.00"},{"unitPrice":"0.80","unitCost":"0.20","quantity":"50","amount":"40.00"}],"grossAmount":"140.00","discount":"0.00"},"source":{"runId":"01a2a93d-11b5-7000-9458-4c22df7c0cfa","position":1,"creditAccount":"tenant"}}'),
	('ledger', '2026-03', '01a2a93d-1646-7000-ab6c-7068f52b376d', 0, 1, '01a2a93d-196e-7000-b4e0-f543d44f5a49', 0, '{"id":"01a2a93d-19b7-7000-9fb6-0e39c61e7fea","kind":"charge","committed":true,"billingPackageId":"01a2a93d-1646-7000-ab6c-7068f52b376d","billingPackageLabel":"Boletos","billingType":"volume","assetCode":"BRL","totalNetAmount":"1529.50","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"1529.50","billedBefore":"0.00","steps":[{"description":"1800 units − 50 free = 1750 billable","amount":null},{"description":"Tier 1: 500 × 1.20 + flat fee 10.00","amount":"610.00"},{"description":"Tier 2: 1250 × 0.80","amount":"1000.00"},{"description":"Discount: 5% of 1610.00","amount":"-80.50"},{"description":"Total","amount":"1529.50"}],"excluded":{},"measure":"quantity","countMode":"perRoute","matchedEvents":1,"accountsWithUsage":1,"totalEvents":"1800","freeQuotaUsed":"50","billableEvents":"1750","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00","quantity":"500","amount":"610.00"},{"unitPrice":"0.80","quantity":"1250","amount":"1000.00"}],"grossAmount":"1610.00","discount":"80.50"},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":0,"creditAccount":"@revenue"}}'),
	('ledger', '2026-03', '01a2a93d-165b-7000-89e8-fdb600524050', 0, 1, '01a2a93d-196e-7000-b4e0-f543d44f5a49', 1, '{"id":"01a2a93d-19b7-7001-a260-577fc13c6d42","kind":"charge","committed":true,"billingPackageId":"01a2a93d-165b-7000-89e8-fdb600524050","billingPackageLabel":"Messages","billingType":"volume","assetCode":"CREDIT","totalNetAmount":"55.000","totalAccounts":2,"metadata":{"billingPackageVersion":1,"netAmount":"55.000","billedBefore":"0.000","steps":[{"description":"411 units of 2 accounts","amount":null},{"description":"Tier 1: 2 (11 in started blocks of 10) × 2.000","amount":"4.000"},{"description":"Tier 2: 40 (400 in started blocks of 10) × 1.500","amount":"60.000"},{"description":"Minimums, caps and rounding","amount":"-9.000"},{"description":"Total","amount":"55.000"}],"excluded":{},"measure":"quantity","countMode":"perAccount","matchedEvents":2,"accountsWithUsage":2,"totalEvents":"411","freeQuotaUsed":"0","billableEvents":"411","pricingModel":"volume","tiers":[{"maxQuantity":"100","unitPrice":"2.000","blockSize":"10","quantity":"11","amount":"4.000"},{"unitPrice":"1.500","blockSize":"10","quantity":"400","amount":"60.000"}],"grossAmount":"64.000","discount":"0.000","minimumCharge":"5.000","maximumCharge":"50.000"},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":1,"creditAccount":"@revenue"}}'),
	('ledger', '2026-03', '01a2a93d-166f-7000-9c1b-bc803a44b17b', 0, 1, '01a2a93d-196e-7000-b4e0-f543d44f5a49', 2, '{"id":"01a2a93d-19b7-7002-972c-8f49a38ffdf2","kind":"charge","committed":true,"billingPackageId":"01a2a93d-166f-7000-9c1b-bc803a44b17b","billingPackageLabel":"Upkeep","billingType":"maintenance","assetCode":"BRL","totalNetAmount":"19.80","totalAccounts":2,"metadata":{"billingPackageVersion":1,"netAmount":"19.80","billedBefore":"0.00","steps":[{"description":"2 active accounts × 9.90","amount":"19.80"},{"description":"Total","amount":"19.80"}],"excluded":{"closed":1},"feeAmount":"9.90","activeAt":"end","activeAccounts":2},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":2,"creditAccount":"@revenue"}}'),
	('ledger', '2026-03', '01a2a93d-1646-7000-ab6c-7068f52b376d', 1, 1, '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 0, '{"id":"01a2a93d-1b81-7000-9e17-d5232d61bf06","kind":"adjustment","committed":true,"billingPackageId":"01a2a93d-1646-7000-ab6c-7068f52b376d","billingPackageLabel":"Boletos","billingType":"volume","assetCode":"BRL","totalNetAmount":"76.00","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"1605.50","billedBefore":"1529.50","steps":[{"description":"1900 units − 50 free = 1850 billable","amount":null},{"description":"Tier 1: 500 × 1.20 + flat fee 10.00","amount":"610.00"},{"description":"Tier 2: 1350 × 0.80","amount":"1080.00"},{"description":"Discount: 5% of 1690.00","amount":"-84.50"},{"description":"Billed before","amount":"-1529.50"},{"description":"Total","amount":"76.00"}],"excluded":{},"measure":"quantity","countMode":"perRoute","matchedEvents":2,"accountsWithUsage":1,"totalEvents":"1900","freeQuotaUsed":"50","billableEvents":"1850","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00","quantity":"500","amount":"610.00"},{"unitPrice":"0.80","quantity":"1350","amount":"1080.00"}],"grossAmount":"1690.00","discount":"84.50"},"source":{"runId":"01a2a93d-1b2e-7000-a287-2b4e66dffc32","position":0,"creditAccount":"@revenue"}}'),
	('ledger', '2026-03', '01a2a93d-166f-7000-9c1b-bc803a44b17b', 1, 1, '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 2, '{"id":"01a2a93d-1b81-7002-9824-c0eb851caff5","kind":"adjustment","committed":true,"billingPackageId":"01a2a93d-166f-7000-9c1b-bc803a44b17b","billingPackageLabel":"Upkeep","billingType":"maintenance","assetCode":"BRL","totalNetAmount":"-9.90","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"9.90","billedBefore":"19.80","steps":[{"description":"1 active account × 9.90","amount":"9.90"},{"description":"Billed before","amount":"-19.80"},{"description":"Total","amount":"-9.90"}],"excluded":{"closed":2},"feeAmount":"9.90","activeAt":"end","activeAccounts":1},"source":{"runId":"01a2a93d-1b2e-7000-a287-2b4e66dffc32","position":2,"creditAccount":"@revenue"}}'),
	('ledger', '2026-04', '01a2a93d-1646-7000-ab6c-7068f52b376d', 0, 1, '01a2a93d-1bfd-7000-9548-1116f3ba0803', 0, '{"id":"01a2a93d-1c47-7000-8239-1ea813625537","kind":"charge","committed":true,"billingPackageId":"01a2a93d-1646-7000-ab6c-7068f52b376d","billingPackageLabel":"Boletos","billingType":"volume","assetCode":"BRL","totalNetAmount":"10.00","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"10.00","billedBefore":"0.00","steps":[{"description":"0 units − 0 free = 0 billable","amount":null},{"description":"Tier 1: 0 × 1.20 + flat fee 10.00","amount":"10.00"},{"description":"Total","amount":"10.00"}],"excluded":{},"measure":"quantity","countMode":"perRoute","matchedEvents":0,"accountsWithUsage":0,"totalEvents":"0","freeQuotaUsed":"0","billableEvents":"0","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00","quantity":"0","amount":"10.00"}],"grossAmount":"10.00","discount":"0.00"},"source":{"runId":"01a2a93d-1bfd-7000-9548-1116f3ba0803","position":0,"creditAccount":"@revenue"}}'),
	('ledger', '2026-04', '01a2a93d-165b-7000-89e8-fdb600524050', 0, 1, '01a2a93d-1bfd-7000-9548-1116f3ba0803', 1, '{"id":"01a2a93d-1c48-7000-a7d2-56a86890c2bf","kind":"charge","committed":true,"billingPackageId":"01a2a93d-165b-7000-89e8-fdb600524050","billingPackageLabel":"Messages","billingType":"volume","assetCode":"CREDIT","totalNetAmount":"0.000","totalAccounts":0,"metadata":{"billingPackageVersion":1,"netAmount":"0.000","billedBefore":"0.000","steps":[{"description":"No usage in the period","amount":"0.000"},{"description":"Total","amount":"0.000"}],"excluded":{},"measure":"quantity","countMode":"perAccount","matchedEvents":0,"accountsWithUsage":0,"totalEvents":"0","freeQuotaUsed":"0","billableEvents":"0","pricingModel":"volume","tiers":[],"grossAmount":"0.000","discount":"0.000","minimumCharge":"5.000","maximumCharge":"50.000"},"source":{"runId":"01a2a93d-1bfd-7000-9548-1116f3ba0803","position":1,"creditAccount":"@revenue"}}'),
	('ledger', '2026-04', '01a2a93d-166f-7000-9c1b-bc803a44b17b', 0, 1, '01a2a93d-1bfd-7000-9548-1116f3ba0803', 2, '{"id":"01a2a93d-1c48-7001-b03f-eb4015ed1a75","kind":"charge","committed":true,"billingPackageId":"01a2a93d-166f-7000-9c1b-bc803a44b17b","billingPackageLabel":"Upkeep","billingType":"maintenance","assetCode":"BRL","totalNetAmount":"9.90","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"9.90","billedBefore":"0.00","steps":[{"description":"1 active account × 9.90","amount":"9.90"},{"description":"Total","amount":"9.90"}],"excluded":{"closed":2},"feeAmount":"9.90","activeAt":"end","activeAccounts":1},"source":{"runId":"01a2a93d-1bfd-7000-9548-1116f3ba0803","position":2,"creditAccount":"@revenue"}}');

INSERT INTO public.billing_run_packages VALUES
	('issuer', '01a2a93d-11b5-7000-9458-4c22df7c0cfa', 0, '01a2a93d-0d59-7002-b0b6-f7ff1576508a', 1, '01a2a93d-1248-7000-8c9e-351218027d23', 0, '{}', '{"quantity":"3","free":"0","billable":"3","gross":"3","discount":"0","amount":"3","due":"3","events":3,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"3","units":"3","accounts":1,"amount":"3"}}}'),
	('issuer', '01a2a93d-11b5-7000-9458-4c22df7c0cfa', 1, '01a2a93d-0d59-7003-a467-0569642ad740', 1, '01a2a93d-1248-7001-8587-6a87844d9d1a', 0, '{}', '{"quantity":"150","free":"0","billable":"150","gross":"140","discount":"0","amount":"140","due":"140","events":0,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"100","units":"100","accounts":1,"amount":"100"},"1":{"quantity":"50","units":"50","accounts":1,"amount":"40"}}}'),
	('ledger', '01a2a93d-17db-7000-8508-2b76439c2630', 0, '01a2a93d-1646-7000-ab6c-7068f52b376d', 1, '01a2a93d-183a-7000-a59a-1aa2479451e7', 0, '{}', '{"quantity":"1800","free":"50","billable":"1750","gross":"1610","discount":"80.5","amount":"1529.5","due":"1529.5","events":1,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"500","units":"500","accounts":1,"amount":"610"},"1":{"quantity":"1250","units":"1250","accounts":1,"amount":"1000"}}}'),
	('ledger', '01a2a93d-17db-7000-8508-2b76439c2630', 1, '01a2a93d-165b-7000-89e8-fdb600524050', 1, '01a2a93d-183a-7001-bf36-a1699f256c2c', 0, '{}', '{"quantity":"411","free":"0","billable":"411","gross":"64","discount":"0","amount":"55","due":"55","events":2,"accounts":2,"changedAccounts":2,"fees":2,"tiers":{"0":{"quantity":"11","units":"2","accounts":1,"amount":"4"},"1":{"quantity":"400","units":"40","accounts":1,"amount":"60"}}}'),
	('ledger', '01a2a93d-17db-7000-8508-2b76439c2630', 2, '01a2a93d-166f-7000-9c1b-bc803a44b17b', 1, '01a2a93d-183a-7002-a891-6268f0b4af7a', 0, '{"closed":1}', '{"quantity":"2","free":"0","billable":"2","gross":"19.8","discount":"0","amount":"19.8","due":"19.8","events":2,"accounts":2,"changedAccounts":2,"fees":2,"tiers":{"0":{"quantity":"2","units":"2","accounts":2,"amount":"19.8"}}}'),
	('ledger', '01a2a93d-196e-7000-b4e0-f543d44f5a49', 0, '01a2a93d-1646-7000-ab6c-7068f52b376d', 1, '01a2a93d-19b7-7000-9fb6-0e39c61e7fea', 0, '{}', '{"quantity":"1800","free":"50","billable":"1750","gross":"1610","discount":"80.5","amount":"1529.5","due":"1529.5","events":1,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"500","units":"500","accounts":1,"amount":"610"},"1":{"quantity":"1250","units":"1250","accounts":1,"amount":"1000"}}}'),
	('ledger', '01a2a93d-196e-7000-b4e0-f543d44f5a49', 1, '01a2a93d-165b-7000-89e8-fdb600524050', 1, '01a2a93d-19b7-7001-a260-577fc13c6d42', 0, '{}', '{"quantity":"411","free":"0","billable":"411","gross":"64","discount":"0","amount":"55","due":"55","events":2,"accounts":2,"changedAccounts":2,"fees":2,"tiers":{"0":{"quantity":"11","units":"2","accounts":1,"amount":"4"},"1":{"quantity":"400","units":"40","accounts":1,"amount":"60"}}}'),
	('ledger', '01a2a93d-196e-7000-b4e0-f543d44f5a49', 2, '01a2a93d-166f-7000-9c1b-bc803a44b17b', 1, '01a2a93d-19b7-7002-972c-8f49a38ffdf2', 0, '{"closed":1}', '{"quantity":"2","free":"0","billable":"2","gross":"19.8","discount":"0","amount":"19.8","due":"19.8","events":2,"accounts":2,"changedAccounts":2,"fees":2,"tiers":{"0":{"quantity":"2","units":"2","accounts":2,"amount":"19.8"}}}'),
	('ledger', '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 0, '01a2a93d-1646-7000-ab6c-7068f52b376d', 1, '01a2a93d-1b81-7000-9e17-d5232d61bf06', 1, '{}', '{"quantity":"1900","free":"50","billable":"1850","gross":"1690","discount":"84.5","amount":"1605.5","due":"76","events":2,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"500","units":"500","accounts":1,"amount":"610"},"1":{"quantity":"1350","units":"1350","accounts":1,"amount":"1080"}}}'),
	('ledger', '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 1, '01a2a93d-165b-7000-89e8-fdb600524050', 1, '01a2a93d-1b81-7001-b3d0-36717eede3e8', 1, '{}', '{"quantity":"411","free":"0","billable":"411","gross":"64","discount":"0","amount":"55","due":"0","events":2,"accounts":2,"changedAccounts":0,"fees":0,"tiers":{"0":{"quantity":"11","units":"2","accounts":1,"amount":"4"},"1":{"quantity":"400","units":"40","accounts":1,"amount":"60"}}}'),
	('ledger', '01a2a93d-1b2e-7000-a287-2b4e66dffc32', 2, '01a2a93d-166f-7000-9c1b-bc803a44b17b', 1, '01a2a93d-1b81-7002-9824-c0eb851caff5', 1, '{"closed":2}', '{"quantity":"1","free":"0","billable":"1","gross":"9.9","discount":"0","amount":"9.9","due":"-9.9","events":1,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"1","units":"1","accounts":1,"amount":"9.9"}}}'),
	('ledger', '01a2a93d-1bfd-7000-9548-1116f3ba0803', 0, '01a2a93d-1646-7000-ab6c-7068f52b376d', 1, '01a2a93d-1c47-7000-8239-1ea813625537', 0, '{}', '{"quantity":"0","free":"0","billable":"0","gross":"10","discount":"0","amount":"10","due":"10","events":0,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"0","units":"0","accounts":1,"amount":"10"}}}'),
	('ledger', '01a2a93d-1bfd-7000-9548-1116f3ba0803', 1, '01a2a93d-165b-7000-89e8-fdb600524050', 1, '01a2a93d-1c48-7000-a7d2-56a86890c2bf', 0, '{}', '{"quantity":"0","free":"0","billable":"0","gross":"0","discount":"0","amount":"0","due":"0","events":0,"accounts":0,"changedAccounts":0,"fees":0,"tiers":{}}'),
	('ledger', '01a2a93d-1bfd-7000-9548-1116f3ba0803', 2, '01a2a93d-166f-7000-9c1b-bc803a44b17b', 1, '01a2a93d-1c48-7001-b03f-eb4015ed1a75', 0, '{"closed":2}', '{"quantity":"1","free":"0","billable":"1","gross":"9.9","discount":"0","amount":"9.9","due":"9.9","events":1,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"1","units":"1","accounts":1,"amount":"9.9"}}}'),
	('in-flight', '01a2a93d-3576-7000-81d2-dce48e9368ca', 0, '01a2a93d-2bf4-7000-a3bf-fdc3b8db5e1e', 1, '01a2a93d-35c4-7000-86f8-6fedbe23a46a', 0, '{}', '{"quantity":"150","free":"0","billable":"150","gross":"140","discount":"0","amount":"140","due":"140","events":1,"accounts":1,"changedAccounts":1,"fees":1,"tiers":{"0":{"quantity":"100","units":"100","accounts":1,"amount":"100"},"1":{"quantity":"50","units":"50","accounts":1,"amount":"40"}}}');

INSERT INTO public.billing_runs VALUES
	('01a2a93d-3576-7000-81d2-dce48e9368ca', 'in-flight', '{"round":1,"period":{"name":"2026-03","interval":"monthly","start":"2026-03-01T00:00:00.000Z","end":"2026-04-01T00:00:00.000Z"},"commit":true,"skipped":[],"pages":[{"firstLine":1,"lastLine":1,"title":"Calls"}]}');

INSERT INTO public.collected_periods VALUES
	('issuer', '01a2a93d-0d21-7000-b8e9-202bbd54e2f5', '2026-03');

INSERT INTO public.collections VALUES
	('01a2a93d-0e02-7000-976c-2aa9a67cba1c', 'issuer', 'collected', NULL, false, 1, '{"at":"2026-12-24T18:08:00.660Z","durationMs":37,"status":200,"detail":""}', NULL),
	('01a2a93d-0e1b-7000-a0dd-dfe3fb380e6b', 'issuer', 'declined', NULL, false, 1, '{"at":"2026-12-24T18:08:00.669Z","durationMs":32,"status":402,"detail":""}', NULL),
	('01a2a93d-0e2a-7000-b653-69b6dd0b7953', 'issuer', 'collected', NULL, false, 1, '{"at":"2026-12-24T18:08:00.671Z","durationMs":30,"status":200,"detail":""}', NULL),
	('01a2a93d-0e36-7000-959f-13d1c31e2efd', 'issuer', 'collected', NULL, false, 1, '{"at":"2026-12-24T18:08:00.672Z","durationMs":30,"status":200,"detail":""}', NULL),
	('01a2a93d-0e41-7000-9509-74b202534f38', 'issuer', 'collected', NULL, false, 1, '{"at":"2026-12-24T18:08:00.673Z","durationMs":30,"status":200,"detail":""}', NULL),
	('01a2a93d-0f44-7000-82e0-be054444b4c1', 'issuer', 'collected', '01a2a93d-0e41-7000-9509-74b202534f38', false, 1, '{"at":"2026-12-24T18:08:00.957Z","durationMs":11,"status":200,"detail":""}', NULL),
	('01a2a93d-0f64-7000-917b-96763d5be41f', 'issuer', 'collected', '01a2a93d-0e02-7000-976c-2aa9a67cba1c', false, 1, '{"at":"2026-12-24T18:08:00.958Z","durationMs":11,"status":200,"detail":""}', NULL),
	('01a2a93d-10ca-7000-965e-6e420857901a', 'issuer', 'collected', NULL, false, 1, '{"at":"2026-12-24T18:08:01.244Z","durationMs":12,"status":200,"detail":""}', NULL),
	('01a2a93d-1349-7000-813e-863e6903b0cc', 'issuer', 'collected', NULL, false, 1, '{"at":"2026-12-24T18:08:01.876Z","durationMs":3,"status":200,"detail":""}', NULL);

INSERT INTO public.collectors VALUES
	('01a2a93d-0d21-7000-b8e9-202bbd54e2f5', 'issuer', '{"kind":"file","name":"Active cards","url":"http://127.0.0.1:42275/cards-{period}.csv","interval":"monthly","accountId":"bank","eventType":"card_active","mapping":{"balanceId":"balance","id":"card"},"enable":true}', '{"Authorization":"Bearer cards"}', '2026-12-24 18:08:00.289+00', '2026-12-24 18:08:00.289+00', '2026-12-24 18:08:00.289+00'),
	('01a2a93d-0d31-7000-8467-b98d7e2540a3', 'issuer', '{"kind":"http_query","name":"Card count","url":"http://127.0.0.1:42275/count","field":"data.activeCards"}', '{}', '2026-12-24 18:08:00.305+00', NULL, '2026-12-24 18:08:00.305+00');

INSERT INTO public.connectors VALUES
	('issuer', '01a2a93d-0cf8-7000-bcc1-d2672326effa', 'http://127.0.0.1:42275/fees', 'shared with the ledger', '2026-12-24 18:08:00.248+00');

INSERT INTO public.events VALUES
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:57.805+00', 12, false, 'acquirer', 'shared', 'payment', 'successful', 'shop', 100.00, 'EUR', 1, 'web', NULL, 'card', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-0380-7000-aeaa-eed7164518b5,01a2a93d-0380-7001-ad69-b95f66c1ccab,01a2a93d-0380-7002-93d1-b7ad8c7fa16d,01a2a93d-0380-7003-81f4-32df32325b98}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:57.844+00', 12, false, 'acquirer', 'keyed', 'payment', 'successful', 'shop', 100.00, 'EUR', 1, 'web', NULL, 'card', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-039e-7000-96df-5ff9da9c0312,01a2a93d-039e-7001-91f4-fc2f619df30b,01a2a93d-039e-7002-9dd8-03fc6db69ba8,01a2a93d-039e-7003-91e5-5a6b800f4d83}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:57.869+00', 12, false, 'acquirer', 'declined', 'payment', 'declined', 'shop', 20.00, 'EUR', 1, 'web', NULL, 'card', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-03ae-7000-8aa4-fb94d1990786,01a2a93d-03ae-7001-88d2-27c4fdc509fc,01a2a93d-03ae-7002-b910-d54395fb0d5d}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:57.89+00', 12, false, 'acquirer', 'risky', 'payment', 'successful', 'kiosk', 40.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"region": "INTER", "stored": true, "attempt": 2}', NULL, NULL, NULL, '{01a2a93d-03c3-7000-939c-0e2ffb6dc968,01a2a93d-03c3-7001-96f1-86f5846a748b,01a2a93d-03c3-7002-8875-81513cfe6851}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:57.907+00', 12, false, 'acquirer', 'disputed', 'chargeback', 'successful', 'shop', 30.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-03d3-7000-bc14-be05e606dea0}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:57.913+00', 12, false, 'acquirer', 'amex', 'payment', 'successful', 'boutique', 100.00, 'USD', 1, NULL, NULL, 'ecomm', 'amex', NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-03da-7000-8e2c-d5536c216f87,01a2a93d-03da-7001-84f4-b250bf3ecd8f}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:57.927+00', 12, false, 'acquirer', 'overridden', 'payment', 'successful', 'boutique', 100.00, 'USD', 1, NULL, NULL, 'ecomm', 'visa', NULL, NULL, NULL, NULL, '{}', NULL, '{"overrides":[{"name":"gift_wrap","amount":"1.50"},{"name":"platform_fee","amount":"0.00"}]}', NULL, '{01a2a93d-03e8-7000-b2cd-6282a9fa4563,01a2a93d-03e8-7001-8934-c265f85f8bd5,01a2a93d-03e8-7002-a658-21306503ba40}'),
	('2026-03-20 12:00:00+00', '2026-12-24 18:07:57.94+00', 12, false, 'acquirer', 'refund', 'refund', 'successful', 'shop', 50.00, 'EUR', 1, 'web', NULL, 'card', NULL, NULL, NULL, NULL, NULL, '{}', 'shared', '{"returns":[{"name":"processing_fee","amount":"1.45"}]}', NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:57.958+00', 12, false, 'acquirer', 'mistaken', 'payment', 'successful', 'shop', 60.00, 'EUR', 1, 'web', NULL, 'card', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-0406-7000-b03e-e67a8d700fce,01a2a93d-0406-7001-a50b-d7728696257c,01a2a93d-0406-7002-a33a-8560eff6a8c9,01a2a93d-0406-7003-9063-13856fdc7ec1}'),
	('2026-03-14 09:15:00+00', '2026-12-24 18:07:58.194+00', 12, false, 'acquirer', '0071', 'payment', 'successful', 'kiosk', 34.50, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"cardType": "gold"}', NULL, NULL, NULL, '{01a2a93d-0508-7000-ac43-9367a7ebb4af,01a2a93d-0509-7000-b07b-d7a36e26c33e}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:59.007+00', 15, false, 'acquirer', 'late', 'payment', 'successful', 'kiosk', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-0829-7000-b96c-3752aca9d956,01a2a93d-0829-7001-a33a-3cd708af6d33}'),
	('2026-04-10 12:00:00+00', '2026-12-24 18:07:59.029+00', 15, false, 'acquirer', 'april', 'payment', 'successful', 'shop', 200.00, 'EUR', 1, 'web', NULL, 'card', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-0836-7000-83b2-80b1549178c1,01a2a93d-0836-7001-8716-bada71e0bb0d,01a2a93d-0836-7002-aa4c-31fb916f153f,01a2a93d-0836-7003-b78f-1dc2ede241ae}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:07:59.463+00', 18, false, 'acquirer', 'later', 'payment', 'successful', 'kiosk', 10.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-09f2-7000-aaf0-8cc5d090ecb7,01a2a93d-09f2-7001-86ba-811c9e215286}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:00.426+00', 4, false, 'issuer', 'free', 'ATM', 'successful', 'bank', 50.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b1', 'PLN', '{"userId": "u1"}', NULL, NULL, NULL, '{01a2a93d-0dee-7000-ae02-1225a1ccd361}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:00.507+00', 4, false, 'issuer', 'converted', 'ATM', 'successful', 'bank', 50.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b1', 'PLN', '{"userId": "u1"}', NULL, NULL, NULL, '{01a2a93d-0e02-7000-976c-2aa9a67cba1c}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:00.527+00', 4, false, 'issuer', 'unpaid', 'ATM', 'successful', 'bank', 200.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'empty', 'PLN', '{"userId": "u1"}', NULL, NULL, NULL, '{01a2a93d-0e1b-7000-a0dd-dfe3fb380e6b}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:00.548+00', 4, false, 'issuer', 'partly-free', 'FX', 'successful', 'bank', 230.00, 'USD', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b1', 'PLN', '{"userId": "u1"}', NULL, NULL, NULL, '{01a2a93d-0e2a-7000-b653-69b6dd0b7953}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:00.562+00', 4, false, 'issuer', 'rewarded', 'purchase', 'successful', 'bank', 80.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b1', 'PLN', '{"userId": "u1"}', NULL, NULL, NULL, '{01a2a93d-0e36-7000-959f-13d1c31e2efd,01a2a93d-0e36-7001-8c65-1a377bdda70b}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:00.572+00', 4, false, 'issuer', 'voided', 'ATM', 'successful', 'bank', 300.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b1', 'PLN', '{"userId": "u1"}', NULL, NULL, NULL, '{01a2a93d-0e41-7000-9509-74b202534f38}'),
	('2026-12-24 18:08:00.866+00', '2026-12-24 18:08:00.866+00', 4, true, 'issuer', 'back', 'refund', 'successful', 'bank', 50.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b1', 'PLN', '{"userId": "u1"}', 'converted', '{"returns":[{"name":"ATM","amount":"4.32"}]}', NULL, NULL),
	('2026-03-01 00:00:00+00', '2026-12-24 18:08:01.215+00', 4, false, 'issuer', '01a2a93d-0d21-7000-b8e9-202bbd54e2f5:2026-03:c1', 'card_active', 'successful', 'bank', NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b1', NULL, '{"form": "physical"}', NULL, NULL, NULL, '{01a2a93d-10ca-7000-965e-6e420857901a}'),
	('2026-03-01 00:00:00+00', '2026-12-24 18:08:01.215+00', 4, false, 'issuer', '01a2a93d-0d21-7000-b8e9-202bbd54e2f5:2026-03:c2', 'card_active', 'successful', 'bank', NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b2', NULL, '{"form": "virtual"}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:01.853+00', 6, false, 'issuer', 'late', 'purchase', 'successful', 'bank', 40.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'b1', 'PLN', '{"userId": "u1"}', NULL, NULL, NULL, '{01a2a93d-1349-7000-813e-863e6903b0cc,01a2a93d-1349-7001-8d06-76b4fe6e85e0}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:02.581+00', 3, false, 'ledger', 'donation', 'transfer', 'successful', '@charity', 4000.00, 'BRL', 1, NULL, NULL, NULL, NULL, 'donation', NULL, NULL, NULL, '{"status": "APPROVED", "campaign": "spring"}', NULL, '{"transfer":{"segmentId":null,"transaction":{"route":"donation","metadata":{"campaign":"spring"},"send":{"asset":"BRL","value":"4000.00","source":{"from":[{"accountAlias":"@charity","amount":{"asset":"BRL","value":"2000.00"}},{"accountAlias":"@ana","amount":{"asset":"BRL","value":"1600.00"}},{"accountAlias":"@rui","amount":{"asset":"BRL","value":"400.00"}}]},"distribute":{"to":[{"accountAlias":"@school","amount":{"asset":"BRL","value":"4000.00"}}]}}}}}', '{"packageId":"01a2a93d-15ea-7000-a2cd-51386625c293","transaction":{"route":"donation","metadata":{"campaign":"spring"},"send":{"asset":"BRL","value":"4026.08","source":{"from":[{"accountAlias":"@charity","amount":{"asset":"BRL","value":"2000.00"}},{"accountAlias":"@ana","amount":{"asset":"BRL","value":"1620.87"}},{"accountAlias":"@rui","amount":{"asset":"BRL","value":"405.21"}}]},"distribute":{"to":[{"accountAlias":"@school","amount":{"asset":"BRL","value":"3760.00"}},{"accountAlias":"@revenue","amount":{"asset":"BRL","value":"26.08"}},{"accountAlias":"@tax","amount":{"asset":"BRL","value":"240.00"}}]}}},"fees":[{"name":"admin","feeLabel":"Admin","amount":"16.00","isDeductibleFrom":false,"creditAccount":"@revenue","shares":[{"accountAlias":"@ana","amount":"12.80"},{"accountAlias":"@rui","amount":"3.20"}]},{"name":"tax","feeLabel":"Tax","amount":"240.00","isDeductibleFrom":true,"creditAccount":"@tax","shares":[{"accountAlias":"@school","amount":"240.00"}]},{"name":"cover","feeLabel":"Cover","amount":"10.08","isDeductibleFrom":false,"creditAccount":"@revenue","shares":[{"accountAlias":"@ana","amount":"8.07"},{"accountAlias":"@rui","amount":"2.01"}]}]}', '{01a2a93d-1618-7000-bd62-03c0e1f97040,01a2a93d-1618-7001-adfd-14ce024d4284,01a2a93d-1618-7002-8f77-9559a1abb216,01a2a93d-1618-7003-b815-eb2dc8dce6c4,01a2a93d-1618-7004-8554-25f8577ff13c}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:02.964+00', 4, false, 'ledger', 'boletos', 'boleto', 'successful', 'school', NULL, NULL, 1800, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:02.99+00', 4, false, 'ledger', 'few-messages', 'sms', 'successful', 'ana', NULL, NULL, 11, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:02.997+00', 4, false, 'ledger', 'many-messages', 'sms', 'successful', 'bruno', NULL, NULL, 400, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:03.701+00', 6, false, 'ledger', 'late-boletos', 'boleto', 'successful', 'school', NULL, NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:04.891+00', 2, false, 'misstated', 'won-pay', 'payment', 'successful', 'won', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-1f1b-7000-83cb-8888b71039d1}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:04.895+00', 2, false, 'misstated', 'won-dispute', 'chargeback', 'successful', 'won', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-1f1f-7000-987e-0ecaa9e285e7}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:04.902+00', 2, false, 'misstated', 'won-back', 'chargeback_reversal', 'successful', 'won', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.073+00', 3, false, 'misstated', 'failed-pay', 'payment', 'successful', 'failed', 50.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-1fd1-7000-8d1b-6f59031e5caf}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.083+00', 3, false, 'misstated', 'failed-back', 'payment_reversal', 'successful', 'failed', 50.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.088+00', 3, false, 'misstated', 'failed-voided', 'payment_reversal', 'successful', 'failed', 7.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.276+00', 4, false, 'misstated', 'waiting-pay', 'payment', 'successful', 'waiting', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-209c-7000-a5a1-6835e7cd70f8}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.282+00', 4, false, 'misstated', 'waiting-refund', 'refund', 'successful', 'waiting', 40.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.48+00', 5, false, 'misstated', 'waiting-back', 'refund_reversal', 'successful', 'waiting', 40.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.487+00', 5, false, 'misstated', 'shouting-pay', 'Payment', 'successful', 'shouting', 30.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.682+00', 6, false, 'misstated', 'cash-out', 'ATM', 'successful', 'cash', 200.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-16 12:00:00+00', '2026-12-24 18:08:05.69+00', 6, false, 'misstated', 'cash-back', 'refund', 'successful', 'cash', 200.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', 'cash-out', NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:05.867+00', 7, false, 'misstated', 'halved-pay', 'payment', 'successful', 'halved', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-22ec-7000-9758-4c445f808507}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:06.352+00', 10, false, 'misstated', 'bonus-pay', 'payment', 'successful', 'bonus', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-24dc-7000-9824-940872c9094b,01a2a93d-24dc-7001-a5e1-15a40461bc76}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:06.433+00', 11, false, 'misstated', 'cased-pay', 'payment', 'successful', 'cased', 100.00, 'EUR', 1, NULL, NULL, NULL, 'AMEX', NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-2522-7000-8e76-c9330803d11c}'),
	('2026-03-15 10:00:00+00', '2026-12-24 18:08:06.594+00', 11, false, 'misstated', 'txn_1', 'payment', 'successful', 'stripe-shop', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"fee": "3.20", "charge_id": "ch_1", "source_id": "ch_1"}', NULL, NULL, NULL, '{01a2a93d-25da-7000-9386-37cba9ac9596}'),
	('2026-03-16 10:00:00+00', '2026-12-24 18:08:06.594+00', 11, false, 'misstated', 'txn_2', 'refund', 'successful', 'stripe-shop', 30.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"fee": "0.00", "charge_id": "ch_1", "source_id": "re_1"}', NULL, NULL, NULL, NULL),
	('2026-03-17 10:00:00+00', '2026-12-24 18:08:06.594+00', 11, false, 'misstated', 'txn_3', 'chargeback', 'successful', 'stripe-shop', 70.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"fee": "15.00", "charge_id": "ch_1", "source_id": "dp_1"}', NULL, NULL, NULL, '{01a2a93d-25da-7001-bac0-1b49bbe5fdc5}'),
	('2026-03-16 10:00:00+00', '2026-12-24 18:08:06.843+00', 11, false, 'misstated', 'PSP1-Refunded-MOD2', 'refund', 'successful', 'adyen-shop', 30.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"grossDebitGc": "30.00", "merchantReference": "order-1", "modificationReference": "MOD2"}', NULL, NULL, NULL, NULL),
	('2026-03-15 10:00:00+00', '2026-12-24 18:08:06.843+00', 11, false, 'misstated', 'PSP1-Settled-MOD1', 'payment', 'successful', 'adyen-shop', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"merchantReference": "order-1", "modificationReference": "MOD1"}', NULL, NULL, NULL, '{01a2a93d-26c4-7000-85a9-3fbed6498b8c}'),
	('2026-03-15 10:00:00+00', '2026-12-24 18:08:07.018+00', 11, false, 'misstated', 'PP1', 'payment', 'successful', 'paypal-shop', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"fee": "-3.20", "status": "Completed"}', NULL, NULL, NULL, '{01a2a93d-2771-7000-8f34-2fb7c305badc}'),
	('2026-03-16 10:00:00+00', '2026-12-24 18:08:07.018+00', 11, false, 'misstated', 'PP2', 'refund', 'successful', 'paypal-shop', 30.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"fee": "0.00", "status": "Completed", "referenceTxnId": "PP1"}', NULL, NULL, NULL, NULL),
	('2026-03-15 10:00:00+00', '2026-12-24 18:08:07.172+00', 11, false, 'misstated', 'plain-pay', 'payment', 'successful', 'plain-shop', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-280a-7000-9321-dd1c56418ba2}'),
	('2026-03-16 10:00:00+00', '2026-12-24 18:08:07.172+00', 11, false, 'misstated', 'plain-refund', 'refund', 'successful', 'plain-shop', 30.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"originalEventId": "plain-pay"}', NULL, NULL, NULL, NULL),
	('2026-03-17 10:00:00+00', '2026-12-24 18:08:07.374+00', 11, false, 'misstated', 'row-0dc666de33ab92a94c2cb1dd-1', 'Refund_Reversal', 'successful', 'idless-shop', 30.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"originalEventId": "idless-refund"}', NULL, NULL, NULL, NULL),
	('2026-03-16 10:00:00+00', '2026-12-24 18:08:07.374+00', 11, false, 'misstated', 'row-5ac247101b934f9171e66118-1', 'refund', 'successful', 'idless-shop', 30.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"originalEventId": "idless-pay"}', NULL, NULL, NULL, NULL),
	('2026-03-15 10:00:00+00', '2026-12-24 18:08:07.374+00', 11, false, 'misstated', 'row-9b336c40130f534955ecfd11-1', 'payment', 'successful', 'idless-shop', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-28d5-7000-a81d-e77ebac047e5}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:08.185+00', 2, false, 'in-flight', 'calls', 'call', 'successful', 'user', NULL, NULL, 150, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, NULL),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:08.194+00', 2, false, 'in-flight', 'before-cut-off', 'payment', 'successful', 'settling', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-2c03-7000-8754-1b62a7c89b1c}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:11.017+00', 4, false, 'in-flight', 'first', 'payment', 'successful', 'long', 100.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-37c8-7000-ad86-2317d8133b94}'),
	('2026-03-15 12:00:00+00', '2026-12-24 18:08:11.466+00', 4, false, 'in-flight', 'after-cut-off', 'payment', 'successful', 'settling', 50.00, 'EUR', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, NULL, '{01a2a93d-38d5-7000-a886-de7cfe292c43}');

INSERT INTO public.fee_packages VALUES
	('01a2a93d-15ea-7000-a2cd-51386625c293', 1, 'ledger', '{"feeGroupLabel":"Donations","transactionRoute":"donation","minimumAmount":"100","waivedAccounts":["@charity"],"enable":true,"fees":{"admin":{"feeLabel":"Admin","calculationModel":{"applicationRule":"flatFee","calculations":[{"type":"flat","value":"16.00"}]},"referenceAmount":"originalAmount","priority":1,"isDeductibleFrom":false,"creditAccount":"@revenue"},"tax":{"feeLabel":"Tax","calculationModel":{"applicationRule":"percentual","calculations":[{"type":"percentage","value":"6"}]},"referenceAmount":"originalAmount","priority":2,"isDeductibleFrom":true,"creditAccount":"@tax"},"cover":{"feeLabel":"Cover","calculationModel":{"applicationRule":"maxBetweenTypes","calculations":[{"type":"flat","value":"1"},{"type":"percentage","value":"0.5"}]},"referenceAmount":"afterFeesAmount","priority":3,"isDeductibleFrom":false,"creditAccount":"@revenue"}}}', false, 3, '2026-12-24 18:08:02.538+00'),
	('01a2a93d-15ea-7000-a2cd-51386625c293', 2, 'ledger', '{"feeGroupLabel":"Donations","transactionRoute":"donation","minimumAmount":"100","maximumAmount":"10000","waivedAccounts":["@charity"],"enable":true,"fees":{"admin":{"feeLabel":"Admin","calculationModel":{"applicationRule":"flatFee","calculations":[{"type":"flat","value":"16.00"}]},"referenceAmount":"originalAmount","priority":1,"isDeductibleFrom":false,"creditAccount":"@revenue"},"tax":{"feeLabel":"Tax","calculationModel":{"applicationRule":"percentual","calculations":[{"type":"percentage","value":"6"}]},"referenceAmount":"originalAmount","priority":2,"isDeductibleFrom":true,"creditAccount":"@tax"},"cover":{"feeLabel":"Cover","calculationModel":{"applicationRule":"maxBetweenTypes","calculations":[{"type":"flat","value":"1"},{"type":"percentage","value":"0.5"}]},"referenceAmount":"afterFeesAmount","priority":3,"isDeductibleFrom":false,"creditAccount":"@revenue"}}}', false, 4, '2026-12-24 18:08:02.608+00');

INSERT INTO public.fee_schedules VALUES
	('01a2a93c-ffe9-7000-8f25-275f09a8fc5e', 'acquirer', 'Standard', 'active', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"successful","currency":"EUR","price":{"fixed":"0.30","percent":"2.9"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"chargeback_fee","transactionType":"chargeback","outcome":"any","currency":"EUR","price":{"fixed":"15.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:07:56.904+00'),
	('01a2a93d-0068-7000-a3bf-2df268574b4f', 'acquirer', 'Provider', 'active', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"0.12","percent":"1.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:07:57.032+00'),
	('01a2a93d-00c3-7000-b5f1-e2b210605ea7', 'acquirer', 'Platform', 'active', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"0.2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:07:57.123+00'),
	('01a2a93d-00fa-7000-8e92-a94808af7200', 'acquirer', 'Referral', 'active', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"basisPoints":30},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:07:57.178+00'),
	('01a2a93d-0124-7000-ab50-6c7bf62f41c0', 'acquirer', 'Risk', 'active', 'schedule', '[{"name":"risk_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"1","min":"0.50","max":"5.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:07:57.219+00'),
	('01a2a93d-017d-7000-a2cc-eec25e655300', 'acquirer', 'processing_ecomm of boutique', 'active', 'fee_configuration', '[{"name":"processing_fee","outcome":"any","currency":"USD","price":{"fixed":"0.25","percent":"2.75"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"USD"}]', '2026-12-24 18:07:57.288+00'),
	('01a2a93d-0190-7000-8585-7fb6706cf2db', 'acquirer', 'amex_brand_ecomm of boutique', 'active', 'fee_configuration', '[{"name":"processing_fee","outcome":"any","currency":"USD","price":{"fixed":"0.25","percent":"3.25"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"USD"}]', '2026-12-24 18:07:57.325+00'),
	('01a2a93d-01a8-7000-819f-4d32d72e95f1', 'acquirer', 'platform of boutique', 'active', 'fee_configuration', '[{"name":"platform_fee","outcome":"any","currency":"USD","price":{"percent":"1"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"USD"}]', '2026-12-24 18:07:57.349+00'),
	('01a2a93d-01bd-7000-aeef-80d387827e10', 'acquirer', 'Flat', 'draft', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"3"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:07:57.373+00'),
	('01a2a93d-0d50-7000-8bfd-588101f475d9', 'issuer', 'Cards 2026', 'active', 'pricing', '[{"name":"ATM","transactionType":"ATM","outcome":"any","price":{"percent":"1.5","min":"2.00"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","freeTier":{"count":1,"per":"monthly","actor":"userId"},"description":"ATM withdrawal fee","linkTransaction":true},{"name":"FX","transactionType":"FX","outcome":"any","price":{"percent":"2"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","freeTier":{"amount":"100.00","per":"lifetime","actor":"userId"},"linkTransaction":true},{"name":"Cashback","transactionType":"purchase","outcome":"any","price":{"percent":"1"},"feeCurrency":"EUR","settlement":"instant","direction":"cashback","linkTransaction":true},{"name":"Authorization","transactionType":"purchase","outcome":"any","price":{"fixed":"0.0225"},"cost":{"fixed":"0.01"},"feeCurrency":"EUR","settlement":"invoice","direction":"charge","linkTransaction":true},{"name":"Card upkeep","transactionType":"card_active","outcome":"any","filter":{"form":"physical"},"price":{"fixed":"1.00"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","linkTransaction":true}]', '2026-12-24 18:08:00.336+00'),
	('01a2a93d-1ee2-7000-a3cc-004a31b03dab', 'misstated', 'Standard', 'active', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"chargeback_fee","transactionType":"chargeback","outcome":"any","currency":"EUR","price":{"fixed":"20.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:08:04.834+00'),
	('01a2a93d-2467-7000-b9f1-cb59bf861628', 'misstated', 'Bonus', 'active', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"10.00"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"bonus","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"40.00"},"settlement":"net","direction":"cashback","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:08:06.247+00'),
	('01a2a93d-24e9-7000-b98c-f653a5894552', 'misstated', 'Cased', 'active', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","filter":{"cardBrand":"amex"},"price":{"percent":"3.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:08:06.376+00'),
	('01a2a93d-2bdb-7000-bf2a-9680d041bd5b', 'in-flight', 'Standard', 'active', 'schedule', '[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}]', '2026-12-24 18:08:08.154+00');

INSERT INTO public.fee_totals VALUES
	('acquirer', '2026-04-01 00:00:00+00', 'EUR', 6117, 31.00, 3.10),
	('acquirer', '2026-03-22 00:00:00+00', 'EUR', 6117, 10.00, 1.00),
	('acquirer', '2026-03-01 00:00:00+00', 'EUR', 6117, 0, 100.00),
	('acquirer', '2026-03-15 12:00:00+00', 'USD', 6054, 9.00, 0),
	('acquirer', '2026-12-24 18:00:00+00', 'EUR', 6054, -3.49, -1.32),
	('acquirer', '2026-03-14 09:15:00+00', 'EUR', 6117, 1.30, 0.07),
	('acquirer', '2026-12-24 18:00:00+00', 'EUR', 6094, 1.00, 0),
	('acquirer', '2026-04-10 12:00:00+00', 'EUR', 6054, 6.10, 4.12),
	('acquirer', '2026-03-31 23:45:00+00', 'EUR', 6094, 18.54, 0),
	('acquirer', '2026-12-24 18:00:00+00', 'EUR', 6117, 1.00, 0),
	('acquirer', '2026-03-15 12:00:00+00', 'EUR', 6054, 29.19, 6.38),
	('issuer', '2026-12-24 18:00:00+00', 'PLN', 6117, -12.96, 0),
	('issuer', '2026-12-24 18:00:00+00', 'PLN', 6054, -23.76, 0),
	('issuer', '2026-03-01 00:00:00+00', 'EUR', 6117, 2001.00, 0),
	('issuer', '2026-03-31 23:45:00+00', 'EUR', 6094, 143.00, 35.75),
	('issuer', '2026-03-15 12:00:00+00', 'PLN', 6054, 44.49, 0),
	('issuer', '2026-03-15 12:00:00+00', 'EUR', 6054, 0.0450, 0.02),
	('ledger', '2026-03-15 12:00:00+00', 'BRL', 6054, 266.08, 0),
	('ledger', '2026-04-01 02:45:00+00', 'CREDIT', 6117, 55.000, 0),
	('ledger', '2026-04-01 02:45:00+00', 'BRL', 6117, 1615.40, 0),
	('ledger', '2026-05-01 02:45:00+00', 'BRL', 6117, 19.90, 0),
	('misstated', '2026-12-24 18:00:00+00', 'EUR', 6054, -2.00, 0),
	('misstated', '2026-03-15 12:00:00+00', 'EUR', 6054, -1.00, 0),
	('misstated', '2026-03-17 10:00:00+00', 'EUR', 6094, 20.00, 0),
	('misstated', '2026-03-15 10:00:00+00', 'EUR', 6094, 10.00, 0),
	('misstated', '2026-03-31 23:45:00+00', 'EUR', 6094, 55.00, 0),
	('in-flight', '2026-03-15 12:00:00+00', 'EUR', 6864, 2.00, 0),
	('in-flight', '2026-03-15 12:00:00+00', 'EUR', 6054, 3.00, 0);

INSERT INTO public.fees VALUES
	('01a2a93d-0365-7000-8841-5a7b5461d544', '2026-03-01 00:00:00+00', 12, 'acquirer', 'charge', 'platform', 'Licence', 100.00, 'EUR', 'invoice', 'charge', NULL, 'tenant', 'platform', NULL, '2026-03', '01a2a93d-0242-7000-a067-5347f1dc5879', '{"instrument":"recurrent","amount":"100.00"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","quantity":"1","unitPrice":"0","unitCost":"100.00","income":"0","cost":"100.00"}]'),
	('01a2a93d-0367-7000-a857-45826707116b', '2026-03-22 00:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'Access', 10.00, 'EUR', 'invoice', 'charge', 'shop', 'payer:shop', 'tenant', NULL, '2026-03', '01a2a93d-01dc-7000-a003-187b39711da0', '{"instrument":"recurrent","amount":"31.00","days":{"charged":10,"of":31}}', NULL, NULL, NULL, NULL, 1.00, '[{"group":"Fixed","quantity":"1","income":"10.00","cost":"1.00","unitPrice":"10.00","unitCost":"1.00"}]'),
	('01a2a93d-0368-7000-9afd-9f45239da4c0', '2026-04-01 00:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'Access', 31.00, 'EUR', 'invoice', 'charge', 'shop', 'payer:shop', 'tenant', NULL, '2026-04', '01a2a93d-01dc-7000-a003-187b39711da0', '{"instrument":"recurrent","amount":"31.00"}', NULL, NULL, NULL, NULL, 3.10, '[{"group":"Fixed","quantity":"1","income":"31.00","cost":"3.10","unitPrice":"31.00","unitCost":"3.10"}]'),
	('01a2a93d-0380-7000-aeaa-eed7164518b5', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'processing_fee', 3.20, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', 'shared', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0380-7001-ad69-b95f66c1ccab', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'provider', 'processing_fee', 1.62, 'EUR', 'net', 'charge', 'shop', NULL, NULL, 'shared', NULL, '01a2a93d-0087-7000-9fc6-05e674d0feea', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0380-7002-93d1-b7ad8c7fa16d', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'platform', 'processing_fee', 0.20, 'EUR', 'net', 'charge', 'shop', 'tenant', 'platform', 'shared', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0380-7003-81f4-32df32325b98', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'partner', 'processing_fee', 0.30, 'EUR', 'net', 'charge', 'shop', 'tenant', 'partner:agent', 'shared', NULL, '01a2a93d-0110-7000-9b35-2d5e42e95fa5', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-039e-7000-96df-5ff9da9c0312', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'processing_fee', 3.20, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', 'keyed', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-039e-7001-91f4-fc2f619df30b', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'provider', 'processing_fee', 1.62, 'EUR', 'net', 'charge', 'shop', NULL, NULL, 'keyed', NULL, '01a2a93d-0087-7000-9fc6-05e674d0feea', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-039e-7002-9dd8-03fc6db69ba8', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'platform', 'processing_fee', 0.20, 'EUR', 'net', 'charge', 'shop', 'tenant', 'platform', 'keyed', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-039e-7003-91e5-5a6b800f4d83', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'partner', 'processing_fee', 0.30, 'EUR', 'net', 'charge', 'shop', 'tenant', 'partner:agent', 'keyed', NULL, '01a2a93d-0110-7000-9b35-2d5e42e95fa5', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03ae-7000-8aa4-fb94d1990786', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'provider', 'processing_fee', 0.42, 'EUR', 'net', 'charge', 'shop', NULL, NULL, 'declined', NULL, '01a2a93d-0087-7000-9fc6-05e674d0feea', '{"instrument":"schedule","rule":0,"base":"20.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03ae-7001-88d2-27c4fdc509fc', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'platform', 'processing_fee', 0.04, 'EUR', 'net', 'charge', 'shop', 'tenant', 'platform', 'declined', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"20.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03ae-7002-b910-d54395fb0d5d', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'partner', 'processing_fee', 0.06, 'EUR', 'net', 'charge', 'shop', 'tenant', 'partner:agent', 'declined', NULL, '01a2a93d-0110-7000-9b35-2d5e42e95fa5', '{"instrument":"schedule","rule":0,"base":"20.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03c3-7000-939c-0e2ffb6dc968', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'risk_fee', 0.50, 'EUR', 'net', 'charge', 'kiosk', 'payer:kiosk', 'tenant', 'risky', NULL, '01a2a93d-0145-7000-8518-4319221847f3', '{"instrument":"schedule","rule":0,"base":"40.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03c3-7001-96f1-86f5846a748b', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'processing_fee', 1.46, 'EUR', 'net', 'charge', 'kiosk', 'payer:kiosk', 'tenant', 'risky', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":0,"base":"40.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03c3-7002-8875-81513cfe6851', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'platform', 'processing_fee', 0.08, 'EUR', 'net', 'charge', 'kiosk', 'tenant', 'platform', 'risky', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"40.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03d3-7000-bc14-be05e606dea0', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'chargeback_fee', 15.00, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', 'disputed', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":1}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03da-7000-8e2c-d5536c216f87', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'processing_fee', 3.50, 'USD', 'net', 'charge', 'boutique', 'payer:boutique', 'tenant', 'amex', NULL, '01a2a93d-0195-7000-85d7-e047c6914ae3', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03da-7001-84f4-b250bf3ecd8f', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'platform_fee', 1.00, 'USD', 'net', 'charge', 'boutique', 'payer:boutique', 'tenant', 'amex', NULL, '01a2a93d-01b1-7000-9e85-78c2f8970f8c', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03e8-7000-b2cd-6282a9fa4563', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'processing_fee', 3.00, 'USD', 'net', 'charge', 'boutique', 'payer:boutique', 'tenant', 'overridden', NULL, '01a2a93d-0181-7000-a670-168d1241ddef', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03e8-7001-8934-c265f85f8bd5', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'gift_wrap', 1.50, 'USD', 'net', 'charge', 'boutique', 'payer:boutique', 'tenant', 'overridden', NULL, NULL, '{"instrument":"override","sent":"1.50","sentCurrency":"USD"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03e8-7002-a658-21306503ba40', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'platform_fee', 0.00, 'USD', 'net', 'charge', 'boutique', 'payer:boutique', 'tenant', 'overridden', NULL, NULL, '{"instrument":"override","sent":"0.00","sentCurrency":"USD","displaced":{"assignmentId":"01a2a93d-01b1-7000-9e85-78c2f8970f8c","rule":0}}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-03f7-7000-a85d-4b9fe20eb926', '2026-12-24 18:07:57.94+00', 12, 'acquirer', 'return', 'merchant', 'processing_fee', -1.45, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', 'refund', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"correction","cause":"refund","feeId":"01a2a93d-0380-7000-aeaa-eed7164518b5"}', '01a2a93d-0380-7000-aeaa-eed7164518b5', NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0406-7000-b03e-e67a8d700fce', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'merchant', 'processing_fee', 2.04, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', 'mistaken', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":0,"base":"60.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0406-7001-a50b-d7728696257c', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'provider', 'processing_fee', 1.02, 'EUR', 'net', 'charge', 'shop', NULL, NULL, 'mistaken', NULL, '01a2a93d-0087-7000-9fc6-05e674d0feea', '{"instrument":"schedule","rule":0,"base":"60.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0406-7002-a33a-8560eff6a8c9', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'platform', 'processing_fee', 0.12, 'EUR', 'net', 'charge', 'shop', 'tenant', 'platform', 'mistaken', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"60.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0406-7003-9063-13856fdc7ec1', '2026-03-15 12:00:00+00', 12, 'acquirer', 'charge', 'partner', 'processing_fee', 0.18, 'EUR', 'net', 'charge', 'shop', 'tenant', 'partner:agent', 'mistaken', NULL, '01a2a93d-0110-7000-9b35-2d5e42e95fa5', '{"instrument":"schedule","rule":0,"base":"60.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0415-7000-a56e-b83cc78d6bd7', '2026-12-24 18:07:57.967+00', 12, 'acquirer', 'reversal', 'merchant', 'processing_fee', -2.04, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', 'mistaken', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"correction","cause":"void","feeId":"01a2a93d-0406-7000-b03e-e67a8d700fce"}', '01a2a93d-0406-7000-b03e-e67a8d700fce', NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0415-7001-9a92-425a432c27f3', '2026-12-24 18:07:57.967+00', 12, 'acquirer', 'reversal', 'provider', 'processing_fee', -1.02, 'EUR', 'net', 'charge', 'shop', NULL, NULL, 'mistaken', NULL, '01a2a93d-0087-7000-9fc6-05e674d0feea', '{"instrument":"correction","cause":"void","feeId":"01a2a93d-0406-7001-a50b-d7728696257c"}', '01a2a93d-0406-7001-a50b-d7728696257c', NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0415-7002-8dc6-f5dd7626b404', '2026-12-24 18:07:57.967+00', 12, 'acquirer', 'reversal', 'platform', 'processing_fee', -0.12, 'EUR', 'net', 'charge', 'shop', 'tenant', 'platform', 'mistaken', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"correction","cause":"void","feeId":"01a2a93d-0406-7002-a33a-8560eff6a8c9"}', '01a2a93d-0406-7002-a33a-8560eff6a8c9', NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0415-7003-9d4f-988260dbb81c', '2026-12-24 18:07:57.967+00', 12, 'acquirer', 'reversal', 'partner', 'processing_fee', -0.18, 'EUR', 'net', 'charge', 'shop', 'tenant', 'partner:agent', 'mistaken', NULL, '01a2a93d-0110-7000-9b35-2d5e42e95fa5', '{"instrument":"correction","cause":"void","feeId":"01a2a93d-0406-7003-9063-13856fdc7ec1"}', '01a2a93d-0406-7003-9063-13856fdc7ec1', NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0508-7000-ac43-9367a7ebb4af', '2026-03-14 09:15:00+00', 12, 'acquirer', 'charge', 'merchant', 'processing_fee', 1.30, 'EUR', 'net', 'charge', 'kiosk', 'payer:kiosk', 'tenant', '0071', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":0,"base":"34.50"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0509-7000-b07b-d7a36e26c33e', '2026-03-14 09:15:00+00', 12, 'acquirer', 'charge', 'platform', 'processing_fee', 0.07, 'EUR', 'net', 'charge', 'kiosk', 'tenant', 'platform', '0071', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"34.50"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-06c5-7000-92a0-92fc544c0063', '2026-12-24 18:07:58.606+00', 13, 'acquirer', 'charge', 'merchant', 'Statement', 1.00, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', NULL, NULL, '01a2a93d-0288-7000-ab1f-88727c3e4e17', '{"instrument":"recurrent","amount":"1.00","settlementId":"week-11"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-07d5-7000-8511-251ee57c780a', '2026-03-31 23:59:59.999+00', 14, 'acquirer', 'charge', 'merchant', 'Minimum', 21.74, 'EUR', 'invoice', 'charge', 'kiosk', 'payer:kiosk', 'tenant', NULL, '2026-03', '01a2a93d-020b-7000-86ee-f5cebe4ba847', '{"instrument":"recurrent","amount":"25.00","topUp":{"fees":"3.26","chargedBefore":"0"}}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","quantity":"1","income":"21.74","cost":"0"}]'),
	('01a2a93d-08da-7000-a216-2600575be6b8', '2026-03-31 23:59:59.999+00', 16, 'acquirer', 'adjustment', 'merchant', 'Minimum', -3.20, 'EUR', 'invoice', 'charge', 'kiosk', 'payer:kiosk', 'tenant', NULL, '2026-03', '01a2a93d-020b-7000-86ee-f5cebe4ba847', '{"instrument":"recurrent","amount":"25.00","topUp":{"fees":"6.46","chargedBefore":"21.74"}}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","quantity":"1","income":"-3.20","cost":"0"}]'),
	('01a2a93d-09ad-7002-9861-140da4aaa30e', '2026-12-24 18:07:59.37+00', 18, 'acquirer', 'charge', 'merchant', 'Statement', 1.00, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', NULL, NULL, '01a2a93d-0288-7000-ab1f-88727c3e4e17', '{"instrument":"recurrent","amount":"1.00","settlementId":"01a2a93d-09ad-7001-9615-9c2c2a880cb3"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0dfe-7000-85a2-c88cba782f8f', '2026-03-01 00:00:00+00', 4, 'issuer', 'charge', 'merchant', 'Platform', 2000.00, 'EUR', 'invoice', 'charge', 'bank', 'payer:bank', 'tenant', NULL, '2026-03', '01a2a93d-0d59-7001-a494-3d1c9891ad7d', '{"instrument":"recurrent","amount":"2000.00"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","quantity":"1","income":"2000.00","cost":"0","unitPrice":"2000.00","unitCost":"0"}]'),
	('01a2a93d-0ecf-7000-b325-f0b72cbd7f4c', '2026-12-24 18:08:00.717+00', 4, 'issuer', 'reversal', 'merchant', 'ATM', -12.96, 'PLN', 'instant', 'charge', 'bank', 'balance:empty', 'tenant', 'unpaid', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"correction","cause":"decline","feeId":"01a2a93d-0e1b-7000-a0dd-dfe3fb380e6b"}', '01a2a93d-0e1b-7000-a0dd-dfe3fb380e6b', 'ATM withdrawal fee', 'empty', 'unpaid', NULL, NULL),
	('01a2a93d-10ca-7000-965e-6e420857901a', '2026-03-01 00:00:00+00', 4, 'issuer', 'charge', 'merchant', 'Card upkeep', 1.00, 'EUR', 'instant', 'charge', 'bank', 'balance:b1', 'tenant', '01a2a93d-0d21-7000-b8e9-202bbd54e2f5:2026-03:c1', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":4}', NULL, NULL, 'b1', '01a2a93d-0d21-7000-b8e9-202bbd54e2f5:2026-03:c1', NULL, NULL),
	('01a2a93d-1272-7000-9822-183df6c2eff6', '2026-03-31 23:59:59.999+00', 5, 'issuer', 'charge', 'merchant', 'Withdrawals', 3.00, 'EUR', 'invoice', 'charge', 'bank', 'payer:bank', 'tenant', NULL, '2026-03', '01a2a93d-0d59-7002-b0b6-f7ff1576508a', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-1248-7000-8c9e-351218027d23","quantity":"3","billedBefore":"0"}', NULL, NULL, NULL, NULL, 0.75, '[{"group":"Tiered","tier":"1 - 100","rank":0,"unitPrice":"1.00","unitCost":"0.25","quantity":"3","income":"3.00","cost":"0.75"}]'),
	('01a2a93d-1272-7001-9117-5b61db93bc66', '2026-03-31 23:59:59.999+00', 5, 'issuer', 'charge', 'merchant', 'Cards', 140.00, 'EUR', 'invoice', 'charge', 'bank', 'payer:bank', 'tenant', NULL, '2026-03', '01a2a93d-0d59-7003-a467-0569642ad740', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-1248-7001-8587-6a87844d9d1a","quantity":"150","billedBefore":"0"}', NULL, NULL, NULL, NULL, 35.00, '[{"group":"Tiered","tier":"1 - 100","rank":0,"unitPrice":"1.00","unitCost":"0.25","quantity":"100","income":"100.00","cost":"25.00"},{"group":"Tiered","tier":"101+","rank":1,"unitPrice":"0.80","unitCost":"0.20","quantity":"50","income":"40.00","cost":"10.00"}]'),
	('01a2a93d-19db-7000-a821-fdd1255e9e01', '2026-04-01 02:59:59.999+00', 5, 'ledger', 'charge', 'merchant', 'Boletos', 1529.50, 'BRL', 'invoice', 'charge', 'school', 'payer:school', 'tenant', NULL, '2026-03', '01a2a93d-1646-7000-ab6c-7068f52b376d', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-19b7-7000-9fb6-0e39c61e7fea","quantity":"1800","billedBefore":"0"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Tiered","tier":"1 - 500","rank":0,"unitPrice":"1.20","unitCost":"0","quantity":"500","income":"600.00","cost":"0.00"},{"group":"Tiered","tier":"1 - 500","rank":0,"part":"flat fee","unitPrice":"10.00","quantity":"1","income":"10.00","cost":"0"},{"group":"Tiered","tier":"501+","rank":1,"unitPrice":"0.80","unitCost":"0","quantity":"1250","income":"1000.00","cost":"0.00"},{"group":"Tiered","part":"discount","rank":100,"quantity":"1","income":"-80.50","cost":"0"}]'),
	('01a2a93d-19db-7001-8269-024f9955791f', '2026-04-01 02:59:59.999+00', 5, 'ledger', 'charge', 'merchant', 'Messages', 5.000, 'CREDIT', 'payload', 'charge', 'ana', 'payer:ana', 'tenant', NULL, '2026-03', '01a2a93d-165b-7000-89e8-fdb600524050', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-19b7-7001-a260-577fc13c6d42","quantity":"11","billedBefore":"0"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-19db-7002-98a0-c0d403be3479', '2026-04-01 02:59:59.999+00', 5, 'ledger', 'charge', 'merchant', 'Messages', 50.000, 'CREDIT', 'payload', 'charge', 'bruno', 'payer:bruno', 'tenant', NULL, '2026-03', '01a2a93d-165b-7000-89e8-fdb600524050', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-19b7-7001-a260-577fc13c6d42","quantity":"400","billedBefore":"0"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-19db-7003-a56f-0f356b4e5628', '2026-04-01 02:59:59.999+00', 5, 'ledger', 'charge', 'merchant', 'Upkeep', 9.90, 'BRL', 'invoice', 'charge', 'ana', 'payer:ana', 'tenant', NULL, '2026-03', '01a2a93d-166f-7000-9c1b-bc803a44b17b', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-19b7-7002-972c-8f49a38ffdf2","quantity":"1","billedBefore":"0"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","rank":0,"unitPrice":"9.90","unitCost":"0","quantity":"1","income":"9.90","cost":"0.00"}]'),
	('01a2a93d-19db-7004-bef3-d3199fd6460d', '2026-04-01 02:59:59.999+00', 5, 'ledger', 'charge', 'merchant', 'Upkeep', 9.90, 'BRL', 'invoice', 'charge', 'bruno', 'payer:bruno', 'tenant', NULL, '2026-03', '01a2a93d-166f-7000-9c1b-bc803a44b17b', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-19b7-7002-972c-8f49a38ffdf2","quantity":"1","billedBefore":"0"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","rank":0,"unitPrice":"9.90","unitCost":"0","quantity":"1","income":"9.90","cost":"0.00"}]'),
	('01a2a93d-1bac-7000-b650-7b086008a269', '2026-04-01 02:59:59.999+00', 7, 'ledger', 'adjustment', 'merchant', 'Boletos', 76.00, 'BRL', 'invoice', 'charge', 'school', 'payer:school', 'tenant', NULL, '2026-03', '01a2a93d-1646-7000-ab6c-7068f52b376d', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-1b81-7000-9e17-d5232d61bf06","quantity":"1900","billedBefore":"1529.50"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Tiered","tier":"1 - 500","rank":0,"unitPrice":"1.20","unitCost":"0","quantity":"500","income":"600.00","cost":"0.00"},{"group":"Tiered","tier":"1 - 500","rank":0,"part":"flat fee","unitPrice":"10.00","quantity":"1","income":"10.00","cost":"0"},{"group":"Tiered","tier":"501+","rank":1,"unitPrice":"0.80","unitCost":"0","quantity":"1350","income":"1080.00","cost":"0.00"},{"group":"Tiered","part":"discount","rank":100,"quantity":"1","income":"-84.50","cost":"0"},{"group":"Tiered","tier":"1 - 500","rank":0,"unitPrice":"1.20","unitCost":"0","quantity":"-500","income":"-600.00","cost":"0.00"},{"group":"Tiered","tier":"1 - 500","rank":0,"part":"flat fee","unitPrice":"10.00","quantity":"-1","income":"-10.00","cost":"0"},{"group":"Tiered","tier":"501+","rank":1,"unitPrice":"0.80","unitCost":"0","quantity":"-1250","income":"-1000.00","cost":"0.00"},{"group":"Tiered","part":"discount","rank":100,"quantity":"-1","income":"80.50","cost":"0"}]'),
	('01a2a93d-1bac-7001-9537-ca4824608607', '2026-04-01 02:59:59.999+00', 7, 'ledger', 'adjustment', 'merchant', 'Upkeep', -9.90, 'BRL', 'invoice', 'charge', 'bruno', 'payer:bruno', 'tenant', NULL, '2026-03', '01a2a93d-166f-7000-9c1b-bc803a44b17b', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-1b81-7002-9824-c0eb851caff5","quantity":null,"billedBefore":"9.90"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","rank":0,"unitPrice":"9.90","unitCost":"0","quantity":"-1","income":"-9.90","cost":"0.00"}]'),
	('01a2a93d-1c68-7000-923b-268579e8c489', '2026-05-01 02:59:59.999+00', 7, 'ledger', 'charge', 'merchant', 'Boletos', 10.00, 'BRL', 'invoice', 'charge', 'school', 'payer:school', 'tenant', NULL, '2026-04', '01a2a93d-1646-7000-ab6c-7068f52b376d', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-1c47-7000-8239-1ea813625537","quantity":"0","billedBefore":"0"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Tiered","tier":"1 - 500","rank":0,"unitPrice":"1.20","unitCost":"0","quantity":"0","income":"0.00","cost":"0.00"},{"group":"Tiered","tier":"1 - 500","rank":0,"part":"flat fee","unitPrice":"10.00","quantity":"1","income":"10.00","cost":"0"}]'),
	('01a2a93d-209c-7000-a5a1-6835e7cd70f8', '2026-03-15 12:00:00+00', 4, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'waiting', 'payer:waiting', 'tenant', 'waiting-pay', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0829-7000-b96c-3752aca9d956', '2026-03-15 12:00:00+00', 15, 'acquirer', 'charge', 'merchant', 'processing_fee', 3.20, 'EUR', 'net', 'charge', 'kiosk', 'payer:kiosk', 'tenant', 'late', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0829-7001-a33a-3cd708af6d33', '2026-03-15 12:00:00+00', 15, 'acquirer', 'charge', 'platform', 'processing_fee', 0.20, 'EUR', 'net', 'charge', 'kiosk', 'tenant', 'platform', 'late', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0836-7000-83b2-80b1549178c1', '2026-04-10 12:00:00+00', 15, 'acquirer', 'charge', 'merchant', 'processing_fee', 6.10, 'EUR', 'net', 'charge', 'shop', 'payer:shop', 'tenant', 'april', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":0,"base":"200.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0836-7001-8716-bada71e0bb0d', '2026-04-10 12:00:00+00', 15, 'acquirer', 'charge', 'provider', 'processing_fee', 3.12, 'EUR', 'net', 'charge', 'shop', NULL, NULL, 'april', NULL, '01a2a93d-0087-7000-9fc6-05e674d0feea', '{"instrument":"schedule","rule":0,"base":"200.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0836-7002-aa4c-31fb916f153f', '2026-04-10 12:00:00+00', 15, 'acquirer', 'charge', 'platform', 'processing_fee', 0.40, 'EUR', 'net', 'charge', 'shop', 'tenant', 'platform', 'april', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"200.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0836-7003-b78f-1dc2ede241ae', '2026-04-10 12:00:00+00', 15, 'acquirer', 'charge', 'partner', 'processing_fee', 0.60, 'EUR', 'net', 'charge', 'shop', 'tenant', 'partner:agent', 'april', NULL, '01a2a93d-0110-7000-9b35-2d5e42e95fa5', '{"instrument":"schedule","rule":0,"base":"200.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-09f2-7000-aaf0-8cc5d090ecb7', '2026-03-15 12:00:00+00', 18, 'acquirer', 'charge', 'merchant', 'processing_fee', 0.59, 'EUR', 'net', 'charge', 'kiosk', 'payer:kiosk', 'tenant', 'later', NULL, '01a2a93d-0044-7000-802f-8ee4d19d638c', '{"instrument":"schedule","rule":0,"base":"10.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-09f2-7001-86ba-811c9e215286', '2026-03-15 12:00:00+00', 18, 'acquirer', 'charge', 'platform', 'processing_fee', 0.02, 'EUR', 'net', 'charge', 'kiosk', 'tenant', 'platform', 'later', NULL, '01a2a93d-00e4-7000-8078-1daed786ef42', '{"instrument":"schedule","rule":0,"base":"10.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-0dee-7000-ae02-1225a1ccd361', '2026-03-15 12:00:00+00', 4, 'issuer', 'charge', 'merchant', 'ATM', 0.00, 'PLN', 'instant', 'charge', 'bank', 'balance:b1', 'tenant', 'free', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":0,"free":{"counter":"[\"merchant\",\"bank\",\"ATM\",\"ATM\",\"count\",\"2026-03\",\"userId\",\"u1\"]","used":"1","whole":true}}', NULL, 'ATM withdrawal fee', 'b1', 'free', NULL, NULL),
	('01a2a93d-0e02-7000-976c-2aa9a67cba1c', '2026-03-15 12:00:00+00', 4, 'issuer', 'charge', 'merchant', 'ATM', 8.64, 'PLN', 'instant', 'charge', 'bank', 'balance:b1', 'tenant', 'converted', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":0,"base":"50.00","baseCurrency":"EUR","conversions":[{"from":"EUR","to":"PLN","rates":[{"date":"2026-03-14","base":"EUR","quote":"PLN","rate":"4.32"}]}]}', NULL, 'ATM withdrawal fee', 'b1', 'converted', NULL, NULL),
	('01a2a93d-0e1b-7000-a0dd-dfe3fb380e6b', '2026-03-15 12:00:00+00', 4, 'issuer', 'charge', 'merchant', 'ATM', 12.96, 'PLN', 'instant', 'charge', 'bank', 'balance:empty', 'tenant', 'unpaid', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":0,"base":"200.00","baseCurrency":"EUR","conversions":[{"from":"EUR","to":"PLN","rates":[{"date":"2026-03-14","base":"EUR","quote":"PLN","rate":"4.32"}]}]}', NULL, 'ATM withdrawal fee', 'empty', 'unpaid', NULL, NULL),
	('01a2a93d-0e2a-7000-b653-69b6dd0b7953', '2026-03-15 12:00:00+00', 4, 'issuer', 'charge', 'merchant', 'FX', 8.64, 'PLN', 'instant', 'charge', 'bank', 'balance:b1', 'tenant', 'partly-free', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":1,"base":"230.00","baseCurrency":"USD","conversions":[{"from":"USD","to":"PLN","rates":[{"date":"2026-03-14","base":"EUR","quote":"USD","rate":"1.15"},{"date":"2026-03-14","base":"EUR","quote":"PLN","rate":"4.32"}]}],"free":{"counter":"[\"merchant\",\"bank\",\"FX\",\"FX\",\"EUR\",\"lifetime\",\"userId\",\"u1\"]","used":"100.00","whole":false,"conversion":{"from":"USD","to":"EUR","rates":[{"date":"2026-03-14","base":"EUR","quote":"USD","rate":"1.15"}]}}}', NULL, NULL, 'b1', 'partly-free', NULL, NULL),
	('01a2a93d-0e36-7000-959f-13d1c31e2efd', '2026-03-15 12:00:00+00', 4, 'issuer', 'charge', 'merchant', 'Cashback', -3.46, 'PLN', 'instant', 'cashback', 'bank', 'balance:b1', 'tenant', 'rewarded', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":2,"base":"80.00","baseCurrency":"EUR","conversions":[{"from":"EUR","to":"PLN","rates":[{"date":"2026-03-14","base":"EUR","quote":"PLN","rate":"4.32"}]}]}', NULL, NULL, 'b1', 'rewarded', NULL, NULL),
	('01a2a93d-0e36-7001-8c65-1a377bdda70b', '2026-03-15 12:00:00+00', 4, 'issuer', 'charge', 'merchant', 'Authorization', 0.0225, 'EUR', 'invoice', 'charge', 'bank', 'payer:bank', 'tenant', 'rewarded', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":3}', NULL, NULL, NULL, NULL, 0.01, '[{"quantity":"1","income":"0.0225","cost":"0.01","group":"Fixed","unitPrice":"0.0225","unitCost":"0.01"}]'),
	('01a2a93d-0e41-7000-9509-74b202534f38', '2026-03-15 12:00:00+00', 4, 'issuer', 'charge', 'merchant', 'ATM', 19.44, 'PLN', 'instant', 'charge', 'bank', 'balance:b1', 'tenant', 'voided', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":0,"base":"300.00","baseCurrency":"EUR","conversions":[{"from":"EUR","to":"PLN","rates":[{"date":"2026-03-14","base":"EUR","quote":"PLN","rate":"4.32"}]}]}', NULL, 'ATM withdrawal fee', 'b1', 'voided', NULL, NULL),
	('01a2a93d-0f44-7000-82e0-be054444b4c1', '2026-12-24 18:08:00.83+00', 4, 'issuer', 'reversal', 'merchant', 'ATM', -19.44, 'PLN', 'instant', 'charge', 'bank', 'balance:b1', 'tenant', 'voided', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"correction","cause":"void","feeId":"01a2a93d-0e41-7000-9509-74b202534f38"}', '01a2a93d-0e41-7000-9509-74b202534f38', 'ATM withdrawal fee', 'b1', 'voided', NULL, NULL),
	('01a2a93d-0f64-7000-917b-96763d5be41f', '2026-12-24 18:08:00.866+00', 4, 'issuer', 'return', 'merchant', 'ATM', -4.32, 'PLN', 'instant', 'charge', 'bank', 'balance:b1', 'tenant', 'back', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"correction","cause":"refund","feeId":"01a2a93d-0e02-7000-976c-2aa9a67cba1c"}', '01a2a93d-0e02-7000-976c-2aa9a67cba1c', 'ATM withdrawal fee', 'b1', 'converted', NULL, NULL),
	('01a2a93d-1349-7000-813e-863e6903b0cc', '2026-03-15 12:00:00+00', 6, 'issuer', 'charge', 'merchant', 'Cashback', -1.73, 'PLN', 'instant', 'cashback', 'bank', 'balance:b1', 'tenant', 'late', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":2,"base":"40.00","baseCurrency":"EUR","conversions":[{"from":"EUR","to":"PLN","rates":[{"date":"2026-03-14","base":"EUR","quote":"PLN","rate":"4.32"}]}]}', NULL, NULL, 'b1', 'late', NULL, NULL),
	('01a2a93d-1349-7001-8d06-76b4fe6e85e0', '2026-03-15 12:00:00+00', 6, 'issuer', 'charge', 'merchant', 'Authorization', 0.0225, 'EUR', 'invoice', 'charge', 'bank', 'payer:bank', 'tenant', 'late', NULL, '01a2a93d-0d57-7000-9751-8b96090043cd', '{"instrument":"schedule","rule":3}', NULL, NULL, NULL, NULL, 0.01, '[{"quantity":"1","income":"0.0225","cost":"0.01","group":"Fixed","unitPrice":"0.0225","unitCost":"0.01"}]'),
	('01a2a93d-1618-7000-bd62-03c0e1f97040', '2026-03-15 12:00:00+00', 3, 'ledger', 'charge', 'merchant', 'admin', 12.80, 'BRL', 'payload', 'charge', '@ana', 'payer:@ana', 'tenant', 'donation', NULL, '01a2a93d-15ea-7000-a2cd-51386625c293', '{"instrument":"fee_package","version":1,"base":"2000.00","legAmount":"1600.00","payersAmount":"2000.00"}', NULL, 'Admin', NULL, NULL, NULL, NULL),
	('01a2a93d-1618-7001-adfd-14ce024d4284', '2026-03-15 12:00:00+00', 3, 'ledger', 'charge', 'merchant', 'admin', 3.20, 'BRL', 'payload', 'charge', '@rui', 'payer:@rui', 'tenant', 'donation', NULL, '01a2a93d-15ea-7000-a2cd-51386625c293', '{"instrument":"fee_package","version":1,"base":"2000.00","legAmount":"400.00","payersAmount":"2000.00"}', NULL, 'Admin', NULL, NULL, NULL, NULL),
	('01a2a93d-1618-7002-8f77-9559a1abb216', '2026-03-15 12:00:00+00', 3, 'ledger', 'charge', 'merchant', 'tax', 240.00, 'BRL', 'payload', 'charge', '@school', 'payer:@school', 'tenant', 'donation', NULL, '01a2a93d-15ea-7000-a2cd-51386625c293', '{"instrument":"fee_package","version":1,"base":"4000.00","legAmount":"4000.00","payersAmount":"4000.00"}', NULL, 'Tax', NULL, NULL, NULL, NULL),
	('01a2a93d-1618-7003-b815-eb2dc8dce6c4', '2026-03-15 12:00:00+00', 3, 'ledger', 'charge', 'merchant', 'cover', 8.07, 'BRL', 'payload', 'charge', '@ana', 'payer:@ana', 'tenant', 'donation', NULL, '01a2a93d-15ea-7000-a2cd-51386625c293', '{"instrument":"fee_package","version":1,"base":"2016.00","legAmount":"1600.00","payersAmount":"2000.00"}', NULL, 'Cover', NULL, NULL, NULL, NULL),
	('01a2a93d-1618-7004-8554-25f8577ff13c', '2026-03-15 12:00:00+00', 3, 'ledger', 'charge', 'merchant', 'cover', 2.01, 'BRL', 'payload', 'charge', '@rui', 'payer:@rui', 'tenant', 'donation', NULL, '01a2a93d-15ea-7000-a2cd-51386625c293', '{"instrument":"fee_package","version":1,"base":"2016.00","legAmount":"400.00","payersAmount":"2000.00"}', NULL, 'Cover', NULL, NULL, NULL, NULL),
	('01a2a93d-1f1b-7000-83cb-8888b71039d1', '2026-03-15 12:00:00+00', 2, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'won', 'payer:won', 'tenant', 'won-pay', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-1f1f-7000-987e-0ecaa9e285e7', '2026-03-15 12:00:00+00', 2, 'misstated', 'charge', 'merchant', 'chargeback_fee', 20.00, 'EUR', 'net', 'charge', 'won', 'payer:won', 'tenant', 'won-dispute', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":1}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-1fd1-7000-8d1b-6f59031e5caf', '2026-03-15 12:00:00+00', 3, 'misstated', 'charge', 'merchant', 'processing_fee', 1.00, 'EUR', 'net', 'charge', 'failed', 'payer:failed', 'tenant', 'failed-pay', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"50.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-1c68-7001-89ac-1ae988e719e3', '2026-05-01 02:59:59.999+00', 7, 'ledger', 'charge', 'merchant', 'Upkeep', 9.90, 'BRL', 'invoice', 'charge', 'ana', 'payer:ana', 'tenant', NULL, '2026-04', '01a2a93d-166f-7000-9c1b-bc803a44b17b', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-1c48-7001-b03f-eb4015ed1a75","quantity":"1","billedBefore":"0"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","rank":0,"unitPrice":"9.90","unitCost":"0","quantity":"1","income":"9.90","cost":"0.00"}]'),
	('01a2a93d-22ec-7000-9758-4c445f808507', '2026-03-15 12:00:00+00', 7, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'halved', 'payer:halved', 'tenant', 'halved-pay', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-2374-7000-b2a4-cbd8c400f433', '2026-12-24 18:08:06+00', 8, 'misstated', 'reversal', 'merchant', 'processing_fee', -2.00, 'EUR', 'net', 'charge', 'halved', 'payer:halved', 'tenant', 'halved-pay', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"correction","cause":"void","feeId":"01a2a93d-22ec-7000-9758-4c445f808507"}', '01a2a93d-22ec-7000-9758-4c445f808507', NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-24dc-7000-9824-940872c9094b', '2026-03-15 12:00:00+00', 10, 'misstated', 'charge', 'merchant', 'processing_fee', 10.00, 'EUR', 'net', 'charge', 'bonus', 'payer:bonus', 'tenant', 'bonus-pay', NULL, '01a2a93d-248a-7000-a796-06c7f7b914d7', '{"instrument":"schedule","rule":0}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-24dc-7001-a5e1-15a40461bc76', '2026-03-15 12:00:00+00', 10, 'misstated', 'charge', 'merchant', 'bonus', -40.00, 'EUR', 'net', 'cashback', 'bonus', 'payer:bonus', 'tenant', 'bonus-pay', NULL, '01a2a93d-248a-7000-a796-06c7f7b914d7', '{"instrument":"schedule","rule":1}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-2522-7000-8e76-c9330803d11c', '2026-03-15 12:00:00+00', 11, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'cased', 'payer:cased', 'tenant', 'cased-pay', NULL, '01a2a93d-2506-7000-873c-b1d3fcb74fd8', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-2c03-7000-8754-1b62a7c89b1c', '2026-03-15 12:00:00+00', 2, 'in-flight', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'settling', 'payer:settling', 'tenant', 'before-cut-off', NULL, '01a2a93d-2beb-7000-ad55-6431b85a328d', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-38d5-7000-a886-de7cfe292c43', '2026-03-15 12:00:00+00', 4, 'in-flight', 'charge', 'merchant', 'processing_fee', 1.00, 'EUR', 'net', 'charge', 'settling', 'payer:settling', 'tenant', 'after-cut-off', NULL, '01a2a93d-2beb-7000-ad55-6431b85a328d', '{"instrument":"schedule","rule":0,"base":"50.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-25da-7000-9386-37cba9ac9596', '2026-03-15 10:00:00+00', 11, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'stripe-shop', 'payer:stripe-shop', 'tenant', 'txn_1', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-25da-7001-bac0-1b49bbe5fdc5', '2026-03-17 10:00:00+00', 11, 'misstated', 'charge', 'merchant', 'chargeback_fee', 20.00, 'EUR', 'net', 'charge', 'stripe-shop', 'payer:stripe-shop', 'tenant', 'txn_3', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":1}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-26c4-7000-85a9-3fbed6498b8c', '2026-03-15 10:00:00+00', 11, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'adyen-shop', 'payer:adyen-shop', 'tenant', 'PSP1-Settled-MOD1', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-2771-7000-8f34-2fb7c305badc', '2026-03-15 10:00:00+00', 11, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'paypal-shop', 'payer:paypal-shop', 'tenant', 'PP1', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-280a-7000-9321-dd1c56418ba2', '2026-03-15 10:00:00+00', 11, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'plain-shop', 'payer:plain-shop', 'tenant', 'plain-pay', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-28d5-7000-a81d-e77ebac047e5', '2026-03-15 10:00:00+00', 11, 'misstated', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'idless-shop', 'payer:idless-shop', 'tenant', 'row-9b336c40130f534955ecfd11-1', NULL, '01a2a93d-1f02-7000-9fe7-3ded81e9abbf', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a93d-29f8-7000-bda5-04ec69f652a8', '2026-03-31 23:59:59.999+00', 12, 'misstated', 'charge', 'merchant', 'Minimum', 55.00, 'EUR', 'invoice', 'charge', 'bonus', 'payer:bonus', 'tenant', NULL, '2026-03', '01a2a93d-24c8-7000-a83b-1e84b7bcfd7a', '{"instrument":"recurrent","amount":"25.00","topUp":{"fees":"-30.00","chargedBefore":"0"}}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Fixed","quantity":"1","income":"55.00","cost":"0"}]'),
	('01a2a93d-37c8-7000-ad86-2317d8133b94', '2026-03-15 12:00:00+00', 4, 'in-flight', 'charge', 'merchant', 'processing_fee', 2.00, 'EUR', 'net', 'charge', 'long', 'payer:long', 'tenant', 'first', NULL, '01a2a93d-2beb-7000-ad55-6431b85a328d', '{"instrument":"schedule","rule":0,"base":"100.00"}', NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.free_tier_counters VALUES
	('issuer', '\x6a112f10dc30709df25c4fc12d7e66f5c73098c9fc9a4c3608ac814b927296b7', 100),
	('issuer', '\xb8a65a46a38c4799801638f8f1e275ceff79440ab380145c272467ea2c2f27e5', 1);

INSERT INTO public.idempotency_keys VALUES
	('acquirer', 'flat', '93f16055b5b174f6db1c4ad757204671ae23608628c17fbe5537e442a8b02275', '{"status":201,"body":{"id":"01a2a93d-01bd-7000-aeef-80d387827e10","tenantId":"acquirer","name":"Flat","status":"draft","origin":"schedule","rules":[{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"3"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"}],"createdAt":"2026-12-24T18:07:57.373Z"}}', NULL, '2026-12-24 18:07:57.368883+00'),
	('acquirer', 'keyed', '92d892996b10cd99e1389db105cba8692e3faa8dac0badf99e260e431cd97085', '{"status":201,"body":{"id":"keyed","tenantId":"acquirer","type":"payment","outcome":"successful","occurredAt":"2026-03-15T12:00:00.000Z","accountId":"shop","amount":"100.00","currency":"EUR","quantity":"1","channelId":"web","terminalId":null,"paymentMethod":"card","cardBrand":null,"transactionRoute":null,"ledgerId":null,"balanceId":null,"balanceCurrency":null,"properties":{},"refundOf":null,"recordedAt":"2026-12-24T18:07:57.844Z","voidedAt":null,"fees":[{"id":"01a2a93d-039e-7000-96df-5ff9da9c0312","tenantId":"acquirer","kind":"charge","component":"merchant","name":"processing_fee","amount":"3.20","currency":"EUR","remainingAmount":"3.20","settlement":"net","direction":"charge","status":"posted","accountId":"shop","eventId":"keyed","period":null,"datedAt":"2026-03-15T12:00:00.000Z","sourceConfigurationId":"01a2a93d-0044-7000-802f-8ee4d19d638c","sourceFeeType":null,"ledgerEntry":{"debit":"payer:shop","credit":"tenant"},"explanation":{"instrument":"schedule","assignmentId":"01a2a93d-0044-7000-802f-8ee4d19d638c","level":"tenant","layer":"base","scheduleId":"01a2a93c-ffe9-7000-8f25-275f09a8fc5e","scheduleName":"Standard","ruleIndex":0,"rule":{"name":"processing_fee","transactionType":"payment","outcome":"successful","currency":"EUR","price":{"fixed":"0.30","percent":"2.9"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},"steps":[{"description":"2.9% of 100.00 EUR","amount":"2.90"},{"description":"Fixed 0.30 EUR","amount":"0.30"},{"description":"Total","amount":"3.20"}]}}],"merchantFee":"3.20","breakdown":{"providerFee":"1.62","platformFee":"0.20","partnerCommission":"0.30","tenantFee":"1.08"},"warnings":[],"shares":[{"id":"01a2a93d-039e-7001-91f4-fc2f619df30b","tenantId":"acquirer","kind":"charge","component":"provider","name":"processing_fee","amount":"1.62","currency":"EUR","remainingAmount":"1.62","settlement":"net","direction":"charge","status":"posted","accountId":"shop","eventId":"keyed","period":null,"datedAt":"2026-03-15T12:00:00.000Z","sourceConfigurationId":"01a2a93d-0087-7000-9fc6-05e674d0feea","sourceFeeType":null,"explanation":{"instrument":"schedule","assignmentId":"01a2a93d-0087-7000-9fc6-05e674d0feea","level":"terminal","layer":"base","scheduleId":"01a2a93d-0068-7000-a3bf-2df268574b4f","scheduleName":"Provider","ruleIndex":0,"rule":{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"fixed":"0.12","percent":"1.5"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},"steps":[{"description":"1.5% of 100.00 EUR","amount":"1.50"},{"description":"Fixed 0.12 EUR","amount":"0.12"},{"description":"Total","amount":"1.62"}]}},{"id":"01a2a93d-039e-7002-9dd8-03fc6db69ba8","tenantId":"acquirer","kind":"charge","component":"platform","name":"processing_fee","amount":"0.20","currency":"EUR","remainingAmount":"0.20","settlement":"net","direction":"charge","status":"posted","accountId":"shop","eventId":"keyed","period":null,"datedAt":"2026-03-15T12:00:00.000Z","sourceConfigurationId":"01a2a93d-00e4-7000-8078-1daed786ef42","sourceFeeType":null,"ledgerEntry":{"debit":"tenant","credit":"platform"},"explanation":{"instrument":"schedule","assignmentId":"01a2a93d-00e4-7000-8078-1daed786ef42","level":"platform","layer":"base","scheduleId":"01a2a93d-00c3-7000-b5f1-e2b210605ea7","scheduleName":"Platform","ruleIndex":0,"rule":{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"percent":"0.2"},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},"steps":[{"description":"0.2% of 100.00 EUR","amount":"0.20"},{"description":"Total","amount":"0.20"}]}},{"id":"01a2a93d-039e-7003-91e5-5a6b800f4d83","tenantId":"acquirer","kind":"charge","component":"partner","name":"processing_fee","amount":"0.30","currency":"EUR","remainingAmount":"0.30","settlement":"net","direction":"charge","status":"posted","accountId":"shop","eventId":"keyed","period":null,"datedAt":"2026-03-15T12:00:00.000Z","sourceConfigurationId":"01a2a93d-0110-7000-9b35-2d5e42e95fa5","sourceFeeType":null,"ledgerEntry":{"debit":"tenant","credit":"partner:agent"},"explanation":{"instrument":"schedule","assignmentId":"01a2a93d-0110-7000-9b35-2d5e42e95fa5","level":"partner","layer":"base","scheduleId":"01a2a93d-00fa-7000-8e92-a94808af7200","scheduleName":"Referral","ruleIndex":0,"rule":{"name":"processing_fee","transactionType":"payment","outcome":"any","currency":"EUR","price":{"basisPoints":30},"settlement":"net","direction":"charge","linkTransaction":true,"feeCurrency":"EUR"},"steps":[{"description":"0.3% of 100.00 EUR","amount":"0.30"},{"description":"Total","amount":"0.30"}]}}]}}', NULL, '2026-12-24 18:07:57.84597+00');

INSERT INTO public.import_checkpoints VALUES
	('01a2a93d-0432-7000-b7aa-34f31748d136', 'acquirer', '{"rowsDone":2,"recorded":1,"duplicates":0,"skipped":{},"rejectedCount":1}', '["No.","Date","Account ID","Amount","Card Type"]'),
	('01a2a93d-0536-7000-aed0-a9e24c0da951', 'acquirer', '{"rowsDone":1,"recorded":1,"duplicates":0,"skipped":{},"rejectedCount":0}', '["id","kind","effectiveFrom"]'),
	('01a2a93d-0ffa-7000-a12f-ed0beb0ea65d', 'issuer', '{"rowsDone":2,"recorded":2,"duplicates":0,"skipped":{},"rejectedCount":0}', '["card","balance","form"]'),
	('01a2a93d-252a-7000-bea1-b7b609671c59', 'misstated', '{"rowsDone":3,"recorded":3,"duplicates":0,"skipped":{},"rejectedCount":0}', '["balance_transaction_id","created_utc","reporting_category","gross","fee","currency","source_id","charge_id"]'),
	('01a2a93d-2633-7000-9714-f9d129c511b2', 'misstated', '{"rowsDone":2,"recorded":2,"duplicates":0,"skipped":{},"rejectedCount":0}', '["Merchant Account","Psp Reference","Merchant Reference","Creation Date","TimeZone","Type","Modification Reference","Gross Currency","Gross Debit (GC)","Gross Credit (GC)"]'),
	('01a2a93d-2706-7000-b9e4-f561040762f8', 'misstated', '{"rowsDone":2,"recorded":2,"duplicates":0,"skipped":{},"rejectedCount":0}', '["Date","Time","TimeZone","Type","Status","Currency","Gross","Fee","Transaction ID","Reference Txn ID"]'),
	('01a2a93d-279d-7000-a702-02676c897392', 'misstated', '{"rowsDone":2,"recorded":2,"duplicates":0,"skipped":{},"rejectedCount":0}', '["id","type","accountId","amount","currency","occurredAt","originalEventId"]'),
	('01a2a93d-2848-7000-9076-d8043be641b7', 'misstated', '{"rowsDone":3,"recorded":3,"duplicates":0,"skipped":{},"rejectedCount":0}', '["type","accountId","amount","currency","occurredAt","originalEventId"]'),
	('01a2a93d-361b-7000-8001-51d88f056a15', 'in-flight', '{"rowsDone":5139,"recorded":1,"duplicates":5138,"skipped":{},"rejectedCount":0}', '["id","type","accountId","amount","currency","occurredAt"]');

INSERT INTO public.late_activity VALUES
	('acquirer', '2026-03-15 12:00:00+00', '2026-03-15 12:00:00+00', NULL),
	('issuer', '2026-03-15 12:00:00+00', '2026-03-15 12:00:00+00', NULL),
	('in-flight', '2026-03-15 12:00:00+00', '2026-03-15 12:00:00+00', NULL),
	('in-flight', '2026-03-15 12:00:00+00', '2026-03-15 12:00:00+00', NULL);

INSERT INTO public.migrations VALUES
	(1, '0001-initial', '2026-12-24 18:07:51.273721+00');

INSERT INTO public.month_closes VALUES
	('acquirer', '2026-03', '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', '01a2a93d-0704-7000-b050-ad83637ba784', '2026-12-24 18:07:58.945+00', 15),
	('acquirer', '2026-04', '2026-04-01 00:00:00+00', '2026-05-01 00:00:00+00', '01a2a93d-0847-7000-8b67-ec5122e3df59', '2026-12-24 18:07:59.234+00', 17),
	('issuer', '2026-03', '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', '01a2a93d-0f95-7000-b911-039f3e145155', '2026-12-24 18:08:01.755+00', 6),
	('ledger', '2026-03', '2026-03-01 03:00:00+00', '2026-04-01 03:00:00+00', '01a2a93d-18ce-7000-a4aa-064986f96205', '2026-12-24 18:08:03.633+00', 6),
	('ledger', '2026-04', '2026-04-01 03:00:00+00', '2026-05-01 03:00:00+00', '01a2a93d-1a9c-7000-91bb-72954f6c2e58', '2026-12-24 18:08:04.403+00', 8),
	('misstated', '2026-03', '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', '01a2a93d-2921-7000-8a43-85e28be595d3', '2026-12-24 18:08:07.704+00', 13),
	('in-flight', '2026-03', '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', '01a2a93d-34e2-7000-8cdb-9aa8df258980', NULL, NULL);

INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES
	(44, 'in-flight', '{"action":"start","workflowType":"importEvents","workflowId":"in-flight/import/01a2a93d-38db-7000-9b51-838e19cfd98f","summary":"Import events","searchAttributes":{"TenantId":"in-flight"},"input":{"tenantId":"in-flight","runId":"01a2a93d-38db-7000-9b51-838e19cfd98f","options":{"kind":"events","map":{},"set":{}},"caller":{"role":"operator","keyId":"01a2a93d-2bc8-7000-afbc-d92327b13a18","accountId":null}}}', '2026-12-24 18:08:11.486908+00');

INSERT INTO public.pricings OVERRIDING SYSTEM VALUE VALUES
	('01a2a93d-0d59-7000-aba1-50a8cf9e0073', 'issuer', 1, 'bank', 'Cards 2026', '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', 'discount', '[{"type":"unit","name":"ATM","transactionType":"ATM","outcome":"any","price":{"percent":"1.5","min":"2.00"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","freeTier":{"count":1,"per":"monthly","actor":"userId"},"description":"ATM withdrawal fee","linkTransaction":true},{"type":"unit","name":"FX","transactionType":"FX","outcome":"any","price":{"percent":"2"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","freeTier":{"amount":"100.00","per":"lifetime","actor":"userId"},"linkTransaction":true},{"type":"unit","name":"Cashback","transactionType":"purchase","outcome":"any","price":{"percent":"1"},"feeCurrency":"EUR","settlement":"instant","direction":"cashback","linkTransaction":true},{"type":"unit","name":"Authorization","transactionType":"purchase","outcome":"any","price":{"fixed":"0.0225"},"cost":{"fixed":"0.01"},"feeCurrency":"EUR","settlement":"invoice","direction":"charge","linkTransaction":true},{"type":"unit","name":"Card upkeep","transactionType":"card_active","outcome":"any","filter":{"form":"physical"},"price":{"fixed":"1.00"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","linkTransaction":true},{"name":"Platform","amount":"2000.00","currency":"EUR","interval":"monthly","prorate":false,"type":"recurring"},{"type":"aggregated","interval":"monthly","enable":true,"settlement":"invoice","measure":"count","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25"},{"unitPrice":"0.80","unitCost":"0.20"}],"name":"Withdrawals","currency":"EUR","filter":{"type":"ATM"}},{"type":"cumulative","interval":"monthly","enable":true,"settlement":"invoice","collectorId":"01a2a93d-0d31-7000-8467-b98d7e2540a3","measure":"count","countMode":"perRoute","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25"},{"unitPrice":"0.80","unitCost":"0.20"}],"name":"Cards","currency":"EUR"}]', '{01a2a93d-0d57-7000-9751-8b96090043cd,01a2a93d-0d57-7000-9751-8b96090043cd,01a2a93d-0d57-7000-9751-8b96090043cd,01a2a93d-0d57-7000-9751-8b96090043cd,01a2a93d-0d57-7000-9751-8b96090043cd,01a2a93d-0d59-7001-a494-3d1c9891ad7d,01a2a93d-0d59-7002-b0b6-f7ff1576508a,01a2a93d-0d59-7003-a467-0569642ad740}', '01a2a93d-0d57-7000-9751-8b96090043cd', NULL, '2026-12-24 18:08:00.336+00');

INSERT INTO public.rates OVERRIDING SYSTEM VALUE VALUES
	('issuer', '2026-03-14', 'EUR', 'PLN', 1, 4.32),
	('issuer', '2026-03-14', 'EUR', 'USD', 2, 1.15);

INSERT INTO public.recurrent_assignments VALUES
	('01a2a93d-020b-7000-86ee-f5cebe4ba847', 'acquirer', '01a2a93d-01f0-7000-aa46-6f6bcbdf8f00', NULL, 'kiosk', '{"name":"Minimum","amount":"25.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","prorate":false,"topUp":true}', DEFAULT, '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', NULL, NULL, NULL, '[]', '2026-03-01 00:00:00+00', NULL, '2026-12-24 18:07:57.442+00'),
	('01a2a93d-0288-7000-ab1f-88727c3e4e17', 'acquirer', '01a2a93d-025a-7000-830a-853198bf62eb', NULL, 'shop', '{"name":"Statement","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false}', DEFAULT, '2026-01-01 00:00:00+00', NULL, NULL, NULL, NULL, '[]', '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.573+00'),
	('01a2a93d-02d3-7000-8fa8-9263356eb5e4', 'acquirer', '01a2a93d-029d-7000-b192-8e7b57ebb569', NULL, 'kiosk', '{"name":"Payout","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false}', DEFAULT, '2026-01-01 00:00:00+00', NULL, NULL, NULL, NULL, '[{"effectiveFrom":"2026-12-24T18:07:57.677Z","effectiveTo":null}]', '2026-01-01 00:00:00+00', NULL, '2026-12-24 18:07:57.633+00'),
	('01a2a93d-0242-7000-a067-5347f1dc5879', 'acquirer', '01a2a93d-0224-7000-84e3-90cdadbd42de', NULL, 'acquirer', '{"name":"Licence","amount":"100.00","currency":"EUR","interval":"monthly","direction":"platform_to_tenant","prorate":false,"topUp":false}', DEFAULT, '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', NULL, NULL, NULL, '[]', '2026-04-01 00:00:00+00', NULL, '2026-12-24 18:07:57.504+00'),
	('01a2a93d-01dc-7000-a003-187b39711da0', 'acquirer', '01a2a93d-01c9-7000-952b-1f7551636461', NULL, 'shop', '{"name":"Access","amount":"31.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","cost":"3.10","prorate":true,"topUp":false}', DEFAULT, '2026-03-22 00:00:00+00', '2026-05-01 00:00:00+00', NULL, NULL, NULL, '[]', '2026-05-01 00:00:00+00', NULL, '2026-12-24 18:07:57.4+00'),
	('01a2a93d-0d59-7001-a494-3d1c9891ad7d', 'issuer', NULL, '01a2a93d-0d59-7000-aba1-50a8cf9e0073', 'bank', '{"name":"Platform","amount":"2000.00","currency":"EUR","interval":"monthly","prorate":false,"direction":"tenant_to_merchant","topUp":false}', DEFAULT, '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', NULL, NULL, NULL, '[]', '2026-04-01 00:00:00+00', NULL, '2026-12-24 18:08:00.336+00'),
	('01a2a93d-24c8-7000-a83b-1e84b7bcfd7a', 'misstated', '01a2a93d-24a6-7000-ba21-436b9b10d23f', NULL, 'bonus', '{"name":"Minimum","amount":"25.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","prorate":false,"topUp":true}', DEFAULT, '2026-03-01 00:00:00+00', '2026-04-01 00:00:00+00', NULL, NULL, NULL, '[]', '2026-03-01 00:00:00+00', NULL, '2026-12-24 18:08:06.332+00');

INSERT INTO public.recurrent_charges VALUES
	('acquirer', '01a2a93d-0242-7000-a067-5347f1dc5879', '2026-03', 0, '01a2a93d-0365-7000-8841-5a7b5461d544'),
	('acquirer', '01a2a93d-01dc-7000-a003-187b39711da0', '2026-03', 0, '01a2a93d-0367-7000-a857-45826707116b'),
	('acquirer', '01a2a93d-01dc-7000-a003-187b39711da0', '2026-04', 0, '01a2a93d-0368-7000-9afd-9f45239da4c0'),
	('acquirer', '01a2a93d-0288-7000-ab1f-88727c3e4e17', 'week-11', 0, '01a2a93d-06c5-7000-92a0-92fc544c0063'),
	('acquirer', '01a2a93d-020b-7000-86ee-f5cebe4ba847', '2026-03', 0, '01a2a93d-07d5-7000-8511-251ee57c780a'),
	('acquirer', '01a2a93d-020b-7000-86ee-f5cebe4ba847', '2026-03', 1, '01a2a93d-08da-7000-a216-2600575be6b8'),
	('acquirer', '01a2a93d-0288-7000-ab1f-88727c3e4e17', '01a2a93d-09ad-7001-9615-9c2c2a880cb3', 0, '01a2a93d-09ad-7002-9861-140da4aaa30e'),
	('issuer', '01a2a93d-0d59-7001-a494-3d1c9891ad7d', '2026-03', 0, '01a2a93d-0dfe-7000-85a2-c88cba782f8f'),
	('misstated', '01a2a93d-24c8-7000-a83b-1e84b7bcfd7a', '2026-03', 0, '01a2a93d-29f8-7000-bda5-04ec69f652a8');

INSERT INTO public.recurrent_templates VALUES
	('01a2a93d-01c9-7000-952b-1f7551636461', 'acquirer', '{"name":"Access","amount":"31.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","cost":"3.10","prorate":true,"topUp":false}', true, '2026-12-24 18:07:57.385+00'),
	('01a2a93d-01f0-7000-aa46-6f6bcbdf8f00', 'acquirer', '{"name":"Minimum","amount":"25.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","prorate":false,"topUp":true}', true, '2026-12-24 18:07:57.424+00'),
	('01a2a93d-0224-7000-84e3-90cdadbd42de', 'acquirer', '{"name":"Licence","amount":"100.00","currency":"EUR","interval":"monthly","direction":"platform_to_tenant","prorate":false,"topUp":false}', true, '2026-12-24 18:07:57.476+00'),
	('01a2a93d-025a-7000-830a-853198bf62eb', 'acquirer', '{"name":"Statement","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false}', true, '2026-12-24 18:07:57.53+00'),
	('01a2a93d-029d-7000-b192-8e7b57ebb569', 'acquirer', '{"name":"Payout","amount":"1.00","currency":"EUR","interval":"per_settlement","direction":"tenant_to_merchant","prorate":false,"topUp":false}', true, '2026-12-24 18:07:57.597+00'),
	('01a2a93d-24a6-7000-ba21-436b9b10d23f', 'misstated', '{"name":"Minimum","amount":"25.00","currency":"EUR","interval":"monthly","direction":"tenant_to_merchant","prorate":false,"topUp":true}', true, '2026-12-24 18:08:06.31+00');

INSERT INTO public.rejected_rows VALUES
	('acquirer', '01a2a93d-0432-7000-b7aa-34f31748d136', 3, '{"line":3,"column":"Amount","code":"validation_failed","detail":"\"eighty\" is not a number such as \"1234,50\"."}', '["0072","15.03.2026 18:00","kiosk","eighty","gold"]');

INSERT INTO public.runs VALUES
	('01a2a93d-0704-7000-b050-ad83637ba784', 'acquirer', 'billingPeriod', 'Close 2026-03', 'succeeded', '{"step":"Waiting for a worker","done":0,"total":null,"unit":"steps"}', '{"period":"2026-03","start":"2026-03-01T00:00:00.000Z","end":"2026-04-01T00:00:00.000Z","status":"closed","closedAt":"2026-12-24T18:07:58.945Z","runId":"01a2a93d-0704-7000-b050-ad83637ba784"}', NULL, 'acquirer/period/2026-03/01a2a93d-0704-7000-b050-ad83637ba784', '{"workflowType":"billingPeriod","workflowId":"acquirer/period/2026-03/01a2a93d-0704-7000-b050-ad83637ba784","summary":"Close 2026-03","searchAttributes":{"TenantId":"acquirer","Period":"2026-03"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0704-7000-b050-ad83637ba784","period":"2026-03"}}', '2026-12-24 18:07:58.724+00', '2026-12-24 18:07:58.971521+00'),
	('01a2a93d-0432-7000-b7aa-34f31748d136', 'acquirer', 'importEvents', 'Import march.csv', 'succeeded', '{"step":"Recording","done":2,"total":2,"unit":"rows"}', '{"runId":"01a2a93d-0432-7000-b7aa-34f31748d136","dryRun":false,"recorded":1,"duplicates":0,"skipped":{},"rejectedCount":1,"rejected":[{"line":3,"column":"Amount","code":"validation_failed","detail":"\"eighty\" is not a number such as \"1234,50\"."}],"reading":{"format":"csv","encoding":"utf-8","delimiter":";","headerLine":1,"dateOrder":"dmy","decimal":",","timeZone":"UTC","columns":[{"header":"No.","field":"id"},{"header":"Date","field":"occurredAt"},{"header":"Account ID","field":"accountId"},{"header":"Amount","field":"amount"},{"header":"Card Type","property":"cardType"}],"notes":[]}}', NULL, 'acquirer/import/01a2a93d-0432-7000-b7aa-34f31748d136', '{"workflowType":"importEvents","workflowId":"acquirer/import/01a2a93d-0432-7000-b7aa-34f31748d136","summary":"Import march.csv","searchAttributes":{"TenantId":"acquirer"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0432-7000-b7aa-34f31748d136","options":{"kind":"events","name":"march.csv","map":{"id":"No."},"set":{"type":"payment"}},"caller":{"role":"operator","keyId":"01a2a93c-ff60-7000-95ee-aa4b67a79d5d","accountId":null}}}', '2026-12-24 18:07:58.076+00', '2026-12-24 18:07:58.247871+00'),
	('01a2a93d-0847-7000-8b67-ec5122e3df59', 'acquirer', 'billingPeriod', 'Close 2026-04', 'succeeded', '{"step":"Waiting for a worker","done":0,"total":null,"unit":"steps"}', '{"period":"2026-04","start":"2026-04-01T00:00:00.000Z","end":"2026-05-01T00:00:00.000Z","status":"closed","closedAt":"2026-12-24T18:07:59.234Z","runId":"01a2a93d-0847-7000-8b67-ec5122e3df59"}', NULL, 'acquirer/period/2026-04/01a2a93d-0847-7000-8b67-ec5122e3df59', '{"workflowType":"billingPeriod","workflowId":"acquirer/period/2026-04/01a2a93d-0847-7000-8b67-ec5122e3df59","summary":"Close 2026-04","searchAttributes":{"TenantId":"acquirer","Period":"2026-04"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0847-7000-8b67-ec5122e3df59","period":"2026-04"}}', '2026-12-24 18:07:59.047+00', '2026-12-24 18:07:59.270068+00'),
	('01a2a93d-0536-7000-aed0-a9e24c0da951', 'acquirer', 'importEvents', 'Import accounts', 'succeeded', '{"step":"Recording","done":1,"total":1,"unit":"rows"}', '{"runId":"01a2a93d-0536-7000-aed0-a9e24c0da951","dryRun":false,"recorded":1,"duplicates":0,"skipped":{},"rejectedCount":0,"rejected":[],"reading":{"format":"csv","encoding":"utf-8","delimiter":",","headerLine":1,"timeZone":"UTC","columns":[{"header":"id","field":"id"},{"header":"kind","field":"kind"},{"header":"effectiveFrom","field":"effectiveFrom"}],"notes":[]}}', NULL, 'acquirer/import/01a2a93d-0536-7000-aed0-a9e24c0da951', '{"workflowType":"importEvents","workflowId":"acquirer/import/01a2a93d-0536-7000-aed0-a9e24c0da951","summary":"Import accounts","searchAttributes":{"TenantId":"acquirer"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0536-7000-aed0-a9e24c0da951","options":{"kind":"accounts","map":{},"set":{}},"caller":{"role":"operator","keyId":"01a2a93c-ff60-7000-95ee-aa4b67a79d5d","accountId":null}}}', '2026-12-24 18:07:58.275+00', '2026-12-24 18:07:58.463752+00'),
	('01a2a93d-0ac0-7000-a563-96edf46ce4c1', 'acquirer', 'verifyPeriod', 'Verify the fees of 2026-03', 'succeeded', '{"step":"Recalculating fees","done":0,"total":34,"unit":"fees"}', '{"runId":"01a2a93d-0ac0-7000-a563-96edf46ce4c1","period":"2026-03","checked":34,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'acquirer/verification/2026-03/01a2a93d-0ac0-7000-a563-96edf46ce4c1', '{"workflowType":"verifyPeriod","workflowId":"acquirer/verification/2026-03/01a2a93d-0ac0-7000-a563-96edf46ce4c1","summary":"Verify the fees of 2026-03","searchAttributes":{"TenantId":"acquirer","Period":"2026-03"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0ac0-7000-a563-96edf46ce4c1","period":"2026-03"}}', '2026-12-24 18:07:59.681+00', '2026-12-24 18:07:59.820809+00'),
	('01a2a93d-094e-7000-a84a-8f36fe8cb3cf', 'acquirer', 'settleAccounts', 'Settle all accounts in EUR', 'succeeded', '{"step":"Settling","done":3,"total":null,"unit":"accounts"}', '{"id":"everyone","runId":"01a2a93d-094e-7000-a84a-8f36fe8cb3cf","currency":"EUR","through":"2026-12-24T18:07:59.313Z","settlements":2,"netToMerchant":"360.94"}', NULL, 'acquirer/settlement/EUR/01a2a93d-094e-7000-a84a-8f36fe8cb3cf', '{"workflowType":"settleAccounts","workflowId":"acquirer/settlement/EUR/01a2a93d-094e-7000-a84a-8f36fe8cb3cf","summary":"Settle all accounts in EUR","searchAttributes":{"TenantId":"acquirer"},"input":{"tenantId":"acquirer","runId":"01a2a93d-094e-7000-a84a-8f36fe8cb3cf","request":{"id":"everyone","forAll":true}}}', '2026-12-24 18:07:59.31+00', '2026-12-24 18:07:59.420668+00'),
	('01a2a93d-0a06-7000-ad2a-5659cd34286d', 'acquirer', 'backtest', 'Backtest Flat in place of Standard for 2026-03', 'succeeded', '{"step":"Pricing events again","done":0,"total":11,"unit":"events"}', '{"runId":"01a2a93d-0a06-7000-ad2a-5659cd34286d","period":"2026-03","scheduleId":"01a2a93d-01bd-7000-aeef-80d387827e10","replacesScheduleId":"01a2a93c-ffe9-7000-8f25-275f09a8fc5e","component":"merchant","events":11,"repriced":9,"totals":{"EUR":{"current":"28.45","proposed":"12.64","difference":"-15.81"},"USD":{"current":"9.00","proposed":"9.00","difference":"0.00"}},"payers":{"more":0,"less":2,"same":1},"accounts":[{"accountId":"shop","currency":"EUR","current":"21.40","proposed":"6.60","difference":"-14.80"},{"accountId":"kiosk","currency":"EUR","current":"7.05","proposed":"6.04","difference":"-1.01"},{"accountId":"boutique","currency":"USD","current":"9.00","proposed":"9.00","difference":"0.00"}],"refused":[]}', NULL, 'acquirer/backtest/2026-03/01a2a93d-0a06-7000-ad2a-5659cd34286d', '{"workflowType":"backtest","workflowId":"acquirer/backtest/2026-03/01a2a93d-0a06-7000-ad2a-5659cd34286d","summary":"Backtest Flat in place of Standard for 2026-03","searchAttributes":{"TenantId":"acquirer","Period":"2026-03"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0a06-7000-ad2a-5659cd34286d","request":{"period":"2026-03","scheduleId":"01a2a93d-01bd-7000-aeef-80d387827e10","replacesScheduleId":"01a2a93c-ffe9-7000-8f25-275f09a8fc5e"}}}', '2026-12-24 18:07:59.494+00', '2026-12-24 18:07:59.608526+00'),
	('01a2a93d-0b87-7000-82cb-9e0d5eb1cf3e', 'acquirer', 'verifyPeriod', 'Verify the fees of 2026-04', 'succeeded', '{"step":"Recalculating fees","done":0,"total":5,"unit":"fees"}', '{"runId":"01a2a93d-0b87-7000-82cb-9e0d5eb1cf3e","period":"2026-04","checked":5,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'acquirer/verification/2026-04/01a2a93d-0b87-7000-82cb-9e0d5eb1cf3e', '{"workflowType":"verifyPeriod","workflowId":"acquirer/verification/2026-04/01a2a93d-0b87-7000-82cb-9e0d5eb1cf3e","summary":"Verify the fees of 2026-04","searchAttributes":{"TenantId":"acquirer","Period":"2026-04"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0b87-7000-82cb-9e0d5eb1cf3e","period":"2026-04"}}', '2026-12-24 18:07:59.879+00', '2026-12-24 18:07:59.970751+00'),
	('01a2a93d-3394-7000-b24e-c50cb8a25374', 'in-flight', 'settleAccounts', 'Settle settling in EUR', 'running', '{"step":"Waiting for a worker","done":0,"total":null,"unit":"steps"}', NULL, NULL, 'in-flight/settlement/EUR/01a2a93d-3394-7000-b24e-c50cb8a25374', '{"workflowType":"settleAccounts","workflowId":"in-flight/settlement/EUR/01a2a93d-3394-7000-b24e-c50cb8a25374","summary":"Settle settling in EUR","searchAttributes":{"TenantId":"in-flight","AccountId":"settling"},"input":{"tenantId":"in-flight","runId":"01a2a93d-3394-7000-b24e-c50cb8a25374","request":{"id":"cut-off","forAll":false}}}', '2026-12-24 18:08:10.132+00', NULL),
	('01a2a93d-0638-7000-8a49-09a42a9a496e', 'acquirer', 'settleAccounts', 'Settle shop in EUR', 'succeeded', '{"step":"Settling","done":1,"total":null,"unit":"accounts"}', '{"id":"week-11","tenantId":"acquirer","settlementRunId":null,"accountId":"shop","currency":"EUR","through":"2026-12-24T18:07:58.523Z","grossVolume":"200.00","refundVolume":"50.00","chargebackVolume":"30.00","merchantFee":"19.95","recurrentFees":"1.00","breakdown":{"providerFee":"3.66","platformFee":"0.44","partnerCommission":"0.66","tenantFee":"15.19"},"netToMerchant":"99.05","createdAt":"2026-12-24T18:07:58.606Z"}', NULL, 'acquirer/settlement/EUR/01a2a93d-0638-7000-8a49-09a42a9a496e', '{"workflowType":"settleAccounts","workflowId":"acquirer/settlement/EUR/01a2a93d-0638-7000-8a49-09a42a9a496e","summary":"Settle shop in EUR","searchAttributes":{"TenantId":"acquirer","AccountId":"shop"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0638-7000-8a49-09a42a9a496e","request":{"id":"week-11","forAll":false}}}', '2026-12-24 18:07:58.52+00', '2026-12-24 18:07:58.67399+00'),
	('01a2a93d-0c0b-7000-8f55-f526c9095ec1', 'acquirer', 'verifyPeriod', 'Verify the fees of 2026-12', 'succeeded', '{"step":"Recalculating fees","done":0,"total":7,"unit":"fees"}', '{"runId":"01a2a93d-0c0b-7000-8f55-f526c9095ec1","period":"2026-12","checked":7,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'acquirer/verification/2026-12/01a2a93d-0c0b-7000-8f55-f526c9095ec1', '{"workflowType":"verifyPeriod","workflowId":"acquirer/verification/2026-12/01a2a93d-0c0b-7000-8f55-f526c9095ec1","summary":"Verify the fees of 2026-12","searchAttributes":{"TenantId":"acquirer","Period":"2026-12"},"input":{"tenantId":"acquirer","runId":"01a2a93d-0c0b-7000-8f55-f526c9095ec1","period":"2026-12"}}', '2026-12-24 18:08:00.011+00', '2026-12-24 18:08:00.154209+00'),
	('01a2a93d-0f95-7000-b911-039f3e145155', 'issuer', 'billingPeriod', 'Close 2026-03', 'succeeded', '{"step":"Commit 2026-03","done":0,"total":1,"unit":"periods"}', '{"period":"2026-03","start":"2026-03-01T00:00:00.000Z","end":"2026-04-01T00:00:00.000Z","status":"closed","closedAt":"2026-12-24T18:08:01.755Z","runId":"01a2a93d-0f95-7000-b911-039f3e145155"}', NULL, 'issuer/period/2026-03/01a2a93d-0f95-7000-b911-039f3e145155', '{"workflowType":"billingPeriod","workflowId":"issuer/period/2026-03/01a2a93d-0f95-7000-b911-039f3e145155","summary":"Close 2026-03","searchAttributes":{"TenantId":"issuer","Period":"2026-03"},"input":{"tenantId":"issuer","runId":"01a2a93d-0f95-7000-b911-039f3e145155","period":"2026-03"}}', '2026-12-24 18:08:00.917+00', '2026-12-24 18:08:01.779689+00'),
	('01a2a93d-13da-7000-ac3a-a1a9b49b7d2a', 'issuer', 'verifyPeriod', 'Verify the fees of 2026-03', 'succeeded', '{"step":"Recalculating fees","done":0,"total":13,"unit":"fees"}', '{"runId":"01a2a93d-13da-7000-ac3a-a1a9b49b7d2a","period":"2026-03","checked":13,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'issuer/verification/2026-03/01a2a93d-13da-7000-ac3a-a1a9b49b7d2a', '{"workflowType":"verifyPeriod","workflowId":"issuer/verification/2026-03/01a2a93d-13da-7000-ac3a-a1a9b49b7d2a","summary":"Verify the fees of 2026-03","searchAttributes":{"TenantId":"issuer","Period":"2026-03"},"input":{"tenantId":"issuer","runId":"01a2a93d-13da-7000-ac3a-a1a9b49b7d2a","period":"2026-03"}}', '2026-12-24 18:08:02.01+00', '2026-12-24 18:08:02.107079+00'),
	('01a2a93d-0ffa-7000-a12f-ed0beb0ea65d', 'issuer', 'runCollector', 'Collect Active cards for 2026-03', 'succeeded', '{"step":"Recording","done":2,"total":2,"unit":"rows"}', '{"runId":"01a2a93d-0ffa-7000-a12f-ed0beb0ea65d","dryRun":false,"recorded":2,"duplicates":0,"skipped":{},"rejectedCount":0,"rejected":[],"reading":{"format":"csv","encoding":"utf-8","delimiter":",","headerLine":1,"timeZone":"UTC","columns":[{"header":"card","field":"id"},{"header":"balance","field":"balanceId"},{"header":"form","property":"form"}],"notes":["No column gives an amount or a quantity."]}}', NULL, 'issuer/collector/2026-03/01a2a93d-0ffa-7000-a12f-ed0beb0ea65d', '{"workflowType":"runCollector","workflowId":"issuer/collector/2026-03/01a2a93d-0ffa-7000-a12f-ed0beb0ea65d","summary":"Collect Active cards for 2026-03","searchAttributes":{"TenantId":"issuer","Period":"2026-03","AccountId":"bank"},"input":{"tenantId":"issuer","runId":"01a2a93d-0ffa-7000-a12f-ed0beb0ea65d","job":{"collectorId":"01a2a93d-0d21-7000-b8e9-202bbd54e2f5","kind":"file","period":{"name":"2026-03","interval":"monthly","start":"2026-03-01T00:00:00.000Z","end":"2026-04-01T00:00:00.000Z"}}}}', '2026-12-24 18:08:01.018+00', '2026-12-24 18:08:01.279002+00'),
	('01a2a93d-11b5-7000-9458-4c22df7c0cfa', 'issuer', 'calculateBilling', 'Commit billing for 2026-03', 'succeeded', '{"step":"Pricing Withdrawals and 1 more","done":2,"total":2,"unit":"lines"}', '{"runId":"01a2a93d-11b5-7000-9458-4c22df7c0cfa","period":"2026-03","committed":true,"results":[{"id":"01a2a93d-1248-7000-8c9e-351218027d23","kind":"charge","committed":true,"billingPackageId":"01a2a93d-0d59-7002-b0b6-f7ff1576508a","billingPackageLabel":"Withdrawals","billingType":"volume","assetCode":"EUR","totalNetAmount":"3.00","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"3.00","billedBefore":"0.00","steps":[{"description":"3 events","amount":null},{"description":"Tier 1: 3 × 1.00","amount":"3.00"},{"description":"Total","amount":"3.00"}],"excluded":{},"measure":"count","countMode":"perRoute","matchedEvents":3,"accountsWithUsage":1,"totalEvents":"3","freeQuotaUsed":"0","billableEvents":"3","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25","quantity":"3","amount":"3.00"}],"grossAmount":"3.00","discount":"0.00"},"source":{"runId":"01a2a93d-11b5-7000-9458-4c22df7c0cfa","position":0,"creditAccount":"tenant"}},{"id":"01a2a93d-1248-7001-8587-6a87844d9d1a","kind":"charge","committed":true,"billingPackageId":"01a2a93d-0d59-7003-a467-0569642ad740","billingPackageLabel":"Cards","billingType":"volume","assetCode":"EUR","totalNetAmount":"140.00","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"140.00","billedBefore":"0.00","steps":[{"description":"150 events","amount":null},{"description":"Tier 1: 100 × 1.00","amount":"100.00"},{"description":"Tier 2: 50 × 0.80","amount":"40.00"},{"description":"Total","amount":"140.00"}],"excluded":{},"measure":"count","countMode":"perRoute","matchedEvents":0,"accountsWithUsage":0,"totalEvents":"150","freeQuotaUsed":"0","billableEvents":"150","pricingModel":"tiered","tiers":[{"maxQuantity":"100","unitPrice":"1.00","unitCost":"0.25","quantity":"100","amount":"100.00"},{"unitPrice":"0.80","unitCost":"0.20","quantity":"50","amount":"40.00"}],"grossAmount":"140.00","discount":"0.00"},"source":{"runId":"01a2a93d-11b5-7000-9458-4c22df7c0cfa","position":1,"creditAccount":"tenant"}}],"skipped":[],"summary":{"totalResults":2,"totals":{"EUR":"143.00"}}}', NULL, 'issuer/billing/2026-03/01a2a93d-11b5-7000-9458-4c22df7c0cfa', '{"workflowType":"calculateBilling","workflowId":"issuer/billing/2026-03/01a2a93d-11b5-7000-9458-4c22df7c0cfa","summary":"Commit billing for 2026-03","searchAttributes":{"TenantId":"issuer","Period":"2026-03"},"input":{"tenantId":"issuer","runId":"01a2a93d-11b5-7000-9458-4c22df7c0cfa","request":{"period":"2026-03","billedOnly":false,"commit":true}}}', '2026-12-24 18:08:01.461+00', '2026-12-24 18:08:01.698122+00'),
	('01a2a93d-145f-7000-9d6e-72b174744335', 'issuer', 'verifyPeriod', 'Verify the fees of 2026-04', 'succeeded', '{"step":"Recalculating fees","done":0,"total":0,"unit":"fees"}', '{"runId":"01a2a93d-145f-7000-9d6e-72b174744335","period":"2026-04","checked":0,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'issuer/verification/2026-04/01a2a93d-145f-7000-9d6e-72b174744335', '{"workflowType":"verifyPeriod","workflowId":"issuer/verification/2026-04/01a2a93d-145f-7000-9d6e-72b174744335","summary":"Verify the fees of 2026-04","searchAttributes":{"TenantId":"issuer","Period":"2026-04"},"input":{"tenantId":"issuer","runId":"01a2a93d-145f-7000-9d6e-72b174744335","period":"2026-04"}}', '2026-12-24 18:08:02.143+00', '2026-12-24 18:08:02.236542+00'),
	('01a2a93d-14e9-7000-80ce-1910fd986932', 'issuer', 'verifyPeriod', 'Verify the fees of 2026-12', 'succeeded', '{"step":"Recalculating fees","done":0,"total":3,"unit":"fees"}', '{"runId":"01a2a93d-14e9-7000-80ce-1910fd986932","period":"2026-12","checked":3,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'issuer/verification/2026-12/01a2a93d-14e9-7000-80ce-1910fd986932', '{"workflowType":"verifyPeriod","workflowId":"issuer/verification/2026-12/01a2a93d-14e9-7000-80ce-1910fd986932","summary":"Verify the fees of 2026-12","searchAttributes":{"TenantId":"issuer","Period":"2026-12"},"input":{"tenantId":"issuer","runId":"01a2a93d-14e9-7000-80ce-1910fd986932","period":"2026-12"}}', '2026-12-24 18:08:02.281+00', '2026-12-24 18:08:02.382451+00'),
	('01a2a93d-1698-7000-b8df-15264cdc290a', 'ledger', 'calculateBilling', 'Preview billing for 2026', 'failed', '{"step":"Measuring usage","done":0,"total":null,"unit":"lines"}', NULL, '{"runId":"01a2a93d-1698-7000-b8df-15264cdc290a","billingPackageId":"01a2a93d-167d-7000-a387-6bc30b1ea804","resource":"account dora","code":"billing_calculation_failed","detail":"Package \"Safe boxes\" failed: \"dora\" is not a registered account. Register it or edit the package. Nothing was billed."}', 'ledger/billing/2026/01a2a93d-1698-7000-b8df-15264cdc290a', '{"workflowType":"calculateBilling","workflowId":"ledger/billing/2026/01a2a93d-1698-7000-b8df-15264cdc290a","summary":"Preview billing for 2026","searchAttributes":{"TenantId":"ledger","Period":"2026"},"input":{"tenantId":"ledger","runId":"01a2a93d-1698-7000-b8df-15264cdc290a","request":{"period":"2026","commit":false}}}', '2026-12-24 18:08:02.712+00', '2026-12-24 18:08:02.891872+00'),
	('01a2a93d-1a9c-7000-91bb-72954f6c2e58', 'ledger', 'billingPeriod', 'Close 2026-04', 'succeeded', '{"step":"Commit 2026-04","done":1,"total":2,"unit":"periods"}', '{"period":"2026-04","start":"2026-04-01T03:00:00.000Z","end":"2026-05-01T03:00:00.000Z","status":"closed","closedAt":"2026-12-24T18:08:04.403Z","runId":"01a2a93d-1a9c-7000-91bb-72954f6c2e58"}', NULL, 'ledger/period/2026-04/01a2a93d-1a9c-7000-91bb-72954f6c2e58', '{"workflowType":"billingPeriod","workflowId":"ledger/period/2026-04/01a2a93d-1a9c-7000-91bb-72954f6c2e58","summary":"Close 2026-04","searchAttributes":{"TenantId":"ledger","Period":"2026-04"},"input":{"tenantId":"ledger","runId":"01a2a93d-1a9c-7000-91bb-72954f6c2e58","period":"2026-04"}}', '2026-12-24 18:08:03.74+00', '2026-12-24 18:08:04.424778+00'),
	('01a2a93d-17db-7000-8508-2b76439c2630', 'ledger', 'calculateBilling', 'Preview billing for 2026-03', 'succeeded', '{"step":"Pricing Boletos and 2 more","done":5,"total":5,"unit":"lines"}', '{"runId":"01a2a93d-17db-7000-8508-2b76439c2630","period":"2026-03","committed":false,"results":[{"id":"01a2a93d-183a-7000-a59a-1aa2479451e7","kind":"charge","committed":false,"billingPackageId":"01a2a93d-1646-7000-ab6c-7068f52b376d","billingPackageLabel":"Boletos","billingType":"volume","assetCode":"BRL","totalNetAmount":"1529.50","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"1529.50","billedBefore":"0.00","steps":[{"description":"1800 units − 50 free = 1750 billable","amount":null},{"description":"Tier 1: 500 × 1.20 + flat fee 10.00","amount":"610.00"},{"description":"Tier 2: 1250 × 0.80","amount":"1000.00"},{"description":"Discount: 5% of 1610.00","amount":"-80.50"},{"description":"Total","amount":"1529.50"}],"excluded":{},"measure":"quantity","countMode":"perRoute","matchedEvents":1,"accountsWithUsage":1,"totalEvents":"1800","freeQuotaUsed":"50","billableEvents":"1750","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00","quantity":"500","amount":"610.00"},{"unitPrice":"0.80","quantity":"1250","amount":"1000.00"}],"grossAmount":"1610.00","discount":"80.50"},"source":{"runId":"01a2a93d-17db-7000-8508-2b76439c2630","position":0,"creditAccount":"@revenue"}},{"id":"01a2a93d-183a-7001-bf36-a1699f256c2c","kind":"charge","committed":false,"billingPackageId":"01a2a93d-165b-7000-89e8-fdb600524050","billingPackageLabel":"Messages","billingType":"volume","assetCode":"CREDIT","totalNetAmount":"55.000","totalAccounts":2,"metadata":{"billingPackageVersion":1,"netAmount":"55.000","billedBefore":"0.000","steps":[{"description":"411 units of 2 accounts","amount":null},{"description":"Tier 1: 2 (11 in started blocks of 10) × 2.000","amount":"4.000"},{"description":"Tier 2: 40 (400 in started blocks of 10) × 1.500","amount":"60.000"},{"description":"Minimums, caps and rounding","amount":"-9.000"},{"description":"Total","amount":"55.000"}],"excluded":{},"measure":"quantity","countMode":"perAccount","matchedEvents":2,"accountsWithUsage":2,"totalEvents":"411","freeQuotaUsed":"0","billableEvents":"411","pricingModel":"volume","tiers":[{"maxQuantity":"100","unitPrice":"2.000","blockSize":"10","quantity":"11","amount":"4.000"},{"unitPrice":"1.500","blockSize":"10","quantity":"400","amount":"60.000"}],"grossAmount":"64.000","discount":"0.000","minimumCharge":"5.000","maximumCharge":"50.000"},"source":{"runId":"01a2a93d-17db-7000-8508-2b76439c2630","position":1,"creditAccount":"@revenue"}},{"id":"01a2a93d-183a-7002-a891-6268f0b4af7a","kind":"charge","committed":false,"billingPackageId":"01a2a93d-166f-7000-9c1b-bc803a44b17b","billingPackageLabel":"Upkeep","billingType":"maintenance","assetCode":"BRL","totalNetAmount":"19.80","totalAccounts":2,"metadata":{"billingPackageVersion":1,"netAmount":"19.80","billedBefore":"0.00","steps":[{"description":"2 active accounts × 9.90","amount":"19.80"},{"description":"Total","amount":"19.80"}],"excluded":{"closed":1},"feeAmount":"9.90","activeAt":"end","activeAccounts":2},"source":{"runId":"01a2a93d-17db-7000-8508-2b76439c2630","position":2,"creditAccount":"@revenue"}}],"skipped":[{"billingPackageId":"01a2a93d-167d-7000-a387-6bc30b1ea804","billingPackageLabel":"Safe boxes","reason":"disabled"}],"summary":{"totalResults":3,"totals":{"BRL":"1549.30","CREDIT":"55.000"}}}', NULL, 'ledger/billing/2026-03/01a2a93d-17db-7000-8508-2b76439c2630', '{"workflowType":"calculateBilling","workflowId":"ledger/billing/2026-03/01a2a93d-17db-7000-8508-2b76439c2630","summary":"Preview billing for 2026-03","searchAttributes":{"TenantId":"ledger","Period":"2026-03"},"input":{"tenantId":"ledger","runId":"01a2a93d-17db-7000-8508-2b76439c2630","request":{"period":"2026-03","commit":false}}}', '2026-12-24 18:08:03.035+00', '2026-12-24 18:08:03.22823+00'),
	('01a2a93d-1d7c-7000-aead-a1173533a3e7', 'ledger', 'verifyPeriod', 'Verify the fees of 2026-03', 'succeeded', '{"step":"Recalculating fees","done":0,"total":12,"unit":"fees"}', '{"runId":"01a2a93d-1d7c-7000-aead-a1173533a3e7","period":"2026-03","checked":12,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'ledger/verification/2026-03/01a2a93d-1d7c-7000-aead-a1173533a3e7', '{"workflowType":"verifyPeriod","workflowId":"ledger/verification/2026-03/01a2a93d-1d7c-7000-aead-a1173533a3e7","summary":"Verify the fees of 2026-03","searchAttributes":{"TenantId":"ledger","Period":"2026-03"},"input":{"tenantId":"ledger","runId":"01a2a93d-1d7c-7000-aead-a1173533a3e7","period":"2026-03"}}', '2026-12-24 18:08:04.476+00', '2026-12-24 18:08:04.556248+00'),
	('01a2a93d-1b2e-7000-a287-2b4e66dffc32', 'ledger', 'calculateBilling', 'Commit billing for 2026-03', 'succeeded', '{"step":"Pricing Boletos and 2 more","done":5,"total":5,"unit":"lines"}', '{"runId":"01a2a93d-1b2e-7000-a287-2b4e66dffc32","period":"2026-03","committed":true,"results":[{"id":"01a2a93d-19b7-7000-9fb6-0e39c61e7fea","kind":"charge","committed":true,"billingPackageId":"01a2a93d-1646-7000-ab6c-7068f52b376d","billingPackageLabel":"Boletos","billingType":"volume","assetCode":"BRL","totalNetAmount":"1529.50","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"1529.50","billedBefore":"0.00","steps":[{"description":"1800 units − 50 free = 1750 billable","amount":null},{"description":"Tier 1: 500 × 1.20 + flat fee 10.00","amount":"610.00"},{"description":"Tier 2: 1250 × 0.80","amount":"1000.00"},{"description":"Discount: 5% of 1610.00","amount":"-80.50"},{"description":"Total","amount":"1529.50"}],"excluded":{},"measure":"quantity","countMode":"perRoute","matchedEvents":1,"accountsWithUsage":1,"totalEvents":"1800","freeQuotaUsed":"50","billableEvents":"1750","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00","quantity":"500","amount":"610.00"},{"unitPrice":"0.80","quantity":"1250","amount":"1000.00"}],"grossAmount":"1610.00","discount":"80.50"},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":0,"creditAccount":"@revenue"}},{"id":"01a2a93d-1b81-7000-9e17-d5232d61bf06","kind":"adjustment","committed":true,"billingPackageId":"01a2a93d-1646-7000-ab6c-7068f52b376d","billingPackageLabel":"Boletos","billingType":"volume","assetCode":"BRL","totalNetAmount":"76.00","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"1605.50","billedBefore":"1529.50","steps":[{"description":"1900 units − 50 free = 1850 billable","amount":null},{"description":"Tier 1: 500 × 1.20 + flat fee 10.00","amount":"610.00"},{"description":"Tier 2: 1350 × 0.80","amount":"1080.00"},{"description":"Discount: 5% of 1690.00","amount":"-84.50"},{"description":"Billed before","amount":"-1529.50"},{"description":"Total","amount":"76.00"}],"excluded":{},"measure":"quantity","countMode":"perRoute","matchedEvents":2,"accountsWithUsage":1,"totalEvents":"1900","freeQuotaUsed":"50","billableEvents":"1850","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00","quantity":"500","amount":"610.00"},{"unitPrice":"0.80","quantity":"1350","amount":"1080.00"}],"grossAmount":"1690.00","discount":"84.50"},"source":{"runId":"01a2a93d-1b2e-7000-a287-2b4e66dffc32","position":0,"creditAccount":"@revenue"}},{"id":"01a2a93d-19b7-7001-a260-577fc13c6d42","kind":"charge","committed":true,"billingPackageId":"01a2a93d-165b-7000-89e8-fdb600524050","billingPackageLabel":"Messages","billingType":"volume","assetCode":"CREDIT","totalNetAmount":"55.000","totalAccounts":2,"metadata":{"billingPackageVersion":1,"netAmount":"55.000","billedBefore":"0.000","steps":[{"description":"411 units of 2 accounts","amount":null},{"description":"Tier 1: 2 (11 in started blocks of 10) × 2.000","amount":"4.000"},{"description":"Tier 2: 40 (400 in started blocks of 10) × 1.500","amount":"60.000"},{"description":"Minimums, caps and rounding","amount":"-9.000"},{"description":"Total","amount":"55.000"}],"excluded":{},"measure":"quantity","countMode":"perAccount","matchedEvents":2,"accountsWithUsage":2,"totalEvents":"411","freeQuotaUsed":"0","billableEvents":"411","pricingModel":"volume","tiers":[{"maxQuantity":"100","unitPrice":"2.000","blockSize":"10","quantity":"11","amount":"4.000"},{"unitPrice":"1.500","blockSize":"10","quantity":"400","amount":"60.000"}],"grossAmount":"64.000","discount":"0.000","minimumCharge":"5.000","maximumCharge":"50.000"},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":1,"creditAccount":"@revenue"}},{"id":"01a2a93d-19b7-7002-972c-8f49a38ffdf2","kind":"charge","committed":true,"billingPackageId":"01a2a93d-166f-7000-9c1b-bc803a44b17b","billingPackageLabel":"Upkeep","billingType":"maintenance","assetCode":"BRL","totalNetAmount":"19.80","totalAccounts":2,"metadata":{"billingPackageVersion":1,"netAmount":"19.80","billedBefore":"0.00","steps":[{"description":"2 active accounts × 9.90","amount":"19.80"},{"description":"Total","amount":"19.80"}],"excluded":{"closed":1},"feeAmount":"9.90","activeAt":"end","activeAccounts":2},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":2,"creditAccount":"@revenue"}},{"id":"01a2a93d-1b81-7002-9824-c0eb851caff5","kind":"adjustment","committed":true,"billingPackageId":"01a2a93d-166f-7000-9c1b-bc803a44b17b","billingPackageLabel":"Upkeep","billingType":"maintenance","assetCode":"BRL","totalNetAmount":"-9.90","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"9.90","billedBefore":"19.80","steps":[{"description":"1 active account × 9.90","amount":"9.90"},{"description":"Billed before","amount":"-19.80"},{"description":"Total","amount":"-9.90"}],"excluded":{"closed":2},"feeAmount":"9.90","activeAt":"end","activeAccounts":1},"source":{"runId":"01a2a93d-1b2e-7000-a287-2b4e66dffc32","position":2,"creditAccount":"@revenue"}}],"skipped":[],"summary":{"totalResults":5,"totals":{"BRL":"1615.40","CREDIT":"55.000"}}}', NULL, 'ledger/billing/2026-03/01a2a93d-1b2e-7000-a287-2b4e66dffc32', '{"workflowType":"calculateBilling","workflowId":"ledger/billing/2026-03/01a2a93d-1b2e-7000-a287-2b4e66dffc32","summary":"Commit billing for 2026-03","searchAttributes":{"TenantId":"ledger","Period":"2026-03"},"input":{"tenantId":"ledger","runId":"01a2a93d-1b2e-7000-a287-2b4e66dffc32","request":{"period":"2026-03","billedOnly":true,"commit":true}}}', '2026-12-24 18:08:03.886+00', '2026-12-24 18:08:04.049336+00'),
	('01a2a93d-1e71-7000-92dc-58d2a2a957cf', 'ledger', 'verifyPeriod', 'Verify the fees of 2026-12', 'succeeded', '{"step":"Recalculating fees","done":0,"total":0,"unit":"fees"}', '{"runId":"01a2a93d-1e71-7000-92dc-58d2a2a957cf","period":"2026-12","checked":0,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'ledger/verification/2026-12/01a2a93d-1e71-7000-92dc-58d2a2a957cf', '{"workflowType":"verifyPeriod","workflowId":"ledger/verification/2026-12/01a2a93d-1e71-7000-92dc-58d2a2a957cf","summary":"Verify the fees of 2026-12","searchAttributes":{"TenantId":"ledger","Period":"2026-12"},"input":{"tenantId":"ledger","runId":"01a2a93d-1e71-7000-92dc-58d2a2a957cf","period":"2026-12"}}', '2026-12-24 18:08:04.721+00', '2026-12-24 18:08:04.79554+00'),
	('01a2a93d-1dd8-7000-93c5-7273300f6229', 'ledger', 'verifyPeriod', 'Verify the fees of 2026-04', 'succeeded', '{"step":"Recalculating fees","done":0,"total":2,"unit":"fees"}', '{"runId":"01a2a93d-1dd8-7000-93c5-7273300f6229","period":"2026-04","checked":2,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'ledger/verification/2026-04/01a2a93d-1dd8-7000-93c5-7273300f6229', '{"workflowType":"verifyPeriod","workflowId":"ledger/verification/2026-04/01a2a93d-1dd8-7000-93c5-7273300f6229","summary":"Verify the fees of 2026-04","searchAttributes":{"TenantId":"ledger","Period":"2026-04"},"input":{"tenantId":"ledger","runId":"01a2a93d-1dd8-7000-93c5-7273300f6229","period":"2026-04"}}', '2026-12-24 18:08:04.569+00', '2026-12-24 18:08:04.708517+00'),
	('01a2a93d-224c-7000-a5e7-b71ff95435bc', 'misstated', 'settleAccounts', 'Settle cash in EUR', 'succeeded', '{"step":"Settling","done":1,"total":null,"unit":"accounts"}', '{"id":"cash-1","tenantId":"misstated","settlementRunId":null,"accountId":"cash","currency":"EUR","through":"2026-12-24T18:08:05.711Z","grossVolume":"0.00","refundVolume":"200.00","chargebackVolume":"0.00","merchantFee":"0.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"0.00"},"netToMerchant":"-200.00","createdAt":"2026-12-24T18:08:05.803Z"}', NULL, 'misstated/settlement/EUR/01a2a93d-224c-7000-a5e7-b71ff95435bc', '{"workflowType":"settleAccounts","workflowId":"misstated/settlement/EUR/01a2a93d-224c-7000-a5e7-b71ff95435bc","summary":"Settle cash in EUR","searchAttributes":{"TenantId":"misstated","AccountId":"cash"},"input":{"tenantId":"misstated","runId":"01a2a93d-224c-7000-a5e7-b71ff95435bc","request":{"id":"cash-1","forAll":false}}}', '2026-12-24 18:08:05.708+00', '2026-12-24 18:08:05.829298+00'),
	('01a2a93d-1f33-7000-87f8-45710257938a', 'misstated', 'settleAccounts', 'Settle won in EUR', 'succeeded', '{"step":"Settling","done":1,"total":null,"unit":"accounts"}', '{"id":"won-1","tenantId":"misstated","settlementRunId":null,"accountId":"won","currency":"EUR","through":"2026-12-24T18:08:04.918Z","grossVolume":"100.00","refundVolume":"0.00","chargebackVolume":"100.00","merchantFee":"22.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"22.00"},"netToMerchant":"-22.00","createdAt":"2026-12-24T18:08:05.003Z"}', NULL, 'misstated/settlement/EUR/01a2a93d-1f33-7000-87f8-45710257938a', '{"workflowType":"settleAccounts","workflowId":"misstated/settlement/EUR/01a2a93d-1f33-7000-87f8-45710257938a","summary":"Settle won in EUR","searchAttributes":{"TenantId":"misstated","AccountId":"won"},"input":{"tenantId":"misstated","runId":"01a2a93d-1f33-7000-87f8-45710257938a","request":{"id":"won-1","forAll":false}}}', '2026-12-24 18:08:04.915+00', '2026-12-24 18:08:05.027365+00'),
	('01a2a93d-196e-7000-b4e0-f543d44f5a49', 'ledger', 'calculateBilling', 'Commit billing for 2026-03', 'succeeded', '{"step":"Pricing Boletos and 2 more","done":5,"total":5,"unit":"lines"}', '{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","period":"2026-03","committed":true,"results":[{"id":"01a2a93d-19b7-7000-9fb6-0e39c61e7fea","kind":"charge","committed":true,"billingPackageId":"01a2a93d-1646-7000-ab6c-7068f52b376d","billingPackageLabel":"Boletos","billingType":"volume","assetCode":"BRL","totalNetAmount":"1529.50","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"1529.50","billedBefore":"0.00","steps":[{"description":"1800 units − 50 free = 1750 billable","amount":null},{"description":"Tier 1: 500 × 1.20 + flat fee 10.00","amount":"610.00"},{"description":"Tier 2: 1250 × 0.80","amount":"1000.00"},{"description":"Discount: 5% of 1610.00","amount":"-80.50"},{"description":"Total","amount":"1529.50"}],"excluded":{},"measure":"quantity","countMode":"perRoute","matchedEvents":1,"accountsWithUsage":1,"totalEvents":"1800","freeQuotaUsed":"50","billableEvents":"1750","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00","quantity":"500","amount":"610.00"},{"unitPrice":"0.80","quantity":"1250","amount":"1000.00"}],"grossAmount":"1610.00","discount":"80.50"},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":0,"creditAccount":"@revenue"}},{"id":"01a2a93d-19b7-7001-a260-577fc13c6d42","kind":"charge","committed":true,"billingPackageId":"01a2a93d-165b-7000-89e8-fdb600524050","billingPackageLabel":"Messages","billingType":"volume","assetCode":"CREDIT","totalNetAmount":"55.000","totalAccounts":2,"metadata":{"billingPackageVersion":1,"netAmount":"55.000","billedBefore":"0.000","steps":[{"description":"411 units of 2 accounts","amount":null},{"description":"Tier 1: 2 (11 in started blocks of 10) × 2.000","amount":"4.000"},{"description":"Tier 2: 40 (400 in started blocks of 10) × 1.500","amount":"60.000"},{"description":"Minimums, caps and rounding","amount":"-9.000"},{"description":"Total","amount":"55.000"}],"excluded":{},"measure":"quantity","countMode":"perAccount","matchedEvents":2,"accountsWithUsage":2,"totalEvents":"411","freeQuotaUsed":"0","billableEvents":"411","pricingModel":"volume","tiers":[{"maxQuantity":"100","unitPrice":"2.000","blockSize":"10","quantity":"11","amount":"4.000"},{"unitPrice":"1.500","blockSize":"10","quantity":"400","amount":"60.000"}],"grossAmount":"64.000","discount":"0.000","minimumCharge":"5.000","maximumCharge":"50.000"},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":1,"creditAccount":"@revenue"}},{"id":"01a2a93d-19b7-7002-972c-8f49a38ffdf2","kind":"charge","committed":true,"billingPackageId":"01a2a93d-166f-7000-9c1b-bc803a44b17b","billingPackageLabel":"Upkeep","billingType":"maintenance","assetCode":"BRL","totalNetAmount":"19.80","totalAccounts":2,"metadata":{"billingPackageVersion":1,"netAmount":"19.80","billedBefore":"0.00","steps":[{"description":"2 active accounts × 9.90","amount":"19.80"},{"description":"Total","amount":"19.80"}],"excluded":{"closed":1},"feeAmount":"9.90","activeAt":"end","activeAccounts":2},"source":{"runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","position":2,"creditAccount":"@revenue"}}],"skipped":[{"billingPackageId":"01a2a93d-167d-7000-a387-6bc30b1ea804","billingPackageLabel":"Safe boxes","reason":"disabled"}],"summary":{"totalResults":3,"totals":{"BRL":"1549.30","CREDIT":"55.000"}}}', NULL, 'ledger/billing/2026-03/01a2a93d-196e-7000-b4e0-f543d44f5a49', '{"workflowType":"calculateBilling","workflowId":"ledger/billing/2026-03/01a2a93d-196e-7000-b4e0-f543d44f5a49","summary":"Commit billing for 2026-03","searchAttributes":{"TenantId":"ledger","Period":"2026-03"},"input":{"tenantId":"ledger","runId":"01a2a93d-196e-7000-b4e0-f543d44f5a49","request":{"period":"2026-03","billedOnly":false,"commit":true}}}', '2026-12-24 18:08:03.438+00', '2026-12-24 18:08:03.587763+00'),
	('01a2a93d-18ce-7000-a4aa-064986f96205', 'ledger', 'billingPeriod', 'Close 2026-03', 'succeeded', '{"step":"Commit 2026-03","done":0,"total":1,"unit":"periods"}', '{"period":"2026-03","start":"2026-03-01T03:00:00.000Z","end":"2026-04-01T03:00:00.000Z","status":"closed","closedAt":"2026-12-24T18:08:03.633Z","runId":"01a2a93d-18ce-7000-a4aa-064986f96205"}', NULL, 'ledger/period/2026-03/01a2a93d-18ce-7000-a4aa-064986f96205', '{"workflowType":"billingPeriod","workflowId":"ledger/period/2026-03/01a2a93d-18ce-7000-a4aa-064986f96205","summary":"Close 2026-03","searchAttributes":{"TenantId":"ledger","Period":"2026-03"},"input":{"tenantId":"ledger","runId":"01a2a93d-18ce-7000-a4aa-064986f96205","period":"2026-03"}}', '2026-12-24 18:08:03.278+00', '2026-12-24 18:08:03.655892+00'),
	('01a2a93d-1ffe-7000-8f13-1e143bef7727', 'misstated', 'settleAccounts', 'Settle failed in EUR', 'succeeded', '{"step":"Settling","done":1,"total":null,"unit":"accounts"}', '{"id":"failed-1","tenantId":"misstated","settlementRunId":null,"accountId":"failed","currency":"EUR","through":"2026-12-24T18:08:05.121Z","grossVolume":"50.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"1.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"1.00"},"netToMerchant":"49.00","createdAt":"2026-12-24T18:08:05.203Z"}', NULL, 'misstated/settlement/EUR/01a2a93d-1ffe-7000-8f13-1e143bef7727', '{"workflowType":"settleAccounts","workflowId":"misstated/settlement/EUR/01a2a93d-1ffe-7000-8f13-1e143bef7727","summary":"Settle failed in EUR","searchAttributes":{"TenantId":"misstated","AccountId":"failed"},"input":{"tenantId":"misstated","runId":"01a2a93d-1ffe-7000-8f13-1e143bef7727","request":{"id":"failed-1","forAll":false}}}', '2026-12-24 18:08:05.118+00', '2026-12-24 18:08:05.228502+00'),
	('01a2a93d-1bfd-7000-9548-1116f3ba0803', 'ledger', 'calculateBilling', 'Commit billing for 2026-04', 'succeeded', '{"step":"Pricing Boletos and 1 more","done":2,"total":2,"unit":"lines"}', '{"runId":"01a2a93d-1bfd-7000-9548-1116f3ba0803","period":"2026-04","committed":true,"results":[{"id":"01a2a93d-1c47-7000-8239-1ea813625537","kind":"charge","committed":true,"billingPackageId":"01a2a93d-1646-7000-ab6c-7068f52b376d","billingPackageLabel":"Boletos","billingType":"volume","assetCode":"BRL","totalNetAmount":"10.00","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"10.00","billedBefore":"0.00","steps":[{"description":"0 units − 0 free = 0 billable","amount":null},{"description":"Tier 1: 0 × 1.20 + flat fee 10.00","amount":"10.00"},{"description":"Total","amount":"10.00"}],"excluded":{},"measure":"quantity","countMode":"perRoute","matchedEvents":0,"accountsWithUsage":0,"totalEvents":"0","freeQuotaUsed":"0","billableEvents":"0","pricingModel":"tiered","tiers":[{"maxQuantity":"500","unitPrice":"1.20","flatFee":"10.00","quantity":"0","amount":"10.00"}],"grossAmount":"10.00","discount":"0.00"},"source":{"runId":"01a2a93d-1bfd-7000-9548-1116f3ba0803","position":0,"creditAccount":"@revenue"}},{"id":"01a2a93d-1c48-7000-a7d2-56a86890c2bf","kind":"charge","committed":true,"billingPackageId":"01a2a93d-165b-7000-89e8-fdb600524050","billingPackageLabel":"Messages","billingType":"volume","assetCode":"CREDIT","totalNetAmount":"0.000","totalAccounts":0,"metadata":{"billingPackageVersion":1,"netAmount":"0.000","billedBefore":"0.000","steps":[{"description":"No usage in the period","amount":"0.000"},{"description":"Total","amount":"0.000"}],"excluded":{},"measure":"quantity","countMode":"perAccount","matchedEvents":0,"accountsWithUsage":0,"totalEvents":"0","freeQuotaUsed":"0","billableEvents":"0","pricingModel":"volume","tiers":[],"grossAmount":"0.000","discount":"0.000","minimumCharge":"5.000","maximumCharge":"50.000"},"source":{"runId":"01a2a93d-1bfd-7000-9548-1116f3ba0803","position":1,"creditAccount":"@revenue"}},{"id":"01a2a93d-1c48-7001-b03f-eb4015ed1a75","kind":"charge","committed":true,"billingPackageId":"01a2a93d-166f-7000-9c1b-bc803a44b17b","billingPackageLabel":"Upkeep","billingType":"maintenance","assetCode":"BRL","totalNetAmount":"9.90","totalAccounts":1,"metadata":{"billingPackageVersion":1,"netAmount":"9.90","billedBefore":"0.00","steps":[{"description":"1 active account × 9.90","amount":"9.90"},{"description":"Total","amount":"9.90"}],"excluded":{"closed":2},"feeAmount":"9.90","activeAt":"end","activeAccounts":1},"source":{"runId":"01a2a93d-1bfd-7000-9548-1116f3ba0803","position":2,"creditAccount":"@revenue"}}],"skipped":[{"billingPackageId":"01a2a93d-167d-7000-a387-6bc30b1ea804","billingPackageLabel":"Safe boxes","reason":"disabled"}],"summary":{"totalResults":3,"totals":{"BRL":"19.90","CREDIT":"0.000"}}}', NULL, 'ledger/billing/2026-04/01a2a93d-1bfd-7000-9548-1116f3ba0803', '{"workflowType":"calculateBilling","workflowId":"ledger/billing/2026-04/01a2a93d-1bfd-7000-9548-1116f3ba0803","summary":"Commit billing for 2026-04","searchAttributes":{"TenantId":"ledger","Period":"2026-04"},"input":{"tenantId":"ledger","runId":"01a2a93d-1bfd-7000-9548-1116f3ba0803","request":{"period":"2026-04","billedOnly":false,"commit":true}}}', '2026-12-24 18:08:04.093+00', '2026-12-24 18:08:04.239239+00'),
	('01a2a93d-20ad-7000-ac21-dfa823019f19', 'misstated', 'settleAccounts', 'Settle waiting in EUR', 'succeeded', '{"step":"Settling","done":1,"total":null,"unit":"accounts"}', '{"id":"waiting-1","tenantId":"misstated","settlementRunId":null,"accountId":"waiting","currency":"EUR","through":"2026-12-24T18:08:05.295Z","grossVolume":"100.00","refundVolume":"40.00","chargebackVolume":"0.00","merchantFee":"2.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"2.00"},"netToMerchant":"58.00","createdAt":"2026-12-24T18:08:05.404Z"}', NULL, 'misstated/settlement/EUR/01a2a93d-20ad-7000-ac21-dfa823019f19', '{"workflowType":"settleAccounts","workflowId":"misstated/settlement/EUR/01a2a93d-20ad-7000-ac21-dfa823019f19","summary":"Settle waiting in EUR","searchAttributes":{"TenantId":"misstated","AccountId":"waiting"},"input":{"tenantId":"misstated","runId":"01a2a93d-20ad-7000-ac21-dfa823019f19","request":{"id":"waiting-1","forAll":false}}}', '2026-12-24 18:08:05.293+00', '2026-12-24 18:08:05.430237+00'),
	('01a2a93d-2178-7000-b608-77bc91d01dc2', 'misstated', 'settleAccounts', 'Settle shouting in EUR', 'succeeded', '{"step":"Settling","done":1,"total":null,"unit":"accounts"}', '{"id":"shouting-1","tenantId":"misstated","settlementRunId":null,"accountId":"shouting","currency":"EUR","through":"2026-12-24T18:08:05.499Z","grossVolume":"0.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"0.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"0.00"},"netToMerchant":"0.00","createdAt":"2026-12-24T18:08:05.604Z"}', NULL, 'misstated/settlement/EUR/01a2a93d-2178-7000-b608-77bc91d01dc2', '{"workflowType":"settleAccounts","workflowId":"misstated/settlement/EUR/01a2a93d-2178-7000-b608-77bc91d01dc2","summary":"Settle shouting in EUR","searchAttributes":{"TenantId":"misstated","AccountId":"shouting"},"input":{"tenantId":"misstated","runId":"01a2a93d-2178-7000-b608-77bc91d01dc2","request":{"id":"shouting-1","forAll":false}}}', '2026-12-24 18:08:05.496+00', '2026-12-24 18:08:05.629459+00'),
	('01a2a93d-2a61-7000-8ee4-d64be4117a49', 'misstated', 'verifyPeriod', 'Verify the fees of 2026-03', 'succeeded', '{"step":"Recalculating fees","done":0,"total":15,"unit":"fees"}', '{"runId":"01a2a93d-2a61-7000-8ee4-d64be4117a49","period":"2026-03","checked":15,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'misstated/verification/2026-03/01a2a93d-2a61-7000-8ee4-d64be4117a49', '{"workflowType":"verifyPeriod","workflowId":"misstated/verification/2026-03/01a2a93d-2a61-7000-8ee4-d64be4117a49","summary":"Verify the fees of 2026-03","searchAttributes":{"TenantId":"misstated","Period":"2026-03"},"input":{"tenantId":"misstated","runId":"01a2a93d-2a61-7000-8ee4-d64be4117a49","period":"2026-03"}}', '2026-12-24 18:08:07.777+00', '2026-12-24 18:08:07.84993+00'),
	('01a2a93d-2abb-7000-a0b8-30e8b56cbbb4', 'misstated', 'verifyPeriod', 'Verify the fees of 2026-04', 'succeeded', '{"step":"Recalculating fees","done":0,"total":0,"unit":"fees"}', '{"runId":"01a2a93d-2abb-7000-a0b8-30e8b56cbbb4","period":"2026-04","checked":0,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'misstated/verification/2026-04/01a2a93d-2abb-7000-a0b8-30e8b56cbbb4', '{"workflowType":"verifyPeriod","workflowId":"misstated/verification/2026-04/01a2a93d-2abb-7000-a0b8-30e8b56cbbb4","summary":"Verify the fees of 2026-04","searchAttributes":{"TenantId":"misstated","Period":"2026-04"},"input":{"tenantId":"misstated","runId":"01a2a93d-2abb-7000-a0b8-30e8b56cbbb4","period":"2026-04"}}', '2026-12-24 18:08:07.867+00', '2026-12-24 18:08:07.942118+00'),
	('01a2a93d-2b16-7000-abc6-36815c3fff41', 'misstated', 'verifyPeriod', 'Verify the fees of 2026-12', 'succeeded', '{"step":"Recalculating fees","done":0,"total":1,"unit":"fees"}', '{"runId":"01a2a93d-2b16-7000-abc6-36815c3fff41","period":"2026-12","checked":1,"mismatchCount":0,"mismatches":[],"ledgerBalanced":true}', NULL, 'misstated/verification/2026-12/01a2a93d-2b16-7000-abc6-36815c3fff41', '{"workflowType":"verifyPeriod","workflowId":"misstated/verification/2026-12/01a2a93d-2b16-7000-abc6-36815c3fff41","summary":"Verify the fees of 2026-12","searchAttributes":{"TenantId":"misstated","Period":"2026-12"},"input":{"tenantId":"misstated","runId":"01a2a93d-2b16-7000-abc6-36815c3fff41","period":"2026-12"}}', '2026-12-24 18:08:07.958+00', '2026-12-24 18:08:08.03872+00'),
	('01a2a93d-22fa-7000-a403-02b05a70d1d7', 'misstated', 'settleAccounts', 'Settle halved in EUR', 'succeeded', '{"step":"Settling","done":1,"total":null,"unit":"accounts"}', '{"id":"halved-1","tenantId":"misstated","settlementRunId":null,"accountId":"halved","currency":"EUR","through":"2026-12-24T18:08:05.885Z","grossVolume":"100.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"2.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"2.00"},"netToMerchant":"98.00","createdAt":"2026-12-24T18:08:05.954Z"}', NULL, 'misstated/settlement/EUR/01a2a93d-22fa-7000-a403-02b05a70d1d7', '{"workflowType":"settleAccounts","workflowId":"misstated/settlement/EUR/01a2a93d-22fa-7000-a403-02b05a70d1d7","summary":"Settle halved in EUR","searchAttributes":{"TenantId":"misstated","AccountId":"halved"},"input":{"tenantId":"misstated","runId":"01a2a93d-22fa-7000-a403-02b05a70d1d7","request":{"id":"halved-1","forAll":false}}}', '2026-12-24 18:08:05.882+00', '2026-12-24 18:08:05.98257+00'),
	('01a2a93d-239b-7000-9a05-770b2c609ac9', 'misstated', 'settleAccounts', 'Settle halved in EUR', 'succeeded', '{"step":"Settling","done":1,"total":null,"unit":"accounts"}', '{"id":"halved-2","tenantId":"misstated","settlementRunId":null,"accountId":"halved","currency":"EUR","through":"2026-04-01T00:00:00.000Z","grossVolume":"-100.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"0.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"0.00"},"netToMerchant":"-100.00","createdAt":"2026-12-24T18:08:06.154Z"}', NULL, 'misstated/settlement/EUR/01a2a93d-239b-7000-9a05-770b2c609ac9', '{"workflowType":"settleAccounts","workflowId":"misstated/settlement/EUR/01a2a93d-239b-7000-9a05-770b2c609ac9","summary":"Settle halved in EUR","searchAttributes":{"TenantId":"misstated","AccountId":"halved"},"input":{"tenantId":"misstated","runId":"01a2a93d-239b-7000-9a05-770b2c609ac9","request":{"id":"halved-2","forAll":false}}}', '2026-12-24 18:08:06.043+00', '2026-12-24 18:08:06.195756+00'),
	('01a2a93d-252a-7000-bea1-b7b609671c59', 'misstated', 'importEvents', 'Import events', 'succeeded', '{"step":"Recording","done":3,"total":3,"unit":"rows"}', '{"runId":"01a2a93d-252a-7000-bea1-b7b609671c59","dryRun":false,"recorded":3,"duplicates":0,"skipped":{},"rejectedCount":0,"rejected":[],"reading":{"format":"csv","encoding":"utf-8","delimiter":",","headerLine":1,"decimal":".","timeZone":"UTC","columns":[{"header":"balance_transaction_id","field":"id"},{"header":"created_utc","field":"occurredAt"},{"header":"reporting_category","field":"type"},{"header":"gross","field":"amount"},{"header":"fee","property":"fee"},{"header":"currency","field":"currency"},{"header":"source_id","property":"source_id"},{"header":"charge_id","property":"charge_id"}],"notes":[]}}', NULL, 'misstated/import/01a2a93d-252a-7000-bea1-b7b609671c59', '{"workflowType":"importEvents","workflowId":"misstated/import/01a2a93d-252a-7000-bea1-b7b609671c59","summary":"Import events","searchAttributes":{"TenantId":"misstated"},"input":{"tenantId":"misstated","runId":"01a2a93d-252a-7000-bea1-b7b609671c59","options":{"kind":"events","preset":"stripe","map":{},"set":{"accountId":"stripe-shop"}},"caller":{"role":"operator","keyId":"01a2a93d-1ecc-7000-9f18-0df43085e53b","accountId":null}}}', '2026-12-24 18:08:06.45+00', '2026-12-24 18:08:06.6713+00'),
	('01a2a93d-2633-7000-9714-f9d129c511b2', 'misstated', 'importEvents', 'Import events', 'succeeded', '{"step":"Recording","done":2,"total":2,"unit":"rows"}', '{"runId":"01a2a93d-2633-7000-9714-f9d129c511b2","dryRun":false,"recorded":2,"duplicates":0,"skipped":{},"rejectedCount":0,"rejected":[],"reading":{"format":"csv","encoding":"utf-8","delimiter":",","headerLine":1,"decimal":".","timeZone":"UTC","columns":[{"header":"Merchant Account","field":"accountId"},{"header":"Psp Reference","field":"id"},{"header":"Merchant Reference","property":"merchantReference"},{"header":"Creation Date","field":"occurredAt"},{"header":"TimeZone","field":"timeZone"},{"header":"Type","field":"type"},{"header":"Modification Reference","property":"modificationReference"},{"header":"Gross Currency","field":"currency"},{"header":"Gross Debit (GC)","property":"grossDebitGc"},{"header":"Gross Credit (GC)","field":"amount"}],"notes":[]}}', NULL, 'misstated/import/01a2a93d-2633-7000-9714-f9d129c511b2', '{"workflowType":"importEvents","workflowId":"misstated/import/01a2a93d-2633-7000-9714-f9d129c511b2","summary":"Import events","searchAttributes":{"TenantId":"misstated"},"input":{"tenantId":"misstated","runId":"01a2a93d-2633-7000-9714-f9d129c511b2","options":{"kind":"events","preset":"adyen","map":{},"set":{}},"caller":{"role":"operator","keyId":"01a2a93d-1ecc-7000-9f18-0df43085e53b","accountId":null}}}', '2026-12-24 18:08:06.738+00', '2026-12-24 18:08:06.888243+00'),
	('01a2a93d-2706-7000-b9e4-f561040762f8', 'misstated', 'importEvents', 'Import events', 'succeeded', '{"step":"Recording","done":2,"total":2,"unit":"rows"}', '{"runId":"01a2a93d-2706-7000-b9e4-f561040762f8","dryRun":false,"recorded":2,"duplicates":0,"skipped":{},"rejectedCount":0,"rejected":[],"reading":{"format":"csv","encoding":"utf-8","delimiter":",","headerLine":1,"dateOrder":"mdy","decimal":".","timeZone":"UTC","columns":[{"header":"Date","field":"occurredAt"},{"header":"Time","field":"time"},{"header":"TimeZone","field":"timeZone"},{"header":"Type","field":"type"},{"header":"Status","property":"status"},{"header":"Currency","field":"currency"},{"header":"Gross","field":"amount"},{"header":"Fee","property":"fee"},{"header":"Transaction ID","field":"id"},{"header":"Reference Txn ID","property":"referenceTxnId"}],"notes":[]}}', NULL, 'misstated/import/01a2a93d-2706-7000-b9e4-f561040762f8', '{"workflowType":"importEvents","workflowId":"misstated/import/01a2a93d-2706-7000-b9e4-f561040762f8","summary":"Import events","searchAttributes":{"TenantId":"misstated"},"input":{"tenantId":"misstated","runId":"01a2a93d-2706-7000-b9e4-f561040762f8","options":{"kind":"events","preset":"paypal","map":{},"set":{"accountId":"paypal-shop"}},"caller":{"role":"operator","keyId":"01a2a93d-1ecc-7000-9f18-0df43085e53b","accountId":null}}}', '2026-12-24 18:08:06.924+00', '2026-12-24 18:08:07.05191+00'),
	('01a2a93d-34e2-7000-8cdb-9aa8df258980', 'in-flight', 'billingPeriod', 'Close 2026-03', 'running', '{"step":"Commit 2026-03","done":0,"total":1,"unit":"periods"}', NULL, NULL, 'in-flight/period/2026-03/01a2a93d-34e2-7000-8cdb-9aa8df258980', '{"workflowType":"billingPeriod","workflowId":"in-flight/period/2026-03/01a2a93d-34e2-7000-8cdb-9aa8df258980","summary":"Close 2026-03","searchAttributes":{"TenantId":"in-flight","Period":"2026-03"},"input":{"tenantId":"in-flight","runId":"01a2a93d-34e2-7000-8cdb-9aa8df258980","period":"2026-03"}}', '2026-12-24 18:08:10.466+00', NULL),
	('01a2a93d-38db-7000-9b51-838e19cfd98f', 'in-flight', 'importEvents', 'Import events', 'running', '{"step":"Waiting for a worker","done":0,"total":null,"unit":"steps"}', NULL, NULL, 'in-flight/import/01a2a93d-38db-7000-9b51-838e19cfd98f', '{"workflowType":"importEvents","workflowId":"in-flight/import/01a2a93d-38db-7000-9b51-838e19cfd98f","summary":"Import events","searchAttributes":{"TenantId":"in-flight"},"input":{"tenantId":"in-flight","runId":"01a2a93d-38db-7000-9b51-838e19cfd98f","options":{"kind":"events","map":{},"set":{}},"caller":{"role":"operator","keyId":"01a2a93d-2bc8-7000-afbc-d92327b13a18","accountId":null}}}', '2026-12-24 18:08:11.487+00', NULL),
	('01a2a93d-279d-7000-a702-02676c897392', 'misstated', 'importEvents', 'Import events', 'succeeded', '{"step":"Recording","done":2,"total":2,"unit":"rows"}', '{"runId":"01a2a93d-279d-7000-a702-02676c897392","dryRun":false,"recorded":2,"duplicates":0,"skipped":{},"rejectedCount":0,"rejected":[],"reading":{"format":"csv","encoding":"utf-8","delimiter":",","headerLine":1,"decimal":".","timeZone":"UTC","columns":[{"header":"id","field":"id"},{"header":"type","field":"type"},{"header":"accountId","field":"accountId"},{"header":"amount","field":"amount"},{"header":"currency","field":"currency"},{"header":"occurredAt","field":"occurredAt"},{"header":"originalEventId","property":"originalEventId"}],"notes":[]}}', NULL, 'misstated/import/01a2a93d-279d-7000-a702-02676c897392', '{"workflowType":"importEvents","workflowId":"misstated/import/01a2a93d-279d-7000-a702-02676c897392","summary":"Import events","searchAttributes":{"TenantId":"misstated"},"input":{"tenantId":"misstated","runId":"01a2a93d-279d-7000-a702-02676c897392","options":{"kind":"events","map":{},"set":{}},"caller":{"role":"operator","keyId":"01a2a93d-1ecc-7000-9f18-0df43085e53b","accountId":null}}}', '2026-12-24 18:08:07.075+00', '2026-12-24 18:08:07.225211+00'),
	('01a2a93d-361b-7000-8001-51d88f056a15', 'in-flight', 'importEvents', 'Import events', 'running', '{"step":"Recording","done":5139,"total":6002,"unit":"rows"}', NULL, NULL, 'in-flight/import/01a2a93d-361b-7000-8001-51d88f056a15', '{"workflowType":"importEvents","workflowId":"in-flight/import/01a2a93d-361b-7000-8001-51d88f056a15","summary":"Import events","searchAttributes":{"TenantId":"in-flight"},"input":{"tenantId":"in-flight","runId":"01a2a93d-361b-7000-8001-51d88f056a15","options":{"kind":"events","map":{},"set":{}},"caller":{"role":"operator","keyId":"01a2a93d-2bc8-7000-afbc-d92327b13a18","accountId":null}}}', '2026-12-24 18:08:10.785+00', NULL),
	('01a2a93d-2848-7000-9076-d8043be641b7', 'misstated', 'importEvents', 'Import events', 'succeeded', '{"step":"Recording","done":3,"total":3,"unit":"rows"}', '{"runId":"01a2a93d-2848-7000-9076-d8043be641b7","dryRun":false,"recorded":3,"duplicates":0,"skipped":{},"rejectedCount":0,"rejected":[],"reading":{"format":"csv","encoding":"utf-8","delimiter":",","headerLine":1,"decimal":".","timeZone":"UTC","columns":[{"header":"type","field":"type"},{"header":"accountId","field":"accountId"},{"header":"amount","field":"amount"},{"header":"currency","field":"currency"},{"header":"occurredAt","field":"occurredAt"},{"header":"originalEventId","property":"originalEventId"}],"notes":["No column gives an id, so ids are made from each row''s content."]}}', NULL, 'misstated/import/01a2a93d-2848-7000-9076-d8043be641b7', '{"workflowType":"importEvents","workflowId":"misstated/import/01a2a93d-2848-7000-9076-d8043be641b7","summary":"Import events","searchAttributes":{"TenantId":"misstated"},"input":{"tenantId":"misstated","runId":"01a2a93d-2848-7000-9076-d8043be641b7","options":{"kind":"events","map":{},"set":{}},"caller":{"role":"operator","keyId":"01a2a93d-1ecc-7000-9f18-0df43085e53b","accountId":null}}}', '2026-12-24 18:08:07.246+00', '2026-12-24 18:08:07.422284+00'),
	('01a2a93d-2921-7000-8a43-85e28be595d3', 'misstated', 'billingPeriod', 'Close 2026-03', 'succeeded', '{"step":"Waiting for a worker","done":0,"total":null,"unit":"steps"}', '{"period":"2026-03","start":"2026-03-01T00:00:00.000Z","end":"2026-04-01T00:00:00.000Z","status":"closed","closedAt":"2026-12-24T18:08:07.704Z","runId":"01a2a93d-2921-7000-8a43-85e28be595d3"}', NULL, 'misstated/period/2026-03/01a2a93d-2921-7000-8a43-85e28be595d3', '{"workflowType":"billingPeriod","workflowId":"misstated/period/2026-03/01a2a93d-2921-7000-8a43-85e28be595d3","summary":"Close 2026-03","searchAttributes":{"TenantId":"misstated","Period":"2026-03"},"input":{"tenantId":"misstated","runId":"01a2a93d-2921-7000-8a43-85e28be595d3","period":"2026-03"}}', '2026-12-24 18:08:07.458+00', '2026-12-24 18:08:07.730457+00'),
	('01a2a93d-3576-7000-81d2-dce48e9368ca', 'in-flight', 'calculateBilling', 'Commit billing for 2026-03', 'running', '{"step":"Pricing Calls","done":1,"total":1,"unit":"lines"}', NULL, NULL, 'in-flight/billing/2026-03/01a2a93d-3576-7000-81d2-dce48e9368ca', '{"workflowType":"calculateBilling","workflowId":"in-flight/billing/2026-03/01a2a93d-3576-7000-81d2-dce48e9368ca","summary":"Commit billing for 2026-03","searchAttributes":{"TenantId":"in-flight","Period":"2026-03"},"input":{"tenantId":"in-flight","runId":"01a2a93d-3576-7000-81d2-dce48e9368ca","request":{"period":"2026-03","billedOnly":false,"commit":true}}}', '2026-12-24 18:08:10.614+00', NULL);

INSERT INTO public.settlement_requests VALUES
	('acquirer', false, 'week-11', 'shop', 'EUR', '2026-12-24 18:07:58.523+00', true, '01a2a93d-0638-7000-8a49-09a42a9a496e', 13),
	('acquirer', true, 'everyone', NULL, 'EUR', '2026-12-24 18:07:59.313+00', true, '01a2a93d-094e-7000-a84a-8f36fe8cb3cf', 18),
	('misstated', false, 'won-1', 'won', 'EUR', '2026-12-24 18:08:04.918+00', true, '01a2a93d-1f33-7000-87f8-45710257938a', 3),
	('misstated', false, 'failed-1', 'failed', 'EUR', '2026-12-24 18:08:05.121+00', true, '01a2a93d-1ffe-7000-8f13-1e143bef7727', 4),
	('misstated', false, 'waiting-1', 'waiting', 'EUR', '2026-12-24 18:08:05.295+00', true, '01a2a93d-20ad-7000-ac21-dfa823019f19', 5),
	('misstated', false, 'shouting-1', 'shouting', 'EUR', '2026-12-24 18:08:05.499+00', true, '01a2a93d-2178-7000-b608-77bc91d01dc2', 6),
	('misstated', false, 'cash-1', 'cash', 'EUR', '2026-12-24 18:08:05.711+00', true, '01a2a93d-224c-7000-a5e7-b71ff95435bc', 7),
	('misstated', false, 'halved-1', 'halved', 'EUR', '2026-12-24 18:08:05.885+00', true, '01a2a93d-22fa-7000-a403-02b05a70d1d7', 8),
	('misstated', false, 'halved-2', 'halved', 'EUR', '2026-04-01 00:00:00+00', false, '01a2a93d-239b-7000-9a05-770b2c609ac9', 9),
	('in-flight', false, 'cut-off', 'settling', 'EUR', '2026-12-24 18:08:10.135+00', true, '01a2a93d-3394-7000-b24e-c50cb8a25374', 3);

INSERT INTO public.settlements VALUES
	('acquirer', 'week-11', NULL, 'shop', 'EUR', '2026-12-24 18:07:58.523+00', 13, 13, '{"grossVolume":"200.00","refundVolume":"50.00","chargebackVolume":"30.00","merchantFee":"19.95","recurrentFees":"1.00","breakdown":{"providerFee":"3.66","platformFee":"0.44","partnerCommission":"0.66","tenantFee":"15.19"},"netToMerchant":"99.05"}', '2026-12-24 18:07:58.606+00'),
	('acquirer', '01a2a93d-09ad-7000-a32d-819f8f27e4a3', 'everyone', 'kiosk', 'EUR', '2026-12-24 18:07:59.313+00', 18, 18, '{"grossVolume":"174.50","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"6.46","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.35","partnerCommission":"0.00","tenantFee":"6.11"},"netToMerchant":"168.04"}', '2026-12-24 18:07:59.37+00'),
	('acquirer', '01a2a93d-09ad-7001-9615-9c2c2a880cb3', 'everyone', 'shop', 'EUR', '2026-12-24 18:07:59.313+00', 18, 18, '{"grossVolume":"200.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"6.10","recurrentFees":"1.00","breakdown":{"providerFee":"3.12","platformFee":"0.40","partnerCommission":"0.60","tenantFee":"1.98"},"netToMerchant":"192.90"}', '2026-12-24 18:07:59.37+00'),
	('misstated', 'won-1', NULL, 'won', 'EUR', '2026-12-24 18:08:04.918+00', 3, 3, '{"grossVolume":"100.00","refundVolume":"0.00","chargebackVolume":"100.00","merchantFee":"22.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"22.00"},"netToMerchant":"-22.00"}', '2026-12-24 18:08:05.003+00'),
	('misstated', 'failed-1', NULL, 'failed', 'EUR', '2026-12-24 18:08:05.121+00', 4, 4, '{"grossVolume":"50.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"1.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"1.00"},"netToMerchant":"49.00"}', '2026-12-24 18:08:05.203+00'),
	('misstated', 'waiting-1', NULL, 'waiting', 'EUR', '2026-12-24 18:08:05.295+00', 5, 5, '{"grossVolume":"100.00","refundVolume":"40.00","chargebackVolume":"0.00","merchantFee":"2.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"2.00"},"netToMerchant":"58.00"}', '2026-12-24 18:08:05.404+00'),
	('misstated', 'shouting-1', NULL, 'shouting', 'EUR', '2026-12-24 18:08:05.499+00', 6, 6, '{"grossVolume":"0.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"0.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"0.00"},"netToMerchant":"0.00"}', '2026-12-24 18:08:05.604+00'),
	('misstated', 'cash-1', NULL, 'cash', 'EUR', '2026-12-24 18:08:05.711+00', 7, 7, '{"grossVolume":"0.00","refundVolume":"200.00","chargebackVolume":"0.00","merchantFee":"0.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"0.00"},"netToMerchant":"-200.00"}', '2026-12-24 18:08:05.803+00'),
	('misstated', 'halved-1', NULL, 'halved', 'EUR', '2026-12-24 18:08:05.885+00', 8, 8, '{"grossVolume":"100.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"2.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"2.00"},"netToMerchant":"98.00"}', '2026-12-24 18:08:05.954+00'),
	('misstated', 'halved-2', NULL, 'halved', 'EUR', '2026-04-01 00:00:00+00', 9, 8, '{"grossVolume":"-100.00","refundVolume":"0.00","chargebackVolume":"0.00","merchantFee":"0.00","recurrentFees":"0.00","breakdown":{"providerFee":"0.00","platformFee":"0.00","partnerCommission":"0.00","tenantFee":"0.00"},"netToMerchant":"-100.00"}', '2026-12-24 18:08:06.154+00');

INSERT INTO public.staged_fees VALUES
	('01a2a93d-3576-7000-81d2-dce48e9368ca', '01a2a93d-35f0-7000-b059-f09dd877069a', '2026-03-31 23:59:59.999+00', 'in-flight', 'charge', 'merchant', 'Calls', 140.00, 'EUR', 'invoice', 'charge', 'user', 'payer:user', 'tenant', NULL, '2026-03', '01a2a93d-2bf4-7000-a3bf-fdc3b8db5e1e', '{"instrument":"billing_package","version":1,"resultId":"01a2a93d-35c4-7000-86f8-6fedbe23a46a","quantity":"150","billedBefore":"0"}', NULL, NULL, NULL, NULL, NULL, '[{"group":"Tiered","tier":"1 - 100","rank":0,"unitPrice":"1.00","unitCost":"0","quantity":"100","income":"100.00","cost":"0.00"},{"group":"Tiered","tier":"101+","rank":1,"unitPrice":"0.80","unitCost":"0","quantity":"50","income":"40.00","cost":"0.00"}]');

INSERT INTO public.tenants VALUES
	('acquirer', 'acquirer', 'live', 'half_up', 'UTC', 1, false, false, '{}', 18, '2026-05-01 00:00:00+00', '2026-12-24 18:07:56.75+00'),
	('issuer', 'issuer', 'live', 'half_even', 'UTC', 1, false, false, '{}', 6, '2026-04-01 00:00:00+00', '2026-12-24 18:08:00.198+00'),
	('ledger', 'ledger', 'live', 'half_up', 'America/Sao_Paulo', 1, false, false, '{"CREDIT":3}', 8, '2026-05-01 03:00:00+00', '2026-12-24 18:08:02.416+00'),
	('misstated', 'misstated', 'live', 'half_up', 'UTC', 1, false, false, '{}', 13, '2026-04-01 00:00:00+00', '2026-12-24 18:08:04.808+00'),
	('in-flight', 'in-flight', 'live', 'half_up', 'UTC', 1, false, false, '{}', 4, '2026-04-01 00:00:00+00', '2026-12-24 18:08:08.132+00');

INSERT INTO public.upload_chunks VALUES
	('in-flight', '01a2a93d-361b-7000-8001-51d88f056a15', 0, '\x1f8b0800000000000003edcd314bc3501840d1dddff255bea4e8d0cdc1c15574710b2f510aed4b495fc1fc7bd1b14b7739db5d0e773f465b4f530ca5cc97da5ec6188ebf11e5b22c532d6bcce52fc7a776f7b95fce2d4ec37a9c6a8bc35cbfa2cbbccf8ce7f7d7e8b37fdce476d33dbc75fd2e7397f981200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882200882fc6752a7ef2bd1df1087e1fab1bd217e001fbf1ff4e1ab0400', '2026-12-24 18:08:10.780338+00'),
	('in-flight', '01a2a93d-38db-7000-9b51-838e19cfd98f', 0, '\x69642c747970652c6163636f756e7449642c616d6f756e742c63757272656e63792c6f6363757272656441740a6f6e652c7061796d656e742c7175657565642c31302e30302c4555522c323032362d30332d31355431323a30303a30305a0a74776f2c7061796d656e742c7175657565642c32352e30302c4555522c323032362d30332d31355431323a30303a30305a0a', '2026-12-24 18:08:11.483438+00');

INSERT INTO public.voids VALUES
	('acquirer', 'mistaken', '2026-03-15 12:00:00+00', '2026-12-24 18:07:57.967+00', 'shop', 12),
	('issuer', 'voided', '2026-03-15 12:00:00+00', '2026-12-24 18:08:00.83+00', 'bank', 4),
	('misstated', 'failed-voided', '2026-03-15 12:00:00+00', '2026-12-24 18:08:05.098+00', 'failed', 3),
	('misstated', 'halved-pay', '2026-03-15 12:00:00+00', '2026-12-24 18:08:06+00', 'halved', 8);

INSERT INTO public.webhook_deliveries VALUES
	('01a2a93d-0ee0-7000-b032-d3184fb6d540', 'issuer', '01a2a93d-0d0d-7000-8adb-6efbaa505cd2', 'fee.declined', '{"type":"fee.declined","timestamp":"2026-12-24T18:08:00.724Z","data":{"id":"01a2a93d-0e1b-7000-a0dd-dfe3fb380e6b","tenantId":"issuer","kind":"charge","component":"merchant","name":"ATM","amount":"12.96","currency":"PLN","remainingAmount":"0.00","settlement":"instant","direction":"charge","status":"declined","accountId":"bank","eventId":"unpaid","period":null,"datedAt":"2026-03-15T12:00:00.000Z","sourceConfigurationId":"01a2a93d-0d57-7000-9751-8b96090043cd","sourceFeeType":null,"description":"ATM withdrawal fee","balanceId":"empty","referenceTransactionId":"unpaid","ledgerEntry":{"debit":"balance:empty","credit":"tenant"},"explanation":{"instrument":"schedule","assignmentId":"01a2a93d-0d57-7000-9751-8b96090043cd","level":"merchant","layer":"pricing","scheduleId":"01a2a93d-0d50-7000-8bfd-588101f475d9","scheduleName":"Cards 2026","ruleIndex":0,"rule":{"name":"ATM","transactionType":"ATM","outcome":"any","price":{"percent":"1.5","min":"2.00"},"feeCurrency":"EUR","settlement":"instant","direction":"charge","freeTier":{"count":1,"per":"monthly","actor":"userId"},"description":"ATM withdrawal fee","linkTransaction":true},"conversions":[{"from":"EUR","to":"PLN","rates":[{"date":"2026-03-14","base":"EUR","quote":"PLN","rate":"4.32"}]}],"steps":[{"description":"EUR to PLN at 1 EUR = 4.32 PLN, of 2026-03-14","amount":null},{"description":"1.5% of 200.00 EUR","amount":"12.96"},{"description":"Total","amount":"12.96"}]}}}', 'delivered', 1, '[{"at": "2026-12-24T18:08:00.982Z", "detail": "", "status": 200, "durationMs": 19}]', NULL, '2026-12-24 18:08:00.712103+00'),
	('01a2a93d-0eea-7000-ad41-7f88b23dece9', 'issuer', '01a2a93d-0d0d-7000-8adb-6efbaa505cd2', 'alert.raised', '{"type":"alert.raised","timestamp":"2026-12-24T18:08:00.746Z","data":{"id":"01a2a93d-0ee2-7000-b8f7-d1f7994ade6d","tenantId":"issuer","code":"fee_declined","detail":"The connector declined the fee \"ATM\" of \"bank\", so it was reversed.","accountId":"bank","count":1,"firstAt":"2026-12-24T18:08:00.712Z","lastAt":"2026-12-24T18:08:00.712Z","resolvedAt":null}}', 'delivered', 1, '[{"at": "2026-12-24T18:08:00.985Z", "detail": "", "status": 200, "durationMs": 18}]', NULL, '2026-12-24 18:08:00.712103+00'),
	('01a2a93d-0f4c-7000-add1-be548e99f5d4', 'issuer', '01a2a93d-0d0d-7000-8adb-6efbaa505cd2', 'fee.returned', '{"type":"fee.returned","timestamp":"2026-12-24T18:08:00.839Z","data":{"id":"01a2a93d-0f44-7000-82e0-be054444b4c1","tenantId":"issuer","kind":"reversal","component":"merchant","name":"ATM","amount":"-19.44","currency":"PLN","remainingAmount":"-19.44","settlement":"instant","direction":"charge","status":"pending","accountId":"bank","eventId":"voided","period":null,"datedAt":"2026-12-24T18:08:00.830Z","sourceConfigurationId":"01a2a93d-0d57-7000-9751-8b96090043cd","sourceFeeType":null,"originalFeeId":"01a2a93d-0e41-7000-9509-74b202534f38","description":"ATM withdrawal fee","balanceId":"b1","referenceTransactionId":"voided","ledgerEntry":{"debit":"balance:b1","credit":"tenant"},"explanation":{"instrument":"correction","cause":"void","feeId":"01a2a93d-0e41-7000-9509-74b202534f38","steps":[{"description":"Reversed, because the event was voided","amount":"-19.44"},{"description":"Total","amount":"-19.44"}]}}}', 'delivered', 1, '[{"at": "2026-12-24T18:08:00.985Z", "detail": "", "status": 200, "durationMs": 25}]', NULL, '2026-12-24 18:08:00.825141+00'),
	('01a2a93d-0f70-7000-aaa7-97af6c3342cc', 'issuer', '01a2a93d-0d0d-7000-8adb-6efbaa505cd2', 'fee.returned', '{"type":"fee.returned","timestamp":"2026-12-24T18:08:00.871Z","data":{"id":"01a2a93d-0f64-7000-917b-96763d5be41f","tenantId":"issuer","kind":"return","component":"merchant","name":"ATM","amount":"-4.32","currency":"PLN","remainingAmount":"-4.32","settlement":"instant","direction":"charge","status":"pending","accountId":"bank","eventId":"back","period":null,"datedAt":"2026-12-24T18:08:00.866Z","sourceConfigurationId":"01a2a93d-0d57-7000-9751-8b96090043cd","sourceFeeType":null,"originalFeeId":"01a2a93d-0e02-7000-976c-2aa9a67cba1c","description":"ATM withdrawal fee","balanceId":"b1","referenceTransactionId":"converted","ledgerEntry":{"debit":"balance:b1","credit":"tenant"},"explanation":{"instrument":"correction","cause":"refund","feeId":"01a2a93d-0e02-7000-976c-2aa9a67cba1c","steps":[{"description":"Returned with a refund","amount":"-4.32"},{"description":"Total","amount":"-4.32"}]}}}', 'delivered', 1, '[{"at": "2026-12-24T18:08:00.985Z", "detail": "", "status": 200, "durationMs": 27}]', NULL, '2026-12-24 18:08:00.86251+00'),
	('01a2a93d-12f2-7000-9a8c-66ea2bd478f4', 'issuer', '01a2a93d-0d0d-7000-8adb-6efbaa505cd2', 'period.closed', '{"type":"period.closed","timestamp":"2026-12-24T18:08:01.778Z","data":{"period":"2026-03","start":"2026-03-01T00:00:00.000Z","end":"2026-04-01T00:00:00.000Z","status":"closed","closedAt":"2026-12-24T18:08:01.755Z","runId":"01a2a93d-0f95-7000-b911-039f3e145155"}}', 'delivered', 1, '[{"at": "2026-12-24T18:08:01.855Z", "detail": "", "status": 200, "durationMs": 3}]', NULL, '2026-12-24 18:08:01.767885+00');

INSERT INTO public.webhook_endpoints VALUES
	('01a2a93d-0d0d-7000-8adb-6efbaa505cd2', 'issuer', 'http://127.0.0.1:42275/webhooks', '["fee.declined","fee.returned","period.closed","alert.raised"]', NULL, true, 'whsec_D0350FKsLGa+bI9w4zjsvPX2uqHugmuV7wiJ2qR8SDY=', NULL, '2026-12-24 18:08:00.269+00');

SELECT pg_catalog.setval('public.account_changes_sequence_seq', 2, true);

SELECT pg_catalog.setval('public.assignments_sequence_seq', 13, true);

SELECT pg_catalog.setval('public.migrations_id_seq', 1, true);

SELECT pg_catalog.setval('public.outbox_id_seq', 44, true);

SELECT pg_catalog.setval('public.pricings_sequence_seq', 1, true);

SELECT pg_catalog.setval('public.rates_sequence_seq', 2, true);

ALTER TABLE ONLY public.account_changes
    ADD CONSTRAINT account_changes_pkey PRIMARY KEY (tenant_id, account_id, sequence);

ALTER TABLE ONLY public.account_spans
    ADD CONSTRAINT account_spans_pkey PRIMARY KEY (tenant_id, account_id, effective_from);

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.assignment_spans
    ADD CONSTRAINT assignment_spans_pkey PRIMARY KEY (assignment_id);

ALTER TABLE ONLY public.assignments
    ADD CONSTRAINT assignments_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT audit_entries_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.billing_lines
    ADD CONSTRAINT billing_lines_pkey PRIMARY KEY (run_id, line_number);

ALTER TABLE ONLY public.billing_packages
    ADD CONSTRAINT billing_packages_pkey PRIMARY KEY (id, version);

ALTER TABLE ONLY public.billing_readings
    ADD CONSTRAINT billing_readings_pkey PRIMARY KEY (run_id, package_id, package_version);

ALTER TABLE ONLY public.billing_results
    ADD CONSTRAINT billing_results_pkey PRIMARY KEY (tenant_id, period, package_id, ordinal);

ALTER TABLE ONLY public.billing_run_packages
    ADD CONSTRAINT billing_run_packages_pkey PRIMARY KEY (run_id, "position");

ALTER TABLE ONLY public.billing_runs
    ADD CONSTRAINT billing_runs_pkey PRIMARY KEY (run_id);

ALTER TABLE ONLY public.billing_usage
    ADD CONSTRAINT billing_usage_pkey PRIMARY KEY (run_id, line_number);

ALTER TABLE ONLY public.collected_periods
    ADD CONSTRAINT collected_periods_pkey PRIMARY KEY (collector_id, period);

ALTER TABLE ONLY public.collections
    ADD CONSTRAINT collections_pkey PRIMARY KEY (fee_id);

ALTER TABLE ONLY public.collectors
    ADD CONSTRAINT collectors_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.connectors
    ADD CONSTRAINT connectors_pkey PRIMARY KEY (tenant_id);

ALTER TABLE ONLY public.console_sessions
    ADD CONSTRAINT console_sessions_pkey PRIMARY KEY (token_hash);

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id, tenant_id);

ALTER TABLE ONLY public.fee_packages
    ADD CONSTRAINT fee_packages_pkey PRIMARY KEY (id, version);

ALTER TABLE ONLY public.fee_schedules
    ADD CONSTRAINT fee_schedules_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.fee_totals
    ADD CONSTRAINT fee_totals_pkey PRIMARY KEY (tenant_id, currency, quarter_hour, writer);

ALTER TABLE ONLY public.fees
    ADD CONSTRAINT fees_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.free_tier_counters
    ADD CONSTRAINT free_tier_counters_pkey PRIMARY KEY (tenant_id, counter);

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (tenant_id, key);

ALTER TABLE ONLY public.import_checkpoints
    ADD CONSTRAINT import_checkpoints_pkey PRIMARY KEY (run_id);

ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.month_closes
    ADD CONSTRAINT month_closes_pkey PRIMARY KEY (tenant_id, period);

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.pricings
    ADD CONSTRAINT pricings_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rates
    ADD CONSTRAINT rates_pkey PRIMARY KEY (tenant_id, date, base, quote, sequence);

ALTER TABLE ONLY public.recurrent_assignments
    ADD CONSTRAINT recurrent_assignments_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.recurrent_charges
    ADD CONSTRAINT recurrent_charges_pkey PRIMARY KEY (assignment_id, cycle, ordinal);

ALTER TABLE ONLY public.recurrent_templates
    ADD CONSTRAINT recurrent_templates_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rejected_rows
    ADD CONSTRAINT rejected_rows_pkey PRIMARY KEY (run_id, line);

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.scheduled_periods
    ADD CONSTRAINT scheduled_periods_pkey PRIMARY KEY (tenant_id, period);

ALTER TABLE ONLY public.settlement_requests
    ADD CONSTRAINT settlement_requests_pkey PRIMARY KEY (tenant_id, for_all, id);

ALTER TABLE ONLY public.settlements
    ADD CONSTRAINT settlements_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.upload_chunks
    ADD CONSTRAINT upload_chunks_pkey PRIMARY KEY (upload_id, "position");

ALTER TABLE ONLY public.voids
    ADD CONSTRAINT voids_pkey PRIMARY KEY (tenant_id, event_id);

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);

CREATE INDEX accounts_tenant_id_merchant_id_idx ON public.accounts USING btree (tenant_id, merchant_id) WHERE (merchant_id IS NOT NULL);

CREATE INDEX accounts_tenant_id_pricing_version_idx ON public.accounts USING btree (tenant_id, pricing_version) WHERE (pricing_version IS NOT NULL);

CREATE INDEX alerts_tenant_id_id_idx ON public.alerts USING btree (tenant_id, id);

CREATE INDEX api_keys_tenant_id_id_idx ON public.api_keys USING btree (tenant_id, id);

CREATE INDEX assignment_endings_assignment_id_idx ON public.assignment_endings USING btree (assignment_id);

CREATE INDEX assignment_spans_tenant_id_pricing_version_idx ON public.assignment_spans USING btree (tenant_id, pricing_version);

CREATE INDEX assignments_schedule_id_idx ON public.assignments USING btree (schedule_id);

CREATE INDEX assignments_tenant_id_id_idx ON public.assignments USING btree (tenant_id, id);

CREATE INDEX assignments_tenant_id_slot_idx ON public.assignments USING btree (tenant_id, slot);

CREATE INDEX assignments_tenant_id_target_id_idx ON public.assignments USING btree (tenant_id, target_id);

CREATE INDEX assignments_tenant_id_target_id_idx1 ON public.assignments USING btree (tenant_id, target_id) WHERE (level = 'terminal'::text);

CREATE INDEX audit_entries_tenant_id_subject_id_idx ON public.audit_entries USING btree (tenant_id, subject_id);

CREATE INDEX billing_packages_tenant_id_id_version_idx ON public.billing_packages USING btree (tenant_id, id, version);

CREATE INDEX billing_results_package_id_period_idx ON public.billing_results USING btree (package_id, period);

CREATE INDEX collections_follows_fee_id_idx ON public.collections USING btree (follows_fee_id) WHERE (follows_fee_id IS NOT NULL);

CREATE INDEX collections_tenant_id_fee_id_idx ON public.collections USING btree (tenant_id, fee_id);

CREATE INDEX collections_tenant_id_is_bulk_due_at_fee_id_idx ON public.collections USING btree (tenant_id, is_bulk, due_at, fee_id) WHERE (due_at IS NOT NULL);

CREATE INDEX collectors_next_at_idx ON public.collectors USING btree (next_at) WHERE (next_at IS NOT NULL);

CREATE INDEX collectors_tenant_id_id_idx ON public.collectors USING btree (tenant_id, id);

CREATE INDEX events_tenant_id_account_id_pricing_version_idx ON public.events USING btree (tenant_id, account_id, pricing_version);

CREATE INDEX events_tenant_id_occurred_at_idx ON public.events USING btree (tenant_id, occurred_at);

CREATE INDEX events_tenant_id_refund_of_idx ON public.events USING btree (tenant_id, refund_of) WHERE (refund_of IS NOT NULL);

CREATE INDEX fee_packages_tenant_id_pricing_version_idx ON public.fee_packages USING btree (tenant_id, pricing_version);

CREATE INDEX fee_schedules_tenant_id_id_idx ON public.fee_schedules USING btree (tenant_id, id);

CREATE INDEX fees_account_id_tenant_id_pricing_version_idx ON public.fees USING btree (account_id, tenant_id, pricing_version);

CREATE INDEX fees_event_id_tenant_id_idx ON public.fees USING btree (event_id, tenant_id) WHERE ((event_id IS NOT NULL) AND ((kind)::text <> 'charge'::text));

CREATE INDEX fees_original_fee_id_idx ON public.fees USING btree (original_fee_id) WHERE (original_fee_id IS NOT NULL);

CREATE INDEX fees_tenant_id_credit_account_dated_at_id_idx ON public.fees USING btree (tenant_id, credit_account, dated_at, id) WHERE ((component)::text = 'partner'::text);

CREATE INDEX fees_tenant_id_dated_at_id_idx ON public.fees USING btree (tenant_id, dated_at, id);

CREATE INDEX fees_tenant_id_pricing_version_dated_at_idx ON public.fees USING btree (tenant_id, pricing_version, dated_at) WHERE (lines IS NOT NULL);

CREATE INDEX idempotency_keys_created_at_idx ON public.idempotency_keys USING btree (created_at);

CREATE INDEX late_activity_tenant_id_idx ON public.late_activity USING btree (tenant_id);

CREATE UNIQUE INDEX one_open_alert_for_each_cause ON public.alerts USING btree (tenant_id, code, md5(detail)) WHERE (resolved_at IS NULL);

CREATE INDEX pricings_tenant_id_account_id_idx ON public.pricings USING btree (tenant_id, account_id);

CREATE INDEX pricings_tenant_id_id_idx ON public.pricings USING btree (tenant_id, id);

CREATE INDEX recurrent_assignments_template_id_idx ON public.recurrent_assignments USING btree (template_id);

CREATE INDEX recurrent_assignments_tenant_id_id_idx ON public.recurrent_assignments USING btree (tenant_id, id);

CREATE INDEX recurrent_assignments_tenant_id_interval_wake_at_idx ON public.recurrent_assignments USING btree (tenant_id, "interval", wake_at) WHERE (wake_at IS NOT NULL);

CREATE INDEX recurrent_assignments_tenant_id_target_id_idx ON public.recurrent_assignments USING btree (tenant_id, target_id);

CREATE INDEX recurrent_charges_tenant_id_fee_id_idx ON public.recurrent_charges USING btree (tenant_id, fee_id);

CREATE INDEX recurrent_templates_tenant_id_id_idx ON public.recurrent_templates USING btree (tenant_id, id);

CREATE INDEX runs_created_at_idx ON public.runs USING btree (created_at) WHERE (status = 'running'::text);

CREATE INDEX runs_finished_at_idx ON public.runs USING btree (finished_at) WHERE (status = 'failed'::text);

CREATE INDEX runs_tenant_id_id_idx ON public.runs USING btree (tenant_id, id);

CREATE INDEX settlements_tenant_id_account_id_currency_pricing_version_idx ON public.settlements USING btree (tenant_id, account_id, currency, pricing_version);

CREATE INDEX settlements_tenant_id_created_at_id_idx ON public.settlements USING btree (tenant_id, created_at, id);

CREATE UNIQUE INDEX settlements_tenant_id_settlement_run_id_account_id_idx ON public.settlements USING btree (tenant_id, settlement_run_id, account_id);

CREATE INDEX staged_fees_run_id_idx ON public.staged_fees USING btree (run_id);

CREATE INDEX voids_tenant_id_account_id_pricing_version_idx ON public.voids USING btree (tenant_id, account_id, pricing_version);

CREATE INDEX webhook_deliveries_endpoint_id_due_at_id_idx ON public.webhook_deliveries USING btree (endpoint_id, due_at, id) WHERE (due_at IS NOT NULL);

CREATE INDEX webhook_deliveries_endpoint_id_id_idx ON public.webhook_deliveries USING btree (endpoint_id, id);

CREATE INDEX webhook_deliveries_queued_at_idx ON public.webhook_deliveries USING btree (queued_at);

CREATE INDEX webhook_endpoints_tenant_id_id_idx ON public.webhook_endpoints USING btree (tenant_id, id);

CREATE TRIGGER add_to_totals AFTER INSERT ON public.fees REFERENCING NEW TABLE AS new_fees FOR EACH STATEMENT EXECUTE FUNCTION public.add_to_fee_totals();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.account_changes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.assignment_endings FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.assignments FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.billing_packages FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.billing_results FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.fee_packages FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.fees FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.rates FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.recurrent_charges FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.settlements FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.voids FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER final BEFORE DELETE OR UPDATE ON public.month_closes FOR EACH ROW WHEN ((old.closed_version IS NOT NULL)) EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER frozen BEFORE UPDATE ON public.fee_schedules FOR EACH ROW WHEN (((old.status <> 'draft'::text) AND ((new.status = 'draft'::text) OR ((new.name <> old.name) OR ((new.rules)::text <> (old.rules)::text))))) EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER kept BEFORE DELETE OR TRUNCATE ON public.fee_schedules FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER only_canceled BEFORE DELETE OR UPDATE OF id, tenant_id, account_id, name, valid_from, own_end, cost_meaning, items, source_ids, assignment_id OR TRUNCATE ON public.pricings FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER only_renamed BEFORE DELETE OR UPDATE OF tenant_id, id, kind, ledger_id, merchant_id, terminal_id, opening OR TRUNCATE ON public.accounts FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

ALTER TABLE ONLY public.account_changes
    ADD CONSTRAINT account_changes_tenant_id_account_id_fkey FOREIGN KEY (tenant_id, account_id) REFERENCES public.accounts(tenant_id, id);

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.assignment_endings
    ADD CONSTRAINT assignment_endings_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignments(id);

ALTER TABLE ONLY public.assignment_spans
    ADD CONSTRAINT assignment_spans_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignments(id);

ALTER TABLE ONLY public.assignments
    ADD CONSTRAINT assignments_schedule_id_fkey FOREIGN KEY (schedule_id) REFERENCES public.fee_schedules(id);

ALTER TABLE ONLY public.assignments
    ADD CONSTRAINT assignments_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.billing_packages
    ADD CONSTRAINT billing_packages_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.billing_results
    ADD CONSTRAINT billing_results_package_id_package_version_fkey FOREIGN KEY (package_id, package_version) REFERENCES public.billing_packages(id, version);

ALTER TABLE ONLY public.collected_periods
    ADD CONSTRAINT collected_periods_collector_id_fkey FOREIGN KEY (collector_id) REFERENCES public.collectors(id);

ALTER TABLE ONLY public.collectors
    ADD CONSTRAINT collectors_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.connectors
    ADD CONSTRAINT connectors_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.fee_packages
    ADD CONSTRAINT fee_packages_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.fee_schedules
    ADD CONSTRAINT fee_schedules_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.month_closes
    ADD CONSTRAINT month_closes_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.pricings
    ADD CONSTRAINT pricings_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignments(id);

ALTER TABLE ONLY public.pricings
    ADD CONSTRAINT pricings_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.recurrent_assignments
    ADD CONSTRAINT recurrent_assignments_replaces_fkey FOREIGN KEY (replaces) REFERENCES public.recurrent_assignments(id);

ALTER TABLE ONLY public.recurrent_assignments
    ADD CONSTRAINT recurrent_assignments_template_id_fkey FOREIGN KEY (template_id) REFERENCES public.recurrent_templates(id);

ALTER TABLE ONLY public.recurrent_assignments
    ADD CONSTRAINT recurrent_assignments_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.recurrent_templates
    ADD CONSTRAINT recurrent_templates_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.scheduled_periods
    ADD CONSTRAINT scheduled_periods_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.settlement_requests
    ADD CONSTRAINT settlement_requests_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);

