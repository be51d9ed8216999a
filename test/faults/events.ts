import { addTo, euros } from './books.ts';
import { dayOf, MERCHANTS, MONTHS } from './company.ts';

export function newEvent({ dice, name, books }, type, fields = {}) {
  const month = dice.pick(MONTHS);
  const id = `${name}-${dice.below(2 ** 32)}-${dice.below(2 ** 32)}`;
  const event = { id, type, accountId: dice.pick(MERCHANTS), occurredAt: dayOf(month, 1 + dice.below(28)), ...fields };
  // No client moves on before it is answered, so it may be written down at once.
  books.eventIds.push(id);
  if (type === 'usage') addTo(books.usage, `${event.accountId}/${month}`, 1n);
  return event;
}

export function newPayment(client) {
  const cents = BigInt(500 + client.dice.below(50_000));
  const event = newEvent(client, 'payment', {
    amount: euros(cents),
    currency: 'EUR',
    paymentMethod: 'card',
    terminalId: 'pos',
  });
  const entry = { id: event.id, accountId: event.accountId, cents, returned: 0n, isVoided: false };
  client.books.payments.push(entry);
  return { event, entry };
}
