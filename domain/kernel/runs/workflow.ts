import type { Problem } from '../errors.ts';

export const SEARCH_ATTRIBUTES = ['TenantId', 'Period', 'AccountId'] as const;

export type SearchAttributes = Partial<Record<(typeof SEARCH_ATTRIBUTES)[number], string>>;

/** What every workflow that serves a run is given, and passes to its activities. */
export interface RunRef {
  readonly tenantId: string;
  readonly runId: string;
}

export interface WorkflowStart {
  readonly workflowType: string;
  readonly workflowId: string;
  readonly summary: string;
  readonly searchAttributes: SearchAttributes;
  readonly input: object;
}

/** What the outbox asks of Temporal. Each command is safe to send twice. `wake` signals a workflow, and starts it if it is not running. */
export type WorkflowCommand =
  ({ readonly action: 'start' | 'wake' } & WorkflowStart) | { readonly action: 'cancel'; readonly workflowId: string };

/** As `acme/billing/2026-03/<run id>`. */
export function workflowIdOf(tenantId: string, ...parts: readonly string[]): string {
  return [tenantId, ...parts].join('/');
}

/** The Temporal UI renders summaries as Markdown, and a package's label is a user's text. */
export function asPlainText(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>!|~#&]|:(?=\/\/)|(?<=www)\./g, '\\$&');
}

export const WAKE_SIGNAL = 'wake';

export const RUN_CANCELED: Problem = { code: 'run_canceled', detail: 'The run was cancelled.' };
