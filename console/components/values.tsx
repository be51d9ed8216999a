import type { PropsWithChildren } from 'hono/jsx';
import { DOUBT_CODES } from '../../domain/events/event.ts';
import { decimal, formatDecimal, plus, ZERO } from '../../domain/kernel/decimal.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import { hrefOf } from '../http/href.ts';
import { useVisit } from '../http/visit.ts';
import { grouped, words } from './words.ts';

export function Nothing() {
  return <span class="muted">–</span>;
}

export function Amount({
  value,
  currency,
}: {
  value: string | null | undefined;
  currency?: string | null | undefined;
}) {
  if (value === null || value === undefined) return <Nothing />;
  return (
    <span class="amount">
      {grouped(value)}
      {currency && [' ', <span class="currency">{currency}</span>]}
    </span>
  );
}

/** The sum, with as many places as the amounts have. */
export function Total({ of, currency }: { of: readonly string[]; currency: string | null }) {
  const total = of.map(decimal).reduce(plus, ZERO);
  return <Amount value={formatDecimal(total, Number(total.scale))} currency={currency} />;
}

// Making a format costs a hundred times as much as using one.
const FORMATS = new Map<string, Intl.DateTimeFormat>();

export function timeText(at: Instant, timeZone: string): string {
  const format =
    FORMATS.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone });
  FORMATS.set(timeZone, format);
  return format.format(new Date(at));
}

export function Time({ at }: { at: Instant | null | undefined }) {
  if (!at) return <Nothing />;
  return (
    <time datetime={at} title={at}>
      {timeText(at, useVisit().pickedTenant?.timeZone ?? 'UTC')}
    </time>
  );
}

export function Span({ from, to }: { from: Instant | null | undefined; to: Instant | null | undefined }) {
  if (!from) return <span>{to ? ['Until ', <Time at={to} />] : 'Always'}</span>;
  return <span>{to ? [<Time at={from} />, ' to ', <Time at={to} />] : ['From ', <Time at={from} />]}</span>;
}

const TONES = {
  good: ['active', 'in_force', 'succeeded', 'enabled', 'collected', 'committed', 'delivered', 'current'],
  busy: ['running', 'scheduled', 'pending', 'closing', 'open'],
  warn: ['suspended', 'draft', 'adjustment', ...DOUBT_CODES],
  bad: ['failed', 'declined', 'revoked', 'voided'],
};

export function Badge({ status }: { status: string }) {
  const [tone = ''] = Object.entries(TONES).find(([, statuses]) => statuses.includes(status)) ?? [];
  return <span class={`badge ${tone}`}>{words(status)}</span>;
}

export function Tags({
  texts,
  otherwise,
}: {
  texts: readonly (string | false | null | undefined)[];
  otherwise?: string;
}) {
  const shown = texts.filter(Boolean);
  if (shown.length === 0) return <span class="muted">{otherwise ?? '–'}</span>;
  return (
    <span class="tags">
      {shown.map((text) => (
        <span>{text}</span>
      ))}
    </span>
  );
}

/** A second, quieter line in a cell. */
export function Aside({ children }: PropsWithChildren) {
  return children ? <span class="aside">{children}</span> : null;
}

/** A link for staff. A merchant or partner has no such page, and gets the text. */
export function Reference({ list, id, children }: PropsWithChildren<{ list: string; id: string | null | undefined }>) {
  if (!id) return <Nothing />;
  return useVisit().isStaff ? <a href={hrefOf(list, id)}>{children ?? id}</a> : <span>{children ?? id}</span>;
}

export function AccountLink({ id }: { id: string | null | undefined }) {
  return <Reference list="/accounts" id={id} />;
}

const TEXTS_LISTED = 12;

/** For a list that may hold thousands. */
export function ShortList({ texts, otherwise }: { texts: readonly string[]; otherwise?: string }) {
  const more = texts.length - TEXTS_LISTED;
  return (
    <Tags texts={[...texts.slice(0, TEXTS_LISTED), more > 0 && `and ${grouped(more)} more`]} otherwise={otherwise} />
  );
}
