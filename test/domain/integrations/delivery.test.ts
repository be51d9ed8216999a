import { expect, test } from 'vitest';
import { readRetryAfter, withJitter } from '../../../domain/integrations/outbound/attempts.ts';
import { judgeDelivery } from '../../../domain/integrations/webhooks/delivery.ts';

test('a failing delivery is tried 14 times, with ever longer pauses over four days', () => {
  const pauses = Array.from({ length: 14 }, (_, index) => judgeDelivery(500, index + 1).pauseSeconds);
  expect(pauses).toEqual([1, 4, 15, 60, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400, 86_400, undefined]);
  expect(judgeDelivery(500, 14).status).toBe('failed');
});

test.each([
  [200, 'delivered'],
  [299, 'delivered'],
  [301, 'pending'],
  [400, 'pending'],
  [410, 'failed'],
  [null, 'pending'],
])('after the answer %s a delivery is %s', (answer, status) => {
  expect(judgeDelivery(answer, 1).status).toBe(status);
});

test('jitter never lengthens a pause', () => {
  expect([0, 1].map((chance) => withJitter({ pauseSeconds: 100 }, chance).pauseSeconds)).toEqual([100, 80]);
});

test.each([
  ['120', 120],
  ['Sun, 01 Mar 2026 12:02:00 GMT', 120],
  ['99999999999999999999999', 3600],
  ['Sun, 01 Mar 2026 11:00:00 GMT', undefined],
  ['-5', undefined],
  ['1.5', undefined],
  ['', undefined],
])('Retry-After: %s asks for %s seconds', (header, seconds) => {
  expect(readRetryAfter(header, Date.parse('2026-03-01T12:00:00Z'))).toBe(seconds);
});

test('Retry-After lengthens a pause, and neither shortens one nor makes one', () => {
  expect([4, 300].map((pauseSeconds) => withJitter({ pauseSeconds }, 0, 120).pauseSeconds)).toEqual([120, 300]);
  expect(withJitter({ status: 'failed' }, 0, 120)).toEqual({ status: 'failed' });
});
