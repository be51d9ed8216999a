import { expect, test } from 'vitest';
import { newAcquirer, sale } from '../events/support.ts';

test("a merchant sees neither the rates nor the names of another merchant's channels", async () => {
  const t = await newAcquirer();
  await t.accounts([{ id: 'rival-web', kind: 'channel', merchantId: 'other-shop' }]);
  const through = (name, channelId) => sale({ fixed: '1' }, { name, filter: { channelId } });
  await t.assign([
    through('theirs', 'rival-web'),
    through('both', ['web', 'rival-web']),
    through('not theirs', { not: 'rival-web' }),
    through('neither', { not: ['web', 'rival-web'] }),
    through('unregistered', 'app'),
  ]);
  await t.assign(sale({ fixed: '2' }), { layer: 'theirs', filter: { channelId: 'rival-web' } });
  const rates = await (await t.as('merchant', 'shop')).list('/v1/accounts/shop/rates');
  expect(rates.map(({ rules }) => Object.fromEntries(rules.map(({ name, filter }) => [name, filter])))).toEqual([
    {
      both: { channelId: ['web'] },
      'not theirs': {},
      neither: { channelId: { not: ['web'] } },
      unregistered: { channelId: 'app' },
    },
  ]);
});

test('an account that has a merchant but is no channel is not taken for one', async () => {
  const t = await newAcquirer();
  await t.accounts([
    { id: 'till', kind: 'terminal', merchantId: 'other-shop' },
    { id: 'app', kind: 'channel', merchantId: 'shop' },
  ]);
  await t.assign(sale({ fixed: '2' }), { level: 'terminal', targetId: 'pos' });
  const { warnings } = await t.assign(sale({ fixed: '1' }), { level: 'merchant', targetId: 'other-shop' });
  expect(warnings).toMatchObject([{ channelId: null, terminalId: 'pos' }]);
  expect(await t.pay({ accountId: 'other-shop', channelId: 'till' })).toMatchObject({ merchantFee: '1.00' });
});
