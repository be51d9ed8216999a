import { feeForLine, priceLine } from '../../domain/billing/lines.ts';
import type { BillingPage } from '../../domain/billing/pages.ts';
import { addToTally } from '../../domain/billing/tally.ts';
import { present } from '../../domain/errors.ts';
import { groupBy } from '../../domain/kernel/collections.ts';
import { insertLines, takeUsage } from '../../store/billing/lines.ts';
import { findRunPackages, lockFrozenRun, updateTallies } from '../../store/billing/run-state.ts';
import type { Transaction } from '../../store/database/session.ts';
import { stageFees } from '../../store/fees/fees.ts';
import { lockRun, updateProgress } from '../../store/runs/runs.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import { newId } from '../ids.ts';
import { stillRunning } from '../runs/runs.ts';

export async function priceBillingPage(tx: Transaction, runId: string, page: BillingPage): Promise<void> {
  stillRunning(await lockRun(tx, runId));
  const frozen = present(await lockFrozenRun(tx, runId), `inputs of run ${runId}`);
  const usage = groupBy(await takeUsage(tx, runId, page), (line) => line.position);
  if (usage.size === 0) return;

  const tenant = await loadTenant(tx);
  const packages = await findRunPackages(tx, runId, [Math.min(...usage.keys()), Math.max(...usage.keys())]);
  const priced = packages.map((runPackage) => ({
    runPackage,
    lines: (usage.get(runPackage.position) ?? []).map((line) => priceLine(line, runPackage.billingPackage, tenant)),
  }));

  await insertLines(
    tx,
    runId,
    priced.flatMap(({ lines }) => lines.map(({ line }) => line)),
  );
  await updateTallies(
    tx,
    runId,
    priced.map(({ runPackage, lines }) => ({
      position: runPackage.position,
      tally: addToTally(runPackage.tally, lines),
    })),
  );
  if (frozen.commit) {
    const fees = priced.flatMap(({ runPackage, lines }) =>
      lines.filter((line) => line.fee).map((line) => feeForLine(line, runPackage, frozen.period, newId())),
    );
    await stageFees(tx, runId, fees);
  }
  await updateProgress(tx, runId, {
    step: `Pricing ${page.title}`,
    done: page.lastLine,
    total: frozen.pages.at(-1)?.lastLine ?? 0,
    unit: 'lines',
  });
}
