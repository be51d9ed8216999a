import { accountRoutes } from './accounts.ts';
import { alertRoutes } from './alerts.ts';
import { analysisRoutes } from './analysis.ts';
import { applyRoutes } from './apply.ts';
import { assignmentRoutes } from './assignments.ts';
import { billingRoutes } from './billing.ts';
import { collectorRoutes } from './collectors.ts';
import { connectorRoutes } from './connector.ts';
import { eventRoutes } from './events.ts';
import { feeConfigurationRoutes } from './fee-configurations.ts';
import { feePackageRoutes } from './fee-packages.ts';
import { feeRoutes } from './fees.ts';
import { importRoutes } from './imports.ts';
import { periodRoutes } from './periods.ts';
import { pricingRoutes } from './pricings.ts';
import { rateRoutes } from './rates.ts';
import { recurrentRoutes } from './recurrent.ts';
import { revenueRoutes } from './revenue.ts';
import { runRoutes } from './runs.ts';
import { scheduleRoutes } from './schedules.ts';
import { settlementRoutes } from './settlements.ts';
import { tenantRoutes } from './tenants.ts';
import { transferRoutes } from './transfers.ts';
import { webhookRoutes } from './webhooks.ts';

/** Every route, under its heading in the documentation. */
export const SUBJECTS = {
  Events: eventRoutes,
  Fees: [...feeRoutes, ...revenueRoutes],
  'Fee schedules': [...scheduleRoutes, ...assignmentRoutes, ...feeConfigurationRoutes],
  Transfers: [...transferRoutes, ...feePackageRoutes],
  Billing: billingRoutes,
  Collectors: collectorRoutes,
  'Webhooks and the connector': [...webhookRoutes, ...connectorRoutes],
  'Foresight and proof': analysisRoutes,
  Pricings: pricingRoutes,
  'Recurrent fees': recurrentRoutes,
  'Periods and reports': periodRoutes,
  Settlements: settlementRoutes,
  Runs: runRoutes,
  Alerts: alertRoutes,
  Accounts: accountRoutes,
  'Exchange rates': rateRoutes,
  Files: [...importRoutes, ...applyRoutes],
  Tenants: tenantRoutes,
};
