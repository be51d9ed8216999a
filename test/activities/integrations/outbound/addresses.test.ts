import { describe, expect, test } from 'vitest';
import { mayCall, readAllowList } from '../../../../activities/integrations/outbound/addresses.ts';

// Addresses are only classified here. Nothing is resolved or called.
const judge = (address, list = '', host = 'partner.example') => mayCall(readAllowList(list), host, address);

describe('without an allow list', () => {
  test.each([
    ['loopback', ['127.0.0.1', '127.255.0.9', '::1']],
    ['unspecified', ['0.0.0.0', '0.1.2.3', '::']],
    ['private', ['10.0.0.1', '172.16.0.1', '172.31.255.255', '192.168.1.1', 'fc00::1', 'fd12:3456::1', 'fec0::1']],
    ['link-local', ['169.254.0.1', '169.254.255.254', 'fe80::1', 'fe80::1%eth0']],
    ['shared and reserved', ['100.64.0.1', '192.0.0.1', '198.18.0.1', '240.0.0.1', '2001:db8::1']],
    ['multicast and broadcast', ['224.0.0.1', '255.255.255.255', 'ff02::1']],
    ['wrapped in IPv6', ['::ffff:127.0.0.1', '::ffff:a00:1', '::7f00:1', '64:ff9b::a00:1', '64:ff9b:1::808:808']],
    ['tunnelled', ['2002:a00:1::1', '2001::a00:1']],
    ['malformed', ['', 'localhost']],
  ])('%s addresses are refused', (_kind, addresses) => {
    expect(addresses.filter((address) => judge(address))).toEqual([]);
  });

  test('public addresses are allowed, up to the edge of each private range', () => {
    const addresses = ['11.0.0.0', '172.15.255.255', '172.32.0.0', '2a00::1', '::ffff:11.0.0.1', '64:ff9b::b00:1'];
    expect(addresses.filter((address) => !judge(address))).toEqual([]);
  });
});

describe('an allow list', () => {
  const list = ' 127.0.0.1, Ledger.Internal ,10.1.0.0/16,[fd00::7],';

  test.each([
    ['127.0.0.1', true],
    ['::ffff:127.0.0.1', true],
    ['127.0.0.2', false],
    ['::1', false],
    ['10.1.255.255', true],
    ['10.2.0.0', false],
    ['fd00::7', true],
    ['fd00::8', false],
  ])('decides on %s: %s', (address, expected) => {
    expect(judge(address, list)).toBe(expected);
  });

  test('lets a listed name resolve anywhere, and no name that only resembles it', () => {
    const hosts = ['ledger.internal', 'LEDGER.internal.', 'a.ledger.internal', 'ledger.internal.example'];
    expect(hosts.map((host) => judge('192.168.0.5', list, host))).toEqual([true, true, false, false]);
  });

  test.each(['*', 'http://ledger', 'ledger:8080', '10.0.0.0/33', '10.1', 'a b'])('cannot hold %j', (entry) => {
    expect(readAllowList(entry)).toBeUndefined();
  });
});
