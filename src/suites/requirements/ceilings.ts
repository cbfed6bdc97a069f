import { LICENSE_RULES } from '../../analysis/licenses/rules.js';
import type { Severity } from '../../core/model.js';
import type { DependencyChange } from './changes/model.js';
import type { RequirementsSettings } from './settings.js';

/** These matter where a package ships. Malware and harmful code also run on developers' machines. */
const SHIPPING_RULES = ['advisory', ...Object.keys(LICENSE_RULES)];
/** A project cannot choose another indirect package, so how well one is kept up is no reason to stop. */
const UPKEEP_RULES = /^(deprecated$|archived$|repository-(undeclared|unreachable|archived|unjudged)$)/;

/** The most that a rule weighs for one package, under the keys `development` and `indirect`. */
export function ceilingOf(
  rule: string,
  { scope, indirect }: DependencyChange,
  settings: RequirementsSettings,
): Severity | undefined {
  if (indirect && settings.indirect === 'note' && UPKEEP_RULES.test(rule)) return 'note';
  const isLenient = scope === 'development' && settings.development === 'warn';
  return isLenient && SHIPPING_RULES.includes(rule) ? 'warning' : undefined;
}
