export { calculateBilling } from './calculate-billing.ts';
export { importEvents } from './import-events.ts';
