import { setImmediate as settled } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createAdmission } from '../../../../api/load/admission.ts';
import { createFairQueue } from '../../../../api/load/fair-queue.ts';

/** Asks for turns such as "a3", three for tenant a, and records the order in which they come. */
function queue(capacity, wishes) {
  const take = createFairQueue({ waitSeconds: 60, ...capacity });
  const served = [];
  const releases = [];
  for (const wish of wishes) {
    void take(wish[0], Number(wish.slice(1) || 1)).then((release) => {
      served.push(wish);
      releases.push(release);
    });
  }
  async function finishAll(check = () => {}) {
    for (let done = 0; await settled(true); done += 1) {
      check(served.slice(done));
      if (done === releases.length) break;
      releases[done]();
    }
    return served;
  }
  return { served, finishAll };
}

test("a newcomer does not wait for another tenant's backlog", async () => {
  expect((await queue({ total: 1, perTenant: 1 }, [...'aaaaabc']).finishAll()).join('')).toBe('aabcaaa');
});

test('a tenant at its share leaves the rest to others', async () => {
  const { served, finishAll } = queue({ total: 4, perTenant: 2 }, [...'aaab']);
  await settled();
  expect(served.join('')).toBe('aab');
  await finishAll();
});

test('a heavy request is not overtaken for ever by light ones', async () => {
  const order = await queue({ total: 4, perTenant: 2 }, ['a', 'b4', 'c', 'c']).finishAll();
  expect(order).toEqual(['a', 'b4', 'c', 'c']);
});

test('everyone is served, and never beyond the capacity', () => {
  const wish = fc.tuple(fc.constantFrom(...'abc'), fc.integer({ min: 1, max: 6 })).map((parts) => parts.join(''));
  const weightOf = (wishes) => wishes.reduce((sum, each) => sum + Number(each.slice(1)), 0);
  return fc.assert(
    fc.asyncProperty(fc.array(wish, { maxLength: 20 }), async (wishes) => {
      const served = await queue({ total: 8, perTenant: 4 }, wishes).finishAll((active) => {
        expect(weightOf(active)).toBeLessThanOrEqual(8);
        const own = active.filter(([tenant]) => tenant === 'a');
        if (own.length > 1) expect(weightOf(own)).toBeLessThanOrEqual(4);
      });
      expect(served.toSorted()).toEqual(wishes.toSorted());
    }),
  );
});

test('one that has waited too long is refused, and no longer holds up those behind it', async () => {
  const take = createFairQueue({ total: 2, perTenant: 2, waitSeconds: 0.01 });
  await take('a');
  const [heavy, light] = [take('b', 2), take('c')];
  await expect(heavy).rejects.toMatchObject({ problem: { code: 'too_many_requests' } });
  await expect(light).resolves.toBeTypeOf('function');
});

test('each tenant that floods gets half of the places that are left', () => {
  const admit = createAdmission(16);
  const flood = (tenantId) => {
    const places = [];
    expect(() => {
      while (places.length <= 16) places.push(admit(tenantId));
    }).toThrow(/Levy is busy/);
    return places;
  };
  const floods = [...'abc'].map(flood);
  expect(floods.map((places) => places.length)).toEqual([8, 4, 2]);
  for (const place of floods.flat()) place.leave();
  expect(flood('c')).toHaveLength(8);
});
