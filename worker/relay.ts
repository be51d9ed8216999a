import { type Client, WorkflowExecutionAlreadyStartedError, WorkflowNotFoundError } from '@temporalio/client';
import { defineSearchAttributeKey } from '@temporalio/common';
import type { WorkflowCommand } from '../domain/runs/workflow.ts';
import type { Database } from '../store/database/database.ts';
import { ALL_TENANTS } from '../store/database/session.ts';
import { takeCommands } from '../store/runs/outbox.ts';

const COMMANDS_PER_COMMIT = 20;
const CALL_DEADLINE_MS = 10_000;

export interface Temporal {
  readonly client: Client;
  readonly taskQueue: string;
}

function deliver({ client, taskQueue }: Temporal, command: WorkflowCommand): Promise<unknown> {
  if (command.action === 'cancel') return client.workflow.getHandle(command.workflowId).cancel();
  return client.workflow.start(command.workflowType, {
    workflowId: command.workflowId,
    taskQueue,
    args: [command.input],
    staticSummary: command.summary,
    workflowIdReusePolicy: 'REJECT_DUPLICATE',
    typedSearchAttributes: Object.entries(command.searchAttributes).map(([name, value]) => ({
      key: defineSearchAttributeKey(name, 'KEYWORD'),
      value,
    })),
  });
}

export async function send(temporal: Temporal, command: WorkflowCommand): Promise<void> {
  try {
    await temporal.client.withDeadline(Date.now() + CALL_DEADLINE_MS, () => deliver(temporal, command));
  } catch (error) {
    // Both mean that there is nothing left to do: the command was sent before, or its workflow has ended.
    if (!(error instanceof WorkflowExecutionAlreadyStartedError || error instanceof WorkflowNotFoundError)) throw error;
  }
}

/** Sends what the outbox holds. A command leaves the outbox only after Temporal has taken it. */
export async function relayOutbox(database: Database, temporal: Temporal): Promise<void> {
  let sent: number;
  do {
    sent = await database.transaction(ALL_TENANTS, async (tx) => {
      const commands = await takeCommands(tx, COMMANDS_PER_COMMIT);
      for (const command of commands) await send(temporal, command);
      return commands.length;
    });
  } while (sent === COMMANDS_PER_COMMIT);
}
