import { accountRoutes } from './accounts.ts';
import { applyRoutes } from './apply.ts';
import { billingRoutes } from './billing.ts';
import { eventRoutes } from './events.ts';
import { feeRoutes } from './fees.ts';
import { importRoutes } from './imports.ts';
import { runRoutes } from './runs.ts';
import { tenantRoutes } from './tenants.ts';

/** Every route, under its heading in the documentation. */
export const SUBJECTS = {
  Events: eventRoutes,
  Fees: feeRoutes,
  Billing: billingRoutes,
  Runs: runRoutes,
  Accounts: accountRoutes,
  Files: [...importRoutes, ...applyRoutes],
  Tenants: tenantRoutes,
};
