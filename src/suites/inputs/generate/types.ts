import type { ActionFile, DeclaredInput, RulesFile } from '../../../analysis/input-rules/model.js';
import { rejectsDefault, resolveType } from '../../../analysis/input-rules/resolve.js';
import { typeNamed } from '../../../analysis/input-rules/types/index.js';

const SAYS_LIST = /\b(?:comma|space|newline|line)[- ](?:separated|delimited)\b|\blist of\b/i;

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
    const { type: byTable, source } = resolveType(name, { action });
    const doubt = byTable !== null && source === 'name' ? doubtAbout(byTable, input, action) : undefined;
    const fitting = doubt ? null : byTable;
    const written = old?.conventions.get(key)?.type;
    const earlier = written && !rejectsDefault(name, written, { action }) ? written : undefined;
    const convention = fitting ?? earlier;
    if (convention) conventions.set(name, convention);

    let override = old?.overrides.get(key)?.type;
    if (override === undefined) {
      if (written === null || (earlier && fitting && earlier !== fitting && !isOwn)) {
        overrides.set(name, (override = earlier ?? null));
        notes.set(name, 'was under conventions');
      } else if (doubt && !convention) {
        overrides.set(name, (override = null));
        notes.set(name, `its name suggests ${byTable}, but ${doubt}`);
      }
    }
    if (override === undefined ? convention : override) typed++;
  }
  return { conventions, overrides, notes, typed };
}

// A description never gives a type. It can only withhold one that would reject what the author asks for.
function doubtAbout(
  type: string,
  { name, description = '' }: DeclaredInput,
  action: ActionFile,
): string | undefined {
  if (rejectsDefault(name, type, { action })) return 'its default is not one';
  return !typeNamed(type).multiline && SAYS_LIST.test(description) ? 'it is described as a list' : undefined;
}
