import { Connection, isGrpcServiceError } from '@temporalio/client';
import { msToTs } from '@temporalio/common';
import { SetupError } from '../../client/setup-error.ts';
import { channelArgsFor, GRPC } from './temporal-channel.ts';

const NAMESPACE = 'default';
/** The development server would forget a finished run after a day. */
const RETENTION = '90 days';
const INDEXED_VALUE_TYPE_KEYWORD = 2;
const CALL_TIMEOUT_MS = 5_000;

/** False until the server answers and every attribute can be used. Safe to repeat. */
export async function prepareNamespace(address: string, searchAttributes: readonly string[]): Promise<boolean> {
  // No interceptors means no retries: the caller repeats this, and meanwhile notices a server that has died.
  const connection = Connection.lazy({ address, interceptors: [], channelArgs: channelArgsFor(address) });
  try {
    return await connection.withDeadline(Date.now() + CALL_TIMEOUT_MS, async () => {
      await addMissingAttributes(connection, searchAttributes);
      if (!(await canSearchBy(connection, searchAttributes))) return false;
      await connection.workflowService.updateNamespace({
        namespace: NAMESPACE,
        config: { workflowExecutionRetentionTtl: msToTs(RETENTION) },
      });
      return true;
    });
  } catch (cause) {
    if (!isGrpcServiceError(cause)) throw cause;
    if (cause.code === GRPC.unavailable || cause.code === GRPC.deadlineExceeded) return false;
    throw new SetupError(
      `Temporal refuses Levy's namespace settings (${cause.details}); set LEVY_DATA_DIR to a new folder.`,
      { cause },
    );
  } finally {
    await connection.close();
  }
}

/** The server heeds `--search-attribute` only when it creates its database, so a later release's are added here. */
async function addMissingAttributes({ operatorService }: Connection, names: readonly string[]): Promise<void> {
  const { customAttributes } = await operatorService.listSearchAttributes({ namespace: NAMESPACE });
  const missing = names.filter((name) => !(name in customAttributes));
  if (missing.length === 0) return;
  await operatorService.addSearchAttributes({
    namespace: NAMESPACE,
    searchAttributes: Object.fromEntries(missing.map((name) => [name, INDEXED_VALUE_TYPE_KEYWORD])),
  });
}

/** A new attribute is refused until the server's namespace cache has caught up. */
async function canSearchBy({ workflowService }: Connection, names: readonly string[]): Promise<boolean> {
  const query = names.map((name) => `${name} = 'none'`).join(' AND ');
  try {
    await workflowService.countWorkflowExecutions({ namespace: NAMESPACE, query });
    return true;
  } catch (error) {
    if (isGrpcServiceError(error) && error.code === GRPC.invalidArgument) return false;
    throw error;
  }
}
