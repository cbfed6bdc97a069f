import { isRecord } from '../../core/collections.js';
import { type Mapping, readMapping, scalarText } from './mapping.js';
import type { ActionFile, DeclaredInput } from './model.js';
import { normalizeName } from './names.js';

/** The inputs that an action.yml declares. Throws `BrokenFile`. */
export function parseActionFile(bytes: Uint8Array, path: string): ActionFile {
  return readMapping(bytes, path, (file) => {
    if (!['name', 'inputs', 'runs'].some((key) => key in file.root) || 'jobs' in file.root) {
      file.fault([], 'this is not the metadata of an action, which has `name`, `inputs` and `runs`.');
    }
    const inputs = file.entries('inputs').map(([name, settings]) => readInput(file, name, settings ?? {}));
    // Where an action declares two spellings of a name, the first speaks for both.
    const byName = new Map<string, DeclaredInput>();
    for (const input of inputs) {
      if (!byName.has(normalizeName(input.name))) byName.set(normalizeName(input.name), input);
    }
    return { path, description: scalarText(file.root.description) ?? '', inputs: byName };
  });
}

function readInput(file: Mapping, name: string, settings: unknown): DeclaredInput {
  const at = ['inputs', name];
  const line = file.lineOf(at);
  if (!isRecord(settings)) {
    file.fault(at, `input "${name}" must be a mapping with \`description\`, \`required\` or \`default\`.`);
    return { name, required: false, line };
  }
  const required = scalarText(settings.required ?? false)?.trim() ?? '';
  if (!/^(?:true|false|yes|no)$/i.test(required)) {
    file.fault([...at, 'required'], `\`required\` of input "${name}" must be true or false.`);
  }
  if (scalarText(settings.default ?? '') === undefined) {
    file.fault([...at, 'default'], `the default of input "${name}" must be text. Put it in quotes.`);
  }
  return {
    name,
    required: /^(?:true|yes)$/i.test(required),
    default: scalarText(settings.default),
    description: scalarText(settings.description),
    line,
  };
}
