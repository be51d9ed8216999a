import { defineSearchAttributeKey, WorkflowExecutionAlreadyStartedError } from '@temporalio/common';
import { type ChildWorkflowHandle, startChild, type Workflow } from '@temporalio/workflow';
import type { WorkflowStart } from '../domain/runs/workflow.ts';

/** Undefined if it is running already: the worker starts whatever the database has and Temporal lacks. */
export async function startAsChild({
  workflowType,
  workflowId,
  summary,
  searchAttributes,
  input,
}: WorkflowStart): Promise<ChildWorkflowHandle<Workflow> | undefined> {
  try {
    return await startChild(workflowType, {
      // A child is a run of its own, and finishes or clears up after itself whatever becomes of its parent.
      parentClosePolicy: 'ABANDON',
      workflowId,
      args: [input],
      staticSummary: summary,
      typedSearchAttributes: Object.entries(searchAttributes).map(([name, value]) => ({
        key: defineSearchAttributeKey(name, 'KEYWORD'),
        value,
      })),
    });
  } catch (error) {
    if (error instanceof WorkflowExecutionAlreadyStartedError) return undefined;
    throw error;
  }
}
