import type { Page } from '../http/page.tsx';
import { accountPages } from './accounts/accounts.tsx';
import { ratePages } from './accounts/rates.tsx';
import { alertPages } from './alerts.tsx';
import { backtestPage } from './analysis/backtest.tsx';
import { marginPage } from './analysis/margin.tsx';
import { billingPackagePages } from './billing-packages/billing-packages.tsx';
import { collectorPages } from './collectors.tsx';
import { calculatorPage } from './events/calculator.tsx';
import { correctionPages } from './events/corrections.tsx';
import { eventPage } from './events/event-page.tsx';
import { eventListPage } from './events/events.tsx';
import { feePages } from './events/fees.tsx';
import { feePackagePages } from './fee-packages/fee-packages.tsx';
import { simulationPage } from './fee-packages/simulation.tsx';
import { homePages } from './home.tsx';
import { exchangeRatePages } from './imports/exchange-rates.tsx';
import { importPages } from './imports/imports.tsx';
import { periodPages } from './periods/periods.tsx';
import { reportPages } from './periods/reports.tsx';
import { settlementPages } from './periods/settlements.tsx';
import { pricingPages } from './pricings/pricings.tsx';
import { recurrentPages } from './recurrent/assignments.tsx';
import { templatePages } from './recurrent/templates.tsx';
import { runPages } from './runs/runs.tsx';
import { assignmentPages } from './schedules/assignments.tsx';
import { schedulePages } from './schedules/schedules.tsx';
import { auditPage } from './settings/audit.tsx';
import { connectorPages } from './settings/connector.tsx';
import { generalSettingsPage } from './settings/general.tsx';
import { keyPages } from './settings/keys.tsx';
import { webhookPages } from './settings/webhooks.tsx';
import { tenantPages } from './tenants.tsx';

/** Every page and action. The first whose path fits a request serves it. */
export const PAGES: readonly Page[] = [
  ...homePages,
  ...alertPages,
  ...tenantPages,
  ...accountPages,
  ...ratePages,
  eventListPage,
  eventPage,
  ...correctionPages,
  ...feePages,
  calculatorPage,
  marginPage,
  ...schedulePages,
  ...assignmentPages,
  backtestPage,
  ...feePackagePages,
  simulationPage,
  ...billingPackagePages,
  ...pricingPages,
  ...collectorPages,
  ...templatePages,
  ...recurrentPages,
  ...runPages,
  ...periodPages,
  ...reportPages,
  ...settlementPages,
  ...importPages,
  ...exchangeRatePages,
  generalSettingsPage,
  ...keyPages,
  ...webhookPages,
  ...connectorPages,
  auditPage,
];
