import { join, posix } from 'node:path';
import { baseContext } from '../../core/at-base.js';
import type { FileTree, RunContext } from '../../core/context.js';
import { NotApplicable, UsageError } from '../../core/errors.js';
import { type Check, settingsOf, type Suite } from '../../core/suite.js';
import { nearest } from '../../core/text.js';
import { folderTree } from '../../files/folder.js';
import { apiAccess } from './checks/api-access.js';
import { tenantConfig } from './checks/config.js';
import { fileAccess } from './checks/file-access.js';
import { markdownHtml } from './checks/markdown-html.js';
import { markdownlint } from './checks/markdownlint.js';
import { openapi } from './checks/openapi.js';
import { releaseNotes } from './checks/release-notes.js';
import { zipFiles } from './checks/zip-files.js';
import { TENANT_FILE, tenantPath } from './files.js';
import { shown } from './findings.js';
import { settingsSchema } from './settings.js';
import { openTenant, type PortalOptions, subtree, type Tenant } from './tenant.js';

/** By the name of the Fiserv/remote-actions script that each replaces. */
const VALIDATORS: Record<string, Check<Tenant>> = {
  apiaccess: apiAccess,
  configcheck: tenantConfig,
  validate: openapi,
  fileaccess: fileAccess,
  markdownlint,
  markdown: markdownHtml,
  releasenotes: releaseNotes,
  download: zipFiles,
};

const TENANT_FOLDERS = /^(?:config|docs|recipes|references?)\//;

/** The kinds that a list names, by kind or by script name, separated by commas or white space. */
export function validatorKinds(list: string): string[] {
  const kinds = Object.values(VALIDATORS).map(({ kind }) => kind);
  const names = list.toLowerCase().match(/[^\s,]+/g);
  if (!names) throw new UsageError(`Name at least one validator: ${kinds.join(', ')}.`);
  return names.map((typed) => {
    const name = typed.replaceAll('-', '_');
    const kind = Object.hasOwn(VALIDATORS, name) ? VALIDATORS[name]?.kind : name;
    if (kind && kinds.includes(kind)) return kind;
    throw new UsageError(
      `Unknown validator "${typed}". Did you mean "${nearest(name, kinds)}"? The validators are ${kinds.join(', ')}.`,
    );
  });
}

/** The options for a choice of validators. Naming `zip_files` builds the zips; only `write` puts them on disk. */
export function selection(
  only: string[] | undefined,
  zip: NonNullable<PortalOptions['zip']>,
): Pick<PortalOptions, 'only' | 'zip'> {
  const isBuilt = zip.write || only?.includes(zipFiles.kind);
  return { only: only && isBuilt ? [...only, zipFiles.kind] : only, zip: isBuilt ? zip : undefined };
}

function selectable(check: Check<Tenant>): Check<Tenant> {
  return {
    ...check,
    run: (tenant) =>
      tenant.options.only?.includes(check.kind) === false
        ? Promise.reject(new NotApplicable('Not selected.'))
        : check.run(tenant),
  };
}

function rootOf(context: RunContext, written?: string): string {
  const path = written ?? settingsOf(context.policy, 'portal', settingsSchema).path;
  const root = tenantPath(path.replaceAll('\\', '/'));
  if (root === undefined) throw new UsageError(`The tenant ${shown(path)} lies outside the repository.`);
  return root.replace(/\/$/, '');
}

async function treeOf({ tree }: RunContext, root: string): Promise<FileTree> {
  const part = subtree(tree, root);
  // On disk, a link must not lead out of the tenant, even to a file of the same repository.
  const isOnDisk = tree.root !== undefined && root !== '.' && (await part.list()).length > 0;
  return isOnDisk ? { ...folderTree(join(tree.root, root)), list: () => part.list() } : part;
}

async function isTouched({ change }: RunContext, root: string): Promise<boolean> {
  if (!change || root === '.') return true;
  const paths = (await change.files()).flatMap(({ path, previousPath }) => [path, previousPath]);
  return paths.some((path) => path?.startsWith(`${root}/`));
}

export const suite: Suite<Tenant, PortalOptions> = {
  name: 'portal',
  title: 'Developer portal',
  noun: 'tenant',
  checks: Object.values(VALIDATORS).map(selectable),
  settings: settingsSchema,
  definitionOf: (root) => posix.join(root, TENANT_FILE),
  applies: async (context) => (await subtree(context.tree, rootOf(context)).read(TENANT_FILE)) !== null,

  async discover(context, options = {}) {
    if (options.zip && !options.only && context.policy.checks[zipFiles.kind] === 'off')
      throw new UsageError(`The zip files were asked for, but the policy turns ${zipFiles.kind} off.`);
    const root = rootOf(context, options.path);
    const tree = await treeOf(context, root);
    const paths = await tree.list();
    // Most validators skip what is absent, so in the wrong folder a choice of them would pass.
    if (
      options.only?.includes(tenantConfig.kind) === false &&
      !paths.some((path) => TENANT_FOLDERS.test(path))
    )
      throw new UsageError(`${shown(root)} is not a tenant: it has no config/, docs/ or reference/.`);
    // A mistyped folder is never touched by a change, and must not pass for that either.
    const isSkippable = !options.zip && paths.includes(TENANT_FILE);
    if (isSkippable && !(await isTouched(context, root))) return [];
    const policy = settingsOf(context.policy, 'portal', settingsSchema);
    const settings = { ...policy, internal: options.internal ?? policy.internal };
    const base = baseContext(context);
    const zip = options.zip && { ...options.zip, write: false };
    return [
      {
        name: root,
        open: () => openTenant(context, tree, { root, settings, options }),
        openAtBase: async () =>
          base && (await subtree(base.tree, root).read(TENANT_FILE))
            ? openTenant(base, subtree(base.tree, root), { root, settings, options: { ...options, zip } })
            : undefined,
      },
    ];
  },
};
