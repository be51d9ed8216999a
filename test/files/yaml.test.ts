import { expect, test } from 'vitest';
import { readYaml } from '../../files/yaml.ts';

const read = async (text) => (await readYaml(Buffer.from(text))).content;

test('numbers stay as they were typed, and only true, false and null are not text', async () => {
  expect(await read('a: [0.10, 007, 1e3, no, 2026-01-01, "x\\ty", true, null, ~]\n1.50:')).toEqual({
    a: ['0.10', '007', '1e3', 'no', '2026-01-01', 'x\ty', true, null, null],
    '1.50': null,
  });
});

test("a map's own keys win over merged ones, and an earlier merge over a later", async () => {
  const [, , merged] = await read('[&a {x: a, y: a}, &b {y: b, z: b}, {x: own, <<: [*a, *b]}]');
  expect(merged).toEqual({ x: 'own', y: 'a', z: 'b' });
});

test('an alias means the anchor before it, also when its own map is used again later', async () => {
  expect(await read('[&n one, &m {is: *n}, &n two, *m, *n]')).toEqual([
    'one',
    { is: 'one' },
    'two',
    { is: 'one' },
    'two',
  ]);
});

const doubling = Array.from({ length: 40 }, (_, level) => `&a${level + 1} [*a${level}, *a${level}]`);

test.each([
  ['a repeated key', 'a: 1\nb: 2\na: 3', 3, /"a" is given twice/],
  ['an alias without an anchor', 'a: 1\nb: *c', 2, /"c" does not follow an anchor/],
  ['an alias that holds itself', 'a: &a [*a]', 1, /"a" does not follow an anchor/],
  ['aliases that multiply', `[&a0 x, ${doubling}]`, 1, /larger than a request/],
  ['a long text that is repeated', `[&a ${'x'.repeat(100_000)}${', *a'.repeat(1000)}]`, 1, /larger than a request/],
  ['a merge of something else than a map', 'a: 1\n<<: text', 2, /merges a map/],
  ['a list as a key', '[a]: 1', 1, /plain text/],
  ['a second document', 'a: 1\n---\nb: 2', 2, /second document/],
  ['a stray bracket', 'a: 1\n]', 2, /Unexpected/],
])('%s is refused, with its line', async (_name, text, line, detail) => {
  await expect(read(text)).rejects.toMatchObject({ problem: { line, detail: expect.stringMatching(detail) } });
});
