import type { ImportOptions } from '../../../domain/events/imports/options.ts';
import type { Run } from '../../../domain/kernel/runs/run.ts';
import type { Caller } from '../../../domain/parties/tenants/api-key.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { startRun } from '../../kernel/runs/runs.ts';

/** Imports the upload with this id, which becomes the run's. */
export function startImport(tx: Transaction, uploadId: string, options: ImportOptions, caller: Caller): Promise<Run> {
  return startRun(tx, {
    id: uploadId,
    kind: 'importEvents',
    subject: ['import'],
    summary: `Import ${options.name ?? options.kind}${options.dryRun ? ' (dry run)' : ''}`,
    input: { options, caller },
  });
}
