import { feeForLine, type Line, priceLine, type RunPackage, type Usage } from '../../../domain/billing/runs/lines.ts';
import type { BillingPage, FrozenRun } from '../../../domain/billing/runs/pages.ts';
import { addToTally } from '../../../domain/billing/runs/tally.ts';
import type { Fee } from '../../../domain/events/fees/fee.ts';
import { groupBy } from '../../../domain/kernel/collections.ts';
import { present } from '../../../domain/kernel/errors.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import { insertLines, takeUsage } from '../../../store/billing/runs/lines.ts';
import { findRunPackages, lockFrozenRun, updateTallies } from '../../../store/billing/runs/run-state.ts';
import { stageFees } from '../../../store/events/fees/fees.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { lockRun, updateProgress } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { newId } from '../../kernel/ids.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';

/** A line's workings are many times its size. Those of a few lines at a time are collected young, and so cheaply. */
const LINES_AT_ONCE = 100;

function pricePackage(runPackage: RunPackage, usage: readonly Usage[], { commit, period }: FrozenRun, tenant: Tenant) {
  const lines: Line[] = [];
  const fees: Fee[] = [];
  let { tally } = runPackage;
  for (let start = 0; start < usage.length; start += LINES_AT_ONCE) {
    const priced = usage
      .slice(start, start + LINES_AT_ONCE)
      .map((each) => priceLine(each, runPackage.billingPackage, tenant));
    tally = addToTally(tally, priced);
    for (const each of priced) {
      lines.push(each.line);
      if (commit && each.fee) fees.push(feeForLine(each, runPackage, period, newId()));
    }
  }
  return { position: runPackage.position, lines, fees, tally };
}

export async function priceBillingPage(tx: Transaction, runId: string, page: BillingPage): Promise<void> {
  stillRunning(await lockRun(tx, runId));
  const frozen = present(await lockFrozenRun(tx, runId), `inputs of run ${runId}`);
  const usage = groupBy(await takeUsage(tx, runId, page), (line) => line.position);
  if (usage.size === 0) return;

  const tenant = await loadTenant(tx);
  const packages = await findRunPackages(tx, runId, [Math.min(...usage.keys()), Math.max(...usage.keys())]);
  const priced = packages.map((each) => pricePackage(each, usage.get(each.position) ?? [], frozen, tenant));
  await insertLines(
    tx,
    runId,
    priced.flatMap(({ lines }) => lines),
  );
  await updateTallies(
    tx,
    runId,
    priced.map(({ position, tally }) => ({ position, tally })),
  );
  await stageFees(
    tx,
    runId,
    priced.flatMap(({ fees }) => fees),
  );
  await updateProgress(tx, runId, {
    step: `Pricing ${page.title}`,
    done: page.lastLine,
    total: frozen.pages.at(-1)?.lastLine ?? 0,
    unit: 'lines',
  });
}
