import type { Migration } from '../migration.ts';
import { accounts } from './accounts.ts';
import { alerts } from './alerts.ts';
import { billing } from './billing.ts';
import { collectors } from './collectors.ts';
import { consoleSessions } from './console.ts';
import { events } from './events.ts';
import { fees } from './fees.ts';
import { foundations } from './foundations.ts';
import { imports } from './imports.ts';
import { outbound } from './outbound.ts';
import { periods } from './periods.ts';
import { pricings } from './pricings.ts';
import { recurrent } from './recurrent.ts';
import { revenue } from './revenue.ts';
import { runs } from './runs.ts';
import { schedules } from './schedules.ts';
import { settlements } from './settlements.ts';
import { tenants } from './tenants.ts';

const PARTS = [
  foundations,
  tenants,
  accounts,
  events,
  fees,
  runs,
  billing,
  schedules,
  alerts,
  imports,
  outbound,
  periods,
  recurrent,
  settlements,
  pricings,
  collectors,
  revenue,
  consoleSessions,
];

export const initial: Migration = {
  name: '0001-initial',
  onlyAdds: false,
  steps: [{ title: 'Create the tables', sql: PARTS.join('') }],
};
