import { posix } from 'node:path';
import type { EcosystemName, Reader } from '../../../ecosystems/common/manifest.js';
import type { RequirementsSettings } from '../settings.js';

export interface Format {
  ecosystem: EcosystemName;
  /** It can pull in a requirement file of any name. */
  includesFiles?: boolean;
  load(): Promise<{ reader: Reader }>;
}

export const USUAL_NAMES = [
  ...['requirements.txt', 'constraints.txt', 'pyproject.toml', 'uv.lock', 'poetry.lock', 'pylock.toml'],
  ...['package.json', 'package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
];
// Not globs, so that a run with no patterns in its policy need not load their library.
const OTHER_NAMES = /^(requirements.*|.*requirements|.*constraints.*)\.txt$|^pylock\..+\.toml$/;
const IN_REQUIREMENTS_FOLDER = /(^|\/)requirements\/.*\.txt$/i;
/** What is installed there is a result of the tracked files, not a choice of its own. */
const INSTALLED = /(^|\/)(node_modules|\.venv|site-packages)\//;

export const REQUIREMENTS_TEXT: Format = {
  ecosystem: 'pypi',
  includesFiles: true,
  load: () => import('../../../ecosystems/python/readers/requirements-text.js'),
};
const HOME_ASSISTANT: Format = {
  ecosystem: 'pypi',
  load: () => import('../../../ecosystems/python/readers/home-assistant.js'),
};
const FORMATS: [name: RegExp, format: Format][] = [
  [
    /^pylock\.(.+\.)?toml$/,
    { ecosystem: 'pypi', load: () => import('../../../ecosystems/python/readers/pylock.js') },
  ],
  [
    /\.toml$/,
    {
      ecosystem: 'pypi',
      includesFiles: true,
      load: () => import('../../../ecosystems/python/readers/pyproject.js'),
    },
  ],
  [
    /^uv\.lock$|\.py\.lock$/,
    { ecosystem: 'pypi', load: () => import('../../../ecosystems/python/readers/uv-lock.js') },
  ],
  [
    /^poetry\.lock$/,
    { ecosystem: 'pypi', load: () => import('../../../ecosystems/python/readers/poetry-lock.js') },
  ],
  [
    /^package\.json$/,
    { ecosystem: 'npm', load: () => import('../../../ecosystems/npm/readers/package-json.js') },
  ],
  [
    /^(package-lock|npm-shrinkwrap)\.json$/,
    { ecosystem: 'npm', load: () => import('../../../ecosystems/npm/readers/package-lock.js') },
  ],
  [
    /^pnpm-lock\.yaml$/,
    { ecosystem: 'npm', load: () => import('../../../ecosystems/npm/readers/pnpm-lock.js') },
  ],
  [/^yarn\.lock$/, { ecosystem: 'npm', load: () => import('../../../ecosystems/npm/readers/yarn-lock.js') }],
  [/^manifest\.json$/, HOME_ASSISTANT],
];

export interface Tracking {
  /** Undefined for a file that no pattern names. */
  formatOf(path: string): Format | undefined;
  /** Whether a requirement file could pull this one in with `-r` or `-c`. */
  mayBeIncluded(path: string): boolean;
}

function isTrackedByDefault(path: string): boolean {
  const name = posix.basename(path).toLowerCase();
  return USUAL_NAMES.includes(name) || OTHER_NAMES.test(name) || IN_REQUIREMENTS_FOLDER.test(path);
}

async function matcherOf(
  patterns: string[],
  fallback: (path: string) => boolean = () => false,
): Promise<(path: string) => boolean> {
  return patterns.length > 0 ? (await import('../../../files/globs.js')).globMatcher(patterns) : fallback;
}

export async function trackingOf({
  files = [],
  manifests,
}: Pick<RequirementsSettings, 'files' | 'manifests'>): Promise<Tracking> {
  const [isFile, isManifest, isExcluded] = await Promise.all([
    matcherOf(
      files.filter((pattern) => !pattern.startsWith('!')),
      isTrackedByDefault,
    ),
    matcherOf(manifests),
    matcherOf(files.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))),
  ]);
  return {
    formatOf(path) {
      if (INSTALLED.test(path) || isExcluded(path)) return undefined;
      if (isManifest(path)) return HOME_ASSISTANT;
      if (!isFile(path)) return undefined;
      const name = posix.basename(path).toLowerCase();
      return FORMATS.find(([pattern]) => pattern.test(name))?.[1] ?? REQUIREMENTS_TEXT;
    },
    mayBeIncluded: (path) => /\.(txt|in|pip)$/i.test(path) && !INSTALLED.test(path),
  };
}
