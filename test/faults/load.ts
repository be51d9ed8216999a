import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { euros, paymentFee } from './books.ts';
import { dayOf, EMPTY_BALANCE, MERCHANTS, MONTHS } from './company.ts';
import { newEvent, newPayment } from './events.ts';
import { importLives, live, liveInBatch } from './lives.ts';

/** More than an import commits at once, so that one can be cut off halfway. */
const IMPORT_ROWS = 3000;

async function pay(client) {
  const { api, dice, books } = client;
  const { event, entry } = newPayment(client);
  const priced = await dice.pick([api.post, api.postOnce])('/v1/events', event);
  expect(priced.merchantFee).toBe(euros(paymentFee(entry.cents)));
  const sequel = dice.below(6);
  if (sequel === 0) {
    entry.isVoided = true;
    await api.post(`/v1/events/${event.id}/void`);
  } else if (sequel <= 2) {
    const cents = entry.cents / 2n;
    entry.returned = 20n;
    const refund = {
      id: `refund-${event.id}`,
      amount: euros(cents),
      fees: [{ name: 'processing_fee', amount: '0.20' }],
    };
    books.eventIds.push(refund.id);
    books.followers.push({ id: refund.id, type: 'refund', accountId: entry.accountId, cents });
    await api.post(`/v1/events/${event.id}/refunds`, refund);
  }
}

async function payInBatch(client) {
  const events = Array.from({ length: 40 }, () => newPayment(client).event);
  const { recorded, duplicates } = await client.api.post('/v1/events/batch', { events });
  expect([40, 0], 'a batch is recorded whole').toContain(recorded);
  expect(recorded + duplicates).toBe(40);
}

async function withdraw(client) {
  const isDeclined = client.dice.below(5) === 0;
  const fields = { amount: '50.00', currency: 'EUR', balanceId: isDeclined ? EMPTY_BALANCE : 'card' };
  const event = newEvent(client, isDeclined ? 'FX' : 'ATM', fields);
  client.books[isDeclined ? 'declined' : 'withdrawals'].push({
    accountId: event.accountId,
    month: event.occurredAt.slice(0, 7),
  });
  await client.api.post('/v1/events', event);
}

async function importUsage(client) {
  const rows = Array.from({ length: IMPORT_ROWS }, () => Object.values(newEvent(client, 'usage')).join(','));
  const result = await client.api.postOnce('/v1/imports', ['id,type,accountId,occurredAt', ...rows].join('\n'));
  expect(result).toMatchObject({ recorded: IMPORT_ROWS, duplicates: 0, rejected: [] });
}

const use = (client) => client.api.post('/v1/events', newEvent(client, 'usage'));

/** Two at once, so that one overtakes the other. */
async function commit({ api, dice }) {
  const request = { period: dice.pick(MONTHS), commit: true };
  await Promise.all([api.post('/v1/billing/calculate', request), api.postOnce('/v1/billing/calculate', request)]);
}

async function commitAndCancel({ api, dice, books }) {
  const runId = await api.begin('/v1/billing/calculate', { period: dice.pick(MONTHS), commit: true });
  await sleep(dice.below(600));
  const { status, body } = await api.send('POST', `/v1/runs/${runId}/cancel`);
  if (status === 200) books.canceledRunIds.push(runId);
  else expect(body.code).toBe('run_finished');
}

export async function closeMonth({ api, books }, month) {
  await api.post(`/v1/periods/${month}/close`);
  if (!books.reports.has(month)) books.reports.set(month, await api.get(`/v1/reports/${month}`));
}

/** The last month stays open, to take what comes late for the others. */
const closeNextMonth = (client) => closeMonth(client, MONTHS[Math.min(client.books.reports.size, MONTHS.length - 2)]);

function settle({ api, dice }) {
  const id = `settlement-${dice.below(2 ** 32)}`;
  return dice.below(2) === 0
    ? api.post('/v1/settlement-runs', { id, currency: 'EUR' })
    : api.post('/v1/settlements', { id, currency: 'EUR', accountId: dice.pick(MERCHANTS) });
}

async function rentTerminal({ api, dice, books, dailyTemplateId: templateId }) {
  const [accountId, month, days] = [dice.pick(MERCHANTS), dice.pick(MONTHS), 1 + dice.below(10)];
  books.rents.push({ accountId, days });
  const dates = { effectiveFrom: dayOf(month, 1), effectiveTo: dayOf(month, 1 + days) };
  await api.postOnce('/v1/recurrent-assignments', { templateId, targetId: accountId, ...dates });
}

/** What each client does again and again, and the longest that it rests in between. */
const CLIENTS = [
  [pay, 300],
  [pay, 300],
  [payInBatch, 3000],
  [withdraw, 400],
  [withdraw, 400],
  [use, 500],
  [importUsage, 8000],
  [commit, 4000],
  [commitAndCancel, 4000],
  [closeNextMonth, 10_000],
  [settle, 3000],
  [settle, 3000],
  [rentTerminal, 2000],
  [live, 400],
  [liveInBatch, 3000],
  [importLives, 10_000],
];

/** Runs every client until `stop`, and then lets each finish what it has begun. */
export function runLoad(company, books, diceOf, stop) {
  return Promise.all(
    CLIENTS.map(async ([act, restMs], index) => {
      const name = `${act.name}${index}`;
      const client = { ...company, books, name, dice: diceOf(name) };
      while (!stop.aborted) {
        const began = Date.now();
        await act(client);
        // A slow answer lengthens the rest, so that a small machine has time left to restart what was killed.
        await sleep(client.dice.below(restMs) + Math.min(Date.now() - began, restMs * 2), undefined, {
          signal: stop,
        }).catch(() => {});
      }
    }),
  );
}
