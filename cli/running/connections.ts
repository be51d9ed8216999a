import { readFileSync } from 'node:fs';
import { Client, Connection, isGrpcServiceError, type TLSConfig } from '@temporalio/client';
import { errorCode, SetupError } from '../../client/setup-error.ts';
import { SEARCH_ATTRIBUTES } from '../../domain/kernel/runs/workflow.ts';
import { type Database, openDatabase } from '../../store/kernel/database/database.ts';
import { inspectServer } from '../../store/kernel/database/server-check.ts';
import type { Temporal } from '../../worker/relay.ts';
import { requireSetting, type Settings } from '../settings.ts';
import { channelArgsFor, GRPC } from '../stack/temporal-channel.ts';
import type { Teardown } from './teardown.ts';

const CONNECT_TIMEOUT_MS = 5000;
/** A machine is often busy just when it starts Levy. */
const DEADLINE_MS = 20_000;
const KEYWORD = 2;
const OLDEST_POSTGRES = 14;
const UNKNOWN_AUTHORITY = /SELF_SIGNED_CERT|UNABLE_TO_VERIFY_LEAF|UNABLE_TO_GET_ISSUER/;

async function checkServer(url: string): Promise<void> {
  const { host, pathname } = new URL(url);
  const refusal = (cause: unknown, remedy: string) =>
    new SetupError(`Levy cannot use the database at ${host}${pathname} (${cause}); ${remedy}.`);
  const { majorVersion, sharesSessions } = await inspectServer(url).catch((error: unknown) => {
    throw refusal(
      (error instanceof Error && error.message) || errorCode(error),
      UNKNOWN_AUTHORITY.test(String(errorCode(error)))
        ? "add sslrootcert=<the PEM file of the server's authority> to DATABASE_URL"
        : 'check DATABASE_URL and that PostgreSQL is running',
    );
  });
  if (majorVersion < OLDEST_POSTGRES)
    throw refusal(`it is PostgreSQL ${majorVersion}`, `upgrade it to ${OLDEST_POSTGRES} or newer`);
  if (sharesSessions)
    throw refusal('a pooler shares its sessions', 'set the pool_mode to session, or connect directly');
}

export async function connectDatabase(url: string, poolSize: number, teardown: Teardown): Promise<Database> {
  await checkServer(url);
  const database = await openDatabase(url, poolSize);
  teardown.add(database.close);
  return database;
}

export interface TemporalAccess extends Temporal {
  readonly connection: { address: string; tls: TLSConfig | boolean | undefined; apiKey: string | undefined };
}

function readPemFile(settings: Settings, name: Extract<keyof Settings, `TEMPORAL_TLS_${string}`>): Buffer {
  const path = requireSetting(settings, name);
  try {
    return readFileSync(path);
  } catch (error) {
    throw new SetupError(`Levy cannot read ${path} (${errorCode(error)}); check ${name}.`);
  }
}

/** Certificates turn TLS on, as the SDK does for an API key. Only `TEMPORAL_TLS=false` turns it off again. */
function tlsOf(settings: Settings): TLSConfig | boolean | undefined {
  const hasAuthority = settings.TEMPORAL_TLS_SERVER_CA_CERT_PATH !== undefined;
  const hasPair = (settings.TEMPORAL_TLS_CLIENT_CERT_PATH ?? settings.TEMPORAL_TLS_CLIENT_KEY_PATH) !== undefined;
  if (settings.TEMPORAL_TLS === false || !(hasAuthority || hasPair)) return settings.TEMPORAL_TLS;
  return {
    serverRootCACertificate: hasAuthority ? readPemFile(settings, 'TEMPORAL_TLS_SERVER_CA_CERT_PATH') : undefined,
    clientCertPair: hasPair
      ? {
          crt: readPemFile(settings, 'TEMPORAL_TLS_CLIENT_CERT_PATH'),
          key: readPemFile(settings, 'TEMPORAL_TLS_CLIENT_KEY_PATH'),
        }
      : undefined,
  };
}

/** Connects at the first call, so that the API can price events while Temporal is down. */
export function openTemporal(settings: Settings, address: string, teardown: Teardown): TemporalAccess {
  const connection = { address, tls: tlsOf(settings), apiKey: settings.TEMPORAL_API_KEY };
  const lazy = Connection.lazy({
    ...connection,
    connectTimeout: CONNECT_TIMEOUT_MS,
    channelArgs: { 'grpc.max_reconnect_backoff_ms': 2000, ...channelArgsFor(address) },
  });
  teardown.add(() => lazy.close());
  const client = new Client({ connection: lazy, namespace: settings.TEMPORAL_NAMESPACE });
  return { client, connection, taskQueue: settings.TEMPORAL_TASK_QUEUE ?? 'levy' };
}

/** Checks the namespace and gives it Levy's search attributes, without which no workflow could start. */
export async function prepareTemporal({ client, connection }: TemporalAccess): Promise<void> {
  const { namespace } = client.options;
  const call = <Result>(request: () => Promise<Result>) => client.withDeadline(Date.now() + DEADLINE_MS, request);
  const refuse = (error: Error & { details?: string }): never => {
    const cause = (error.details ?? error.message).split(/\.\s|\n/)[0];
    throw new SetupError(
      `Levy cannot use the namespace "${namespace}" of Temporal at ${connection.address} (${cause}); check TEMPORAL_ADDRESS, TEMPORAL_NAMESPACE${connection.apiKey ? ', TEMPORAL_API_KEY' : ''} and that Temporal is running.`,
    );
  };
  await call(() => client.workflowService.describeNamespace({ namespace })).catch(refuse);
  for (const name of SEARCH_ATTRIBUTES) {
    // Temporal Cloud has no operator service, but any server can be asked to count by an attribute.
    const query = `${name} = ''`;
    const isKnown = await call(() => client.workflowService.countWorkflowExecutions({ namespace, query })).then(
      () => true,
      (error: Error) => (isGrpcServiceError(error) && error.code === GRPC.invalidArgument ? false : refuse(error)),
    );
    if (isKnown) continue;
    const { operatorService } = client.connection as Connection;
    await call(() => operatorService.addSearchAttributes({ namespace, searchAttributes: { [name]: KEYWORD } })).catch(
      () => {
        throw new SetupError(
          `The Temporal namespace "${namespace}" lacks the search attribute ${name}; add ${SEARCH_ATTRIBUTES.join(', ')} to it as Keyword.`,
        );
      },
    );
  }
}
