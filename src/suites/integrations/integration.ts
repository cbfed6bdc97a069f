import { posix } from 'node:path';
import { once } from '../../core/collections.js';
import type { Change, FileTree, RunContext } from '../../core/context.js';
import type { Settings } from './settings.js';

export interface IntegrationOptions {
  /** Folders to check, by their path from the workspace or an absolute one. Default: found or changed. */
  paths?: string[];
  /** Overrides the policy's `root`. */
  root?: string;
  /** The files and the change to use in place of the context's. */
  source?: Pick<RunContext, 'tree' | 'change'>;
  pythonVersion?: Settings['python-version'];
  /** These two run the code under review. */
  runTests?: boolean;
  verifyNames?: boolean;
}

/** Where an integration's files are. */
export interface Location {
  /** The folder's path, as reports show it. */
  path: string;
  /** The folder's own name. */
  name: string;
  tree: FileTree;
  /** The folder's path in `tree`. */
  base: string;
  /** Every file, by its path from the folder. */
  files: string[];
  /** The change under review, if the folder lies in its repository. */
  change?: Change;
  /** The one Python file to check, if a file was named. */
  focus?: string;
}

/** One integration folder. Each reader (`configOf`, `sourcesOf`, …) runs once for all checks. */
export interface Integration extends Location {
  context: RunContext;
  settings: Settings;
  options: IntegrationOptions;
  has(file: string): boolean;
  read(file: string): Promise<Uint8Array | null>;
  /** A file's path as reports show it. */
  pathOf(file: string): string;
}

/** What a judge may know of a folder without reading it. */
export type Listing = Pick<Integration, 'path' | 'name' | 'files' | 'has' | 'pathOf' | 'settings'>;

/** Folders of other people's code and of build products, which no rule looks into. */
const VENDORED =
  /(?:^|\/)(?:\.venv|venv|__pycache__|site-packages|dependencies|node_modules|\.(?:git|tox|\w+_cache))\//;
const READ_BY_CHECKS = /\.(?:py|json|txt|svg)$/;

export function openIntegration(
  location: Location,
  run: Pick<Integration, 'context' | 'settings' | 'options'>,
): Integration {
  const { tree, base, path } = location;
  const files = location.files.filter((file) => !VENDORED.test(file));
  const present = new Set(files);
  const prefetch = once(async () =>
    tree.prefetch?.(files.filter((file) => READ_BY_CHECKS.test(file)).map((file) => posix.join(base, file))),
  );
  return {
    ...location,
    ...run,
    files,
    has: (file) => present.has(file),
    pathOf: (file) => posix.join(path, file),
    async read(file) {
      if (!present.has(file)) return null;
      await prefetch();
      return tree.read(posix.join(base, file));
    },
  };
}

/** Shares one result among the checks of an integration. */
export function perIntegration<Value>(
  compute: (integration: Integration) => Promise<Value>,
): (integration: Integration) => Promise<Value> {
  const results = new WeakMap<Integration, Promise<Value>>();
  return (integration) => {
    const result = results.get(integration) ?? compute(integration);
    results.set(integration, result);
    return result;
  };
}

export function isTestFile(file: string): boolean {
  return /(?:^|\/)(?:tests\/|test_[^/]*\.py$|conftest\.py$)/.test(file);
}
