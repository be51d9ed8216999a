import { validate, version } from 'uuid';
import { expect, test, vi } from 'vitest';
import { newId } from '../../../activities/kernel/ids.ts';

test('an id is a version 7 UUID that begins with its time', () => {
  const before = Date.now();
  const id = newId();
  expect([validate(id), version(id)]).toEqual([true, 7]);
  expect(Number.parseInt(id.replace('-', '').slice(0, 12), 16)).toBeGreaterThanOrEqual(before);
});

test('ids sort in the order they were made, even when the clock stands still or goes back', ({ onTestFinished }) => {
  const now = Date.now();
  const clock = vi.spyOn(Date, 'now');
  onTestFinished(() => clock.mockRestore());
  const ids = [now, now - 1000].flatMap((time) => {
    clock.mockReturnValue(time);
    return Array.from({ length: 5000 }, newId);
  });
  const withoutRandomPart = ids.map((id) => id.slice(0, 18));
  expect(withoutRandomPart).toEqual([...new Set(withoutRandomPart)].sort());
});
