import type { FileTree } from '../../core/context.js';
import { isBlank, missingMessage, rejectionOf } from './check-value.js';
import { CUSTOM_VALIDATOR_FILES } from './model.js';
import { normalizeName } from './names.js';
import { firstFile, readRuledSpec } from './read-spec.js';
import { requiredInputs, resolveType } from './resolve.js';
import { typeNamed } from './types/index.js';

export { BrokenFile } from './model.js';

/** Why the action would reject this `with:` value, as a sentence that shows no secret. Else undefined. */
export type LiteralCheck = (input: string, value: string) => string | undefined;

/**
 * Answers "would this local action's rules.yml reject this literal value at run time?".
 *
 *     const check = await literalCheckFor(context.tree, '.github/actions/build');
 *     const message = check?.('max-retries', '50');
 *
 * Undefined when the folder has no rules file, or has a custom validator: that replaces the rules, and is
 * never run from here. A value that holds `${{` is not a literal, and passes. Throws `BrokenFile` (`path`,
 * and `faults` with lines) if rules.yml or action.yml cannot be used.
 */
export async function literalCheckFor(tree: FileTree, folder: string): Promise<LiteralCheck | undefined> {
  const spec = await readRuledSpec(tree, folder);
  if (!spec || (await firstFile(tree, folder, CUSTOM_VALIDATOR_FILES))) return undefined;
  const required = new Set(requiredInputs(spec).map(normalizeName));
  return (input, value) => {
    if (isBlank(value) && required.has(normalizeName(input))) return missingMessage(input);
    const { type } = resolveType(input, spec);
    return type === null || value.includes('${{') ? undefined : rejectionOf(input, value, typeNamed(type));
  };
}
