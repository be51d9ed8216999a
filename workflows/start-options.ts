import { defineSearchAttributeKey } from '@temporalio/common';
import type { WorkflowStart } from '../domain/kernel/runs/workflow.ts';

/** The same for a workflow that the outbox starts and for a child. */
export function startOptionsOf({ workflowId, input, summary, searchAttributes }: WorkflowStart) {
  return {
    workflowId,
    args: [input],
    staticSummary: summary,
    typedSearchAttributes: Object.entries(searchAttributes).map(([name, value]) => ({
      key: defineSearchAttributeKey(name, 'KEYWORD'),
      value,
    })),
  };
}
