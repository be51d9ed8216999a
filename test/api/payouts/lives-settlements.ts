import { expect } from 'vitest';
import { minorOf, timeOf } from './lives-acquirer.ts';
import { comeToZero, figuresOf, payoutFee, total, withoutCancelled } from './lives-model.ts';
import { write } from './lives-writes.ts';

/** The figures of an answer that `like` has, in minor units. */
export const inMinor = (answer, like) =>
  Object.fromEntries(
    Object.entries(like).map(([name, figure]) => [
      name,
      typeof figure === 'object' ? inMinor(answer[name], figure) : minorOf(answer[name]),
    ]),
  );

export const linesOf = (t, id, limit) => t.list(`/v1/settlements/${id}/lines`, limit);

const reaches = ({ accountId, currency, through = Number.POSITIVE_INFINITY }, movement) =>
  (accountId ?? movement.accountId) === movement.accountId && currency === movement.currency && movement.day < through;

const isOf = ({ eventId, isVoid }, line) =>
  line.eventId === eventId && isVoid === ['void', 'fee_reversal'].includes(line.type);

/** The contract does not say whether a line of zero is listed. */
const comparable = (lines) =>
  lines
    .filter(({ minor }) => minor !== 0n)
    .map(({ eventId, type, name, minor }) => `${eventId} ${type} ${name} ${minor}`)
    .sort();

/** Which of two racing settlements takes a movement is up to Levy, so the lines say which. All amounts are the books'. */
async function checkSettlement({ t, books, settled }, request, settlement) {
  const { id, accountId } = settlement;
  const lines = await linesOf(t, id);
  settled.push({ settlement, lines });
  const taken = books.movements.filter((movement) => lines.some((line) => isOf(movement, line)));
  expect(
    taken.filter((movement) => movement.settlementId || !reaches({ ...request, accountId }, movement)),
    `what ${id} had no right to take`,
  ).toEqual([]);
  for (const movement of taken) movement.settlementId = id;

  // Where different events happen to come to zero, the contract does not say whether something was taken.
  const isCharged =
    !comeToZero(taken) || (withoutCancelled(taken).length > 0 && minorOf(settlement.recurrentFees) > 0n);
  const recurrentFees = isCharged ? payoutFee(settlement) : 0n;
  const payout = { eventId: null, type: 'recurrent_fee', name: 'Payout', minor: -recurrentFees };
  const found = lines.map((line) => ({ ...line, minor: minorOf(line.amount) }));
  expect(comparable(found), `lines of ${id}`).toEqual(comparable([...taken.flatMap((each) => each.lines), payout]));
  const figures = figuresOf(taken, recurrentFees);
  expect(inMinor(settlement, figures), `figures of ${id}`).toEqual(figures);
  expect(total(found.map(({ minor }) => minor)), `sum of the lines of ${id}`).toBe(figures.netToMerchant);
}

/** A run passes over an account whose movements come to zero, and a later settlement lists them. */
function checkNothingLeft({ movements }, due) {
  const left = withoutCancelled(movements.filter(({ settlementId }) => !settlementId)).filter((each) =>
    due.includes(each),
  );
  const besides = ({ accountId, currency }) => left.filter((each) => reaches({ accountId, currency }, each));
  expect(
    left.filter((each) => !comeToZero(besides(each))),
    'left unsettled',
  ).toEqual([]);
}

function send({ post }, { id, accountId, currency, through }) {
  return post(accountId ? '/v1/settlements' : '/v1/settlement-runs', {
    id,
    accountId,
    currency,
    through: timeOf(through),
  });
}

async function settlementsOf({ t }, { id, accountId }, { status, body }) {
  expect(status, body.detail).toBe(201);
  if (accountId) return [body];
  const made = await t.list(`/v1/settlements?settlementRunId=${id}`);
  const net = total(made.map(({ netToMerchant }) => minorOf(netToMerchant)));
  expect([body.settlements, minorOf(body.netToMerchant)], `run ${id}`).toEqual([made.length, net]);
  return made;
}

/** The requests race each other, and the write `meanwhile`. Only what that write adds may be left for later. */
export async function settle(life, { requests: wanted, meanwhile, isRepeated }) {
  const requests = wanted.map((request) => ({ ...request, id: life.newId('s') }));
  const due = life.books.movements.filter((movement) => requests.some((request) => reaches(request, movement)));
  const [answers] = await Promise.all([
    Promise.all(requests.map((request) => send(life, request))),
    meanwhile && write(life, meanwhile),
  ]);
  for (const [index, request] of requests.entries()) {
    for (const settlement of await settlementsOf(life, request, answers[index]))
      await checkSettlement(life, request, settlement);
  }
  checkNothingLeft(life.books, due);
  life.asked.push({ request: requests[0], body: answers[0].body });
  if (!isRepeated) return;
  // The oldest request has had the most arrive since.
  const [{ request, body }] = life.asked;
  expect(await send(life, request), 'a repeated settlement').toMatchObject({ status: 200, body });
}
