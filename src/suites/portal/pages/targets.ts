import { posix } from 'node:path';
import type { Finding } from '../../../core/model.js';
import { decodeUrl, isPage, type Listing, tenantPath } from '../files.js';
import { error, type Place, shown } from '../findings.js';

/** A link or an image in a page. */
export interface Target {
  url: string;
  isImage: boolean;
  place: Place;
}

export interface Site {
  listing: Listing;
  /** The tenant's `name`, which is its product's name in the portal's addresses. */
  product: unknown;
  githubOwners: string[];
}

export function isExternal(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** The page that an address such as `?path=docs/start.md#top` opens. */
export function linkedPage(url: string): string | undefined {
  const path = /[?&]path=([^&#]*)/.exec(url.replace(/#.*/s, ''))?.[1];
  const page = path === undefined ? '' : decodeUrl(path).trim();
  return /^\/*(?:docs|recipes)\//.test(page) ? page : undefined;
}

/** Whether an address stays in this product. A relative one does, unless it climbs out and names another. */
function isOwn(url: string, product: unknown): boolean {
  const route = url.replace(/[?#].*/s, '');
  const named = (/(?:^|\/)product\/([^/]+)/.exec(route) ?? /^(?:\.\.\/){2}([^/.]+)\/\w/.exec(route))?.[1];
  if (named === undefined) return !isExternal(url);
  return typeof product === 'string' && decodeUrl(named).toLowerCase() === product.toLowerCase();
}

function isGitHubFile(url: string, owners: string[]): boolean {
  const [, host = '', owner = '', rest = ''] = /^(?:https?:)?\/\/([^/]+)\/?([^/]*)(.*)/is.exec(url) ?? [];
  if (/^raw\.githubusercontent\./i.test(host)) return true;
  const isListed = owners.some((name) => name.toLowerCase() === owner.toLowerCase());
  return /^(?:www\.)?github\.com$/i.test(host) && isListed && /\/(?:raw|files)\//.test(rest);
}

/** The faults of one link or image in the page at `from`. */
export function targetFindings({ url, isImage, place }: Target, from: string, site: Site): Finding[] {
  const route = decodeUrl(url.replace(/[?#].*/s, ''));
  if (isGitHubFile(url, site.githubOwners)) {
    const folder = /\.(?:png|jpe?g|gif|tiff)$/i.test(route) ? '/assets/images' : '/assets';
    const remedy = `Put the file in \`${folder}\` and link to it there.`;
    return [error('md-github-link', place, `${shown(route)} is fetched from GitHub.`, remedy)];
  }
  const isServed = /localhost:8080\/api\/(?:hosted-image|download)\//.test(url);
  if (isServed || url.startsWith('download/') || (isImage && !isExternal(url))) {
    const start = route.indexOf('assets/');
    if (start >= 0) return site.listing.missing('md-asset-missing', place, route.slice(start));
    const message = `The portal serves only files under \`assets/\`, and this address is ${shown(url)}.`;
    return [error('md-asset-missing', place, message, 'Move the file there.')];
  }
  const asWarning = (finding: Finding): Finding => ({ ...finding, severity: 'warning' });
  const page = linkedPage(url);
  if (page)
    return isOwn(url, site.product) ? site.listing.missing('md-dead-link', place, page).map(asWarning) : [];
  if (isExternal(url) || !isPage(route) || site.listing.has(tenantPath(route))) return [];
  const folder = route.startsWith('/') ? '' : posix.dirname(from);
  return site.listing.missing('md-dead-relative-link', place, route, folder).map(asWarning);
}
