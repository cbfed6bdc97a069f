import type { RunContext } from '../../core/context.js';

/** The proxy for an address, by the rules of GitHub's runner. Empty for none. */
export function proxyFor(url: URL, env: RunContext['env']): string {
  const setting = (name: string): string => (env[name] || env[name.toUpperCase()] || '').trim();
  const proxy = setting(`${url.protocol.slice(0, -1)}_proxy`) || setting('all_proxy');
  if (
    proxy === '' ||
    setting('no_proxy')
      .split(/[\s,]+/)
      .some((entry) => covers(entry.toLowerCase(), url))
  )
    return '';
  return proxy.includes('://') ? proxy : `http://${proxy}`;
}

/** A name covers the hosts under it too, and with a port only that port. */
function covers(entry: string, { hostname, port, protocol }: URL): boolean {
  if (entry === '*') return true;
  const [, name = '', ownPort] = /^\*?(.*?)(?::(\d+))?$/.exec(entry) ?? [];
  if (name === '' || (ownPort && ownPort !== (port || (protocol === 'https:' ? '443' : '80')))) return false;
  return hostname === name || hostname.endsWith(name.startsWith('.') ? name : `.${name}`);
}
