import { orOutage, ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { listSome, plural } from '../../../core/text.js';
import { normalizeName } from '../../../ecosystems/python/syntax/pep508.js';
import { describeFault, type Fault } from '../config.js';
import type { Integration } from '../integration.js';
import { faultsOf, productFilesOf } from '../python/files.js';
import { requirementsOf } from '../requirements.js';
import { ruleSet } from '../rules.js';
import type { PythonVersion } from '../settings.js';
import { Packages, withKnownNeeds } from './packages.js';
import { type Imported, importsOf, localModulesOf } from './statements.js';
import { inStandardLibrary } from './stdlib.js';

const { descriptions, finding } = ruleSet({
  'import-unresolved': ['error', 'An import is not in the standard library, the folder or the requirements.'],
  'import-unchecked': [
    'warning',
    'A file does not parse, or only installing the requirements could tell whether a module exists.',
  ],
});

interface Facts {
  imports: Imported[];
  faults: Fault[];
  python: PythonVersion;
  packages: Packages;
  /** The packages that the requirements name. */
  declared: string[];
  /** Those, and all that they are known to pull in. */
  installed: string[];
  /** The index said what each of them pulls in. */
  isComplete: boolean;
  /** A requirement installs something that has no name. */
  hasOpaque: boolean;
  isOnEditedPath: (module: string) => boolean;
}

export const importsCheck = defineCheck({
  kind: 'integration_imports',
  label: 'Imports',
  description:
    'Every import outside the tests is in the standard library, the folder or the requirements. Nothing is installed or run.',
  level: 'block',
  rules: descriptions,

  async gather(integration: Integration): Promise<Facts> {
    const { settings, context } = integration;
    const [files, imports, modules, requirements] = await Promise.all([
      productFilesOf(integration),
      importsOf(integration),
      localModulesOf(integration),
      requirementsOf(integration),
    ]);
    // That the SDK is not asked for is the structure check's finding.
    const declared = [settings.sdk.name, ...(requirements?.packages ?? []).map(({ name }) => name)].map(
      normalizeName,
    );
    const editsPath = files.some(({ text }) => /\bsys\.path\.(?:insert|append|extend)\(/.test(text));
    const facts: Facts = {
      imports,
      faults: faultsOf(files),
      python: settings['python-version'],
      packages: new Packages(settings.modules),
      declared,
      installed: withKnownNeeds(declared),
      isComplete: false,
      hasOpaque: (requirements?.opaque.length ?? 0) > 0,
      isOnEditedPath: (module) => editsPath && modules.hasAnywhere(module),
    };
    if (context.offline || !imports.some((imported) => !imported.level && isMissing(imported, facts)))
      return facts;

    const resolved = await orOutage((await import('../advisories/installed.js')).installedBy(integration));
    if (resolved instanceof ServiceUnavailable) return facts;
    return {
      ...facts,
      installed: [...facts.installed, ...resolved.map(({ name }) => name)],
      isComplete: resolved.every(({ release }) => typeof release !== 'string'),
    };
  },

  judge: (facts) =>
    outcomeOfFindings(
      [
        ...facts.faults.map((fault) =>
          finding('import-unchecked', fault, `${describeFault(fault)} Its imports were not checked.`),
        ),
        ...facts.imports.flatMap((imported) => importFindings(imported, facts)),
      ],
      `No problem in ${plural(facts.imports.length, 'import')}.`,
    ),
});

function isMissing({ module, level, local, isOptional }: Imported, facts: Facts): boolean {
  if (isOptional || local) return false;
  if (level > 0) return true;
  return (
    inStandardLibrary(module, facts.python) !== true &&
    !facts.installed.some((name) => facts.packages.provides(name, module)) &&
    !facts.isOnEditedPath(module)
  );
}

function importFindings(imported: Imported, facts: Facts): Finding[] {
  const { module, written, level, place, local, isOptional } = imported;
  // In `from . import a`, the name is what is imported.
  if (local && !module && !isOptional)
    return local.lacks.map((name) =>
      finding('import-unresolved', place, `\`${written}\` has no module or name \`${name}\`.`),
    );
  if (!isMissing(imported, facts)) return [];
  if (level > 0)
    return [
      finding('import-unresolved', place, `\`${written}\` is no file or package within the integration.`),
    ];
  const refusal = inStandardLibrary(module, facts.python);
  if (typeof refusal === 'string') return [finding('import-unresolved', place, refusal)];

  const usual = facts.packages.usualProvider(module);
  const remedy = `Add ${usual ? `\`${usual}\`` : 'its package'} to requirements.txt.`;
  const suspects = mayProvide(facts, usual !== undefined).map((name) => `\`${name}\``);
  if (suspects.length === 0 && !facts.hasOpaque) {
    const message = `\`${module}\` is not in the standard library, the folder or the requirements.`;
    return [finding('import-unresolved', place, message, remedy)];
  }
  const message = `No requirement is known to provide \`${module}\`, though ${listSome(suspects, 3) || 'one without a name'} may.`;
  return [
    finding(
      'import-unchecked',
      place,
      message,
      `${remedy} If it is there, list the module under integrations.modules in the policy.`,
    ),
  ];
}

/** The requirements that could bring in a module for all that their names say. */
function mayProvide({ declared, packages, imports, isComplete }: Facts, isCommon: boolean): string[] {
  const unknown = declared.filter((name) => !packages.isKnown(name));
  if (isCommon && !isComplete) return unknown;
  return unknown.filter(
    (name) => !imports.some(({ module, level }) => !level && packages.provides(name, module)),
  );
}
