import type { Policy } from '../../core/policy.js';
import { DEFAULT_ECOSYSTEMS } from '../../ecosystems/index.js';
import type { RequirementsSettings } from './settings-schema.js';

export type { RequirementsSettings };

export const DEFAULT_SETTINGS = {
  'min-age-days': 3,
  'min-severity': 'low',
} as const;

/** The policy was validated when it was read, so a run with no policy need not load the schema. */
export function requirementsSettings(policy: Policy): RequirementsSettings {
  const own = (policy.sections.requirements ?? {}) as Partial<RequirementsSettings>;
  return {
    ecosystems: own.ecosystems ?? DEFAULT_ECOSYSTEMS,
    files: own.files,
    manifests: own.manifests ?? [],
    licenses: { allow: own.licenses?.allow ?? [], deny: own.licenses?.deny ?? [] },
    deny: own.deny ?? [],
    private: own.private ?? [],
    'host-paths': own['host-paths'] ?? [],
    'min-age-days': own['min-age-days'] ?? DEFAULT_SETTINGS['min-age-days'],
    'min-severity': own['min-severity'] ?? DEFAULT_SETTINGS['min-severity'],
    'require-provenance': own['require-provenance'] ?? false,
  };
}
