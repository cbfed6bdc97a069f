import { isRecord } from '../../core/collections.js';
import { nearest } from '../../core/text.js';
import { decodeText } from '../../files/decode.js';
import { type Mapping, readMapping, scalarText } from './mapping.js';
import { MAX_INPUTS, type RulesFile, type TypeRule } from './model.js';
import { normalizeName } from './names.js';
import { describeUnknownType, findType } from './types/index.js';

export const RULES_SCHEMA_VERSION = '1.0';

/** The keys that decide what is checked. */
export const RULE_KEYS = ['required_inputs', 'optional_inputs', 'conventions', 'overrides'];

/** Other tools also keep a rules.yml. This tells ours from theirs, even where ours is broken. */
export function holdsInputRules(bytes: Uint8Array): boolean {
  return new RegExp(`\\b(?:${RULE_KEYS.join('|')})\\b`).test(decodeText(bytes));
}

/** Reads a rules.yml. Keys that it does not know are kept and ignored. Throws `BrokenFile`. */
export function parseRulesFile(bytes: Uint8Array, path: string): RulesFile {
  return readMapping(bytes, path, (file) => {
    const version = scalarText(file.root.schema_version ?? RULES_SCHEMA_VERSION) ?? '';
    if (!/^1(?:\.|$)/.test(version.trim())) {
      file.fault(['schema_version'], `this prevet reads schema_version '${RULES_SCHEMA_VERSION}' only.`);
    }
    readNames(file, 'optional_inputs');
    const conventions = [
      ...inlineRules(file, 'required_inputs'),
      ...inlineRules(file, 'optional_inputs'),
      ...readRules(file, 'conventions', file.entries('conventions')),
    ];
    return {
      path,
      required: readNames(file, 'required_inputs'),
      conventions: new Map(conventions),
      overrides: readRules(file, 'overrides', file.entries('overrides')),
      written: file.root,
      misspelt: misspeltKeys(file),
    };
  });
}

function misspeltKeys(file: Mapping): RulesFile['misspelt'] {
  return Object.keys(file.root).flatMap((key) => {
    const meant = RULE_KEYS.includes(key) ? undefined : nearest(key, RULE_KEYS, 2);
    return meant ? [{ key, meant, line: file.lineOf([key]) }] : [];
  });
}

function readNames(file: Mapping, key: string): string[] {
  const list = file.root[key] ?? [];
  if (isRecord(list)) return file.entries(key).map(([name]) => name);
  if (!Array.isArray(list) || list.length > MAX_INPUTS) {
    file.fault([key], `"${key}" must be a list of up to ${MAX_INPUTS} input names.`);
    return [];
  }
  return list.flatMap((item, index) => {
    const name = scalarText(item);
    if (name === undefined) file.fault([key, index], `each item of "${key}" must be an input's name.`);
    return name ?? [];
  });
}

/** A list of names may be written as a mapping instead, with `validator: type` under a name. */
function inlineRules(file: Mapping, key: string): Map<string, TypeRule> {
  const entries = isRecord(file.root[key]) ? file.entries(key) : [];
  const typed = entries.flatMap(([name, settings]): [string, unknown][] =>
    isRecord(settings) && 'validator' in settings ? [[name, settings.validator]] : [],
  );
  return readRules(file, key, typed);
}

function readRules(file: Mapping, key: string, entries: [string, unknown][]): Map<string, TypeRule> {
  const rules = new Map<string, TypeRule>();
  for (const [name, type] of entries) {
    const at = [key, name];
    const twin = rules.get(normalizeName(name));
    if (type !== null && typeof type !== 'string') {
      file.fault(at, `"${name}" needs the name of a type, or null to skip it.`);
    } else if (type !== null && !findType(type)) {
      file.fault(at, `"${name}" has the ${describeUnknownType(type)}`);
    } else if (twin && twin.type !== type) {
      file.fault(
        at,
        `"${name}" is the same input as "${twin.name}" on line ${twin.line}, with another type.`,
      );
    } else {
      rules.set(normalizeName(name), { name, type, line: file.lineOf(at) });
    }
  }
  return rules;
}
