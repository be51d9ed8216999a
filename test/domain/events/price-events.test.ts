import { expect, test } from 'vitest';
import { eventInput, readEvent } from '../../../domain/events/event.ts';
import { NO_FACTS } from '../../../domain/events/facts.ts';
import { priceEvents } from '../../../domain/events/price-events.ts';
import { ZERO } from '../../../domain/kernel/decimal.ts';
import { MID_MARCH, newPricer, sale } from './support.ts';

const PAYMENT = { type: 'payment', accountId: 'shop', amount: '100.00', currency: 'EUR' };
const freeTier = { count: 1, per: 'lifetime', actor: 'accountId' };

function batchPricer(rules, settings) {
  const { assign, book, tenant, newId } = newPricer(settings);
  assign(rules);
  return (sent, facts) => {
    const events = sent.map((fields) => readEvent(eventInput.parse(fields), tenant, MID_MARCH));
    return priceEvents(events, book, { ...NO_FACTS, ...facts }, { newId });
  };
}

const brief = ({ outcomes }) =>
  outcomes.map(({ problem, isNew, fees }) => problem?.code ?? (isNew ? fees[0].amount : 'repeat'));

test('plain events need nothing, and an id counts once', () => {
  const price = batchPricer(sale({ percent: '2' }));
  const sent = [{ id: 'a' }, { id: 'a' }, { id: 'a', amount: '1.00' }].map((more) => ({ ...PAYMENT, ...more }));
  expect(brief(price(sent))).toEqual(['2.00', 'repeat', 'event_conflict']);
});

test('one pass asks for all that the batch needs, also for a refund whose payment is not priced yet', () => {
  const price = batchPricer(
    [sale({ fixed: '1' }, { freeTier }), { transactionType: 'refund', feeCurrency: 'USD', price: { fixed: '1' } }],
    { strict: true },
  );
  const sent = [
    { id: 'r', type: 'refund', originalEventId: 'p', amount: '5' },
    { ...PAYMENT, id: 'p' },
  ];
  const { needs } = price(sent, { families: { byName: new Map(), taken: new Map() } });
  expect([needs.allowances.size, [...needs.accounts], [...needs.rates].at(0), needs.rates.size]).toEqual([
    1,
    ['shop'],
    '2026-03-14',
    7,
  ]);
});

test('a pass leaves the facts as they were, so it can be repeated', () => {
  const price = batchPricer(sale({ fixed: '1' }, { freeTier }));
  const sent = ['a', 'b'].map((id) => ({ ...PAYMENT, id }));
  const allowances = new Map([...price(sent).needs.allowances].map((counter) => [counter, ZERO]));
  for (const _ of [1, 2]) expect(brief(price(sent, { allowances }))).toEqual(['0.00', '1.00']);
});
