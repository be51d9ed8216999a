import { expect, test } from 'vitest';
import { newAcquirer, payment, sale } from '../events/support.ts';

test("an account's pages are whole and in order, across a long gap and among rows of one instant", async () => {
  const t = await newAcquirer();
  await t.assign(sale({ fixed: '1.00' }));
  const own = [0, 1, 2, 3, 4, 5, 6, 1190, 1191, 1192, 1193, 1199];
  const idOf = (index) => `p${String(index).padStart(4, '0')}`;
  await t.events(1200, (index) =>
    payment({
      id: idOf(index),
      accountId: own.includes(index) ? 'shop' : 'other-shop',
      occurredAt: new Date(Date.UTC(2026, 2, 1, 0, Math.floor(index / 4))).toISOString(),
    }),
  );
  for (const [order, expected] of Object.entries({ asc: own.map(idOf), desc: own.map(idOf).toReversed() })) {
    const list = (path) => t.list(`${path}?accountId=shop&order=${order}`, 2);
    expect((await list('/v1/events')).map(({ id }) => id)).toEqual(expected);
    expect((await list('/v1/fees')).map(({ eventId }) => eventId)).toEqual(expected);
  }
});
