import type { Bill } from '../../../domain/billing/runs/result.ts';
import type { Incident } from '../../../domain/integrations/alert.ts';
import type { RunKind } from '../../../domain/kernel/runs/run.ts';
import { BILLING_SWEEPS, deleteAllWork } from '../../../store/billing/runs/run-state.ts';
import { deleteImportWork, IMPORT_SWEEPS } from '../../../store/events/imports/leftovers.ts';
import type { Session, Transaction } from '../../../store/kernel/database/session.ts';
import type { Sweep } from '../../../store/kernel/sweeps.ts';
import { viewBill } from '../../billing/runs/bill.ts';

interface Registration {
  /** Where the answer is more than the stored result. */
  viewResult?(session: Session<string>, stored: object): Promise<object>;
  /** Clears away the work of a run that will not succeed. */
  discard?(tx: Transaction, runId: string): Promise<void>;
  /** What pruning deletes later. */
  readonly sweeps?: readonly Sweep[];
  /** For a run that starts by itself: nobody waits for it, so its failure would go unseen. */
  readonly failureAlert?: Incident['code'];
}

/** All that generic run code knows of a kind, by the name of its workflow. */
const KINDS: Readonly<Record<RunKind, Registration>> = {
  backtest: {},
  verifyPeriod: {},
  calculateBilling: {
    viewResult: (session, bill: Bill) => viewBill(session, bill),
    discard: deleteAllWork,
    sweeps: BILLING_SWEEPS,
  },
  importEvents: { discard: deleteImportWork, sweeps: IMPORT_SWEEPS },
  billingPeriod: { failureAlert: 'period_failed' },
  settleAccounts: {},
  runCollector: { discard: deleteImportWork, sweeps: IMPORT_SWEEPS, failureAlert: 'collector_failed' },
};

/** During an upgrade, the next release may have started a kind that this one does not know. */
export const registrationOf = (kind: RunKind): Registration => KINDS[kind] ?? {};

export const RUN_SWEEPS = new Set(Object.values(KINDS).flatMap(({ sweeps = [] }) => sweeps));
