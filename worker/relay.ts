import { type Client, WorkflowExecutionAlreadyStartedError, WorkflowNotFoundError } from '@temporalio/client';
import { defineSearchAttributeKey } from '@temporalio/common';
import { indexBy } from '../domain/kernel/collections.ts';
import type { WorkflowCommand, WorkflowStart } from '../domain/runs/workflow.ts';
import { WAKE_SIGNAL } from '../domain/runs/workflow.ts';
import type { Database } from '../store/database/database.ts';
import { ALL_TENANTS } from '../store/database/session.ts';
import { takeCommands } from '../store/runs/outbox.ts';

const COMMANDS_PER_COMMIT = 20;
const CALL_DEADLINE_MS = 10_000;

export interface Temporal {
  readonly client: Client;
  readonly taskQueue: string;
}

function optionsOf({ taskQueue }: Temporal, start: WorkflowStart) {
  return {
    workflowId: start.workflowId,
    taskQueue,
    args: [start.input],
    staticSummary: start.summary,
    typedSearchAttributes: Object.entries(start.searchAttributes).map(([name, value]) => ({
      key: defineSearchAttributeKey(name, 'KEYWORD'),
      value,
    })),
  };
}

function deliver(temporal: Temporal, command: WorkflowCommand): Promise<unknown> {
  const { workflow } = temporal.client;
  if (command.action === 'cancel') return workflow.getHandle(command.workflowId).cancel();
  const options = optionsOf(temporal, command);
  return command.action === 'wake'
    ? workflow.signalWithStart(command.workflowType, { ...options, signal: WAKE_SIGNAL, signalArgs: [] })
    : workflow.start(command.workflowType, { ...options, workflowIdReusePolicy: 'REJECT_DUPLICATE' });
}

async function ask({ client }: Temporal, request: () => Promise<unknown>): Promise<void> {
  try {
    await client.withDeadline(Date.now() + CALL_DEADLINE_MS, request);
  } catch (error) {
    // Both mean that there is nothing left to do: the command was sent before, or its workflow has ended.
    if (!(error instanceof WorkflowExecutionAlreadyStartedError || error instanceof WorkflowNotFoundError)) throw error;
  }
}

export function send(temporal: Temporal, command: WorkflowCommand): Promise<void> {
  return ask(temporal, () => deliver(temporal, command));
}

/** For a workflow that runs again and again under one id. */
export function startUnlessRunning(temporal: Temporal, start: WorkflowStart): Promise<void> {
  return ask(temporal, () => temporal.client.workflow.start(start.workflowType, optionsOf(temporal, start)));
}

/** Sends what the outbox holds. A command leaves the outbox only after Temporal has taken it. */
export async function relayOutbox(database: Database, temporal: Temporal): Promise<void> {
  let sent: number;
  do {
    sent = await database.transaction(ALL_TENANTS, async (tx) => {
      const commands = await takeCommands(tx, COMMANDS_PER_COMMIT);
      // Many changes at once need to wake their workflow only once.
      const distinct = indexBy(commands, ({ action, workflowId }) => action + workflowId);
      for (const command of distinct.values()) await send(temporal, command);
      return commands.length;
    });
  } while (sent === COMMANDS_PER_COMMIT);
}
