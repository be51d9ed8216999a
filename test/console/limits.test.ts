import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createAdmission } from '../../api/load/admission.ts';
import { createFormAdmission } from '../../console/http/form-admission.ts';
import { newTenant } from '../support/client.ts';
import { signedIn, visitor } from './support.ts';

test('an upload waits for its tenant’s room, and holds up neither forms nor other tenants', async () => {
  const admitForm = createFormAdmission(createAdmission());
  const large = String(100 * 2 ** 20);
  const leave = await admitForm('a', large, true);
  const second = admitForm('a', large, true);
  await Promise.all([admitForm('b', large, true), admitForm('a', '100000', false)]);
  expect(await Promise.race([second, nextTurn('waiting')])).toBe('waiting');
  leave();
  await second;
});

test('sign-in takes only a small form', async () => {
  const { status, html } = await visitor().post('/sign-in', { key: 'x'.repeat(17_000) });
  expect([status, html]).toEqual([413, expect.stringContaining('16 KiB')]);
});

test('a row is shown once however often it is named, and rows are counted', async () => {
  const person = await signedIn((await newTenant()).key);
  const _token = await person.token();
  const send = (count, keyOf) =>
    person.post('/schedules/new', [
      ...Object.entries({ _token, _reshape: 'none' }),
      ...Array.from({ length: count }, (_, index) => ['rules', keyOf(index)]),
    ]);
  expect((await send(5000, () => '1')).html.match(/name="rules" value="1"/g)).toHaveLength(1);
  expect([(await send(2001, String)).status, (await send(10_002, () => '1')).status]).toEqual([413, 413]);
});
