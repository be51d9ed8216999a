import { expect, test, vi } from 'vitest';
import { withTeardown } from '../../cli/running/teardown.ts';

test('a command that waits on a part that has died ends, and stops the rest', async () => {
  const listening = vi.spyOn(process, 'on').mockReturnValue(process);
  const stop = vi.fn(async () => {});
  const ended = withTeardown((teardown) => {
    teardown.add(stop);
    teardown.watch(Promise.reject(new Error('Temporal has stopped')));
    return new Promise(() => {});
  });
  listening.mockRestore();
  await expect(ended).rejects.toThrow('Temporal has stopped');
  expect(stop).toHaveBeenCalledOnce();
});
