import { posix } from 'node:path';
import { once } from '../../core/collections.js';
import type { FileTree, RunContext } from '../../core/context.js';
import type { DataFile } from './findings.js';
import { Listing, type Read, TENANT_FILE, TenantFiles } from './files.js';
import { type Page, readPages } from './pages/read.js';
import type { Settings } from './settings.js';
import { type Catalog, catalogOf } from './specs/catalog.js';
import type { Spec } from './specs/read.js';

export interface PortalOptions {
  /** The tenant's folder, from the repository's root. Default: the policy's `portal.path`. */
  path?: string;
  /** Overrides the policy's `portal.internal`. */
  internal?: boolean;
  /** `owner/name` on GitHub, where links to other branches are looked up. Default: `GITHUB_REPOSITORY`. */
  repository?: string;
  /** The kinds of the validators to run. The others are shown as skipped. */
  only?: string[];
  /** Builds the zip files. */
  zip?: {
    /** False builds them in memory only. */
    write: boolean;
    /** Default: `assets` in the tenant. */
    folder?: string;
    /** Default: the name of the tenant's folder. */
    name?: string;
  };
}

/** Everything that the validators gather from. Each part is read on first use, and once. */
export interface Tenant {
  context: RunContext;
  options: PortalOptions;
  settings: Settings;
  /** The tenant's folder, from the repository's root. */
  root: string;
  files(): Promise<TenantFiles>;
  /** tenant.json. Undefined if there is none. */
  manifest(): Promise<Read<DataFile> | undefined>;
  catalog(): Promise<Catalog>;
  specs(): Promise<Spec[]>;
  pages(): Promise<Page[]>;
}

export function openTenant(
  context: RunContext,
  tree: FileTree,
  { root, settings, options }: Pick<Tenant, 'root' | 'settings' | 'options'>,
): Tenant {
  const files = once(async () => new TenantFiles(tree, new Listing(root, await tree.list())));
  const manifest = async (): ReturnType<Tenant['manifest']> => (await files()).data(TENANT_FILE);
  const catalog = once(async () => catalogOf(await manifest(), (await files()).listing));
  const specs = once(async () => {
    const { readSpecs } = await import('./specs/read.js');
    const job = { range: settings.openapi, convert: options.zip !== undefined, log: context.log };
    return readSpecs((await catalog()).listed, await files(), job);
  });
  const pages = once(async () => readPages(await files()));
  return { context, options, settings, root, files, manifest, catalog, specs, pages };
}

/** The part of `tree` under `root`. */
export function subtree(tree: FileTree, root: string): FileTree {
  if (root === '.') return tree;
  const full = (path: string): string => posix.join(root, path);
  return {
    read: (path) => tree.read(full(path)),
    list: async () =>
      (await tree.list()).flatMap((path) => (path.startsWith(`${root}/`) ? path.slice(root.length + 1) : [])),
    prefetch: async (paths) => tree.prefetch?.(paths.map(full)),
  };
}
