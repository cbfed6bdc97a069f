import { lookup } from 'node:dns';
import { BlockList, isIP, type LookupFunction } from 'node:net';
import { once } from '../../core/collections.js';

/** An address that prevet will not connect to. No retry can help. */
export class AddressRefused extends Error {
  override name = 'AddressRefused';
}

const NOT_PUBLIC = [
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12'],
  ...['192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'],
  // NAT64 and 6to4 addresses can wrap any of the ranges above.
  ...['::/96', '64:ff9b::/32', '2002::/16', 'fc00::/7', 'fe80::/9', 'ff00::/8'],
];

const family = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

const blocked = once(() => {
  const list = new BlockList();
  for (const [address = '', bits] of NOT_PUBLIC.map((range) => range.split('/'))) {
    list.addSubnet(address, Number(bits), family(address));
  }
  return list;
});

export function isPublicAddress(address: string): boolean {
  return isIP(address) !== 0 && !blocked().check(address, family(address));
}

export function isUnder(url: URL, base: string): boolean {
  const { origin, pathname } = new URL(base);
  return url.origin === origin && `${url.pathname}/`.startsWith(pathname.replace(/\/?$/, '/'));
}

/** Why an address from outside may not be fetched, as far as its text shows. */
export function refusalOf(url: URL): string | undefined {
  if (url.protocol !== 'https:') return `${url.host} is not offered over HTTPS`;
  const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
  const isPrivate = isIP(host) ? !isPublicAddress(host) : /^[^.]*$|\.(localhost|local|internal)$/.test(host);
  return isPrivate ? `${url.hostname} is not a public address` : undefined;
}

/** Resolves for the connection itself, so a name cannot pass the check and then point inward. */
export function publicLookup(resolve: typeof lookup = lookup): LookupFunction {
  return (hostname, options, callback) => {
    resolve(hostname, { ...options, all: true }, (error, addresses) => {
      if (error) return callback(error, []);
      const [first] = addresses;
      if (!first || !addresses.every(({ address }) => isPublicAddress(address))) {
        return callback(new AddressRefused(`${hostname} resolves to an address that is not public`), []);
      }
      return options.all ? callback(null, addresses) : callback(null, first.address, first.family);
    });
  };
}
