import { expect, test } from 'vitest';
import { inGroups } from '../../../activities/kernel/group-commit.ts';
import { LevyError } from '../../../domain/kernel/errors.ts';

/** Sends a to e at once, in groups of two. Any group with `a` in it fails. */
async function failingWith(error, blamesOne) {
  const tried = [];
  const submit = inGroups(
    async (group) => {
      tried.push(group.join(''));
      if (group.includes('a')) throw error;
      return group;
    },
    { maxSize: 2, blamesOne: () => blamesOne },
  );
  const outcomes = await Promise.all([...'abcde'].map((input) => submit('', input).catch(() => '-')));
  return { tried, outcomes: outcomes.join(''), later: await submit('', 'f') };
}

test.each([
  ['one member’s fault fails that member', new Error(), true, ['ab', 'a', 'b', 'cd', 'e', 'f'], '-bcde'],
  ['nobody’s fault fails the group', new Error(), false, ['ab', 'cd', 'e', 'f'], '--cde'],
  ['a wait in vain fails all who wait', new LevyError('too_many_requests', 'Busy.'), true, ['ab', 'f'], '-----'],
])('%s', async (_name, error, blamesOne, tried, outcomes) => {
  expect(await failingWith(error, blamesOne)).toEqual({ tried, outcomes, later: 'f' });
});
