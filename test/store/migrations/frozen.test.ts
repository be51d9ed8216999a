import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../../store/migrations/index.ts';

/** Add a line for each new migration. Never change or remove one: databases have applied that text. */
const LANDED = {
  '0001-initial': '1921be452b22be858f4b6e897881b9d7d34e19a4c8126b04e80f233e6f96ec40',
  '0002-reversals': 'e094f58740c99ced177e2a977f319bfd8f0fe12e561ea365abd67834874317c8',
  '0003-cut-offs': '6b51adae71ff190c0c3df9edfa72a87d1eb4d0a735c350aca2ba699f1482d97f',
  '0004-snapshots': '3edc1861d2e5d1a5fcc400b87df59be95766828e1396701a7cfb796f47843faa',
};

/** Titles are left out, since the database never sees them. */
function checksum({ onlyAdds, steps }) {
  const texts = steps.map(({ title: _title, ...step }) => Object.entries(step).sort());
  return createHash('sha256')
    .update(JSON.stringify([onlyAdds, texts]))
    .digest('hex');
}

test.each(MIGRATIONS)('$name is as it landed', (migration) => {
  const advice =
    migration.name in LANDED
      ? `${migration.name} has landed and must not change. Undo the change and add a new migration`
      : `Add '${migration.name}': '${checksum(migration)}' to LANDED`;
  expect(checksum(migration), advice).toBe(LANDED[migration.name]);
});

test('no migration is removed or moved', () => {
  expect(MIGRATIONS.map(({ name }) => name)).toEqual(Object.keys(LANDED));
});
