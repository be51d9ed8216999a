import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const WRITE = /\bcopy \w+ \(|insert into /;
const COMMIT = /^Q[\s\S]{4}commit;?\0/i;
const TRANSACTION_EDGE = /^Q[\s\S]{4}(begin|commit|rollback;)/i;

/**
 * A TCP relay on loopback between a Levy process and a server. It keeps one address while the server is restarted on
 * others, and it can break what passes through it.
 */
export async function layWire(portOfServer) {
  const links = new Set();
  let trap = null;

  function relay(client) {
    const port = portOfServer();
    if (!port) return client.destroy();
    const server = connect({ host: '127.0.0.1', port, noDelay: true });
    const cut = () => {
      client.destroy();
      server.destroy();
      links.delete(cut);
    };
    links.add(cut);
    let hasWritten = false;
    let onReply = null;
    for (const socket of [client, server]) socket.on('error', cut).on('close', cut);
    client.on('data', (bytes) => {
      const text = bytes.toString('latin1');
      const sprung = hasWritten && COMMIT.test(text) ? trap : null;
      hasWritten = !TRANSACTION_EDGE.test(text) && (hasWritten || WRITE.test(text));
      if (sprung) trap = null;
      if (sprung?.when === 'before') return sprung.spring({ cut, carryOn: () => server.write(bytes) });
      if (sprung) onReply = sprung.spring;
      server.write(bytes);
    });
    server.on('data', (bytes) => {
      const spring = onReply;
      onReply = null;
      if (spring) spring({ cut, carryOn: () => client.write(bytes) });
      else client.write(bytes);
    });
  }

  const listener = createServer({ noDelay: true }, relay);
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const cutAll = () => {
    for (const cut of links) cut();
  };
  return {
    port: listener.address().port,
    cutAll,
    /**
     * Holds the next commit of a transaction that wrote: `before` PostgreSQL gets it, or `after` it is done and before
     * Levy hears. `spring` is given `cut` and `carryOn`.
     */
    setTrap(when, spring) {
      trap = { when, spring };
    },
    clearTrap() {
      trap = null;
    },
    close() {
      listener.close();
      cutAll();
    },
  };
}
