import { expect, test } from 'vitest';
import { newAcquirer } from '../console/acquirer.ts';
import { useBrowser } from './person.ts';

const signIn = useBrowser();

test('a dispute is recorded, won and settled, and the merchant finds it in its settlement', async () => {
  const tenant = await newAcquirer({ strict: true });
  const person = await signIn(tenant.key);
  await person.open('Events');
  await person.click('pay-1');
  await person.click('Record a chargeback');
  await person.fill({ Amount: '80.00', Time: '2026-03-20T09:00', 'Id of the chargeback': 'dispute-1' });
  await person.main.getByRole('button', { name: 'Record chargeback' }).click();
  await person.sees('Record a chargeback of 80.00 EUR?', person.page.getByRole('dialog'));
  await person.page.getByRole('button', { name: 'Go back' }).click();
  expect((await tenant.get('/v1/events/pay-1')).followedBy).toEqual([]);
  await person.confirm('Record chargeback');
  await person.sees('Together, before fees 20.00 EUR');
  await person.audit('followed');

  await person.click('dispute-1');
  await person.click('Reverse');
  await person.add('fee');
  await person.fill({ Time: '2026-03-27T09:00', 'Amount to return': '150' });
  await person.isRefused('Reverse', 422, person.confirm);
  await person.sees('150.00 is more than the 15.00 that remains', person.group('Fees to return'));
  await person.fill({ 'Amount to return': '15' });
  await person.confirm('Reverse');
  await person.sees('chargeback_fee returned: 15.00 EUR');
  await person.click('pay-1');
  await person.sees('Together, before fees 100.00 EUR');

  await person.open('Settlements');
  await person.click('Settle all accounts');
  await person.confirm('Settle');
  await person.sees('Net to merchants 96.80 EUR');

  const phone = { viewport: { width: 390, height: 800 }, colorScheme: 'dark' };
  const merchant = await signIn((await tenant.as('merchant', 'shop')).key, phone);
  await merchant.page.getByRole('button', { name: 'Menu' }).click();
  await merchant.open('Settlements');
  await merchant.click(await merchant.main.locator('tbody a').innerText());
  await merchant.sees('80.00 EUR', merchant.row('Chargeback reversal'));
  await merchant.sees('96.80 EUR', merchant.row('Net to merchant'));
  expect(await merchant.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
