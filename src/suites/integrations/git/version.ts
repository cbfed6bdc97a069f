import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import type { Finding } from '../../../core/model.js';
import { listSome } from '../../../core/text.js';
import { type Config, configOf, describeFault, type Fault, isFault, readConfig } from '../config.js';
import type { Integration } from '../integration.js';
import { ruleSet } from '../rules.js';
import { compareVersions, parseVersion } from '../semver.js';
import { bumped, type CodeChange, levelBetween, LEVELS, suggestBump } from './bump.js';
import { changeOf, editsOf } from './changes.js';
import { codeChangesOf } from './code-changes.js';

const { descriptions, finding } = ruleSet({
  'version-unchecked': ['warning', 'There is no `config.json` to read a version from.'],
  'version-invalid': ['error', '`config.json` cannot be read, or its version is not three whole numbers.'],
  'version-not-bumped': [
    'error',
    'More than tests, documents, requirements or layout changed, and the version did not.',
  ],
  'version-decreased': ['error', "The version changed, and is not above the base's."],
  'version-bump-small': ['warning', 'The version rose by less than the change suggests.'],
});

interface Facts {
  configPath: string;
  before: Config | Fault | undefined;
  after: Config | Fault | undefined;
  files: string[];
  code: CodeChange[];
}

export const versionCheck = defineCheck({
  kind: 'integration_version',
  label: 'Version',
  description: 'A changed integration has a higher version, by as much as the change calls for.',
  level: 'block',
  rules: descriptions,

  async gather(integration: Integration): Promise<Facts> {
    const edits = await editsOf(integration);
    const after = await configOf(integration);
    const configPath = integration.pathOf('config.json');
    const configEdit = edits.find(({ file }) => file === 'config.json');
    // A folder under a new name is a new integration, whichever old config git thinks that it resembles.
    const basePath =
      configEdit?.after && configEdit.before !== configEdit.after ? undefined : configEdit?.before;
    const bytes = basePath && (await changeOf(integration).base.read(basePath));
    const before = !configEdit ? after : bytes ? readConfig(bytes, configPath) : undefined;
    const code = before && after ? await codeChangesOf(integration, edits) : [];
    return { configPath, before, after, files: edits.map(({ file }) => file), code };
  },

  judge({ configPath, before, after, files, code }) {
    if (!after)
      return only(
        finding(
          'version-unchecked',
          { path: configPath },
          'There is no `config.json` to read a version from.',
        ),
      );
    if (isFault(after)) return only(finding('version-invalid', after, describeFault(after)));
    const place = after.at('version');
    const version = parseVersion(after.data.version);
    if (!version)
      return only(
        finding(
          'version-invalid',
          place,
          '`version` must be three whole numbers in a string, such as "1.0.0".',
        ),
      );

    const base = before && !isFault(before) && parseVersion(before.data.version);
    if (!base) return { status: 'pass', details: `${version.join('.')} is its first valid version.` };
    const [from, to] = [base.join('.'), version.join('.')];
    const bump = suggestBump(before, after, code);
    const remedy = `Set the version to ${bumped(base, bump?.level ?? 'patch').join('.')}.`;
    const order = compareVersions(version, base);

    if (order < 0)
      return only(
        finding('version-decreased', place, `The version went down from ${from} to ${to}.`, remedy),
      );
    if (order === 0) {
      if (!bump) return { status: 'pass', details: `Nothing changed that needs a version above ${from}.` };
      const message = `The version is still ${from}, though the change ${bump.reason}, which calls for a ${bump.level} bump.`;
      return only(
        finding('version-not-bumped', place, message, `${remedy} Changed: ${listSome(files, 10)}.`),
      );
    }
    const level = levelBetween(base, version);
    const details = `${from} → ${to} is a ${level} bump`;
    if (!bump || LEVELS.indexOf(level) <= LEVELS.indexOf(bump.level))
      return { status: 'pass', details: `${details}.` };
    return only(
      finding(
        'version-bump-small',
        place,
        `${details}, but the change ${bump.reason}, which suggests a ${bump.level} one.`,
        remedy,
      ),
    );
  },
});

function only(found: Finding): Outcome {
  return { ...outcomeOfFindings([found], ''), details: found.message };
}
