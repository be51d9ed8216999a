import type { Child } from 'hono/jsx';
import { type FeeView, shownAmount } from '../../../domain/events/fees/fee-view.ts';
import { isOutgoing, kindOf, mayBeFollowed } from '../../../domain/events/kinds.ts';
import type { Priced } from '../../../domain/events/priced.ts';
import { negateText } from '../../../domain/kernel/decimal.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import { Card, type Moment, Timeline } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { Amount, Aside, Reference, Time, Total } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import type { ApiClient } from '../../http/api-client.ts';
import { href, hrefOf } from '../../http/href.ts';
import { EventBadges } from './event-badges.tsx';

/** Each may cost a request of its own. */
const FOLLOWERS_SHOWN = 50;

interface Entry {
  readonly event: Priced;
  readonly returns: readonly FeeView[];
}

const counts = ({ outcome, voidedAt }: Priced) => outcome === 'successful' && !voidedAt;

/** Above zero where the merchant receives it. */
const signedAmount = ({ type, amount }: Priced) => (isOutgoing(type) ? negateText(amount ?? '0') : (amount ?? '0'));

async function returnsOf(api: ApiClient, event: Priced, original: Priced): Promise<FeeView[]> {
  const hasReturns = original.fees.some((fee) => fee.remainingAmount !== fee.amount);
  if (!hasReturns || !counts(event) || !kindOf(event.type)?.takesBack) return [];
  const { items } = await api.get('/v1/fees', { query: { eventId: event.id, limit: LIMITS.pageItems } });
  return items.filter((fee) => fee.kind === 'return');
}

/** Not from `followedBy`, which leaves out the voided and the declined. */
async function loadFollowers(api: ApiClient, root: Priced): Promise<{ entries: Entry[]; isWhole: boolean }> {
  const entries: Entry[] = [];
  const originals = [root];
  for (const original of originals) {
    if (!mayBeFollowed(original.type)) continue;
    const query = { originalEventId: original.id, limit: FOLLOWERS_SHOWN + 1 };
    for (const event of (await api.get('/v1/events', { query })).items) {
      if (entries.length === FOLLOWERS_SHOWN) return { entries, isWhole: false };
      entries.push({ event, returns: await returnsOf(api, event, original) });
      originals.push(event);
    }
  }
  return { entries, isWhole: true };
}

function FeeLine({ fee }: { fee: FeeView }) {
  const isReturn = fee.kind === 'return';
  return (
    <Aside>
      <a href={hrefOf('/fees', fee.id)}>{fee.name}</a>
      {isReturn ? ' returned: ' : ': '}
      <Amount value={negateText(shownAmount(fee, fee.amount))} currency={fee.currency} />
    </Aside>
  );
}

function momentOf({ event, returns }: Entry, root: Priced): Moment {
  const isRoot = event.id === root.id;
  const amount = <Amount value={signedAmount(event)} currency={event.currency} />;
  return {
    title: [
      words(event.type),
      !isRoot && [' ', <Reference list="/events" id={event.id} />, <EventBadges event={event} />],
    ],
    when: [
      <Time at={event.occurredAt} />,
      !isRoot && event.originalEventId !== root.id && `, of ${event.originalEventId}`,
    ],
    isCurrent: isRoot,
    figures: counts(event) ? (
      [amount, [...event.fees, ...returns].map((fee) => <FeeLine fee={fee} />)]
    ) : (
      <s>{amount}</s>
    ),
  };
}

/** The event and all that followed it, signed as the merchant sees them. Nothing if nothing followed. */
export async function followersCard(api: ApiClient, root: Priced): Promise<Child> {
  const { entries, isWhole } = await loadFollowers(api, root);
  if (entries.length === 0) return null;
  const byTime = entries.toSorted((left, right) => left.event.occurredAt.localeCompare(right.event.occurredAt));
  const all = [{ event: root, returns: [] }, ...byTime];
  const amounts = all.flatMap(({ event }) => (counts(event) ? signedAmount(event) : []));
  const listAll = (
    <LinkButton to={href('/events', { originalEventId: root.id })} kind="small">
      List all
    </LinkButton>
  );
  return (
    <Card
      title="What followed"
      about={`${isWhole ? '' : `Only the first ${FOLLOWERS_SHOWN}. `}Amounts below zero are taken from the merchant.`}
      actions={!isWhole && listAll}
    >
      <Timeline moments={all.map((entry) => momentOf(entry, root))} />
      {isWhole && (
        <p class="total">
          <span>Together, before fees</span>
          <Total of={amounts} currency={root.currency} />
        </p>
      )}
    </Card>
  );
}
