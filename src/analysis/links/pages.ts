import type { RepoRef } from '../../services/forges/repo-ref.js';
import type { Link } from './extract.js';

/** What a page inside a repository shows. */
export type Page =
  | { kind: 'compare'; from: string; to: string }
  | { kind: 'release'; tag: string }
  | { kind: 'releases' }
  /** `location` is the revision and the folders, which an address does not tell apart. */
  | { kind: 'changelog'; location: string[] }
  | { kind: 'other' };

const CHANGELOG_NAME =
  /^(?:[\w.]+[-_.])?(change[-_ ]?logs?|changes|history|news|release[-_ ]?notes?|relnotes|releases|what[-_ ]?s[-_ ]?new)(?:[-_.][\w.-]*)?$/i;
const DOCUMENT = /^[^.]*$|\.(md|mdx|markdown|rst|txt|adoc|asciidoc|org|html?|ya?ml|\d+)$/i;
const FILE_VIEW = /^(blob|tree|src|raw|wikis?)$/;

export function pageOf(link: Link, repository: RepoRef): Page {
  const inside = link.segments.slice(repository.path.split('/').length);
  const [view = '', ...rest] = inside[0] === '-' || inside[0] === 'branches' ? inside.slice(1) : inside;
  if (view === 'compare') return comparison(rest.join('/'), link, repository);
  if (view === 'releases' && rest.length === 0) return { kind: 'releases' };
  if (['releases', 'tags', 'refs'].includes(view) && rest.length > 0)
    return { kind: 'release', tag: (rest[0] === 'tag' ? rest.slice(1) : rest).join('/') };
  const isChangelog = FILE_VIEW.test(view) && namesChangelog(view.startsWith('wiki') ? rest : rest.slice(1));
  return isChangelog || (FILE_VIEW.test(view || 'blob') && namesChangelog([link.url.split('#')[1] ?? '']))
    ? { kind: 'changelog', location: rest.slice(0, -1) }
    : { kind: 'other' };
}

/** `CHANGELOG.md`, or a document in a folder such as `docs/release-notes/`. */
function namesChangelog(path: string[]): boolean {
  const [file = '', folder = ''] = path.toReversed();
  return DOCUMENT.test(file) && [file, folder].some((name) => CHANGELOG_NAME.test(name));
}

function comparison(range: string, { query }: Link, repository: RepoRef): Page {
  const ends = range
    .replace(/\.(diff|patch)$/, '')
    .split(/\.{2,3}|\r/)
    .map((end) => withoutOwner(end, repository));
  // Bitbucket names the newer end first.
  const [from = query.get('from'), to = query.get('to')] =
    ends.length !== 2 ? [] : repository.forge === 'bitbucket' ? ends.toReversed() : ends;
  return from && to ? { kind: 'compare', from, to } : { kind: 'other' };
}

/** GitHub lets either end be `owner:tag` or `owner:name:tag`. Another owner's is a fork's, and stays as it is. */
function withoutOwner(end: string, { path }: RepoRef): string {
  const parts = end.split(':');
  return parts[0]?.toLowerCase() === path.split('/')[0]?.toLowerCase() ? (parts.at(-1) ?? end) : end;
}

export function compareUrl({ forge, url }: RepoRef, from: string, to: string): string {
  const [old, next] = [encodeTag(from), encodeTag(to)];
  if (forge === 'bitbucket') return `${url}/branches/compare/${next}%0D${old}`;
  return `${url}${forge === 'gitlab' ? '/-' : ''}/compare/${old}...${next}`;
}

/** Undefined on a forge that has no page for a release. */
export function releaseUrl({ forge, host, url }: RepoRef, tag: string): string | undefined {
  if (forge === 'bitbucket') return undefined;
  const page = forge === 'gitlab' ? '-/tags' : host === 'git.sr.ht' ? 'refs' : 'releases/tag';
  return `${url}/${page}/${encodeTag(tag)}`;
}

function encodeTag(tag: string): string {
  return encodeURIComponent(tag).replaceAll('%2F', '/').replaceAll('%40', '@');
}
