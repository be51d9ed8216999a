import { expect, test } from 'vitest';
import { LevyError } from '../../domain/kernel/errors.ts';
import { interceptActivity } from '../../worker/activity-interceptor.ts';

const outage = Object.assign(new Error('the database system is shutting down'), { code: '57P03' });

test.each([
  ['a refusal is not retried', new LevyError('period_open', 'Not yet.'), 1, true],
  ['a fault is retried at first', new TypeError('Oops'), 4, false],
  ['a fault is not retried for ever', new TypeError('Oops'), 5, true],
  ['an outage is retried for as long as it lasts', outage, 500, false],
])('%s', async (_name, error, attempt, isFinal) => {
  const { inbound } = interceptActivity({ info: { attempt }, heartbeat() {} });
  const failure = await inbound.execute({}, () => Promise.reject(error)).catch((thrown) => thrown);
  expect([failure.message, failure.nonRetryable === true]).toEqual([error.message, isFinal]);
});
