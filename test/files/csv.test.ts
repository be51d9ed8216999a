import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCsv } from '../../files/csv.ts';

async function rowsOf(pieces, delimiter) {
  async function* file() {
    for (const piece of pieces) yield Buffer.from(piece);
  }
  const rows = [];
  for await (const batch of readCsv(file, 'utf-8', delimiter)) rows.push(...batch);
  return rows;
}

test('rows and their lines are the same whether a quote comes before them, after them or never', async () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'é', '=', "'", ' ', ',', '\t', '\n', '\r', '\r\n'),
    maxLength: 30,
  });
  await fc.assert(
    fc.asyncProperty(text, fc.constantFrom(',', '\t'), async (body, delimiter) => {
      const read = (first, last) => rowsOf([`${first}\n`, `${body}\n`, `${last}\n`], delimiter);
      const plain = await read('id', 'end');
      expect([await read('"id"', 'end'), await read('id', '"end"')]).toEqual([plain, plain]);
    }),
  );
});
