import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sql } from '../../../store/kernel/database/sql.ts';
import { useDatabase } from '../support.ts';

const database = await useDatabase();

const text = fc.oneof(
  fc.string({ unit: 'grapheme' }).filter((each) => !each.includes('\0')),
  fc.string({ unit: fc.constantFrom('\\', '\t', '\n', '\r', 'N', '.', '\x01', '\x7f', 'é') }),
  // Around the sizes at which the rows are cut into pieces.
  fc.tuple(fc.constantFrom('a', 'é', '\\'), fc.integer({ min: 8100, max: 8200 })).map(([unit, n]) => unit.repeat(n)),
  fc.constantFrom(null, 'x'.repeat(300_000)),
);

test('whatever is copied is read back the same', async () => {
  const rows = fc.array(fc.record({ first: text, second: text }), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(rows, (sent) =>
      database.transaction('tenant', async (tx) => {
        await tx.query(sql`
          create temp table copied (position serial, tenant_id text, first text, second text) on commit drop`);
        await tx.copy('copied', ['first', 'second'], sent);
        expect(await tx.query(sql`select first, second from copied order by position`)).toEqual(sent);
      }),
    ),
    { numRuns: 60 },
  );
});
