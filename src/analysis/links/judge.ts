import type { Outcome } from '../../core/suite.js';
import { redactUrls, truncate } from '../../core/text.js';
import { parseAddress, type RepoRef } from '../../services/forges/repo-ref.js';
import { type DescriptionLinks, type Link, linksIn } from './extract.js';
import { compareUrl, type Page, pageOf, releaseUrl } from './pages.js';
import { labelFits, type SameVersion, tagNamesVersion } from './tags.js';

export interface PrLinkFacts {
  description: string;
  name: string;
  /** Null for a new package. Either version may be a range, as it was written. */
  oldVersion: string | null;
  newVersion: string;
  /** The declared repository, then the one that it was renamed to. */
  repositories: readonly RepoRef[];
  changelogUrls: readonly string[];
  sameVersion: SameVersion;
  /** The real tags of the two versions, where they are known. */
  tags?: { old?: string | undefined; new?: string | undefined } | undefined;
}

interface Rating {
  /** The higher, the more the link tells a reviewer. From `ENOUGH` up, it passes. */
  score: number;
  shows: string;
}

const ENOUGH = 2;
const MAX_SHOWN_LENGTH = 200;
/** Folders that hold one folder for each package of a monorepo. */
const PACKAGE_FOLDERS = /^(packages|libs|plugins|clients|crates|providers)$/;

export function judgePrLink(facts: PrLinkFacts): Outcome {
  const links = linksIn(facts.description);
  const inside = facts.repositories.flatMap((repository) =>
    links.under(repository.host, repository.path.split('/')).map((link) => ({ link, repository })),
  );
  if (facts.oldVersion === null) {
    const [first] = inside;
    return first
      ? { status: 'pass', details: `The description links its repository, ${show(first.repository.url)}.` }
      : missing(facts, links);
  }
  const [best] = [
    ...inside.map(({ link, repository }) => ({ link, ...rate(pageOf(link, repository), facts) })),
    ...declaredChangelogs(facts, links).map((link) => ({ link, score: ENOUGH, shows: 'the changelog' })),
  ].sort((a, b) => b.score - a.score);
  if (!best) return missing(facts, links);
  const seen = `The description links ${best.shows}`;
  if (best.score >= ENOUGH) return { status: 'pass', details: `${seen}: ${show(best.link.url)}.` };
  return problem(
    'warn',
    'link-imprecise',
    `${seen} (${show(best.link.url)}), not the changes of this bump.`,
    facts,
  );
}

function rate(page: Page, facts: PrLinkFacts): Rating {
  const isOld = (tag: string): boolean => tag === facts.tags?.old || isTagOf(tag, facts.oldVersion, facts);
  const isNew = (tag: string): boolean => tag === facts.tags?.new || isTagOf(tag, facts.newVersion, facts);
  switch (page.kind) {
    case 'compare': {
      // A range does not say which version was in use, so any start will do.
      const fits = isNew(page.to) && (isRange(facts.oldVersion) ? !isNew(page.from) : isOld(page.from));
      return fits
        ? { score: 4, shows: 'the comparison of the two versions' }
        : { score: 1, shows: `a comparison of ${show(page.from)} with ${show(page.to)}` };
    }
    case 'release':
      return isNew(page.tag)
        ? { score: 3, shows: "the new version's release" }
        : { score: 1, shows: `the release ${show(page.tag)}` };
    case 'releases':
      return { score: ENOUGH, shows: 'the list of releases' };
    case 'changelog':
      if (page.location.slice(0, 2).some(isOld) && !page.location.some(isNew))
        return { score: 1, shows: 'the changelog as it was at the old version' };
      return belongsToSibling(page.location, facts)
        ? { score: 1, shows: "another package's changelog" }
        : { score: ENOUGH, shows: 'the changelog' };
    case 'other':
      return { score: 0, shows: 'the repository' };
  }
}

function isRange(version: string | null): boolean {
  return /[<>~^*|, ]|!=|\.x\b|^$/.test(version ?? '');
}

function isTagOf(tag: string, version: string | null, { name, sameVersion }: PrLinkFacts): boolean {
  const written = version ?? '';
  const versions = isRange(written) ? (written.match(/(?<!<\s?|!=|[\w.])\d[\w.+-]*/g) ?? []) : [written];
  return (
    !tag.includes(':') &&
    versions.some((one) => tagNamesVersion(tag, name, one.replace(/^=+/, ''), sameVersion))
  );
}

function belongsToSibling(location: string[], { name, repositories }: PrLinkFacts): boolean {
  const folder = location.at(-1) ?? '';
  const isDeclared = repositories.some(({ subpath }) => subpath?.split('/').includes(folder));
  return PACKAGE_FOLDERS.test(location.at(-2) ?? '') && !isDeclared && !labelFits(folder, name);
}

/** Links to the changelog that the package's metadata names, which may lie outside the repository. */
function declaredChangelogs({ changelogUrls, repositories }: PrLinkFacts, links: DescriptionLinks): Link[] {
  return changelogUrls.flatMap((url) => {
    const address = parseAddress(url);
    if (!address) return [];
    const { host, segments } = address;
    const page = pageKey(segments);
    // Where the changelog is a section of the home page, only a link to a section can mean it.
    const isHome = page === '' || repositories.some(({ path }) => path.toLowerCase() === page);
    return links
      .under(host, segments.slice(0, 1))
      .filter((link) => `${pageKey(link.segments)}/`.startsWith(`${page}/`))
      .filter(
        (link) => !isHome || (pageKey(link.segments) === page && (page === '' || link.url.includes('#'))),
      )
      .filter(
        (link) =>
          isHome ||
          !repositories.some((ref) => links.under(ref.host, ref.path.split('/')).includes(link)) ||
          pageKey(link.segments) === page,
      );
  });
}

/** Documentation sites serve one page under several addresses. */
function pageKey(segments: string[]): string {
  return segments
    .join('/')
    .toLowerCase()
    .replace(/^(\w\w)\/(stable|latest|v?\d[\w.]*)\//, '$1/')
    .replace(/(\/index)?\.html?$/, '');
}

function missing(facts: PrLinkFacts, links: DescriptionLinks): Outcome {
  const repository = facts.repositories.at(-1);
  if (!repository) {
    const message =
      'The package declares no source repository, so no link in the description can be checked.';
    return problem('fail', 'link-missing', message, facts);
  }
  const absent = `The description has no link into ${show(repository.url)}`;
  if (links.truncated)
    return problem(
      'warn',
      'link-missing',
      `${absent}, but the bot that wrote it had to cut it short.`,
      facts,
    );
  const near = nearMiss(links.all, repository, facts.name);
  return problem(
    'fail',
    'link-missing',
    near ? `${absent}; ${show(near.url)} leads elsewhere.` : `${absent}.`,
    facts,
  );
}

/** A fork, a namesake on another host, a repository with a like name, or the package's page on its index. */
function nearMiss(links: Link[], { path }: RepoRef, name: string): Link | undefined {
  const [project, short] = [path, name].map((text) => text.toLowerCase().split('/').at(-1) ?? '');
  const isAlike = (segment: string): boolean =>
    [project, short].some(
      (word = '') => segment === word || segment.startsWith(`${word}-`) || word.startsWith(`${segment}-`),
    );
  return links.find(({ segments }) => segments.slice(0, 3).some((segment) => isAlike(segment.toLowerCase())));
}

/** The link to paste. Without the real tags, it is the one that needs no guess. */
function wantedLink({ repositories, changelogUrls, oldVersion, tags }: PrLinkFacts): string | undefined {
  const repository = repositories.at(-1);
  if (oldVersion === null) return repository?.url;
  const changelog = changelogUrls.find((url) => /^https?:\/\//.test(url));
  if (!repository) return changelog;
  if (tags?.old && tags.new) return compareUrl(repository, tags.old, tags.new);
  return (tags?.new && releaseUrl(repository, tags.new)) ?? changelog;
}

function problem(status: 'warn' | 'fail', rule: string, message: string, facts: PrLinkFacts): Outcome {
  const url = wantedLink(facts) ?? guessedLink(facts);
  const remedy = url && `Add ${show(url)} to the description.`;
  const severity = status === 'fail' ? 'error' : 'warning';
  return {
    status,
    details: remedy ? `${message} ${remedy}` : message,
    findings: [
      { rule, severity, message, gist: 'is not linked in the description', ...(url && { remedy, url }) },
    ],
  };
}

function guessedLink({ repositories, oldVersion, newVersion }: PrLinkFacts): string | undefined {
  const repository = repositories.at(-1);
  if (!repository || oldVersion === null) return undefined;
  return isRange(oldVersion) || isRange(newVersion)
    ? `${repository.url}${repository.forge === 'gitlab' ? '/-' : ''}/releases`
    : compareUrl(repository, `v${oldVersion}`, `v${newVersion}`);
}

function show(text: string): string {
  return `\`${truncate(redactUrls(text), MAX_SHOWN_LENGTH).replaceAll('`', '%60')}\``;
}
