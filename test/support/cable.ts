import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** A way to a server on loopback that a test can unplug, without disturbing the other tests that use the server. */
export async function cableTo(port) {
  const sockets = new Set();
  let isPlugged = true;
  const server = createServer((near) => {
    if (!isPlugged) return near.destroy();
    const far = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('error', () => {}).on('close', () => to.destroy());
      from.pipe(to);
    }
    return undefined;
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cable = {
    port: server.address().port,
    unplug() {
      isPlugged = false;
      for (const socket of sockets) socket.destroy();
    },
    /** Open connections carry nothing more and report nothing, as when a server vanishes. */
    freeze() {
      for (const socket of sockets) socket.unpipe().pause();
    },
    plugIn() {
      isPlugged = true;
    },
  };
  onTestFinished(() => {
    cable.unplug();
    server.close();
  });
  return cable;
}
