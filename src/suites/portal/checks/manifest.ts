import { isRecord } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { isText } from '../../../core/text.js';
import { isPage, type Listing } from '../files.js';
import { at, type DataFile, error, fieldsOf, itemsOf, shown } from '../findings.js';
import { compareVersions, type Settings } from '../settings.js';

export const MANIFEST_RULES = {
  'tenant-name': 'tenant.json has no `name`.',
  'tenant-solution':
    "`solution` is not a list of the policy's `solutions`. The tenant named Support needs none.",
  'tenant-product-url': "An address in `product` that starts with `/v` does not hold the tenant's name.",
  'tenant-access-config':
    'There is an API access definition, but no `product.accessConfig` that points to it.',
  'tenant-get-started': '`getStartedFilePath` is not set, or names no file.',
  'tenant-resources': '`resourcesFilePath` is set, and names no file.',
  'tenant-description':
    "`product.description` is empty, or longer than the policy's `max-description-length`.",
  'tenant-release-notes-path':
    "An API version's `releaseNotesPath` is not set, or is not a `.md` or `.mdx` page.",
  'tenant-major-version': 'Exactly one API version must be `major`, and it must be the highest.',
};

const SHARED_URLS = ['developers', 'merchants', 'applications'];

interface Surroundings {
  listing: Listing;
  settings: Settings;
  hasApiAccess: boolean;
}

/** The faults of tenant.json, apart from those in its lists of specs, which the catalog finds. */
export function* manifestFindings(file: DataFile, surroundings: Surroundings): Generator<Finding> {
  if (!isRecord(file.value)) return;
  const { name, solution, getStartedFilePath, resourcesFilePath, apiVersions } = file.value;
  if (!isText(name))
    yield error('tenant-name', at(file, 'name'), `\`name\` must be text, but is ${shown(name)}.`);
  if (name !== 'Support') yield* solutionFindings(file, solution, surroundings.settings);
  yield* productFindings(file, surroundings);

  const pageFindings = (rule: string, key: string, page: unknown): Finding[] =>
    isText(page)
      ? surroundings.listing.missing(rule, at(file, key), page)
      : [error(rule, at(file, key), `\`${key}\` must be the path of a page, but is ${shown(page)}.`)];
  yield* pageFindings('tenant-get-started', 'getStartedFilePath', getStartedFilePath);
  if (resourcesFilePath) yield* pageFindings('tenant-resources', 'resourcesFilePath', resourcesFilePath);
  yield* versionFindings(file, itemsOf(apiVersions));
}

function* solutionFindings(file: DataFile, solution: unknown, settings: Settings): Generator<Finding> {
  const allowed = settings.internal ? settings['internal-solutions'] : settings.solutions;
  const remedy = `Choose from: ${allowed.join(', ')}.`;
  if (itemsOf(solution).length === 0) {
    const message = `\`solution\` must be a list of solutions, but is ${shown(solution)}.`;
    yield error('tenant-solution', at(file, 'solution'), message, remedy);
  }
  for (const [index, item] of itemsOf(solution).entries()) {
    if (typeof item === 'string' && allowed.includes(item)) continue;
    const message = `This solution is ${shown(item)}, which the portal does not know.`;
    yield error('tenant-solution', at(file, 'solution', index), message, remedy);
  }
}

function* productFindings(file: DataFile, { settings, hasApiAccess }: Surroundings): Generator<Finding> {
  const { name, product: written } = fieldsOf(file.value);
  const product = fieldsOf(written);
  const isAddress = (value: unknown): value is string => typeof value === 'string' && value.startsWith('/v');
  for (const [key, value] of Object.entries(product)) {
    if (!isAddress(value) || SHARED_URLS.includes(key) || !isText(name) || value.includes(name)) continue;
    const message = `${shown(`product.${key}`)} is ${shown(value)}, which lacks the tenant's name ${shown(name)}.`;
    yield error('tenant-product-url', at(file, 'product', key), message);
  }
  if (hasApiAccess && !isAddress(product.accessConfig)) {
    const message = `There is an API access definition, but \`product.accessConfig\` is ${shown(product.accessConfig)}.`;
    const remedy = "Set it to an address that starts with `/v` and holds the tenant's name.";
    yield error('tenant-access-config', at(file, 'product', 'accessConfig'), message, remedy);
  }
  const { description } = product;
  const [place, limit] = [at(file, 'product', 'description'), settings['max-description-length']];
  if (!isText(description)) {
    yield error(
      'tenant-description',
      place,
      `\`product.description\` must be text, but is ${shown(description)}.`,
    );
  } else if (description.length > limit) {
    const message = `\`product.description\` has ${description.length} characters; the limit is ${limit}.`;
    yield error('tenant-description', place, message);
  }
}

function* versionFindings(file: DataFile, items: unknown[]): Generator<Finding> {
  const entries = items.flatMap((item, index) => (isRecord(item) ? { fields: item, index } : []));
  for (const { fields, index } of entries) {
    const { versionType, releaseNotesPath } = fields;
    if (versionType !== 'major' && versionType !== 'minor') {
      const message = `\`versionType\` must be \`major\` or \`minor\`, but is ${shown(versionType)}.`;
      yield error('tenant-version-fields', at(file, 'apiVersions', index, 'versionType'), message);
    }
    if (!isText(releaseNotesPath) || !isPage(releaseNotesPath)) {
      const message = `\`releaseNotesPath\` must end in \`.md\` or \`.mdx\`, but is ${shown(releaseNotesPath)}.`;
      yield error('tenant-release-notes-path', at(file, 'apiVersions', index, 'releaseNotesPath'), message);
    }
  }

  const rule = 'tenant-major-version';
  const [major, ...extra] = entries.filter(({ fields }) => fields.versionType === 'major');
  if (!major) {
    if (entries.length > 0) yield error(rule, at(file, 'apiVersions'), 'No API version is `major`.');
    return;
  }
  const { version } = major.fields;
  for (const { index } of extra) {
    const message = `Only one API version may be \`major\`, and ${shown(version)} already is.`;
    yield error(rule, at(file, 'apiVersions', index, 'versionType'), message);
  }
  // A version that is a word, such as Premier, has no rank.
  const isNumbered = (value: unknown): value is string => typeof value === 'string' && /^\d/.test(value);
  const numbered = entries.map(({ fields }) => fields.version).filter(isNumbered);
  const highest = numbered.sort(compareVersions).at(-1);
  if (extra.length === 0 && isNumbered(version) && highest && compareVersions(highest, version) > 0) {
    const message = `The major version is ${shown(version)}, but the highest is ${shown(highest)}.`;
    yield error(
      rule,
      at(file, 'apiVersions', major.index, 'versionType'),
      message,
      'Make the highest `major`.',
    );
  }
}
