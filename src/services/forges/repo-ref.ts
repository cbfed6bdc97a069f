export type Forge = 'github' | 'gitlab' | 'codeberg' | 'bitbucket' | 'other';

export interface RepoRef {
  forge: Forge;
  /** In lower case, with the port if it is not the default. */
  host: string;
  /** `owner/name`, with any subgroups, as it was written. */
  path: string;
  /** The repository's home page. */
  url: string;
  /** The folder inside the repository that the address pointed at. */
  subpath?: string;
}

/** A web address, reduced to what identifies a page. */
export interface Address {
  host: string;
  /** The parts of the path, percent-decoded. */
  segments: string[];
  query: URLSearchParams;
}

const MAX_URL_LENGTH = 2000;

const HOST_ALIASES = new Map([
  ['redirect.github.com', 'github.com'],
  ['togithub.com', 'github.com'],
  ['github-redirect.dependabot.com', 'github.com'],
  ['codeload.github.com', 'github.com'],
  ['ssh.github.com', 'github.com'],
  ['bitbucket.com', 'bitbucket.org'],
]);

const FORGE_HOSTS: [RegExp, Forge][] = [
  [/^github\.com$/, 'github'],
  [/^codeberg\.org$/, 'codeberg'],
  [/^bitbucket\.org$/, 'bitbucket'],
  [/^gitlab[.-]/, 'gitlab'],
  [/^(salsa\.debian\.org|invent\.kde\.org|framagit\.org|foss\.heptapod\.net|0xacab\.org)$/, 'gitlab'],
];

/** Hosts that serve documentation, packages, badges or donations. */
const NEVER_A_REPOSITORY = [
  /\.(github|gitlab|bitbucket|gitbook)\.io$|\.codeberg\.page$|\.(github|gitlab)\.com$/,
  /(^|\.)(readthedocs|rtfd|pythonhosted|pypi|npmjs|yarnpkg|shields|codecov|coveralls|travis-ci)\.\w+$/,
  /(^|\.)(patreon|opencollective|ko-fi|buymeacoffee|liberapay|paypal|tidelift)\.\w+$/,
  /^(twitter\.com|x\.com|discord\.(gg|com)|gitter\.im|matrix\.to|t\.me|(pypi|packages)\.python\.org)$/,
  /^(docs?|documentation|wiki)\./,
];

/** First parts of a path that belong to the site, not to an owner. */
const SITE_PAGES: Record<Forge, RegExp | null> = {
  github:
    /^(sponsors|orgs|users|apps|marketplace|topics|collections|features|settings|enterprises|advisories|user-attachments|about|login)$/i,
  gitlab: /^(groups|users|explore|dashboard|help|-)$/i,
  codeberg: /^(org|user|explore)$/i,
  bitbucket: /^(account|product|dashboard)$/i,
  other: /^(docs?|documentation|sponsors?|donate)$/i,
};

/** Where a project's path ends, on forges whose paths can have any length. */
const PROJECT_PAGE =
  /^(-|tree|blob|src|raw|commits?|compare|tags|releases|issues|merge_requests|pulls|wikis?|archive|refs|log)$/;

/** Reads any spelling of an address: `git+https:`, `ssh:`, `git@host:path`, or no scheme. */
export function parseAddress(text: string): Address | null {
  if (text.length > MAX_URL_LENGTH) return null;
  const written = text.trim().replace(/^(scm:)?(git|hg)[+:](?=\w+[:@])/i, '');
  const [, scheme, user, rest = ''] =
    /^(?:(https?|ssh|git):\/\/|\/\/)?([^/@\s]+@)?(\S+)$/i.exec(written) ?? [];
  if (!scheme && user?.includes(':')) return null;
  const isWeb = scheme ? /^http/i.test(scheme) : !user;
  // Outside the web, a port says nothing about the site, and a colon may stand for the first slash.
  const location = rest.replace(isWeb ? /^([^/:]+):(?!\d+(\/|$))/ : /^([^/:]+):(\d+\/)?/, '$1/');
  if (!URL.canParse(`https://${location}`)) return null;
  const url = new URL(`https://${location}`);
  if (!url.hostname.includes('.')) return null;
  const host = url.host.replace(/^www\./, '');
  const segments = url.pathname.split('/').filter(Boolean).map(decodeSegment);
  if (host === 'raw.githubusercontent.com')
    return { host: 'github.com', segments: segments.toSpliced(2, 0, 'raw'), query: url.searchParams };
  return { host: HOST_ALIASES.get(host) ?? host, segments, query: url.searchParams };
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The repository that an address lies in. Null for a profile, a sponsors page, documentation and the like. */
export function parseRepoUrl(text: string): RepoRef | null {
  const address = parseAddress(text);
  if (!address || NEVER_A_REPOSITORY.some((pattern) => pattern.test(address.host))) return null;
  const { host, segments } = address;
  const forge =
    FORGE_HOSTS.find(([pattern]) => pattern.test(host))?.[1] ?? (segments.includes('-') ? 'gitlab' : 'other');
  const length = projectLength(forge, segments);
  const names = segments.slice(0, length);
  if (names.length < (forge === 'other' ? 1 : 2) || SITE_PAGES[forge]?.test(names[0] ?? '')) return null;
  // pip writes a ref after the name: `name.git@v1.0`.
  const path = names.join('/').replace(/(\.git)?(@[^@]*)?$/i, '');
  if (!path.split('/').every((name) => /^(?!\.+$)[\w.~+-]+$/.test(name))) return null;
  const subpath = folderOf(segments.slice(length));
  return { forge, host, path, url: `https://${host}/${path}`, ...(subpath && { subpath }) };
}

function projectLength(forge: Forge, segments: string[]): number {
  if (forge !== 'gitlab' && forge !== 'other') return 2;
  if (segments.includes('-')) return segments.indexOf('-');
  const end = segments.findIndex((segment, index) => index >= 2 && PROJECT_PAGE.test(segment));
  return end < 0 ? segments.length : end;
}

function folderOf(page: string[]): string | undefined {
  const folder = /^(?:-\/)?(?:tree|src(?:\/(?:branch|tag|commit))?)\/[^/]+(?:\/(.+))?$/.exec(page.join('/'));
  return folder?.[1];
}

const SHORTHAND_HOSTS: Record<string, string> = {
  github: 'github.com',
  gitlab: 'gitlab.com',
  bitbucket: 'bitbucket.org',
};

/** npm's `owner/name`, `github:owner/name`, `gitlab:…` and `bitbucket:…`. Null for anything else. */
export function parseRepoShorthand(text: string): RepoRef | null {
  const [, forge = 'github', path] =
    /^(?:(github|gitlab|bitbucket):)?([\w-]+(?:\/[\w.-]+)+)\/?(?:#.*)?$/.exec(text.trim()) ?? [];
  return path ? parseRepoUrl(`https://${SHORTHAND_HOSTS[forge]}/${path}`) : null;
}

export function sameRepo(a: RepoRef, b: RepoRef): boolean {
  return a.host === b.host && a.path.toLowerCase() === b.path.toLowerCase();
}
