import { expect, test } from 'vitest';
import { withoutSecrets } from '../../../activities/integrations/collectors/ask-collector.ts';
import { numberIn } from '../../../activities/integrations/collectors/read-number.ts';

test.each([
  ['{"n": 755}', 'n', '755'],
  ['{"n": "12.50"}', 'n', '12.5'],
  ['{"n": 1.5e3}', 'n', '1500'],
  ['{"n": 9007199254740993.000000001}', 'n', '9007199254740993.000000001'],
  ['{"rows": [{"n": 0}]}', 'rows.0.n', '0'],
])('%s holds at %s the number %s', (answer, field, expected) => {
  expect(numberIn(answer, field, {})).toBe(expected);
});

test.each([
  ['<html>', 'n', 'is not JSON'],
  ['', 'n', 'is not JSON'],
  ['{"n": 1, "n": 2}', 'n', 'is not JSON'],
  ['{"m": 1}', 'n', 'has no "n"'],
  ['{"rows": [1, 2]}', 'rows.length', 'has no "rows.length"'],
  ['{"n": 1}', 'n.value', 'has no "n.value"'],
  ...['null', 'true', '-1', '""', '"1,500"', '[1]', '1e999999999'].map((n) => [`{"n": ${n}}`, 'n', 'is not a number']),
])('%j is nonsense for %s: %s', (answer, field, fault) => {
  expect(() => numberIn(answer, field, {})).toThrow(fault);
});

test.each([
  ['bad key Bearer tok_0123456789.', 'bad key ***.'],
  ['tok_0123456789 or tok_0123456789', '*** or ***'],
  ['"tok_012345…" is no column', '"***…" is no column'],
  ['version 2 is gone', 'version 2 is gone'],
])('%j is shown as %j', (text, shown) => {
  expect(withoutSecrets(text, { authorization: 'Bearer tok_0123456789', 'x-version': '2' })).toBe(shown);
});
