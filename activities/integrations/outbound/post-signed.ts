import { Webhook } from 'standardwebhooks';
import { type Attempt, readRetryAfter } from '../../../domain/integrations/outbound/attempts.ts';
import { CallFailure, type Outbound } from './client.ts';
import { excerptOf, readStart } from './excerpt.ts';

export const POST_TIMEOUT_MS = 15_000;
const ANSWER_BYTES = 1024 * 1024;
const STANDARD_SECRET = /^whsec_(?=.)([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/;

export interface Message {
  readonly id: string;
  readonly url: string;
  readonly secret: string | null;
  readonly body: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** By Standard Webhooks. A secret that is not in its `whsec_` form is the key as it stands. */
function signatureHeaders({ id, secret, body }: Message, now: Date): Record<string, string> {
  if (secret === null) return {};
  const signer = STANDARD_SECRET.test(secret)
    ? new Webhook(secret)
    : new Webhook(Buffer.from(secret), { format: 'raw' });
  return {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': signer.sign(id, now, body),
  };
}

/** One attempt to hand over a JSON message. No answer is an outcome like any other. */
export async function postSigned(outbound: Outbound, message: Message): Promise<Attempt> {
  const now = new Date();
  const { url, body } = message;
  const headers = { 'content-type': 'application/json', ...message.headers, ...signatureHeaders(message, now) };
  const outcome = await outbound
    .call(
      { method: 'POST', url, headers, body, timeoutMs: POST_TIMEOUT_MS, maxBytes: ANSWER_BYTES },
      async (reply) => ({
        status: reply.status,
        retryAfterSeconds: readRetryAfter(reply.retryAfter, Date.now()),
        detail: excerptOf(await readStart(reply.body)),
      }),
    )
    .catch((error: unknown) => {
      if (error instanceof CallFailure) return { status: null, detail: error.message };
      throw error;
    });
  return { at: now.toISOString(), durationMs: Date.now() - now.getTime(), ...outcome };
}
