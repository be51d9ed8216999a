import { eventInput, readEvent } from '../../../domain/events/event.ts';
import { planEvent } from '../../../domain/events/plan.ts';
import { emptyBook, updateBook } from '../../../domain/events/price-book.ts';
import { priceEvent } from '../../../domain/events/price-event.ts';
import { toRateTable } from '../../../domain/prices/rates/conversion.ts';
import { readRules, rulesInput } from '../../../domain/prices/schedules/rule.ts';

export const MID_MARCH = '2026-03-15T12:00:00.000Z';

const PAYMENT = { type: 'payment', accountId: 'shop', amount: '100.00', currency: 'EUR', paymentMethod: 'card' };
const UNSCOPED = { targetId: null, currency: null, paymentMethod: null, cardBrand: null, filter: null };
const FROM_JANUARY = { effectiveFrom: '2026-01-01T00:00:00.000Z', effectiveTo: null };

/** One rule, for successful payments in euros unless `more` says otherwise. */
export const sale = (price, more = {}) => ({
  transactionType: 'payment',
  outcome: 'successful',
  currency: 'EUR',
  price,
  ...more,
});

/** A tenant in memory, whose channel `web` joins the merchant `shop` to the terminal `pos`. */
export function newPricer(settings = {}, rates = []) {
  const tenant = { id: 't', mode: 'live', assets: {}, timeZone: 'UTC', rounding: 'half_up', ...settings };
  const book = emptyBook(tenant);
  const channels = [{ id: 'web', merchantId: 'shop', terminalId: 'pos' }];
  const update = (more) =>
    updateBook(book, { ...book, schedules: [], assignments: [], channels, feePackages: [], ...more });
  let made = 0;
  const newId = () => String(++made).padStart(4, '0');
  const context = { book, rates: toRateTable(rates), allowances: new Map(), newId };
  update();

  /** A card payment of 100.00 EUR to `shop`, unless `more` says otherwise. */
  function pay(more = {}) {
    const event = readEvent(eventInput.parse({ id: newId(), ...PAYMENT, ...more }), tenant, MID_MARCH);
    return priceEvent(planEvent(event, book), context);
  }

  return {
    tenant,
    book,
    newId,
    pay,
    /** At the tenant level from January, unless `more` says otherwise. */
    assign(rules, more = {}) {
      const schedule = { id: newId(), name: 'Rates', rules: readRules(rulesInput.parse([rules].flat()), {}) };
      const assignment = { id: newId(), scheduleId: schedule.id, level: 'tenant', layer: 'base' };
      update({ schedules: [schedule], assignments: [{ ...assignment, ...UNSCOPED, ...FROM_JANUARY, ...more }] });
    },
    /** The amounts of the fees that the merchant pays. */
    charges: (more) => pay(more).fees.flatMap((fee) => (fee.component === 'merchant' ? fee.amount : [])),
  };
}
