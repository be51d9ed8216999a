import { Client, Connection } from '@temporalio/client';
import { afterAll } from 'vitest';
import { levy } from '../support/client.ts';

/** A Temporal client, open until the file's tests end. */
export function useTemporal(address = levy.settings.TEMPORAL_ADDRESS) {
  const connection = Connection.lazy({ address });
  afterAll(() => connection.close());
  return new Client({ connection });
}
