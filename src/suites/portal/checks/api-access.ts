import { isRecord } from '../../../core/collections.js';
import { NotApplicable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { isText, nearest } from '../../../core/text.js';
import type { KeyPath } from '../../../syntax/positions.js';
import { at, type DataFile, error, isSet, shown, SYNTAX_RULE, warning } from '../findings.js';
import type { Tenant } from '../tenant.js';
import { groupFindings } from './groups.js';

export const API_ACCESS_FILE = 'config/api-access-definition.yaml';

const LEVELS = ['xChildProductName', 'xGroupName', 'xProxyName'];

/** What the specs offer. A part is undefined when a broken file hides some of it. */
interface Offer {
  versions?: Set<string>;
  /** The names at each level. */
  names?: Set<string>[];
}

export const apiAccess = defineCheck({
  kind: 'api_access',
  label: 'API access definition',
  description: 'The file that restricts APIs to groups is well formed, and names APIs that exist.',
  level: 'block',
  rules: {
    ...SYNTAX_RULE,
    'api-access-root': 'The API access definition is not a list with at least one entry.',
    'api-access-entry': 'An entry or section is not a mapping, or its `sections` is not a list.',
    'api-access-level':
      'An entry or section needs exactly one of `xChildProductName`, `xGroupName` and `xProxyName`.',
    'api-access-name': 'The name of a child product, group or proxy is blank or is not text.',
    'api-access-depth': 'A section is not one level below its parent: child product, then group, then proxy.',
    'api-access-groups': "An entry's `groups` is missing, is not a list, or holds a bad name.",
    'api-access-versions': '`versions` is not a list of texts.',
    'api-access-unmatched': 'A name or version matches no listed spec, so the entry restricts nothing there.',
  },
  async gather(tenant: Tenant) {
    const file = await (await tenant.files()).data(API_ACCESS_FILE);
    if (!file) throw new NotApplicable(`There is no ${API_ACCESS_FILE}.`);
    return { file, offer: file.content ? await offerOf(tenant) : {} };
  },
  judge: ({ file: { content, fault }, offer }) =>
    outcomeOfFindings(fault ? [fault] : [...definitionFindings(content, offer)], 'The definition is valid.'),
});

async function offerOf(tenant: Tenant): Promise<Offer> {
  const [catalog, specs] = [await tenant.catalog(), await tenant.specs()];
  if (!catalog.versions) return {};
  const isWhole = catalog.faults.length === 0 && specs.every(({ operations }) => operations);
  const operations = specs.flatMap((spec) => spec.operations ?? []);
  const names = [
    operations.flatMap(({ childProducts }) => childProducts),
    operations.map(({ group }) => group),
    operations.map(({ proxy }) => proxy),
  ];
  return {
    versions: new Set(catalog.versions),
    names: isWhole ? names.map((list) => new Set(list)) : undefined,
  };
}

function* definitionFindings(file: DataFile, offer: Offer): Generator<Finding> {
  if (!Array.isArray(file.value) || file.value.length === 0) {
    const message = `The file must be a list of entries, but is ${shown(file.value)}.`;
    yield error('api-access-root', at(file), message, 'Add an entry, or delete the file.');
    return;
  }
  for (const [index, entry] of file.value.entries()) {
    yield* sectionFindings(file, [index], entry, undefined, offer);
    if (!isRecord(entry)) continue;
    yield* groupFindings('api-access-groups', file, [index, 'groups'], entry.groups);
    if (isSet(entry.versions)) yield* versionFindings(file, [index, 'versions'], entry.versions, offer);
  }
}

function* versionFindings(
  file: DataFile,
  keys: KeyPath,
  versions: unknown,
  offer: Offer,
): Generator<Finding> {
  if (!Array.isArray(versions)) {
    const message = `\`versions\` must be a list, but is ${shown(versions)}.`;
    yield error('api-access-versions', at(file, ...keys), message);
    return;
  }
  for (const [index, version] of versions.entries()) {
    const place = at(file, ...keys, index);
    if (!isText(version)) {
      const message = `A version must be text, but is ${shown(version)}.`;
      yield error('api-access-versions', place, message, 'Write it in quotes.');
    } else if (offer.versions?.has(version) === false) {
      yield warning('api-access-unmatched', place, `tenant.json lists no version ${shown(version)}.`);
    }
  }
}

function* sectionFindings(
  file: DataFile,
  keys: KeyPath,
  section: unknown,
  parentLevel: number | undefined,
  offer: Offer,
): Generator<Finding> {
  const noun = keys.length === 1 ? 'An entry' : 'A section';
  if (!isRecord(section)) {
    yield error(
      'api-access-entry',
      at(file, ...keys),
      `${noun} must be a mapping, but is ${shown(section)}.`,
    );
    return;
  }
  const given = LEVELS.filter((key) => Object.hasOwn(section, key));
  const key = given.length === 1 ? given[0] : undefined;
  const level = key === undefined ? undefined : LEVELS.indexOf(key);
  if (key === undefined || level === undefined) {
    const message = `${noun} needs exactly one of ${LEVELS.map(shown).join(', ')}, but has ${given.length}.`;
    yield error('api-access-level', at(file, ...keys), message);
  } else {
    const [name, place, known] = [section[key], at(file, ...keys, key), offer.names?.[level]];
    if (!isText(name)) {
      yield error('api-access-name', place, `\`${key}\` must be text, but is ${shown(name)}.`);
    } else if (known?.has(name) === false) {
      const meant = nearest(name, known, 3);
      const message = `No operation in the listed specs has the \`${key}\` ${shown(name)}.`;
      yield warning('api-access-unmatched', place, message, meant && `Did you mean ${shown(meant)}?`);
    }
    if (parentLevel !== undefined && level !== parentLevel + 1) {
      const wanted = LEVELS[parentLevel + 1];
      const message = `\`${key}\` cannot stand under \`${LEVELS[parentLevel]}\`.`;
      yield error('api-access-depth', place, message, wanted ? `Use \`${wanted}\` here.` : 'Remove it.');
    }
  }
  if (Array.isArray(section.sections)) {
    for (const [index, child] of section.sections.entries())
      yield* sectionFindings(file, [...keys, 'sections', index], child, level, offer);
  } else if (isSet(section.sections)) {
    const message = `\`sections\` must be a list, but is ${shown(section.sections)}.`;
    yield error('api-access-entry', at(file, ...keys, 'sections'), message);
  }
}
