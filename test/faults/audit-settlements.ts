import { expect } from 'vitest';
import { addTo, CHARGEBACK_FEE, centsOf, euros, inEuros, PAYOUT_FEE, paymentFee, total } from './books.ts';

/** The volume that each type is in, whether it raises that volume, and whether the merchant receives it. */
const EFFECTS = {
  payment: ['grossVolume', 1n, 1n],
  payment_reversal: ['grossVolume', -1n, -1n],
  refund: ['refundVolume', 1n, -1n],
  refund_reversal: ['refundVolume', -1n, 1n],
  chargeback: ['chargebackVolume', 1n, -1n],
  chargeback_reversal: ['chargebackVolume', -1n, 1n],
};
const VOLUMES = ['grossVolume', 'refundVolume', 'chargebackVolume'];

/** A payment that is voided before it is settled is nothing. */
function tookSomething(lines) {
  const byEvent = new Map();
  for (const { eventId, feeId, amount } of lines) if (feeId === null) addTo(byEvent, eventId, centsOf(amount));
  return [...byEvent.values()].some((cents) => cents !== 0n);
}

/** Every settlement with its lines. One that took nothing owes no payout fee. */
export async function readSettlements({ api }) {
  const settlements = [];
  for (const settlement of await api.list('/v1/settlements')) {
    const lines = await api.list(`/v1/settlements/${encodeURIComponent(settlement.id)}/lines`);
    settlements.push({ ...settlement, lines, tookSomething: tookSomething(lines) });
  }
  return settlements;
}

const standingEvents = ({ payments, followers }) => [
  ...payments.filter(({ isVoided }) => !isVoided).map((payment) => ({ ...payment, type: 'payment' })),
  ...followers,
];
const withoutZeros = (cents) => inEuros([...cents].filter(([, amount]) => amount !== 0n));

function auditFigures(settlements, books) {
  const [paid, due] = [new Map(), new Map()];
  for (const settlement of settlements) {
    const { accountId, tookSomething } = settlement;
    for (const name of [...VOLUMES, 'netToMerchant']) addTo(paid, `${name}/${accountId}`, centsOf(settlement[name]));
    if (tookSomething) addTo(due, `netToMerchant/${accountId}`, -PAYOUT_FEE);
  }
  for (const { type, accountId, cents, returned } of standingEvents(books)) {
    const [volume, raises, pays] = EFFECTS[type];
    const fee = type === 'payment' ? paymentFee(cents) - returned : type === 'chargeback' ? CHARGEBACK_FEE : 0n;
    addTo(due, `${volume}/${accountId}`, raises * cents);
    addTo(due, `netToMerchant/${accountId}`, pays * cents - fee);
  }
  expect.soft(withoutZeros(paid), 'settled to each merchant').toEqual(withoutZeros(due));
}

function auditLines(settlements, books) {
  const sumOf = ({ lines }) => euros(total(lines.map(({ amount }) => centsOf(amount))));
  const uneven = settlements.filter((each) => sumOf(each) !== each.netToMerchant).map(({ id }) => id);
  expect.soft(uneven, 'settlements whose lines do not sum to their net').toEqual([]);

  const [times, unexplained] = [new Map(), new Map()];
  for (const { eventId, feeId, type, amount } of settlements.flatMap(({ lines }) => lines)) {
    addTo(times, feeId ?? `${type} ${eventId}`, 1n);
    if (feeId === null) addTo(unexplained, eventId, centsOf(amount));
  }
  for (const { id, type, cents } of standingEvents(books)) addTo(unexplained, id, -EFFECTS[type][2] * cents);
  const twice = [...times].filter(([, count]) => count > 1n);
  expect.soft(twice, 'lines that came twice').toEqual([]);
  expect.soft(withoutZeros(unexplained), "events' lines, less the books").toEqual({});
}

/** From the stored events alone, so that it holds whatever the clients were told. */
async function auditTakenBack({ query }, { id }) {
  const linked = await query(
    `select f.type, f.amount, o.id as original, o.amount as whole, o.refund_of as payment
     from events f join events o on o.tenant_id = f.tenant_id and o.id = f.refund_of
     where f.tenant_id = $1 and f.type <> 'chargeback'`,
    [id],
  );
  const left = new Map(linked.map(({ original, whole }) => [original, centsOf(whole)]));
  for (const { type, amount, original, payment } of linked) {
    addTo(left, original, -centsOf(amount));
    if (type === 'refund_reversal') addTo(left, payment, centsOf(amount));
  }
  expect.soft(inEuros([...left].filter(([, cents]) => cents < 0n)), 'taken back beyond the original').toEqual({});
  return linked.length;
}

export async function auditSettlements(cluster, company, settlements, books) {
  auditFigures(settlements, books);
  auditLines(settlements, books);
  const takers = books.followers.filter(({ type }) => type !== 'chargeback');
  expect.soft(await auditTakenBack(cluster, company), 'linked refunds and reversals').toBe(takers.length);
}
