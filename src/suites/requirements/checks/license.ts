import { defineCheck } from '../../../core/suite.js';
import type { Dependency } from '../facts/dependency.js';
import { LICENSE_RULES } from '../../../analysis/licenses/rules.js';
import { NO_RELEASE, OptionalFacts } from './outcomes.js';
import type { DeclaredLicense } from '../../../ecosystems/common/registry.js';

export const license = defineCheck({
  kind: 'license',
  label: 'License',
  description: 'The declared licence is one that the policy allows, and a bump does not change it.',
  level: 'block',
  rules: LICENSE_RULES,

  async gather(dependency: Dependency) {
    const optional = new OptionalFacts();
    const [current, previous] = await Promise.all([
      licenseOf(dependency, 'scan'),
      optional.get(licenseOf(dependency, 'previous')),
    ]);
    const { change, review } = dependency;
    return { current, previous, change, policy: review.settings.licenses, outage: optional.outage };
  },

  async judge({ current, previous, change, policy, outage }) {
    if (!current) return NO_RELEASE;
    const { judgeLicense } = await import('../../../analysis/licenses/judge.js');
    const outcome = judgeLicense({ current, previous, ...policy });
    // What was tolerated in development is new to production.
    const findings = outcome.findings?.map((found) =>
      change.newlyShips ? { ...found, preexisting: undefined } : found,
    );
    return { ...outcome, findings, outage };
  },
});

/** What the metadata declares, else the release's own licence file. Undefined if there is no release. */
async function licenseOf(
  dependency: Dependency,
  end: 'scan' | 'previous',
): Promise<DeclaredLicense | undefined> {
  const declared = (await (end === 'scan' ? dependency.release() : dependency.previous()))?.license;
  const { pointsToFile } = await import('../../../analysis/licenses/declared.js');
  if (!declared || !pointsToFile(declared)) return declared;
  const file = (await dependency.releases())?.[end]?.licenseFile;
  return file ? { expression: null, text: file.text, classifiers: [], file: file.path } : declared;
}
