import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** No word boundary, since a statement follows its length, whose last byte may be a letter. */
const WRITE = /copy \w+ \(|insert into /;
const COMMIT = /^Q[\s\S]{4}commit;?\0/i;
const TRANSACTION_EDGE = /^Q[\s\S]{4}(begin|commit|rollback;)/i;
const COPY_OF_EVENTS = /^Q[\s\S]{4}[^\0]*copy events \(/;
/** Enough for PostgreSQL to have begun a row. */
const BYTES_OF_ROWS = 20;

/** A Query message, which is a letter, its length and its text, with a statement put before that text. */
function prefixed(message, statement) {
  const longer = Buffer.concat([message.subarray(0, 5), Buffer.from(statement), message.subarray(5)]);
  longer.writeInt32BE(longer.length - 1, 1);
  return longer;
}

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

    function holdRows(bytes, { spring, firstStatement = '' }) {
      const end = 1 + bytes.readInt32BE(1);
      client.pause();
      server.write(prefixed(bytes.subarray(0, end), firstStatement));
      server.write(bytes.subarray(end, end + BYTES_OF_ROWS));
      const carryOn = () => server.write(bytes.subarray(end + BYTES_OF_ROWS), () => client.resume());
      spring({ cut, carryOn, port: server.localPort });
    }

    client.on('data', (bytes) => {
      const text = bytes.toString('latin1');
      const isAwaited = trap?.when === 'amid' ? COPY_OF_EVENTS.test(text) : hasWritten && COMMIT.test(text);
      const sprung = isAwaited ? trap : null;
      hasWritten = !TRANSACTION_EDGE.test(text) && (hasWritten || WRITE.test(text));
      if (sprung) trap = null;
      if (sprung?.when === 'amid') return holdRows(bytes, sprung);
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
     * Levy hears. Or holds the next COPY of events `amid` its rows, having run any `firstStatement` in its transaction.
     * `spring` is given `cut` and `carryOn`, and for a COPY the `port` that PostgreSQL knows the session by.
     */
    setTrap(when, spring, firstStatement) {
      trap = { when, spring, firstStatement };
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
