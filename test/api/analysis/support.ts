import pg from 'pg';
import { JANUARY, levy, newTenant } from '../../support/client.ts';

export const PAYMENT = { type: 'payment', currency: 'EUR', paymentMethod: 'card', accountId: 'shop' };
export const rule = (price, more = {}) => ({ transactionType: 'payment', currency: 'EUR', price, ...more });

export async function newAcquirer(settings) {
  const t = await newTenant(settings);
  await t.accounts([
    { id: 'shop', kind: 'merchant' },
    { id: 'pos', kind: 'terminal' },
    { id: 'agent', kind: 'partner' },
  ]);
  const draft = async (rules, name = 'Draft') => (await t.post('/v1/fee-schedules', { name, rules })).id;
  return {
    ...t,
    draft,
    /** Answers the assignment. */
    async assign(rules, fields = {}) {
      const scheduleId = await draft(rules, 'Cards');
      await t.post(`/v1/fee-schedules/${scheduleId}/activate`);
      return t.owner.post('/v1/assignments', { scheduleId, level: 'tenant', effectiveFrom: JANUARY, ...fields });
    },
    pay: (amount, fields = {}) => t.event({ ...PAYMENT, amount, ...fields }),
    backtest: async (rules, { scheduleId }, period = '2026-03') =>
      t.post('/v1/backtests', { period, scheduleId: await draft(rules), replacesScheduleId: scheduleId }),
    verify: (period = '2026-03') => t.post('/v1/verifications', { period }),
  };
}

/** Changes a stored row as only a superuser could: in a session for which the append-only triggers do not fire. */
export async function alter(table, where, assignment) {
  const client = new pg.Client({
    connectionString: levy.settings.DATABASE_URL,
    options: '-c session_replication_role=replica',
  });
  await client.connect();
  try {
    const conditions = Object.keys(where).map((column, index) => `${column} = $${index + 1}`);
    await client.query(`update ${table} set ${assignment} where ${conditions.join(' and ')}`, Object.values(where));
  } finally {
    await client.end();
  }
}
