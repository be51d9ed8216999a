import { raw } from '../../kernel/database/sql.ts';
import type { SchemaStep } from '../migration.ts';
import { commitWithLockRetry } from './lock-retry.ts';
import { recordBegun, recordStepDone } from './records.ts';
import type { StepContext } from './step-context.ts';

export function changeSchema(context: StepContext, step: SchemaStep): Promise<void> {
  const { connection, migration } = context;
  return commitWithLockRetry(context, async () => {
    await recordBegun(connection, migration);
    await connection.query(raw(step.sql));
    await recordStepDone(connection, migration);
  });
}
