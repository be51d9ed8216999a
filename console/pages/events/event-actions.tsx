import type { Child } from 'hono/jsx';
import type { Priced } from '../../../domain/events/priced.ts';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import { grouped } from '../../components/words.ts';
import type { ApiClient } from '../../http/api-client.ts';
import { hrefOf } from '../../http/href.ts';
import { hasAmountLeft, mayChargeBack, mayRefund, mayReverse, mayVoid } from './undoing.ts';

export async function eventActions(api: ApiClient, event: Priced): Promise<Child> {
  const to = (verb: string) => hrefOf('/events', event.id, verb);
  const ofAmount = event.amount === null ? '' : `, of ${grouped(event.amount)} ${event.currency}`;
  return [
    mayRefund(event) && <LinkButton to={to('refund')}>{hasAmountLeft(event) ? 'Refund' : 'Return fees'}</LinkButton>,
    mayReverse(event) && <LinkButton to={to('reverse')}>Reverse</LinkButton>,
    mayChargeBack(event) && <LinkButton to={to('chargeback')}>Record a chargeback</LinkButton>,
    (await mayVoid(api, event)) && (
      <ActionButton
        to={to('void')}
        kind="danger"
        confirm={`Void ${event.id}${ofAmount}? Every fee and share of it is reversed. This cannot be undone.`}
      >
        Void event
      </ActionButton>
    ),
  ];
}
