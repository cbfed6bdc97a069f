import { isRecord } from '../../../core/collections.js';

/** What an action's `input_schema` says of its keys. */
export interface Declared {
  /** Its own top-level properties. */
  properties: Set<string>;
  required: Set<string>;
  /** Keys that a branch (`anyOf`, `then`, …) declares or requires, and so may be there under some condition. */
  conditional: Set<string>;
  /** It admits keys that it does not name. */
  isOpen: boolean;
}

const BRANCHES = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else'];
const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas'];

export function declaredBy(action: unknown): Declared {
  const root = isRecord(action) && isRecord(action.input_schema) ? action.input_schema : {};
  const conditional = new Set<string>();
  const schemas = [root];
  for (const schema of schemas) {
    const dependents = DEPENDENCIES.flatMap((key) => Object.values(isRecord(schema[key]) ? schema[key] : {}));
    for (const part of [...BRANCHES.map((key) => schema[key]), ...dependents].flat()) {
      if (typeof part === 'string') conditional.add(part);
      if (!isRecord(part)) continue;
      schemas.push(part);
      for (const key of [...propertiesOf(part), ...requiredOf(part)]) conditional.add(key);
    }
  }
  return {
    properties: new Set(propertiesOf(root)),
    required: new Set(requiredOf(root)),
    conditional,
    isOpen: schemas.some((schema) =>
      Boolean(schema.$ref ?? schema.patternProperties ?? schema.additionalProperties),
    ),
  };
}

function propertiesOf({ properties }: Record<string, unknown>): string[] {
  return isRecord(properties) ? Object.keys(properties) : [];
}

function requiredOf({ required }: Record<string, unknown>): string[] {
  return Array.isArray(required) ? required.filter((name) => typeof name === 'string') : [];
}
