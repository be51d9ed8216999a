import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { readAllowList } from '../../../../activities/integrations/outbound/addresses.ts';
import { createOutbound } from '../../../../activities/integrations/outbound/client.ts';
import { eventually, SILENCE, thirdParty } from '../../../support/third-party.ts';

function client(allowed) {
  const stopping = new AbortController();
  onTestFinished(() => stopping.abort());
  const outbound = createOutbound(readAllowList(allowed), stopping.signal);
  const get = (url, limits = {}) =>
    outbound.call({ method: 'GET', url, headers: {}, timeoutMs: 30_000, maxBytes: 1000, ...limits }, async (reply) => [
      reply.status,
      String(await buffer(reply.body)),
    ]);
  return { get, stop: () => stopping.abort() };
}

test.each(['127.0.0.1', 'localhost', '127.1', '2130706433', '0x7f.0.0.1', '[::ffff:127.0.0.1]'])(
  'a loopback server named %s is not even connected to',
  async (host) => {
    const { port, server } = await thirdParty();
    let connections = 0;
    server.on('connection', () => connections++);
    await expect(client('').get(`http://${host}:${port}/?token=s3cret`)).rejects.toMatchObject({
      message: expect.stringMatching(/^The address of \S+ is not public, and LEVY_OUTBOUND_ALLOW does not list it\.$/),
      mayPass: false,
    });
    expect(connections).toBe(0);
  },
);

test.each([
  ['127.0.0.1', '127.0.0.1'],
  ['127.0.0.1', 'localhost'],
  ['127.0.0.0/8', '127.0.0.1'],
])('listing %s lets %s be called', async (allowed, host) => {
  const { port } = await thirdParty(() => [200, 'hello']);
  expect(await client(allowed).get(`http://${host}:${port}/`)).toEqual([200, 'hello']);
});

test('a redirect is an answer, and is not followed', async () => {
  const elsewhere = await thirdParty();
  const { url } = await thirdParty(() => [307, '', { location: elsewhere.url }]);
  expect(await client('127.0.0.1').get(url)).toEqual([307, '']);
  expect(elsewhere.requests).toEqual([]);
});

test('an answer may reach the size limit and not pass it', async () => {
  const { url } = await thirdParty((request) => [200, 'x'.repeat(Number(request.url.slice(1)))]);
  const { get } = client('127.0.0.1');
  expect((await get(`${url}1000`))[1]).toHaveLength(1000);
  await expect(get(`${url}1001`)).rejects.toMatchObject({
    message: 'The answer is longer than 1000 bytes.',
    mayPass: false,
  });
});

test.each([
  ['never begins', () => SILENCE],
  ['never ends', (_request, response) => void response.write('x')],
])('the time limit ends an answer that %s', async (_how, answer) => {
  const { url } = await thirdParty(answer);
  await expect(client('127.0.0.1').get(url, { timeoutMs: 200 })).rejects.toMatchObject({
    message: 'No whole answer came within 0.2 s.',
    mayPass: true,
  });
});

test('an answer that breaks off is a failure, not a short answer', async () => {
  const { url } = await thirdParty((_request, response) => void response.write('part', () => response.destroy()));
  await expect(client('127.0.0.1').get(url)).rejects.toMatchObject({ name: 'CallFailure', mayPass: true });
});

test('stopping ends the calls in flight', async () => {
  const { url, requests } = await thirdParty(() => SILENCE);
  const { get, stop } = client('127.0.0.1');
  const call = get(url).catch((error) => error);
  await eventually(() => expect(requests).toHaveLength(1));
  stop();
  expect(await call).toMatchObject({ message: 'The worker stopped.', mayPass: true });
});
