import { BlockList, isIP } from 'node:net';
import type { ScanSubject } from './model.js';

export interface Destination {
  host: string;
  port?: number;
  /** Empty for a bare host. */
  path: string;
}

/** Services where anyone can put or collect data without being known. A pattern is a domain, with an optional path. */
const ODD_SERVICES: Record<string, string> = {
  'a paste site': `pastebin.com paste.ee hastebin.com ghostbin.com ghostbin.co rentry.co rentry.org dpaste.com dpaste.org
    paste.rs pastes.io pastebin.pl controlc.com justpaste.it termbin.com ix.io sprunge.us paste.c-net.org textbin.net`,
  'an anonymous file host': `transfer.sh 0x0.st file.io anonfiles.com gofile.io catbox.moe temp.sh tmpfiles.org bashupload.com
    filebin.net oshi.at cdn.discordapp.com/attachments media.discordapp.net/attachments`,
  'a link shortener': `bit.ly tinyurl.com is.gd v.gd t.ly cutt.ly rb.gy shorturl.at rebrand.ly ow.ly tiny.cc goo.gl
    iplogger.org iplogger.com grabify.link 2no.co`,
  'a tunnel': `ngrok.io ngrok.app ngrok.dev ngrok-free.app ngrok-free.dev trycloudflare.com loca.lt localtunnel.me serveo.net
    localhost.run lhr.life pagekite.me portmap.io portmap.host pinggy.link bore.pub devtunnels.ms ply.gg onion`,
  'a request collector': `webhook.site requestbin.com requestbin.net pipedream.net requestcatcher.com beeceptor.com hookbin.com
    burpcollaborator.net oastify.com interact.sh oast.fun oast.live oast.me oast.online oast.pro oast.site dnslog.cn ceye.io
    canarytokens.com`,
  'a chat webhook':
    'discord.com/api/webhooks/ discordapp.com/api/webhooks/ api.telegram.org/bot hooks.slack.com/services/',
};

const ODD = Object.entries(ODD_SERVICES).flatMap(([kind, patterns]) =>
  patterns.split(/\s+/).map((pattern) => {
    const [domain = '', ...path] = pattern.split('/');
    return { kind, domain, path: path.length > 0 ? `/${path.join('/')}` : '' };
  }),
);

// Ranges for documentation are left out on purpose: no device has such a default, so they count as public.
const LOCAL_RANGES = new BlockList();
for (const range of '0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.168.0.0/16 224.0.0.0/3 ::/127 fc00::/7 fe80::/10 ff00::/8'.split(
  ' ',
)) {
  const [address = '', bits] = range.split('/');
  LOCAL_RANGES.addSubnet(address, Number(bits), address.includes(':') ? 'ipv6' : 'ipv4');
}

/** Code names these to find its own address or to see whether it is online. */
const PUBLIC_RESOLVERS = new Set(
  '8.8.8.8 8.8.4.4 1.1.1.1 1.0.0.1 9.9.9.9 208.67.222.222 208.67.220.220 2001:4860:4860::8888 2606:4700:4700::1111'.split(
    ' ',
  ),
);

/** Anyone can have a page here, so a link to one in the metadata vouches for that host alone. */
const SHARED_DOMAINS =
  /^(github\.io|gitlab\.io|readthedocs\.(io|org)|herokuapp\.com|vercel\.app|netlify\.app|pages\.dev|workers\.dev|amazonaws\.com|sourceforge\.(net|io))$/;

/** Words in package names that say nothing of whose service it is. */
const EMPTY_WORDS = new Set(
  'api app async cli client cloud com core data dev example http invalid lib net node org python sdk server service test tool tools util utils web www'.split(
    ' ',
  ),
);

/** The destination of a URL, of `host:port` or of a bare host. Undefined if the text is none of these. */
export function destinationOf(text: string): Destination | undefined {
  if (isIP(text)) return { host: text.toLowerCase(), path: '' };
  const parts =
    /^([a-z][a-z\d+.-]{0,20}:\/\/(?:[^/\s@]{0,200}@)?)?(\[[\da-f:.]{2,45}\]|[\w.-]{1,253})(?::(\d{0,5}))?([/?#]\S*)?$/i.exec(
      text.trim(),
    );
  if (!parts) return undefined;
  const [, scheme, name = '', port, path = ''] = parts;
  // The URL parser spells out addresses written as one number or in hexadecimal.
  const spelled = scheme && URL.canParse(`http://${name}`) ? new URL(`http://${name}`).hostname : name;
  const host = spelled.toLowerCase().replace(/^\[|\]$|\.$/g, '');
  if (!isIP(host) && host !== 'localhost' && !/\.[a-z][a-z\d-]+$/.test(host)) return undefined;
  return { host, port: port ? Number(port) : undefined, path };
}

/** The destinations of the URLs within a text, such as a shell command. */
export function destinationsIn(text: string): Destination[] {
  const urls = text.match(/\b(?:https?|ftps?|wss?|tcp):\/\/[^\s"'`<>|;)\\]{1,2000}/gi) ?? [];
  return urls.flatMap((url) => destinationOf(url) ?? []);
}

/** This machine or its own network. */
export function isLocal({ host }: Destination): boolean {
  if (isIP(host)) return LOCAL_RANGES.check(host, isIP(host) === 6 ? 'ipv6' : 'ipv4');
  return /(^|\.)(localhost|local|lan|internal|localdomain|svc|home\.arpa)$/.test(host);
}

export function isPublicResolver({ host }: Destination): boolean {
  return PUBLIC_RESOLVERS.has(host);
}

/** What is odd about a destination, as "a paste site". */
export function oddityOf(destination: Destination): string | undefined {
  const { host, path } = destination;
  if (isIP(host))
    return isLocal(destination) || isPublicResolver(destination) ? undefined : 'a public IP address';
  // A name keeps its meaning under the reserved `.invalid`, so that a rule can be tried without naming a live host.
  const name = host.replace(/\.invalid$/, '');
  const isUnder = (domain: string): boolean =>
    name === domain ||
    name.endsWith(`.${domain}`) ||
    (name !== host && `.${name}`.endsWith(`.${domain.replace(/\.\w+$/, '')}`));
  return ODD.find((odd) => isUnder(odd.domain) && path.startsWith(odd.path))?.kind;
}

/** Whether the package's name or addresses account for a host. For an ordinary host, its summary counts too. */
export function isOwnHost(
  destination: Destination,
  subject: Pick<ScanSubject, 'name' | 'summary' | 'ownUrls'>,
): boolean {
  const site = siteOf(destination.host);
  const isOdd = oddityOf(destination) !== undefined;
  // A project that lives on GitHub does not own its gists.
  const isAnyones = isOdd || destination.host.startsWith('gist.');
  const ownHosts = subject.ownUrls.flatMap((url) => destinationOf(url)?.host ?? []);
  if (ownHosts.some((host) => (isAnyones ? host === destination.host : siteOf(host) === site))) return true;
  if (isIP(destination.host)) return false;
  const brand = (site.split('.')[0] ?? '').replaceAll('-', '');
  if (brand.length < 3 || EMPTY_WORDS.has(brand)) return false;
  const name = subject.name.toLowerCase();
  const words = [
    ...name.split(/[^a-z\d]+/),
    ...(isOdd ? [] : subject.summary.toLowerCase().split(/[^a-z\d]+/)),
  ];
  return words.includes(brand) || (brand.length >= 4 && name.replace(/[^a-z\d]/g, '').includes(brand));
}

/** The part of a host that one owner registers: `example.co.uk` of `api.example.co.uk`. */
export function siteOf(host: string): string {
  if (isIP(host)) return host;
  const labels = host.split('.');
  const suffix = labels.slice(-2).join('.');
  const isShared =
    SHARED_DOMAINS.test(suffix) ||
    /^(com?|org|net|gov|ac|edu)\.[a-z]{2}$|^(com|org|net|io|example)\.invalid$/.test(suffix);
  return labels.slice(isShared ? -3 : -2).join('.');
}

/** The host, with its port if that is not the web's. */
export function describeDestination({ host, port }: Destination): string {
  return port === undefined || port === 80 || port === 443 ? host : `${host}:${port}`;
}
