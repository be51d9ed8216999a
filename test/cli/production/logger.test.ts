import { expect, test } from 'vitest';
import { createLogger } from '../../../cli/running/logger.ts';

function logged(error) {
  const lines = [];
  createLogger({ LEVY_OWNER_KEY: 'an"owner-hunter2' }, 'info', { write: (line) => lines.push(line) }).error(
    { err: error },
    'Failed',
  );
  return lines[0];
}

test.each([
  ['Bad key levy_live_hunter2', 'Bad key [secret]'],
  ['Bad key an"owner-hunter2', 'Bad key [secret]'],
  ['Signed with whsec_hunter2+/=', 'Signed with [secret]'],
  ['No route to postgres://levy:hunter2@db/levy', 'No route to postgres://levy:[secret]@db/levy'],
  ['No route to https://levy_live_hunter2:hunter2@api/v1', 'No route to https://[secret]:[secret]@api/v1'],
  [`insert into "connectors" values ('hunter2') - deadlock detected`, 'insert … - deadlock detected'],
])('the error %j is logged without its secret', (message, shown) => {
  const line = logged(Object.assign(new Error(message), { code: '40P01', detail: 'Failing row contains (hunter2)' }));
  expect(JSON.parse(line).err).toMatchObject({
    code: '40P01',
    message: shown,
    stack: expect.stringContaining('logger.test'),
  });
  expect(line).not.toContain('hunter2');
});
