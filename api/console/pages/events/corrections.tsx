import { randomUUID } from 'node:crypto';
import type { Priced } from '../../../../domain/events/priced.ts';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import { grouped } from '../../components/words.ts';
import { choice, decimal, text, time } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { rows, section } from '../../forms/groups.tsx';
import { hrefOf } from '../../http/href.ts';
import { action } from '../../http/page.tsx';
import { EVENTS, trailTo } from '../crumbs.ts';

export function EventActions({ priced }: { priced: Priced }) {
  if (priced.voidedAt) return null;
  return (
    <>
      {priced.amount !== null && !priced.refundOf && (
        <LinkButton to={hrefOf('/events', priced.id, 'refund')}>Refund</LinkButton>
      )}
      <ActionButton
        to={hrefOf('/events', priced.id, 'void')}
        kind="danger"
        confirm={`Void ${priced.id}? Every fee and share of it is reversed. This cannot be undone.`}
      >
        Void event
      </ActionButton>
    </>
  );
}

export const correctionPages = [
  editor('/events/:id/refund', async ({ api, params }) => {
    const priced = await api.get('/v1/events/{id}', { params });
    const left = priced.fees.map((fee) => `${fee.name} ${grouped(fee.remainingAmount)} ${fee.currency}`).join(', ');
    return {
      title: 'Refund',
      trail: trailTo(EVENTS, priced.id, priced.id),
      fields: [
        decimal('amount', 'Amount', { hint: `In ${priced.currency}.` }),
        text('id', 'Id of the refund', { wide: true }),
        time('occurredAt', 'Time', { hint: 'Now, if left empty.' }),
        section(
          'Fees to give back',
          [
            rows(
              'fees',
              [
                choice(
                  'name',
                  'Fee',
                  [...new Set(priced.fees.map(({ name }) => name))].map((name) => [name, name]),
                ),
                decimal('amount', 'Amount to return'),
              ],
              { noun: 'fee' },
            ),
          ],
          `Only what is listed is returned. Left: ${left || 'nothing'}.`,
        ),
      ],
      values: { id: `refund-${randomUUID()}`, amount: priced.amount },
      verb: 'Refund',
      confirm: 'Record this refund? It stays in the books.',
      async save(body) {
        const refund = await api.post('/v1/events/{id}/refunds', { params, body });
        return { to: hrefOf('/events', refund.id), notice: 'The refund is recorded.' };
      },
    };
  }),

  action('/events/:id/void', async ({ api, params }) => {
    await api.post('/v1/events/{id}/void', { params });
    return { notice: 'The event is void, and its fees are reversed.' };
  }),
];
