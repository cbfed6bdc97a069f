import * as z from 'zod';
import { parseRequirement } from '../syntax/pep508.js';
import type { Release } from '../../common/registry.js';
import { lenientList, optionalText } from '../../../services/replies.js';

const file = z.object({
  filename: z.string(),
  url: z.string(),
  packagetype: optionalText,
  size: z.number().optional().catch(undefined),
  digests: z.record(z.string(), optionalText).catch({}),
  upload_time_iso_8601: optionalText,
  upload_time: optionalText,
  yanked: z.boolean().catch(false),
  yanked_reason: optionalText,
});

const vulnerability = z.object({
  id: z.string(),
  aliases: lenientList(z.string()),
  fixed_in: lenientList(z.string()),
  summary: optionalText,
  details: optionalText,
  link: optionalText,
  withdrawn: optionalText,
});

export const releaseReply = z.object({
  info: z.object({
    name: z.string(),
    version: z.string(),
    summary: optionalText,
    license: optionalText,
    license_expression: optionalText,
    classifiers: lenientList(z.string()),
    project_urls: z.record(z.string(), optionalText).catch({}),
    home_page: optionalText,
    download_url: optionalText,
    requires_dist: lenientList(z.string()),
    yanked: z.boolean().catch(false),
    yanked_reason: optionalText,
  }),
  urls: z.array(file),
  vulnerabilities: z.array(vulnerability).nullish(),
});

type Reply = z.infer<typeof releaseReply>;

// PEP 753 labels, after normalising, and the others that projects use.
const SOURCE_LABEL =
  /^(source|sources|sourcecode|sourcerepo(sitory)?|repository|repo|code|coderepository|git|github|gitlab|githubrepo(sitory)?|gitrepo(sitory)?)$/;
const CHANGELOG_LABEL = /change|whatsnew|history|release|^news$/;
const FUNDING_LABEL = /fund|sponsor|donat/;

export function releaseOf({ info, urls, vulnerabilities }: Reply, replyUrl: string): Release {
  const isYanked = info.yanked || (urls.length > 0 && urls.every((entry) => entry.yanked));
  const uploads = urls.map(
    (entry) => entry.upload_time_iso_8601 || (entry.upload_time && `${entry.upload_time}Z`),
  );
  return {
    name: info.name,
    version: info.version,
    summary: info.summary,
    license: {
      expression: info.license_expression || null,
      text: info.license || null,
      classifiers: info.classifiers,
    },
    links: linksOf(info),
    files: urls.map((entry) => ({
      fileName: entry.filename,
      kind: entry.filename.endsWith('.whl')
        ? 'wheel'
        : /\.(tar\.\w+|zip|tgz)$/.test(entry.filename) && entry.packagetype !== 'bdist_dumb'
          ? 'sdist'
          : null,
      url: URL.canParse(entry.url, replyUrl) ? new URL(entry.url, replyUrl).href : entry.url,
      size: entry.size,
      digests: ['sha256', 'md5'].flatMap((name) =>
        entry.digests[name] ? [`${name}:${entry.digests[name].toLowerCase()}`] : [],
      ),
    })),
    // A file can be added to a release later, and the youngest is the one that nobody has looked at.
    publishedAt: uploads.filter(Boolean).sort().at(-1) ?? null,
    withdrawal: isYanked
      ? { kind: 'yanked', reason: info.yanked_reason || (urls[0]?.yanked_reason ?? '') }
      : null,
    dependencies: info.requires_dist.flatMap(unconditionalDependency),
    requiresDist: info.requires_dist,
    installScripts: {},
    advisories: (vulnerabilities ?? []).map((entry) => ({
      id: entry.id,
      aliases: entry.aliases,
      summary: entry.summary || entry.details.slice(0, 200),
      severity: null,
      fixedIn: entry.fixed_in,
      withdrawn: entry.withdrawn !== '',
      url: entry.link,
    })),
  };
}

function linksOf(info: Reply['info']): Release['links'] {
  const labelled = [
    ...Object.entries(info.project_urls),
    ['homepage', info.home_page],
    ['download', info.download_url],
  ]
    .map(([label = '', url = '']) => ({ label: label.toLowerCase().replace(/[^a-z]/g, ''), url: url.trim() }))
    .filter(({ label, url }) => url !== '' && url !== 'UNKNOWN' && !FUNDING_LABEL.test(label));
  const rank = (label: string): number => (SOURCE_LABEL.test(label) ? 0 : label.startsWith('home') ? 1 : 2);
  return labelled
    .sort((a, b) => rank(a.label) - rank(b.label))
    .map(({ label, url }) => ({
      role: rank(label) === 0 ? 'source' : CHANGELOG_LABEL.test(label) ? 'changelog' : 'other',
      url,
    }));
}

function unconditionalDependency(text: string): Release['dependencies'] {
  try {
    const { name, specifier, marker } = parseRequirement(text);
    return /\bextra\b/.test(marker ?? '') ? [] : [{ name, range: specifier }];
  } catch {
    // Old uploads hold requirements that no installer reads either.
    return [];
  }
}
