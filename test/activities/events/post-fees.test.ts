import { expect, test } from 'vitest';
import { postFees } from '../../../activities/events/fees/post-fees.ts';
import { newId } from '../../../activities/kernel/ids.ts';
import { findFee } from '../../../store/events/fees/fees.ts';
import { MARCH, newBiller } from '../../api/billing/calendar-support.ts';
import { sale } from '../../api/events/support.ts';
import { useDatabase } from '../../store/support.ts';

const database = await useDatabase();

test.each(['charge', 'adjustment'])(
  "a later %s is on its event's page, in its minimum, settled, and reversed by its void",
  async (kind) => {
    const t = await newBiller();
    await t.assign(sale({ fixed: '3.00' }));
    const minimum = await t.subscribe({ amount: '25.00', topUp: true }, MARCH);
    const first = await findFee(database.session(t.id), (await t.pay({ id: 'p' })).fees[0].id);
    await t.close('2026-03');
    await database.transaction(t.id, (tx) => postFees(tx, [{ ...first, id: newId(), kind, name: 'later' }]));

    expect(await t.get('/v1/events/p')).toMatchObject({
      fees: [{ name: 'processing_fee' }, { name: 'later' }],
      merchantFee: '3.00',
      current: { merchantFee: '6.00' },
    });
    await t.close('2026-04');
    expect((await minimum.charges()).map(([, amount]) => amount)).toEqual(['22.00', '-3.00']);
    expect((await t.settle('paid')).netToMerchant).toBe('94.00');
    expect((await t.post('/v1/events/p/void')).current.merchantFee).toBe('0.00');
    expect((await t.settle('voided')).netToMerchant).toBe('-94.00');
  },
);
