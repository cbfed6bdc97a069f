import type { Action, ActionMetadata } from '../../../syntax/workflow/index.js';

/** Undefined when the file is too broken to say what the action takes. */
export function metadataOf(
  action: Action,
  versionTags: ActionMetadata['versionTags'] = [],
): ActionMetadata | undefined {
  if (!action.root) return undefined;
  const inputs = action.inputs.values();
  return {
    using: action.runs.using?.string.toLowerCase(),
    requiredInputs: inputs.filter((input) => input.required && !input.default).map(({ id }) => id.string),
    possibleInputs: action.inputs.keys(),
    deprecatedInputs: Object.fromEntries(
      inputs.flatMap(({ id, deprecationMessage: message }) => (message ? [[id.string, message.string]] : [])),
    ),
    outputs: Object.fromEntries(
      action.outputs.values().map(({ id, description }) => [id.string, description?.string ?? '']),
    ),
    versionTags,
  };
}
