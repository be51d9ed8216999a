import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createSecureServer } from 'node:http2';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../support/scratch-folder.ts';

const UNAUTHENTICATED = 16;
const PERMISSION_DENIED = 7;
const refusal = (status, message) => ({
  'content-type': 'application/grpc',
  'grpc-status': status,
  'grpc-message': message,
});

/** An authority, and under it one certificate for localhost that both ends present. */
export function makeCertificates() {
  const cwd = scratchFolder();
  const issue = (name, more) => {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout ${name}.key`;
    execFileSync('openssl', `req -x509 ${key} -out ${name}.pem -subj /CN=${name} ${more}`.trim().split(' '), {
      cwd,
      stdio: 'pipe',
    });
  };
  issue('ca', '');
  issue('localhost', '-CA ca.pem -CAkey ca.key -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE');
  return { ca: join(cwd, 'ca.pem'), cert: join(cwd, 'localhost.pem'), key: join(cwd, 'localhost.key') };
}

function forward(near, headers, upstream) {
  const far = upstream.request({ ...headers, ':scheme': 'http' });
  let trailers = {};
  near.on('close', () => far.close()).pipe(far);
  far.on('error', () => near.close());
  far.on('trailers', (sent) => (trailers = sent));
  far.on('response', (answer) => {
    if (near.destroyed) return;
    const isWhole = 'grpc-status' in answer;
    near.respond(answer, { endStream: isWhole, waitForTrailers: !isWhole });
    if (!isWhole) far.pipe(near.on('wantTrailers', () => near.sendTrailers(trailers)));
  });
}

/** The real Temporal behind a front such as Temporal Cloud's. Gives the settings that get Levy through it. */
export async function tlsGateway(address, apiKey, denied = []) {
  const paths = makeCertificates();
  const pems = Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, readFileSync(path)]));
  const server = createSecureServer({ ...pems, requestCert: true }).on('session', (session) => {
    const upstream = connect(`http://${address}`)
      .on('error', () => {})
      .on('close', () => session.destroy());
    session.on('close', () => upstream.destroy());
    session.on('stream', (near, headers) => {
      near.on('error', () => {});
      if (headers.authorization !== `Bearer ${apiKey}`)
        near.respond(refusal(UNAUTHENTICATED, 'Unknown key'), { endStream: true });
      else if (denied.some((call) => headers[':path'].includes(call)))
        near.respond(refusal(PERMISSION_DENIED, 'Not allowed'), { endStream: true });
      else if (!upstream.closed && !upstream.destroyed) forward(near, headers, upstream);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return {
    TEMPORAL_ADDRESS: `localhost:${server.address().port}`,
    TEMPORAL_API_KEY: apiKey,
    TEMPORAL_TLS_SERVER_CA_CERT_PATH: paths.ca,
    TEMPORAL_TLS_CLIENT_CERT_PATH: paths.cert,
    TEMPORAL_TLS_CLIENT_KEY_PATH: paths.key,
  };
}
