import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { plural } from '../../../core/text.js';
import type { Listing } from '../files.js';
import { distinct, error, SYNTAX_RULE, warning } from '../findings.js';
import { type Catalog, requireApis, SPEC_LIST_RULES } from '../specs/catalog.js';
import { withDuplicates } from '../specs/duplicates.js';
import type { Spec } from '../specs/read.js';
import type { Tenant } from '../tenant.js';

export const openapi = defineCheck({
  kind: 'openapi',
  label: 'OpenAPI specs',
  description:
    "Each listed spec is valid OpenAPI, carries the portal's extensions, and repeats no operation.",
  level: 'block',
  rules: {
    ...SYNTAX_RULE,
    ...SPEC_LIST_RULES,
    'spec-none': 'The first API version lists no spec.',
    'spec-unlisted':
      'A file in the folder of specs is neither listed nor referred to, so the portal does not show it.',
    'openapi-version': "`openapi` is missing, or outside the policy's range.",
    'openapi-paths': 'A spec has no `paths`.',
    'openapi-schema': 'A spec breaks the OpenAPI schema, or a `$ref` leads nowhere or out of the tenant.',
    'openapi-remote-ref':
      'A `$ref` names an address. It is never fetched, so the spec cannot be checked in full.',
    'proxy-name-missing': 'An operation has no `x-proxy-name`.',
    'proxy-name-start': 'An `x-proxy-name` does not start with a letter from A to Z.',
    'group-name-start': 'An `x-group-name` does not start with a letter, a digit or `_`.',
    'api-grouping-duplicate': 'Two operations of a spec share their child product, group and proxy name.',
    'api-duplicate': 'Two operations of one API version share their path, method and `x-core`.',
    'operation-description': 'An operation has no `description`.',
  },
  async gather(tenant: Tenant) {
    const catalog = await tenant.catalog();
    requireApis(catalog);
    return { catalog, specs: await tenant.specs(), listing: (await tenant.files()).listing };
  },
  judge({ catalog, specs, listing }) {
    const findings = [
      ...catalog.faults,
      ...(catalog.emptyFirst
        ? [error('spec-none', catalog.emptyFirst, 'The first API version lists no spec.')]
        : []),
      ...withDuplicates(specs).flatMap((spec) => spec.findings),
      ...unlisted(catalog, specs, listing),
    ];
    return outcomeOfFindings(distinct(findings), `No fault in ${plural(specs.length, 'spec')}.`);
  },
});

function unlisted({ folder, faults }: Catalog, specs: Spec[], listing: Listing): Finding[] {
  // A broken list, or a spec that could not be read, may well mean the file.
  if (faults.some(({ rule }) => rule !== 'spec-missing') || specs.some(({ operations }) => !operations))
    return [];
  const used = new Set(specs.flatMap(({ path, parts }) => [path, ...parts]));
  return listing
    .under(folder)
    .filter((path) => /\.ya?ml$/i.test(path) && !used.has(path))
    .map((path) =>
      warning(
        'spec-unlisted',
        { path: listing.reported(path), line: 1 },
        'tenant.json does not list this spec, so it is neither checked nor shown.',
        'Add it to `apiSpecFileNames`, or delete it.',
      ),
    );
}
