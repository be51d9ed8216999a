import {
  type Client,
  isGrpcServiceError,
  WorkflowExecutionAlreadyStartedError,
  WorkflowNotFoundError,
} from '@temporalio/client';
import { indexBy } from '../domain/kernel/collections.ts';
import type { WorkflowCommand, WorkflowStart } from '../domain/kernel/runs/workflow.ts';
import { WAKE_SIGNAL } from '../domain/kernel/runs/workflow.ts';
import type { Database } from '../store/kernel/database/database.ts';
import { ALL_TENANTS } from '../store/kernel/database/session.ts';
import { takeCommands } from '../store/kernel/runs/outbox.ts';
import { startOptionsOf } from '../workflows/start-options.ts';

const COMMANDS_PER_COMMIT = 20;
const CALL_DEADLINE_MS = 10_000;
const GRPC_INVALID_ARGUMENT = 3;

export interface Temporal {
  readonly client: Client;
  readonly taskQueue: string;
}

function optionsOf({ taskQueue }: Temporal, start: WorkflowStart) {
  return { ...startOptionsOf(start), taskQueue };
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

/** Answers Temporal's reason if it will never take the command. An outage throws instead. */
export async function send(temporal: Temporal, command: WorkflowCommand): Promise<string | undefined> {
  try {
    await ask(temporal, () => deliver(temporal, command));
    return undefined;
  } catch (error) {
    const cause = error instanceof Error ? error.cause : undefined;
    if (isGrpcServiceError(cause) && cause.code === GRPC_INVALID_ARGUMENT) return cause.details;
    throw error;
  }
}

/** For a workflow that runs again and again under one id. */
export function startUnlessRunning(temporal: Temporal, start: WorkflowStart): Promise<void> {
  return ask(temporal, () => temporal.client.workflow.start(start.workflowType, optionsOf(temporal, start)));
}

/**
 * Sends what the outbox holds. A command leaves it only once Temporal has taken it, or refused it for good: that one
 * must not hold up the rest, and reconciling or reviving comes back to it.
 */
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
