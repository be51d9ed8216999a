import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claimDataFolder, DataFolderInUse, findRunningLevy } from '../../../cli/stack/data-folder.ts';
import { SetupError } from '../../../client/setup-error.ts';
import { scratchFolder } from '../../support/scratch-folder.ts';

const levy = { url: 'http://127.0.0.1:3000', ownerKey: 'key' };

test.each([
  ['a short path', 'data'],
  ['a path too long for a socket address', 'deep/'.repeat(40)],
])('a second claim on %s is refused until the first is released', async (_, name) => {
  const path = join(scratchFolder(), name);
  const first = await claimDataFolder(path);
  await expect(claimDataFolder(path)).rejects.toThrow(DataFolderInUse);
  await first.release();
  await (await claimDataFolder(path)).release();
});

test('exactly one of many simultaneous claims wins', async () => {
  const path = scratchFolder();
  const claims = await Promise.allSettled(Array.from({ length: 20 }, () => claimDataFolder(path)));
  expect(claims.filter(({ reason }) => reason instanceof DataFolderInUse)).toHaveLength(19);
  await claims.find(({ value }) => value).value.release();
});

test('an announcement lasts as long as its claim', async () => {
  const path = join(scratchFolder(), 'data');
  expect(await findRunningLevy(path)).toBeUndefined();
  const folder = await claimDataFolder(path);
  expect(await findRunningLevy(path)).toBe('starting');
  await folder.announce(levy);
  expect(await findRunningLevy(path)).toEqual(levy);
  await folder.release();
  expect(await findRunningLevy(path)).toBeUndefined();
});

test('a secret is generated once and kept private', async () => {
  const path = scratchFolder();
  const first = await claimDataFolder(path);
  const [secret, same, other] = await Promise.all(['owner', 'owner', 'other'].map(first.secret));
  await first.release();
  const second = await claimDataFolder(path);
  expect([same, await second.secret('owner')]).toEqual([secret, secret]);
  expect(other).not.toBe(secret);
  expect(statSync(join(path, 'owner.secret')).mode & 0o777).toBe(0o600);
  await second.release();
});

test('a folder that cannot be made is explained', async () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  const error = await claimDataFolder(join(file, 'data')).catch((error) => error);
  expect(error).toBeInstanceOf(SetupError);
  expect(error.message).toMatch(/cannot use the data folder .* set LEVY_DATA_DIR/);
});
