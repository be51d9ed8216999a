import { expect, test } from 'vitest';
import { splitTransfer } from '../../../../client/split-transfer.ts';
import { checkRepeatedEvent } from '../../../../domain/events/repeat.ts';
import { readTransfer } from '../../../../domain/events/transfers/read-transfer.ts';
import { transferInput } from '../../../../domain/events/transfers/transfer.ts';
import { flatFee, legsOf, transaction, transfer } from '../../../api/events/transfers-support.ts';

const TENANT = { id: 't', mode: 'live', assets: {}, rounding: 'half_up' };
const read = (given) =>
  readTransfer(transferInput.parse(transfer({ id: 'a', ...given })), TENANT, '2026-06-01T00:00:00.000Z');

function withShares(...shares) {
  const sent = transaction('400.00');
  const legs = shares.map((share) => ({ accountAlias: '@part', share }));
  sent.send.source.from = [...legs, { accountAlias: '@rest', remaining: 'remaining' }];
  return legsOf(splitTransfer(flatFee('0'), sent)).from;
}

test('a share of a share is their product, also toward the limit of 100%', () => {
  expect(withShares({ percentage: 80, percentageOfPercentage: 5 }, { percentage: 90 })).toEqual([
    '16.00',
    '360.00',
    '24.00',
  ]);
  expect(() => withShares({ percentage: 80, percentageOfPercentage: 0 })).toThrow(/more than zero/);
});

test('a transfer that the first format divided is a repeat when it is sent again', () => {
  const again = read({ value: '0.30', to: { a: '50%', b: '45%', c: 'remaining' } });
  const stored = read({ value: '0.30', to: { a: '0.16', b: '0.13', c: '0.01' } });
  expect(() => checkRepeatedEvent({ ...stored, format: 1 }, again, TENANT)).not.toThrow();
  expect(() => checkRepeatedEvent(stored, again, TENANT)).toThrow(/another transaction/);
});
