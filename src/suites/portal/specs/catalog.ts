import { isRecord } from '../../../core/collections.js';
import { NotApplicable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { isText } from '../../../core/text.js';
import { type Listing, type Read, TENANT_FILE, tenantPath } from '../files.js';
import { at, type DataFile, error, isSet, itemsOf, type Place, shown } from '../findings.js';

export const SPEC_LIST_RULES = {
  'config-missing': '`config/` lacks tenant.json, the product layout or an explorer definition.',
  'tenant-root': 'tenant.json is not an object.',
  'tenant-version-fields': 'An API version lacks `version`, `versionType` or a list of `apiSpecFileNames`.',
  'spec-missing': 'A spec that tenant.json lists does not exist, or lies outside the folder of specs.',
};

/** A spec that tenant.json lists, and that exists. */
export interface ListedSpec {
  version: string;
  /** From the tenant's folder. */
  path: string;
  /** Its name in tenant.json. */
  place: Place;
}

/** What tenant.json says about specs. */
export interface Catalog {
  /** `reference` or `references`. */
  folder: string;
  /** Undefined if tenant.json is absent or broken. */
  versions?: string[];
  listed: ListedSpec[];
  /** Why a spec that was meant to be listed is not in `listed`. */
  faults: Finding[];
  /** Set if the first API version lists no spec. */
  emptyFirst?: Place;
}

export function catalogOf(manifest: Read<DataFile> | undefined, listing: Listing): Catalog {
  const folder = listing.under('references').length > 0 ? 'references' : 'reference';
  const catalog: Catalog = { folder, listed: [], faults: [] };
  if (!manifest) {
    const place = { path: listing.reported(TENANT_FILE) };
    const hasSpecs = listing.under(folder).length > 0;
    return { ...catalog, faults: hasSpecs ? listing.missing('config-missing', place, TENANT_FILE) : [] };
  }
  if (manifest.fault) return { ...catalog, faults: [manifest.fault] };
  const file = manifest.content;
  const misshapen = (rule: string, place: Place, wanted: string, found: unknown): void =>
    void catalog.faults.push(error(rule, place, `${wanted}, but is ${shown(found)}.`));
  if (!isRecord(file.value)) {
    misshapen('tenant-root', at(file), 'The file must be an object', file.value);
    return catalog;
  }

  const rule = 'tenant-version-fields';
  const { apiVersions } = file.value;
  const versions: string[] = (catalog.versions = []);
  if (isSet(apiVersions) && !Array.isArray(apiVersions))
    misshapen(rule, at(file, 'apiVersions'), '`apiVersions` must be a list', apiVersions);
  itemsOf(apiVersions).forEach((entry, index) => {
    const placeOf = (...keys: PropertyKey[]): Place => at(file, 'apiVersions', index, ...keys);
    if (!isRecord(entry)) return misshapen(rule, placeOf(), 'An API version must be an object', entry);
    const { version, apiSpecFileNames: names } = entry;
    if (!Array.isArray(names))
      misshapen(rule, placeOf('apiSpecFileNames'), '`apiSpecFileNames` must be a list', names);
    else if (index === 0 && names.length === 0) catalog.emptyFirst = placeOf('apiSpecFileNames');
    if (!isText(version)) return misshapen(rule, placeOf('version'), '`version` must be text', version);
    versions.push(version);
    itemsOf(names).forEach((name, position) => {
      const place = placeOf('apiSpecFileNames', position);
      if (!isText(name)) return misshapen(rule, place, "A spec's name must be text", name);
      const written = `${folder}/${version}/${name}.yaml`;
      const path = tenantPath(written);
      const [fault] = listing.missing('spec-missing', place, written);
      if (fault) {
        const hasExtension = /\.ya?ml$/.test(name);
        catalog.faults.push(hasExtension ? { ...fault, remedy: 'List it without its extension.' } : fault);
      } else if (path?.startsWith(`${folder}/`)) catalog.listed.push({ version, path, place });
      else
        catalog.faults.push(error('spec-missing', place, `${shown(written)} leads out of \`${folder}/\`.`));
    });
  });
  return catalog;
}

/** Skips a validator that works on specs when the tenant declares none. */
export function requireApis({ versions, faults }: Catalog): void {
  if (faults.length > 0 || versions?.length) return;
  throw new NotApplicable(versions ? 'tenant.json lists no API version.' : 'There is no config/tenant.json.');
}
