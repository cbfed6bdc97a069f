import { isDeepStrictEqual } from 'node:util';
import { Document, isMap, isScalar, type Node } from 'yaml';
import { UsageError } from '../../../core/errors.js';
import { compareText } from '../../../core/text.js';
import { VERSION } from '../../../core/version.js';
import { decodeText } from '../../../files/decode.js';
import {
  holdsInputRules,
  RULES_SCHEMA_VERSION,
  parseRulesFile,
} from '../../../analysis/input-rules/rules-file.js';
import { rejectsDefault } from '../../../analysis/input-rules/resolve.js';
import { parseYamlNodes } from '../../../syntax/yaml.js';
import type { ActionSources } from './actions.js';
import { chooseTypes } from './types.js';

const MIN_COVERAGE = 80;
const COMMAND = 'prevet inputs generate-rules';
const HEADER = ` Generated from action.yml by \`${COMMAND}\`.
 Edit \`overrides\` only: it is kept, and the rest is written again. A type of null skips an input.`;
/** Figures that an earlier generator derived. Nothing would keep them true. */
const RETIRED_KEYS = ['validation_coverage', 'auto_detected', 'quality_indicators'];
const MANDATORY_KEYS = ['action', 'required_inputs', 'optional_inputs', 'conventions'];

export interface GeneratedRules {
  text: string;
  /** The file on disk says the same, whatever its layout and comments. */
  isCurrent: boolean;
  /** An override is a person's choice and stays, even one that rejects the input's own default. */
  conflicts: string[];
  total: number;
  typed: number;
}

/** Throws a `UsageError` if the present rules file cannot be read: its overrides would be lost. */
export function generateRules(name: string, { action, rulesFile }: ActionSources): GeneratedRules {
  const old = rulesFile && parseRulesFile(rulesFile.bytes, rulesFile.path);
  if (
    old &&
    !('action' in old.written) &&
    Object.keys(old.written).length > 0 &&
    !holdsInputRules(rulesFile.bytes)
  ) {
    throw new UsageError(`${old.path} holds no input rules and may be another tool's. It is left as it is.`);
  }
  const inputs = [...action.inputs.values()].sort((a, b) => compareText(a.name, b.name));
  const isOwn = rulesFile !== undefined && decodeText(rulesFile.bytes).includes(COMMAND);
  const { conventions, overrides, notes, typed } = chooseTypes(action, old, isOwn);
  const coverage = inputs.length > 0 ? Math.round((100 * typed) / inputs.length) : 100;
  const generated = {
    schema_version: RULES_SCHEMA_VERSION,
    // A checkout's own folder may have any name, so the name that the file has is kept.
    action: typeof old?.written.action === 'string' ? old.written.action : name,
    description: action.description.trim(),
    generator_version: VERSION,
    required_inputs: inputs.filter((input) => input.required).map((input) => input.name),
    optional_inputs: inputs.filter((input) => !input.required).map((input) => input.name),
    conventions: sorted(conventions),
    overrides: sorted(overrides),
    statistics: {
      total_inputs: inputs.length,
      validated_inputs: typed,
      skipped_inputs: inputs.length - typed,
      coverage_percentage: coverage,
    },
    manual_review_required: coverage < MIN_COVERAGE,
  };
  const others = Object.entries(old?.written ?? {}).filter(
    ([key]) => !(key in generated) && !RETIRED_KEYS.includes(key),
  );
  const data = { ...generated, ...Object.fromEntries(others) };
  return {
    text: render(data, notes, rulesFile?.bytes),
    isCurrent: isDeepStrictEqual({ ...old?.written, generator_version: VERSION }, data),
    conflicts: [...(old?.overrides.values() ?? [])]
      .filter((rule) => rejectsDefault(rule.name, rule.type, { action }))
      .map((rule) => `the override of "${rule.name}" rejects that input's own default.`),
    total: inputs.length,
    typed,
  };
}

/** What `--validate` asks for and the file lacks. Throws `BrokenFile`. */
export function missingKeys({ path, bytes }: { path: string; bytes: Uint8Array }): string[] {
  const { written } = parseRulesFile(bytes, path);
  return MANDATORY_KEYS.filter((key) => !(key in written));
}

function sorted<Type>(types: Map<string, Type>): Record<string, Type> {
  return Object.fromEntries([...types].sort(([a], [b]) => compareText(a, b)));
}

function render(data: object, notes: Map<string, string>, oldBytes: Uint8Array | undefined): string {
  const document = new Document(data, { compat: 'yaml-1.1' });
  document.commentBefore = HEADER;
  const comments = overrideComments(oldBytes);
  for (const [name, note] of notes) comments.set(name, { comment: ` ${note}` });
  const overrides = document.get('overrides');
  for (const { key, value } of isMap(overrides) ? overrides.items : []) {
    if (!isScalar(key) || !isScalar(value)) continue;
    const written = comments.get(String(key.value));
    [key.commentBefore, value.comment] = [written?.commentBefore, written?.comment];
  }
  return document.toString({ singleQuote: true, lineWidth: 0 });
}

/** People say in a comment why they override. */
function overrideComments(
  bytes: Uint8Array | undefined,
): Map<string, Pick<Node, 'comment' | 'commentBefore'>> {
  const overrides = bytes && parseYamlNodes(decodeText(bytes))[0]?.get('overrides');
  if (!isMap(overrides)) return new Map();
  return new Map(
    overrides.items.flatMap(({ key, value }, index) => {
      if (!isScalar(key)) return [];
      const commentBefore = index === 0 ? overrides.commentBefore : key.commentBefore;
      return [[String(key.value), { commentBefore, comment: isScalar(value) ? value.comment : undefined }]];
    }),
  );
}
