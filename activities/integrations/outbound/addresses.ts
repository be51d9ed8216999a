import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** What may be called although it is not public. */
export interface AllowList {
  readonly names: ReadonlySet<string>;
  readonly ranges: readonly [Address, number][];
}

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const HOST_NAME = /^(?=.*[a-z])[a-z0-9_-]+(\.[a-z0-9_-]+)*$/;

/** Without an IPv6 address's brackets or a name's final dot. */
export function plainHost(host: string): string {
  return host.toLowerCase().replace(/^\[(.*)\]$|\.$/, '$1');
}

/** Host names, addresses and CIDR ranges, separated by commas. Undefined if an entry is none of these. */
export function readAllowList(text: string): AllowList | undefined {
  const names = new Set<string>();
  const ranges: [Address, number][] = [];
  for (const entry of text.split(',').map((each) => plainHost(each.trim()))) {
    if (isIP(entry)) {
      const address = ipaddr.process(entry);
      ranges.push([address, address.kind() === 'ipv4' ? 32 : 128]);
    } else if (isIP(entry.split('/')[0] ?? '') && ipaddr.isValidCIDR(entry)) ranges.push(ipaddr.parseCIDR(entry));
    else if (HOST_NAME.test(entry)) names.add(entry);
    else if (entry !== '') return undefined;
  }
  return { names, ranges };
}

/** An IPv4 address that is mapped into IPv6, or reached through NAT64, is judged as itself. */
function unwrap(text: string): Address {
  const address = ipaddr.process(text);
  const isNat64 = address.range() === 'rfc6052' && address.match(ipaddr.parseCIDR('64:ff9b::/96'));
  return isNat64 ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address;
}

function isPublic(address: Address): boolean {
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

/** Whether `host`, as a URL names it, may be called at the address that it resolved to. */
export function mayCall(allowed: AllowList, host: string, resolved: string): boolean {
  if (!ipaddr.isValid(resolved)) return false;
  const address = unwrap(resolved);
  return (
    isPublic(address) ||
    allowed.names.has(plainHost(host)) ||
    allowed.ranges.some((range) => range[0].kind() === address.kind() && address.match(range))
  );
}
