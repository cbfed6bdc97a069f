import * as z from 'zod';
import { isRecord } from '../../../core/collections.js';
import { parseRepoShorthand } from '../../../services/forges/repo-ref.js';
import type { Release } from '../../common/registry.js';
import { lenientList, optionalText } from '../../../services/replies.js';

const textMap = z.record(z.string(), optionalText).catch({});
const account = z.object({ name: z.string(), trustedPublisher: z.unknown().optional() });
/** Several fields are either an address or an object that holds one. */
const address = z.union([z.string(), z.object({ url: z.string() }).transform(({ url }) => url)]).catch('');

export const versionDocument = z.object({
  description: optionalText,
  license: z.unknown().optional(),
  licenses: z.unknown().optional(),
  repository: z.unknown().optional(),
  homepage: optionalText,
  bugs: address,
  deprecated: z.union([z.string(), z.boolean()]).catch(false),
  dependencies: textMap,
  optionalDependencies: textMap,
  scripts: textMap,
  gypfile: z.boolean().catch(false),
  maintainers: lenientList(account),
  _npmUser: account.optional().catch(undefined),
  dist: z.object({
    tarball: z.string(),
    integrity: optionalText,
    shasum: optionalText,
    attestations: z.object({ url: z.string() }).optional().catch(undefined),
  }),
});

const INSTALL_HOOKS = ['preinstall', 'install', 'postinstall'];

export function releaseOf(
  name: string,
  version: string,
  entry: z.infer<typeof versionDocument>,
  publishedAt?: string,
): Release {
  const scripts = { ...(entry.gypfile && { install: 'node-gyp rebuild' }), ...entry.scripts };
  const uploader = entry._npmUser?.trustedPublisher ? undefined : entry._npmUser?.name;
  const links: Release['links'] = [
    { role: 'source', url: repositoryOf(entry.repository) },
    { role: 'other', url: entry.homepage },
    { role: 'other', url: entry.bugs },
  ];
  return {
    name,
    version,
    summary: entry.description,
    license: { expression: null, text: licenseOf(entry.license ?? entry.licenses) || null, classifiers: [] },
    links: links.filter(({ url }) => url !== ''),
    files: [
      {
        fileName: `${name.replace(/^@.*\//, '')}-${version}.tgz`,
        kind: 'npm',
        url: entry.dist.tarball,
        digests: digestsOf(entry.dist),
      },
    ],
    publishedAt: publishedAt || null,
    withdrawal: entry.deprecated
      ? { kind: 'deprecated', reason: entry.deprecated === true ? '' : entry.deprecated }
      : null,
    dependencies: Object.entries({ ...entry.dependencies, ...entry.optionalDependencies }).map(
      ([name, range]) => ({ name, range }),
    ),
    installScripts: Object.fromEntries(
      Object.entries(scripts).filter(([hook, script]) => script && INSTALL_HOOKS.includes(hook)),
    ),
    accounts: uploader
      ? { uploader, maintainers: entry.maintainers.map((maintainer) => maintainer.name) }
      : undefined,
    isFromTrustedPublisher: Boolean(entry._npmUser?.trustedPublisher),
    advisories: [],
  };
}

/** Old packages give an object, or a list of licences to choose from. */
function licenseOf(field: unknown): string {
  if (Array.isArray(field)) return field.map(licenseOf).filter(Boolean).join(' OR ');
  const value = isRecord(field) ? (field.type ?? field.name) : field;
  return typeof value === 'string' ? value : '';
}

function repositoryOf(field: unknown): string {
  const written = address.parse(Array.isArray(field) ? field[0] : field);
  return parseRepoShorthand(written)?.url ?? written;
}

function digestsOf({ integrity, shasum }: { integrity: string; shasum: string }): string[] {
  const strong = [...integrity.matchAll(/\b(sha(?:512|384|256|1))-([\w+/=]+)/g)].map(
    ([, algorithm, base64 = '']) => `${algorithm}:${Buffer.from(base64, 'base64').toString('hex')}`,
  );
  return [...strong, ...(shasum ? [`sha1:${shasum.toLowerCase()}`] : [])];
}
