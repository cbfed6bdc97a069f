import { isIP, isIPv4 } from 'node:net';
import { matches, MAX_ITEM_LENGTH, type ValueType } from './value-type.js';

const MAX_HOST_LENGTH = 253;
const isLabel = matches(/^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i, 63);
// Brackets are for the addresses of GitHub Apps, such as `1+name[bot]@users.noreply.github.com`.
const isMailbox = matches(/^[\w%+'[\]-]+(?:\.[\w%+'[\]-]+)*$/, 254);
const URL_PARTS = /^https?:\/\/([^/?#]*)/i;
const UNSAFE_IN_URL = /[\s\p{Cc}<>;|`]|\$[({]|\.\.[/\\]|%0[da0]|%2e%2e|%2e\.|\.%2e|\.\.%(?:2f|5c)/iu;

// A zone, as in `fe80::1%eth0`, may hold any text.
const isIPv6 = (value: string): boolean => isIP(value) === 6 && !value.includes('%');

function isAddress(value: string): boolean {
  return isIPv4(value) || isIPv6(value);
}

function isDomain(value: string): boolean {
  // Four numbers are a mistyped address, not a name.
  return (
    value.length <= MAX_HOST_LENGTH && value.split('.').every(isLabel) && !/^\d+(?:\.\d+){3}$/.test(value)
  );
}

function isHost(value: string): boolean {
  return isAddress(value) || isDomain(value);
}

export function isHostAndPort(value: string): boolean {
  const [, bracketed, host, port = '1'] =
    /^(?:\[([\da-f:.]{2,45})\]|([^:]+))(?::(\d{1,5}))?$/i.exec(value) ?? [];
  const isKnown = bracketed === undefined ? host !== undefined && isHost(host) : isIPv6(bracketed);
  return isKnown && Number(port) >= 1 && Number(port) <= 65535;
}

function isUrl(value: string): boolean {
  if (value.length > MAX_ITEM_LENGTH || UNSAFE_IN_URL.test(value)) return false;
  return isHostAndPort(URL_PARTS.exec(value)?.[1] ?? '');
}

function isEmail(value: string): boolean {
  const [mailbox = '', domain = '', extra] = value.split('@', 3);
  return extra === undefined && isMailbox(mailbox) && domain.includes('.') && isDomain(domain);
}

const isLogin = matches(/^[a-z\d](?:[\w-]*[a-z\d])?$/i, 39);

export const NETWORK_TYPES = {
  url: {
    expected: 'an http or https URL without spaces, shell characters or `../`',
    accepts: isUrl,
    examples: ['https://example.com/path', 'example.com'],
  },
  email: {
    expected: 'an email address such as `name@example.com`',
    accepts: isEmail,
    examples: ['name@example.com', 'name.example.com'],
  },
  hostname: {
    expected: 'a host name such as `ci.example.com`, or an IP address',
    accepts: isHost,
    examples: ['ci.example.com', 'two words'],
  },
  ip_address: {
    expected: 'an IPv4 or IPv6 address',
    accepts: isAddress,
    examples: ['192.0.2.1', '192.0.2.256'],
  },
  username: {
    expected: 'a user name of up to 39 letters, digits and inner `-` or `_`',
    // Registries have names such as `_json_key` and `acme+robot`, and take addresses.
    accepts: (value) => isLogin(value.replace(/^_(?=[a-z])|\[bot\]$|(?<=\w)\+(?=\w)/g, '')) || isEmail(value),
    examples: ['build-user', 'user;id'],
  },
  scope: {
    expected: '`@` and a lower-case name, such as `@acme`',
    accepts: matches(/^@[a-z\d][a-z\d._~-]*$/, 214),
    examples: ['@acme', 'acme'],
  },
  namespace_with_lookahead: {
    expected: 'a name of up to 39 letters, digits and single inner hyphens',
    accepts: matches(/^[a-z\d]+(?:-[a-z\d]+)*$/i, 39),
    examples: ['acme-labs', 'acme--labs'],
  },
} satisfies Record<string, ValueType>;
