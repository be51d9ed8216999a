import { type Collector, collectorFailed, type Headers } from '../../../domain/integrations/collectors/collector.ts';
import { type Call, CallFailure, type Outbound } from '../outbound/client.ts';
import { excerptOf, readStart } from '../outbound/excerpt.ts';

const SHORTEST_SECRET = 4;
const TELLING_CHARS = 8;

/** Servers quote what they were sent. A secret is also hidden where a message has cut its end off. */
export function withoutSecrets(text: string, headers: Headers): string {
  const secrets = Object.values(headers).flatMap((value) => [value.trim(), ...value.split(/[\s;,=:"]+/)]);
  let hidden = text;
  for (const secret of secrets.filter(({ length }) => length >= SHORTEST_SECRET)) {
    const [start = '', ...rests] = hidden.split(secret.slice(0, TELLING_CHARS));
    const tails = rests.map((rest) => {
      let matched = 0;
      while (matched < rest.length && rest[matched] === secret[TELLING_CHARS + matched]) matched += 1;
      return rest.slice(matched);
    });
    hidden = [start, ...tails].join('***');
  }
  return hidden;
}

export function whatCameBack(text: string, headers: Headers): string {
  const excerpt = excerptOf(withoutSecrets(text, headers));
  return excerpt === '' ? 'The answer was empty.' : `It answered: ${excerpt}`;
}

const mayPass = (status: number) => status === 408 || status === 429 || status >= 500;

/** One GET. Any status but a whole answer's is a `CallFailure`, as `read` may also throw. */
export function askCollector<Result>(
  outbound: Outbound,
  call: Omit<Call, 'method' | 'body'>,
  read: (body: AsyncIterable<Buffer>) => Promise<Result>,
): Promise<Result> {
  return outbound.call({ ...call, method: 'GET' }, async ({ status, body }) => {
    if (status === 200) return read(body);
    const note = status >= 300 && status < 400 ? ', and Levy follows no redirects' : '';
    const answer = whatCameBack(await readStart(body), call.headers);
    throw new CallFailure(`Its status was ${status}${note}. ${answer}`, mayPass(status));
  });
}

/** Why to try again, if that is worth it and `isLastTry` does not forbid it. Otherwise it throws. */
export function toRetryReason(error: unknown, collector: Collector, isLastTry: boolean): string {
  if (!(error instanceof CallFailure)) throw error;
  if (error.mayPass && !isLastTry) return error.message;
  throw collectorFailed(collector, error.mayPass ? `It was tried several times. ${error.message}` : error.message);
}
