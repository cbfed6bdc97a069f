import type { Policy } from '../../core/policy.js';
import { settingsOf } from '../../core/suite.js';
import { type RequirementsSettings, settingsSchema } from './settings-schema.js';

export type { RequirementsSettings };

export function requirementsSettings(policy: Policy): RequirementsSettings {
  return settingsOf(policy, 'requirements', settingsSchema);
}
