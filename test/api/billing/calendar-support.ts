import { expect } from 'vitest';
import { eventually } from '../../support/third-party.ts';
import { newAcquirer, sale } from '../events/support.ts';

export const MARCH = { effectiveFrom: '2026-03-01T00:00:00Z', effectiveTo: '2026-04-01T00:00:00Z' };
export const APRIL_10 = '2026-04-10T00:00:00Z';
export const CARD_RATE = sale({ percent: '2.9', fixed: '0.30' });

export const template = (more = {}) => ({
  name: 'Access',
  amount: '31.00',
  currency: 'EUR',
  interval: 'monthly',
  ...more,
});

/** An acquirer with the calendar's routes at hand. */
export async function newBiller(settings = {}) {
  const t = await newAcquirer(settings);
  return {
    ...t,
    /** Assigns a new template to `shop`, unless `more` says otherwise. */
    async subscribe(terms = {}, more = {}, by = t) {
      const { id: templateId } = await by.post('/v1/recurrent-templates', template(terms));
      const assignment = await by.post('/v1/recurrent-assignments', { templateId, targetId: 'shop', ...more });
      const path = `/v1/recurrent-assignments/${assignment.id}`;
      const charges = async () => (await t.list(`${path}/charges`)).map(({ period, amount }) => [period, amount]);
      const comesTo = (expected) => eventually(async () => expect(await charges()).toEqual(expected));
      return { ...assignment, path, charges, comesTo };
    },
    close: (month) => t.post(`/v1/periods/${month}/close`),
    report: (month, query = '') => t.get(`/v1/reports/${month}?${query}`),
    settle: (id, more = {}) => t.post('/v1/settlements', { id, accountId: 'shop', currency: 'EUR', ...more }),
    settleAll: (id, more = {}) => t.post('/v1/settlement-runs', { id, currency: 'EUR', ...more }),
  };
}

/** Each line as its title and its income. */
export const incomes = ({ lines }) =>
  lines.map(({ name, tier, adjustment, income }) => [
    [name, tier, adjustment && 'late'].filter(Boolean).join(', '),
    income,
  ]);
