import type { Child } from 'hono/jsx';
import type { Backtest } from '../../../domain/analysis/backtest.ts';
import type { Verification } from '../../../domain/analysis/verification.ts';
import type { PeriodView } from '../../../domain/billing/periods/period-status.ts';
import type { BillView } from '../../../domain/billing/runs/result.ts';
import type { ImportResult } from '../../../domain/events/imports/import.ts';
import type { RunView } from '../../../domain/kernel/runs/run.ts';
import type { SettlementRunView, SettlementView } from '../../../domain/payouts/settlements/settlement.ts';
import type { Visit } from '../../http/visit.ts';
import { backtestResult } from '../analysis/backtest.tsx';
import { VerificationResult } from '../analysis/verification.tsx';
import { type CollectorReading, CollectorResult } from '../collectors.tsx';
import { ImportOutcome } from '../imports/outcome.tsx';
import { ClosedMonth } from '../periods/periods.tsx';
import { SettlementResult } from '../periods/settlements.tsx';
import { billResult } from './bill.tsx';

/** The part of a run's page that depends on its kind. */
export async function resultOf(visit: Visit, { kind, result }: RunView): Promise<Child> {
  if (!result) return undefined;
  switch (kind) {
    case 'calculateBilling':
      return billResult(visit, result as BillView);
    case 'importEvents':
      return <ImportOutcome result={result as ImportResult} />;
    case 'backtest':
      return backtestResult(visit, result as Backtest);
    case 'verifyPeriod':
      return <VerificationResult verification={result as Verification} />;
    case 'billingPeriod':
      return <ClosedMonth period={result as PeriodView} />;
    case 'settleAccounts':
      return <SettlementResult result={result as SettlementView | SettlementRunView} />;
    case 'runCollector':
      return <CollectorResult result={result as ImportResult | CollectorReading} />;
  }
}
