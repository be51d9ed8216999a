import type { Crumb } from '../components/layout.tsx';
import { href } from '../http/href.ts';

const crumb = (label: string, path: string): Crumb => [label, href(path)];

export const ACCOUNTS = crumb('Accounts', '/accounts');
export const EVENTS = crumb('Events', '/events');
export const FEES = crumb('Fees', '/fees');
export const SCHEDULES = crumb('Fee schedules', '/schedules');
export const FEE_PACKAGES = crumb('Fee packages', '/fee-packages');
export const BILLING_PACKAGES = crumb('Billing packages', '/billing-packages');
export const TEMPLATES = crumb('Recurrent templates', '/templates');
export const PRICINGS = crumb('Pricings', '/pricings');
export const COLLECTORS = crumb('Collectors', '/collectors');
export const RUNS = crumb('Runs', '/runs');
export const SETTLEMENTS = crumb('Settlements', '/settlements');
export const IMPORTS = crumb('Imports', '/imports');
export const EXCHANGE_RATES = crumb('Exchange rates', '/exchange-rates');
export const SETTINGS = crumb('Settings', '/settings');

/** The way to a page about one object of a list. */
export function trailTo(list: Crumb, id: string, label: string): Crumb[] {
  return [list, [label, `${list[1]}/${encodeURIComponent(id)}`]];
}
