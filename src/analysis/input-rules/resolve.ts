import { unmetExpectation } from './check-value.js';
import type { InputSpec, TypeRule } from './model.js';
import { describePattern, normalizeName, patternsFor } from './names.js';
import { typeNamed } from './types/index.js';

/** The type that an input gets, and why. */
export interface Resolution {
  /** Null: the input is not checked. */
  type: string | null;
  source: 'override' | 'convention' | 'default' | 'name' | 'none';
  reason: string;
  /** The type that the name suggests, where the action itself speaks against it. */
  dropped?: { type: string; doubt: string };
}

// A runner makes an absolute path of each of these before the action sees it.
const ABSOLUTE_DEFAULT =
  /^(?:[/~]|\$\{\{\s*(?:github\.(?:workspace|action_path|event_path)|runner\.(?:temp|tool_cache|workspace))\s*\}\})/i;

/** Whether a type would reject what the action itself passes when the caller passes nothing. */
export function rejectsDefault(name: string, type: string | null, { action }: InputSpec): boolean {
  const fallback = action?.inputs.get(normalizeName(name))?.default ?? '';
  return type !== null && unmetExpectation(name, fallback, typeNamed(type)) !== undefined;
}

/** In order: `overrides`, `conventions`, a default of true or false, the name. */
export function resolveType(name: string, spec: InputSpec = {}): Resolution {
  const { action, rules } = spec;
  const key = normalizeName(name);
  const fromRule = (source: 'override' | 'convention', { type, line }: TypeRule): Resolution => ({
    type,
    source,
    reason: `it is listed under \`${source}s\` at ${rules?.path}:${line}`,
  });

  const override = rules?.overrides.get(key);
  if (override) return fromRule('override', override);

  const fallback = action?.inputs.get(key)?.default ?? '';
  const isSwitch = /^(?:true|false)$/i.test(fallback);
  const convention = rules?.conventions.get(key);
  // Conventions are generated guesses. One that rejects a true or false default guessed wrong.
  if (convention && !(isSwitch && rejectsDefault(name, convention.type, spec))) {
    return fromRule('convention', convention);
  }
  if (isSwitch && !doubtAbout(name, 'boolean', spec))
    return { type: 'boolean', source: 'default', reason: `its default is \`${fallback}\`` };

  const [pattern] = patternsFor(name);
  if (pattern?.type === 'file_path' && ABSOLUTE_DEFAULT.test(fallback)) {
    return { type: 'any_path', source: 'default', reason: 'it names a path, and its default is absolute' };
  }
  if (!pattern) return { type: null, source: 'none', reason: 'no convention matches its name' };
  const { type } = pattern;
  const doubt = doubtAbout(name, type, spec);
  return doubt
    ? {
        type: null,
        source: 'none',
        reason: `its name suggests ${type}, but ${doubt}`,
        dropped: { type, doubt },
      }
    : { type, source: 'name', reason: `its name matches ${describePattern(pattern)}` };
}

const SAYS_LIST = /\b(?:comma|space|newline|line)[- ](?:separated|delimited)\b|\blist of\b/i;
const NAMES_A_THIRD_VALUE =
  /[`'"](?:true|false)[`'"][^.]{0,60}\bor [`'"](?!true|false)\w+[`'"]|\btrue, false,? or (?!empty|blank|unset)\w/i;

// A description never gives a type. It can only withhold one that would reject what the author asks for.
function doubtAbout(name: string, type: string, spec: InputSpec): string | undefined {
  if (rejectsDefault(name, type, spec)) return 'its default is not one';
  const description = spec.action?.inputs.get(normalizeName(name))?.description ?? '';
  if (type === 'boolean' && NAMES_A_THIRD_VALUE.test(description))
    return 'its description names other values';
  const takesLines = typeNamed(type).multiline || type.endsWith('_version');
  return !takesLines && SAYS_LIST.test(description) ? 'it is described as a list' : undefined;
}

/** The names that action.yml or rules.yml require, each once. */
export function requiredInputs({ action, rules }: InputSpec): string[] {
  const declared = [...(action?.inputs.values() ?? [])].filter((input) => input.required);
  const names = [...(rules?.required ?? []), ...declared.map((input) => input.name)];
  return [...new Map(names.map((name) => [normalizeName(name), name])).values()];
}
