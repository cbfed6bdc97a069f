import { basename, join, posix, resolve } from 'node:path';
import { unique } from '../../../core/collections.js';
import { NotApplicable, UsageError } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { plural } from '../../../core/text.js';
import { error, shown, SYNTAX_RULE } from '../findings.js';
import { MAX_SPEC_BYTES } from '../limits.js';
import { requireApis, SPEC_LIST_RULES } from '../specs/catalog.js';
import { withDuplicates } from '../specs/duplicates.js';
import type { Spec } from '../specs/read.js';
import type { Tenant } from '../tenant.js';

const firstError = (spec: Spec): Finding | undefined =>
  spec.findings.find(({ severity }) => severity === 'error');

export const zipFiles = defineCheck({
  kind: 'zip_files',
  label: 'Spec and Postman zip files',
  description: 'On request, packs the listed specs and their Postman collections. None may be left out.',
  level: 'block',
  rules: {
    ...SYNTAX_RULE,
    ...SPEC_LIST_RULES,
    'zip-spec-left-out': 'A listed spec has errors, so it is in neither zip file.',
    'postman-failed': 'A spec could not be converted, so it is not in the Postman zip file.',
  },
  async gather(tenant: Tenant) {
    if (!tenant.options.zip) throw new NotApplicable('Not asked for.');
    const catalog = await tenant.catalog();
    requireApis(catalog);
    const specs = withDuplicates(await tenant.specs());
    const valid = specs.filter((spec) => !firstError(spec));
    const zips = valid.length > 0 ? await pack(tenant, valid) : undefined;
    if (zips && tenant.options.zip.write) await write(tenant, zips);
    return {
      catalog,
      specs,
      packed: valid.length,
      names: [...(zips?.keys() ?? [])],
      isWritten: tenant.options.zip.write,
    };
  },
  judge({ catalog, specs, packed, names, isWritten }) {
    const findings = [...catalog.faults, ...specs.flatMap(omissions)];
    if (catalog.emptyFirst && specs.length === 0 && findings.length === 0)
      findings.push(
        error('spec-missing', catalog.emptyFirst, 'No spec is listed, so there is nothing to pack.'),
      );
    const zips = `${names.map(shown).join(' and ')} with ${plural(packed, 'spec')}`;
    const result =
      packed === 0 ? 'No zip file was made.' : isWritten ? `Wrote ${zips}.` : `Built ${zips}; wrote nothing.`;
    const outcome = outcomeOfFindings(findings, '');
    return { ...outcome, details: `${outcome.details} ${result}` };
  },
});

function omissions(spec: Spec): Finding[] {
  const fault = firstError(spec);
  if (fault) {
    const message = `${shown(spec.path)} is left out of both zip files. Its first error, at ${fault.path}:${fault.line}: ${fault.message}`;
    return [error('zip-spec-left-out', spec.place, message)];
  }
  if (spec.postman?.collection) return [];
  const message = `${shown(spec.path)} is left out of the Postman zip file: ${spec.postman?.failure}.`;
  return [error('postman-failed', spec.place, message)];
}

function nameOf({ options, context, root }: Tenant): string {
  const name = options.zip?.name ?? (basename(resolve(context.workspace, root)) || 'tenant');
  if (/^\.*$|[/\\]/.test(name)) throw new UsageError(`${shown(name)} cannot be the name of the zip files.`);
  return name;
}

async function pack(tenant: Tenant, specs: Spec[]): Promise<Map<string, Uint8Array>> {
  const { zipOf } = await import('../zip/archive.js');
  const [name, files, { folder }] = [nameOf(tenant), await tenant.files(), await tenant.catalog()];
  // The zip's top folder stands for the folder of specs, so references between files still hold.
  const entryOf = (path: string): string =>
    path.startsWith(`${folder}/`) ? posix.join(name, path.slice(folder.length)) : path;
  const [originals, collections] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()];
  for (const { path, bytes, postman } of specs) {
    if (bytes) originals.set(entryOf(path), bytes);
    if (postman?.collection) collections.set(entryOf(path).replace(/\.yaml$/, '.json'), postman.collection);
  }
  for (const path of unique(specs.flatMap(({ parts }) => parts))) {
    const { content, fault } = await files.bytes(path, MAX_SPEC_BYTES);
    if (fault) throw new UsageError(`${fault.path}: ${fault.message}`);
    originals.set(entryOf(path), content);
  }
  return new Map([
    [`${name}_spec.zip`, zipOf(originals)],
    [`${name}_postman.zip`, zipOf(collections)],
  ]);
}

async function write({ options, context, root }: Tenant, zips: Map<string, Uint8Array>): Promise<void> {
  const { assertInside, writeAtomically } = await import('../zip/archive.js');
  const home = join(context.workspace, root);
  const folder = options.zip?.folder ?? join(home, 'assets');
  // The user may name any folder, but a link in the tenant may not choose one.
  if (options.zip?.folder === undefined) {
    await assertInside(context.workspace, home);
    await assertInside(home, folder);
  }
  await writeAtomically(folder, zips);
}
