import type { LineView } from '../../../domain/billing/runs/lines.ts';
import { toSend } from '../../../domain/billing/runs/payload.ts';
import type { Bill, BillView } from '../../../domain/billing/runs/result.ts';
import { spellPrice } from '../../../domain/kernel/amounts.ts';
import { groupBy, indexBy } from '../../../domain/kernel/collections.ts';
import { currencyOf } from '../../../domain/kernel/currency.ts';
import { present } from '../../../domain/kernel/errors.ts';
import { mapPage, type Page, type PageRequest } from '../../../domain/kernel/paging.ts';
import type { Run } from '../../../domain/kernel/runs/run.ts';
import { usageSteps } from '../../../domain/prices/billing-packages/usage-steps.ts';
import { findDues, listLines } from '../../../store/billing/runs/lines.ts';
import { findRunPackages } from '../../../store/billing/runs/run-state.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';

/** Adds the payloads. They can have thousands of legs, so they are built here and never pass through Temporal. */
export async function viewBill(session: Session<string>, bill: Bill): Promise<BillView> {
  const { assets } = await loadTenant(session);
  const keyOf = ({ runId, position }: { runId: string; position: number }) => `${runId}/${position}`;
  const dues = groupBy(await findDues(session, [...new Set(bill.results.map(({ source }) => source.runId))]), keyOf);
  const results = bill.results.map(({ source, ...result }) => {
    const send = toSend(dues.get(keyOf(source)) ?? [], source.creditAccount, currencyOf(result.assetCode, assets));
    const description = `${result.billingPackageLabel}, ${bill.period}${result.kind === 'adjustment' ? ' (adjustment)' : ''}`;
    const metadata = { billingResultId: result.id, billingPackageId: result.billingPackageId, period: bill.period };
    return { ...result, transactionPayload: send && { description, metadata, send } };
  });
  return { ...bill, results };
}

export async function listBillingLines(
  session: Session<string>,
  run: Run,
  query: PageRequest & { accountId?: string },
): Promise<Page<LineView>> {
  if (run.status !== 'succeeded') return { items: [], nextCursor: null };
  const page = await listLines(session, run.id, query);
  const tenant = await loadTenant(session);
  const positions: [number, number] = [page.items[0]?.position ?? 0, page.items.at(-1)?.position ?? 0];
  const packages = indexBy(await findRunPackages(session, run.id, positions), (each) => each.position);
  return mapPage(page, (line) => {
    const { id, terms } = present(packages.get(line.position), 'package of a line').billingPackage;
    return {
      billingPackageId: id,
      billingPackageLabel: terms.label,
      accountId: line.accountId,
      assetCode: terms.assetCode,
      quantity: line.quantity ?? '0',
      amount: line.amount,
      billedBefore: spellPrice(line.billedBefore, currencyOf(terms.assetCode, tenant.assets)),
      due: line.due,
      steps: usageSteps(terms, line, tenant),
    };
  });
}
