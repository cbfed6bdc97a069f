import MarkdownIt from 'markdown-it';
import { groupBy, once } from '../../core/collections.js';
import { type Address, parseAddress } from '../../services/forges/repo-ref.js';
import { visibleText, wasTruncated } from './description.js';

export interface Link extends Address {
  /** As written. */
  url: string;
}

export interface DescriptionLinks {
  all: Link[];
  /** The links on a host whose path starts with these segments, in any letter case. */
  under(host: string, segments: string[]): Link[];
  truncated: boolean;
}

// Emphasis would eat the underscores of an address, and the stock autolinker cuts one at `...@scope`.
const markdown = once(() => new MarkdownIt({ html: true }).disable(['emphasis', 'strikethrough']));

const BARE_URL = /(?<![\w./@-])(?:https?:\/\/|(?:[a-z\d-]{1,63}\.){1,4}[a-z]{2,10}\/)[^\s<>"`|\]\\]+/gi;
/** `owner/name@v1...v2`, `owner/name@v2 (release)` and `owner/name#12`, as GitHub shortens its own addresses. */
const SHORTHAND = /(?<![\w./@:%=-])([\w-]+\/[\w.-]+)(?:@([^\s<>"`|()]+)( \(release\))?|#(\d+))/g;
const HTML_TAG = /(<\/?[a-z][^<>]*>)/i;
const HREF = /^<a\s(?:[^<>]*?\s)?href\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;

let last: { description: string; links: DescriptionLinks } | undefined;

/** Every package of a pull request asks about the same description, so the last answer is kept. */
export function linksIn(description: string): DescriptionLinks {
  if (last?.description !== description) last = { description, links: readLinks(description) };
  return last.links;
}

function readLinks(description: string): DescriptionLinks {
  const visible = visibleText(description);
  const all = [...new Set(addressesIn(visible))].flatMap((url) => {
    const address = parseAddress(url);
    return address ? [{ ...address, url }] : [];
  });
  const ownerOf = (host: string, [owner = '']: string[]): string => `${host}/${plain(owner)}`;
  const byOwner = groupBy(all, ({ host, segments }) => ownerOf(host, segments));
  return {
    all,
    under: (host, prefix) =>
      (byOwner.get(ownerOf(host, prefix)) ?? []).filter(({ segments }) =>
        prefix.every((segment, index) => plain(segment) === plain(segments[index] ?? '')),
      ),
    truncated: wasTruncated(visible),
  };
}

function plain(segment: string): string {
  return segment.toLowerCase().replace(/\.git$/, '');
}

/** The target of a link counts, and its text does not: the two may differ. */
function* addressesIn(visible: string): Generator<string> {
  for (const block of markdown().parse(visible, {})) {
    let inLink = false;
    for (const token of block.children ?? [block]) {
      if (token.type === 'link_open') yield String(token.attrGet('href') ?? '');
      if (token.type.startsWith('link_')) inLink = token.type === 'link_open';
      else if (token.type.startsWith('html_')) {
        for (const piece of token.content.split(HTML_TAG)) {
          const href = HREF.exec(piece)?.slice(1).join('');
          if (href) yield markdown().utils.unescapeAll(href);
          if (/^<\/?a[\s>]/i.test(piece)) inLink = href !== undefined;
          else if (!inLink && !HTML_TAG.test(piece)) yield* addressesInText(piece);
        }
      } else if (!inLink && token.type !== 'image') yield* addressesInText(token.content);
    }
  }
}

function* addressesInText(text: string): Generator<string> {
  for (const [url] of text.matchAll(BARE_URL)) yield withoutPunctuation(url);
  for (const [, path, ref, release, issue] of text.matchAll(SHORTHAND)) {
    const page = issue ? 'issues' : release ? 'releases/tag' : ref?.includes('..') ? 'compare' : 'commit';
    // `name/sub@1.2.0` alone is more often a package or an action than a link.
    if (page !== 'commit' || /^[\da-f]{7,40}\b/.test(ref ?? ''))
      yield withoutPunctuation(`https://github.com/${path}/${page}/${issue ?? ref}`);
  }
}

/** Drops what belongs to the sentence around an address. */
function withoutPunctuation(url: string): string {
  const body = url.includes('(') ? url : (url.split(')', 1)[0] ?? '');
  let end = body.length;
  while (/[.,:;!?*_~'’”»…。，）]/.test(body.charAt(end - 1))) end--;
  return body.slice(0, end);
}
