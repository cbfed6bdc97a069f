import { defineCheck } from '../../../core/suite.js';
import type { Dependency } from '../facts/dependency.js';
import { LICENSE_RULES } from '../../../analysis/licenses/rules.js';
import { NO_RELEASE, OptionalFacts } from './outcomes.js';

export const license = defineCheck({
  kind: 'license',
  label: 'License',
  column: 'Lic',
  description: 'The declared licence is one that the policy allows, and a bump does not change it.',
  level: 'block',
  rules: LICENSE_RULES,

  async gather(dependency: Dependency) {
    const optional = new OptionalFacts();
    const [release, previous] = await Promise.all([
      dependency.release(),
      optional.get(dependency.previous()),
    ]);
    return {
      current: release?.license,
      previous: previous?.license,
      policy: dependency.review.settings.licenses,
      outage: optional.outage,
    };
  },

  async judge({ current, previous, policy, outage }) {
    if (!current) return NO_RELEASE;
    const { judgeLicense } = await import('../../../analysis/licenses/judge.js');
    return { ...judgeLicense({ current, previous, ...policy }), outage };
  },
});
