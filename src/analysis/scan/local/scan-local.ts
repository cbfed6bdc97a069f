import { unique } from '../../../core/collections.js';
import { UsageError } from '../../../core/errors.js';
import { decodeText } from '../../../files/decode.js';
import { escapesRoot } from '../../../syntax/archive/index.js';
import type { ArchiveKind, ReleaseFile, ReleasePair, ReleaseScan } from '../model.js';
import { COMPILED, Contents } from '../contents.js';
import { LANGUAGES } from '../languages.js';
import { LIMITS } from '../limits.js';
import { scanContents } from '../scan-release.js';
import { type Metadata, METADATA_FILES } from './metadata.js';
import type { LocalSource } from './source.js';

const MANIFESTS = {
  python: /^(PKG-INFO|setup\.(py|cfg)|pyproject\.toml|[^/]+\.(dist|egg)-info(\/.*)?)$/,
  javascript: /^package\.json$/,
};
type LanguageName = keyof typeof MANIFESTS;
const NAMES = Object.keys(MANIFESTS) as LanguageName[];
const MAX_METADATA_FILES = 100;

/** What an index would say of a release, worked out from its files. */
interface Survey extends Required<Metadata> {
  languages: LanguageName[];
  hasTopFolder: boolean;
}

/** Reads an archive or folder, and the old version of it if there is one. */
export async function scanLocalPair(
  source: LocalSource,
  old: LocalSource | undefined,
  { hostPaths, diffLimit }: { hostPaths: string[]; diffLimit: number },
): Promise<ReleasePair> {
  const [now, before] = [await scanLocal(source, hostPaths), old && (await scanLocal(old, hostPaths))];
  const pair = { scan: now.scan, previous: before?.scan ?? null };
  if (diffLimit === 0) return pair;
  const { diffReleases } = await import('../diff/index.js');
  return { ...pair, diff: diffReleases(before?.files ?? [], now.files, pair, diffLimit) };
}

async function scanLocal(
  source: LocalSource,
  hostPaths: string[],
): Promise<{ scan: ReleaseScan; files: ReleaseFile[] }> {
  const { languages, hasTopFolder, ...metadata } = await survey(source);
  const [scans, files]: [ReleaseScan[], ReleaseFile[][]] = [[], []];
  for (const language of languages) {
    const contents = new Contents(LANGUAGES[language]);
    const take = contents.reader(kindOf(source, language, hasTopFolder));
    contents.gaps.push(...(await source.visit(take, LANGUAGES[language].source)));
    scans.push(await scanContents(contents, { ...metadata, language, hostPaths }));
    files.push(contents.files);
  }
  return { scan: scans.reduce(merge), files: files.flat() };
}

function isWheel({ name, isArchive }: LocalSource): boolean {
  return isArchive && /\.(whl|egg)$/i.test(name);
}

function kindOf(source: LocalSource, language: LanguageName, hasTopFolder: boolean): ArchiveKind {
  if (!hasTopFolder) return isWheel(source) ? 'wheel' : 'folder';
  return language === 'javascript' ? 'npm' : 'sdist';
}

async function survey(source: LocalSource): Promise<Survey> {
  const stated: string[] = [];
  const texts = new Map<string, string>();
  const withoutTop = (path: string): string => path.slice(path.indexOf('/') + 1);
  const gaps = await source.visit(async (entry) => {
    const path = entry.path.replace(/^\.\//, '');
    if (!escapesRoot(path)) stated.push(path);
    const describes = METADATA_FILES.some(
      ([pattern]) => pattern.test(path) || pattern.test(withoutTop(path)),
    );
    if (describes && entry.size <= LIMITS.otherFileBytes && texts.size < MAX_METADATA_FILES)
      texts.set(path, decodeText(await entry.read()));
  });
  const top = `${stated[0]?.split('/')[0]}/`;
  const hasTopFolder = source.isArchive && !isWheel(source) && stated.every((path) => path.startsWith(top));
  const paths = hasTopFolder ? stated.map(withoutTop) : stated;

  const readings = METADATA_FILES.flatMap(([pattern, read]) =>
    [...texts]
      .filter(([path]) => pattern.test(hasTopFolder ? withoutTop(path) : path))
      .map(([, text]) => orNothing(read, text)),
  );
  const having = (patternOf: (language: LanguageName) => RegExp): LanguageName[] =>
    NAMES.filter((language) => paths.some((path) => patternOf(language).test(path)));
  const languages = [having((name) => MANIFESTS[name]), having((name) => LANGUAGES[name].source)].find(
    (found) => found.length > 0,
  );
  if (!languages && !source.isArchive && gaps.length === 0 && !paths.some((path) => COMPILED.test(path)))
    throw new UsageError(`${source.name} holds no Python or JavaScript package.`);
  return {
    languages: languages ?? ['python'],
    hasTopFolder,
    name: readings.find(({ name }) => name)?.name ?? source.name.replace(/-\d.*|\.(py|zip|tgz|tar\.gz)$/, ''),
    summary: readings.find(({ summary }) => summary)?.summary ?? '',
    ownUrls: readings.flatMap(({ ownUrls }) => ownUrls ?? []),
  };
}

// The scan itself reports a manifest that does not parse.
function orNothing(read: (text: string) => Metadata, text: string): Metadata {
  try {
    return read(text);
  } catch {
    return {};
  }
}

/** A folder may be a Python package and an npm package at once. */
function merge(a: ReleaseScan, b: ReleaseScan): ReleaseScan {
  const findings = new Map(
    [...a.security, ...b.security].map((finding) => [JSON.stringify(finding), finding]),
  );
  return {
    ...a,
    security: [...findings.values()],
    filesRead: a.filesRead + b.filesRead,
    gaps: unique([...a.gaps, ...b.gaps]),
    remarks: [...a.remarks, ...b.remarks],
    entryPoints: [...a.entryPoints, ...b.entryPoints],
    installHooks: [...a.installHooks, ...b.installHooks],
    files: [...a.files, ...b.files],
    powers: [...a.powers, ...b.powers],
    runs: { install: [...a.runs.install, ...b.runs.install], import: [...a.runs.import, ...b.runs.import] },
    isInParts: a.isInParts || b.isInParts,
  };
}
