import type { Finding } from '../../core/model.js';
import { nearest } from '../../core/text.js';
import { isBlank, missingMessage, quoted, rejectionOf } from '../../analysis/input-rules/check-value.js';
import type { InputSpec } from '../../analysis/input-rules/model.js';
import { normalizeName } from '../../analysis/input-rules/names.js';
import { resolveType } from '../../analysis/input-rules/resolve.js';
import { typeNamed } from '../../analysis/input-rules/types/index.js';
import type { RuleId } from './rules.js';
import { secretsAmong } from './secrets.js';
import type { Value } from './values.js';

export type InputFinding = Finding & { rule: RuleId };

function declarationOf(name: string, { action }: InputSpec): Pick<Finding, 'path' | 'line'> {
  const line = action?.inputs.get(normalizeName(name))?.line;
  return line === undefined ? {} : { path: action?.path, line };
}

export function missingInputs(
  required: readonly string[],
  values: readonly Value[],
  spec: InputSpec,
): InputFinding[] {
  const filled = new Set(values.filter(({ text }) => !isBlank(text)).map(({ name }) => normalizeName(name)));
  return required
    .filter((name) => !filled.has(normalizeName(name)))
    .map((name) => ({
      rule: 'input-missing',
      severity: 'error',
      message: missingMessage(name),
      ...declarationOf(name, spec),
    }));
}

export function invalidValues(values: readonly Value[], spec: InputSpec): InputFinding[] {
  const secrets = secretsAmong(values, spec);
  return values.flatMap(({ name, text, isDefault }): InputFinding[] => {
    const { type } = resolveType(name, spec);
    const message = type === null ? undefined : rejectionOf(name, text, typeNamed(type), secrets);
    if (message === undefined) return [];
    const finding = { severity: 'error', message, ...declarationOf(name, spec) } as const;
    if (!isDefault && text !== spec.action?.inputs.get(normalizeName(name))?.default) {
      return [{ rule: 'input-invalid', ...finding }];
    }
    const remedy =
      "That is the action's own default: change it, or give the input another type under `overrides` in rules.yml.";
    return [{ rule: 'input-default-invalid', ...finding, remedy }];
  });
}

export function droppedTypes(values: readonly Value[], spec: InputSpec): InputFinding[] {
  return values.flatMap(({ name, text }): InputFinding[] => {
    const { dropped, reason } = resolveType(name, spec);
    if (!dropped || isBlank(text)) return [];
    const remedy = 'To have it checked, give it a type under `overrides` in rules.yml.';
    const message = `Input ${quoted(name)} is not checked: ${reason}.`;
    return [{ rule: 'input-type-dropped', severity: 'note', message, remedy, ...declarationOf(name, spec) }];
  });
}

export function undeclaredInputs(values: readonly Value[], { action }: InputSpec): InputFinding[] {
  if (!action) return [];
  return values
    .filter(({ name }) => !action.inputs.has(normalizeName(name)))
    .map(({ name }) => {
      const meant = nearest(normalizeName(name), action.inputs.keys(), 2);
      return {
        rule: 'input-undeclared',
        severity: 'note',
        message: `The action declares no input ${quoted(name)}.`,
        remedy: meant && `Did you mean ${quoted(meant)}?`,
      };
    });
}

export function misspeltKeys({ action, rules }: InputSpec): InputFinding[] {
  const strayOverrides = [...(rules?.overrides ?? [])].flatMap(([key, { name, line }]) => {
    const meant = action && !action.inputs.has(key) && nearest(key, action.inputs.keys(), 2);
    return meant ? [{ key: name, meant, line }] : [];
  });
  return [...(rules?.misspelt ?? []), ...strayOverrides].map(({ key, meant, line }) => ({
    rule: 'input-rules-ignored',
    severity: 'warning',
    message: `The key ${quoted(key)} has no effect.`,
    remedy: `Did you mean ${quoted(meant)}?`,
    path: rules?.path,
    line,
  }));
}

export interface Judgement {
  /** The errors, and warnings and notes besides. */
  findings: InputFinding[];
  /** How many values had a type, or how many rules a custom validator lists. */
  rules: number;
  /** The inputs that have a value and no type, and so were not checked. */
  unchecked: string[];
}

export interface Facts {
  findings: Finding[];
  /** What to say if nothing is wrong. */
  summary: string;
}
