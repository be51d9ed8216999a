import type { BacktestRequest } from '../domain/analysis/backtest.ts';
import type { RunRef } from '../domain/kernel/runs/workflow.ts';
import { asRun } from './as-run.ts';
import { step } from './steps.ts';

/** Prices a period's stored events with another schedule, and changes nothing. */
export function backtest({ request, ...run }: RunRef & { request: BacktestRequest }) {
  return asRun(run, () => step(`Price the events of ${request.period} again`).backtestEvents(run, request));
}
