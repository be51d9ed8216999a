/** The least that a service could keep of a payment. */
export const BASELINE_TABLE = `
  create table baseline (
    id text collate "C" primary key,
    type text not null,
    account_id text collate "C" not null,
    amount numeric not null,
    currency text not null,
    payment_method text not null,
    occurred_at timestamptz not null
  );
  create index on baseline (occurred_at)`;

/** In the order of its columns. */
export const FIELDS = ['id', 'type', 'accountId', 'amount', 'currency', 'paymentMethod', 'occurredAt'];
