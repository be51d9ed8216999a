export { backtest } from './backtest.ts';
export { calculateBilling } from './calculate-billing.ts';
export { collectFees } from './collect-fees.ts';
export { deliverWebhooks } from './deliver-webhooks.ts';
export { importEvents } from './import-events.ts';
export { verifyPeriod } from './verify-period.ts';
