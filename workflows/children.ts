import { WorkflowExecutionAlreadyStartedError } from '@temporalio/common';
import { type ChildWorkflowHandle, startChild, type Workflow } from '@temporalio/workflow';
import type { WorkflowStart } from '../domain/kernel/runs/workflow.ts';
import { startOptionsOf } from './start-options.ts';

/** Undefined if it is running already: the worker starts whatever the database has and Temporal lacks. */
export async function startAsChild(start: WorkflowStart): Promise<ChildWorkflowHandle<Workflow> | undefined> {
  try {
    // A child is a run of its own, and finishes or clears up after itself whatever becomes of its parent.
    return await startChild(start.workflowType, { ...startOptionsOf(start), parentClosePolicy: 'ABANDON' });
  } catch (error) {
    if (error instanceof WorkflowExecutionAlreadyStartedError) return undefined;
    throw error;
  }
}
