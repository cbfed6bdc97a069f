import type { ActionFile, RulesFile } from '../../../analysis/input-rules/model.js';
import { rejectsDefault, resolveType } from '../../../analysis/input-rules/resolve.js';

export interface ChosenTypes {
  conventions: Map<string, string>;
  overrides: Map<string, string | null>;
  /** Why the generator added an override. */
  notes: Map<string, string>;
  /** How many inputs end up with a type. */
  typed: number;
}

/**
 * The table's type for each input, unless the action itself shows that the name misleads.
 * @param isOwn This generator wrote `old`. Another's conventions may hold what a person knew, and are kept.
 */
export function chooseTypes(action: ActionFile, old: RulesFile | undefined, isOwn: boolean): ChosenTypes {
  const conventions = new Map<string, string>();
  const overrides = new Map([...(old?.overrides.values() ?? [])].map(({ name, type }) => [name, type]));
  const notes = new Map<string, string>();
  let typed = 0;
  for (const [key, input] of action.inputs) {
    const { name } = input;
    const { type: fitting, dropped, reason } = resolveType(name, { action });
    const written = old?.conventions.get(key)?.type;
    const earlier = written && !rejectsDefault(name, written, { action }) ? written : undefined;
    const convention = fitting ?? earlier;
    if (convention) conventions.set(name, convention);

    let override = old?.overrides.get(key)?.type;
    if (override === undefined) {
      if (written === null || (earlier && fitting && earlier !== fitting && !isOwn)) {
        overrides.set(name, (override = earlier ?? null));
        notes.set(name, 'was under conventions');
      } else if (dropped && !convention) {
        overrides.set(name, (override = null));
        notes.set(name, reason);
      }
    }
    if (override === undefined ? convention : override) typed++;
  }
  return { conventions, overrides, notes, typed };
}
