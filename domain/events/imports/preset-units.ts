import { setting, unreadable } from '../tables/refusals.ts';
import { type Row, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';
import type { ImportOptions } from './options.ts';

/** Stripe's API and Sigma have the columns of its dashboard's export, in cents. Only the dashboard writes "(UTC)". */
export function checkPresetUnits(rows: readonly Row[], columns: readonly Column[], options: ImportOptions): void {
  if (options.preset !== 'stripe' || options.map?.amount) return;
  const at = columns.findIndex(({ field, header }) => field === 'amount' && /^amount$/i.test(header));
  const isDashboard = columns.some(({ header }) => /\(UTC\)$/i.test(header));
  const header = columns[at]?.header;
  if (!header || isDashboard || rows.length === 0 || rows.some(({ cells }) => /[.,]/.test(textOf(cells[at])))) return;
  throw unreadable(
    `The amounts are all whole numbers, as in Stripe's API and Sigma, which count in cents. Say so with ${setting('map.amountMinor', header)}, or give ${setting('map.amount', header)} if they are in major units.`,
  );
}
