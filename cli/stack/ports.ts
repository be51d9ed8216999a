import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { errorCode, SetupError } from '../../client/setup-error.ts';

export const LOOPBACK = '127.0.0.1';

/** The preferred port if it is free on loopback, else any free one. It is not reserved: another process may take it. */
export async function freePort(preferred = 0): Promise<number> {
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen(preferred, LOOPBACK), 'listening');
  } catch (error) {
    if (preferred !== 0) return freePort();
    throw new SetupError(`Levy cannot listen on ${LOOPBACK} (${errorCode(error)}); enable the loopback interface.`);
  }
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
