import { randomUUID } from 'node:crypto';
import { reversalTypeOf } from '../../../domain/events/kinds.ts';
import type { Priced } from '../../../domain/events/priced.ts';
import { type ErrorCode, invalidField, LevyError, quote } from '../../../domain/kernel/errors.ts';
import { timeText } from '../../components/values.tsx';
import { grouped } from '../../components/words.ts';
import { choice, decimal, text, time } from '../../forms/controls.tsx';
import { type Editor, editor } from '../../forms/editor.tsx';
import type { Field, Values } from '../../forms/field.ts';
import { rows, section } from '../../forms/groups.tsx';
import { unlessRefused } from '../../http/api-client.ts';
import { hrefOf } from '../../http/href.ts';
import { action, type Page } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { EVENTS, trailTo } from '../crumbs.ts';
import { feesLeftOf, mayChargeBack, mayRefund, mayReverse } from './undoing.ts';

/** A form that records an event which follows another. */
interface FollowerForm extends Pick<Editor, 'title' | 'about' | 'verb'> {
  readonly noun: string;
  readonly isPossible: boolean;
  /** Whether it takes from what is left of the original, and may return its fees. */
  readonly takesBack: boolean;
  send(body: Values): Promise<unknown>;
}

function feesToReturn(original: Priced): Field[] {
  const names = [...new Set(original.fees.map(({ name }) => name))];
  if (names.length === 0) return [];
  const left = feesLeftOf(original).map((fee) => `${fee.name} ${grouped(fee.remainingAmount)} ${fee.currency}`);
  const fee = choice(
    'name',
    'Fee',
    names.map((name) => [name, name]),
  );
  return [
    section(
      'Fees to return',
      [rows('fees', [fee, decimal('amount', 'Amount to return')], { noun: 'fee' })],
      `Only what is listed is returned. Left: ${left.join(', ') || 'nothing'}.`,
    ),
  ];
}

/** The API names no field in these refusals, since they are of the event as a whole. */
function besideField(refusal: LevyError, original: Priced, timeZone: string): LevyError {
  const { code } = refusal.problem;
  const causes: Partial<Record<ErrorCode, [field: string, detail: string]>> = {
    before_original: ['occurredAt', `Is before the ${original.type}, of ${timeText(original.occurredAt, timeZone)}.`],
    future_event: ['occurredAt', 'Is more than a day ahead.'],
    event_conflict: ['id', 'Another event has this id. To record a new one, change it.'],
  };
  const cause = causes[code];
  return cause ? invalidField([cause[0]], cause[1], code) : refusal;
}

function followerEditor(verb: string, describe: (original: Priced, visit: Visit) => FollowerForm): Page {
  return editor(`/events/:id/${verb}`, async (visit) => {
    const original = await visit.api.get('/v1/events/{id}', { params: visit.params });
    const { noun, isPossible, takesBack, send, ...wording } = describe(original, visit);
    // A form that is sent again finds nothing left, and must still reach the API to be answered as a repeat.
    if (!isPossible && visit.context.req.method === 'GET')
      throw new LevyError(
        'event_not_refundable',
        `No ${noun} can be recorded for ${quote(original.id)}. Its page shows what is left of it, and what can be done.`,
      );
    const amount = takesBack ? original.remainingAmount : original.amount;
    const whole = `${grouped(original.amount ?? '0')} ${original.currency}`;
    const hint = takesBack ? `${grouped(amount ?? '0')} of ${whole} is left.` : `The ${original.type} was ${whole}.`;
    return {
      ...wording,
      trail: trailTo(EVENTS, original.id, original.id),
      fields: [
        decimal('amount', 'Amount', { hint, required: true }),
        time('occurredAt', 'Time', { hint: 'Now, if left empty.' }),
        text('id', `Id of the ${noun}`, { wide: true }),
        ...(takesBack ? feesToReturn(original) : []),
      ],
      // The id is made with the form, so that sending it twice records one event.
      values: { id: `${noun}-${randomUUID()}`, amount },
      confirm: `Record a ${noun} of {amount} ${original.currency}? It stays in the books.`,
      async save(body) {
        // The API would take the whole amount, which is not what the person was asked about.
        if (body.amount === undefined) throw invalidField(['amount'], 'Is required.');
        const sent = await unlessRefused(send(body));
        if (sent instanceof LevyError) throw besideField(sent, original, visit.tenant.timeZone);
        return { to: hrefOf('/events', original.id), notice: `The ${noun} is recorded.` };
      },
    };
  });
}

export const correctionPages = [
  followerEditor('refund', (original, { api, params }) => ({
    title: 'Refund',
    about: 'Money that the merchant gives back. A refund of zero returns only fees.',
    verb: 'Refund',
    noun: 'refund',
    isPossible: mayRefund(original),
    takesBack: true,
    send: (body) => api.post('/v1/events/{id}/refunds', { params, body }),
  })),

  followerEditor('reverse', (original, { api, params }) => ({
    title: `Reverse the ${original.type}`,
    about:
      reversalTypeOf(original.type) === 'chargeback_reversal'
        ? 'For a dispute that was won. The merchant gets the amount back.'
        : `For a ${original.type} that failed after it was recorded.`,
    verb: 'Reverse',
    noun: 'reversal',
    isPossible: mayReverse(original),
    takesBack: true,
    send: (body) => api.post('/v1/events/{id}/reversals', { params, body }),
  })),

  followerEditor('chargeback', (original, { api }) => ({
    title: 'Record a chargeback',
    about: 'Money that the payer’s bank has taken back. If the dispute is won, reverse the chargeback.',
    verb: 'Record chargeback',
    noun: 'chargeback',
    isPossible: mayChargeBack(original),
    takesBack: false,
    send: (body) => api.post('/v1/events', { body: { ...body, type: 'chargeback', originalEventId: original.id } }),
  })),

  action('/events/:id/void', async ({ api, params }) => {
    await api.post('/v1/events/{id}/void', { params });
    return { notice: 'The event is void, and its fees are reversed.' };
  }),
];
