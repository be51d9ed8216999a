import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minorOf, newPricedAcquirer, spell } from './lives-acquirer.ts';
import { currentOf, figuresOf, followersOf, leftOf, openBooks, total } from './lives-model.ts';
import { inMinor, linesOf, settle } from './lives-settlements.ts';
import { ACCOUNTS, CURRENCIES, steps } from './lives-steps.ts';
import { write } from './lives-writes.ts';

/** For a longer search: `LIVES_RUNS=100 LIVES_SEED=7 npx vitest run test/api/payouts/lives.test.ts`. */
const RUNS = Number(process.env.LIVES_RUNS ?? 1);
const SEED = process.env.LIVES_SEED ? { seed: Number(process.env.LIVES_SEED) } : {};
const STEPS = 110;

async function newLife(diary) {
  const t = await newPricedAcquirer();
  let ids = 0;
  function post(path, body) {
    diary.push(`POST ${path} ${Buffer.isBuffer(body) ? `\n${body}` : (JSON.stringify(body) ?? '')}`);
    return t.send('POST', path, body);
  }
  return { t, post, newId: (prefix) => `${prefix}${++ids}`, books: openBooks(), sent: [], asked: [], settled: [] };
}

async function checkEvents({ t, books }) {
  const stored = await t.list('/v1/events');
  expect(stored.map(({ id }) => id).sort(), 'stored events').toEqual([...books.events.keys()].sort());
  for (const { id, remainingAmount, merchantFee, current, followedBy } of stored) {
    const event = books.events.get(id);
    const { merchantFee: feeNow, breakdown } = currentOf(books, event);
    const figures = { merchantFee: feeNow, breakdown };
    expect(remainingAmount, `what is left of ${id}`).toBe(spell(leftOf(books, event), event.currency));
    expect(minorOf(merchantFee), `recorded fee of ${id}`).toBe(total(Object.values(event.fees)));
    expect(inMinor(current, figures), `current fee of ${id}`).toEqual(figures);
    const idsOf = (followers) => followers.map((each) => each.id).sort();
    expect(idsOf(followedBy), `followers of ${id}`).toEqual(idsOf(followersOf(books, event)));
  }
}

async function checkTotals({ t, books }) {
  const stored = await t.list('/v1/settlements');
  for (const accountId of ACCOUNTS) {
    for (const currency of CURRENCIES) {
      const isOwn = (each) => each.accountId === accountId && each.currency === currency;
      const paid = stored.filter(isOwn).map((each) => minorOf(each.netToMerchant) + minorOf(each.recurrentFees));
      const { netToMerchant } = figuresOf(books.movements.filter(isOwn));
      expect(total(paid), `settled to ${accountId} in ${currency}, before payout fees`).toBe(netToMerchant);
    }
  }
}

async function checkNothingChanged({ t, settled }) {
  const byId = (settlements) => Object.fromEntries(settlements.map((each) => [each.id, each]));
  expect(byId(await t.list('/v1/settlements'))).toEqual(byId(settled.map(({ settlement }) => settlement)));
  for (const { settlement, lines } of settled)
    expect(await linesOf(t, settlement.id, 20), `lines of ${settlement.id}, read again`).toEqual(lines);
  const keys = settled.flatMap(({ lines }) => lines).map(({ feeId, eventId, type }) => feeId ?? `${eventId} ${type}`);
  expect(
    keys.filter((key, index) => keys.indexOf(key) !== index),
    'lines that came twice',
  ).toEqual([]);
}

async function verify({ t }) {
  for (const period of ['2026-03', new Date().toISOString().slice(0, 7)])
    expect(await t.post('/v1/verifications', { period })).toMatchObject({ mismatches: [], ledgerBalanced: true });
}

test("over random lives of payments, settlements sum to independent books, and each one's lines to its net", {
  timeout: 60_000 + RUNS * 30_000,
}, async () => {
  const property = fc.asyncProperty(steps(STEPS), async (story) => {
    const diary = [];
    const life = await newLife(diary);
    try {
      for (const step of story) await (step.kind === 'settle' ? settle : write)(life, step);
      await settle(life, { requests: CURRENCIES.map((currency) => ({ currency })) });
      for (const check of [checkEvents, checkTotals, checkNothingChanged, verify]) await check(life);
    } catch (error) {
      console.error(diary.join('\n'));
      throw error;
    }
  });
  // Shrinking would take minutes, and a race may not come again. The diary shows what was sent.
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true, ...SEED });
});
