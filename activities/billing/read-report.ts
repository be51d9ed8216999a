import { parseMonth } from '../../domain/billing/periods/period-status.ts';
import { asPlatformIncome, buildReport } from '../../domain/billing/reports/build-report.ts';
import { coverageOf } from '../../domain/billing/reports/coverage.ts';
import type { Report, SummedLine } from '../../domain/billing/reports/report.ts';
import type { Assets } from '../../domain/kernel/currency.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import { findMonthCloses } from '../../store/billing/periods/month-closes.ts';
import type { ReportScope } from '../../store/billing/report-lines.ts';
import { findTenantsPayingPlatform, sumFeeLines } from '../../store/billing/report-lines.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import type { Session } from '../../store/kernel/database/session.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import { findTenants } from '../../store/parties/tenants/tenants.ts';

async function sumMonth(
  session: Session<string>,
  { timeZone }: Tenant,
  name: string,
  scope: ReportScope,
): Promise<SummedLine[]> {
  const { own, late } = coverageOf(parseMonth(name, timeZone), await findMonthCloses(session));
  return [...(await sumFeeLines(session, [own], scope, false)), ...(await sumFeeLines(session, late, scope, true))];
}

export async function readReport(
  session: Session<string>,
  tenant: Tenant,
  period: string,
  accountId?: string,
): Promise<Report> {
  return {
    period,
    accountId: accountId ?? null,
    ...buildReport(await sumMonth(session, tenant, period, { accountId }), tenant),
  };
}

/** The owner's own report: what the platform has charged all tenants, each by its own calendar and closes. */
export async function readPlatformReport(database: Database, period: string): Promise<Report> {
  parseMonth(period, 'UTC');
  const everywhere = database.session(ALL_TENANTS);
  const tenants = await findTenants(everywhere, await findTenantsPayingPlatform(everywhere));
  const lines: SummedLine[] = [];
  for (const tenant of tenants)
    lines.push(...(await sumMonth(database.session(tenant.id), tenant, period, { component: 'platform' })));
  const assets: Assets = Object.assign({}, ...tenants.map((tenant) => tenant.assets));
  return { period, accountId: null, ...buildReport(lines.map(asPlatformIncome), { assets, rounding: 'half_up' }) };
}
