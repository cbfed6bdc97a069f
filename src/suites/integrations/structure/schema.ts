import { isRecord } from '../../../core/collections.js';
import { typeName } from '../config.js';

export interface SchemaFault {
  rule: 'schema-invalid' | 'schema-required-undeclared';
  keys: PropertyKey[];
  message: string;
}

const TYPES = new Set<unknown>(['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']);
const BRANCHES = ['allOf', 'anyOf', 'oneOf'];
const KEYWORD_TYPES = { properties: 'an object', required: 'an array', enum: 'an array' };
/** What lies deeper is not looked at. */
export const MAX_SCHEMA_DEPTH = 100;

/** Whether a schema can declare properties somewhere other than in its own `properties`. */
export function isComposed(schema: Record<string, unknown>): boolean {
  return [...BRANCHES, '$ref', 'if', 'dependencies', 'dependentRequired', 'patternProperties'].some(
    (key) => key in schema,
  );
}

/** The mistakes in a JSON Schema that make the SDK's validator crash, or refuse what its author meant to allow. */
export function schemaFaults(root: Record<string, unknown>): SchemaFault[] {
  const faults: SchemaFault[] = [];
  function visit(schema: unknown, keys: PropertyKey[], isBranch: boolean): void {
    if (typeof schema === 'boolean' || keys.length > MAX_SCHEMA_DEPTH) return;
    const invalid = (message: string, ...rest: PropertyKey[]): void =>
      void faults.push({ rule: 'schema-invalid', keys: [...keys, ...rest], message });
    if (!isRecord(schema))
      return invalid(`\`${String(keys.at(-1))}\` must be a schema, not ${typeName(schema)}`);

    const { type = [], properties, required, items } = schema;
    for (const name of [type].flat().filter((entry) => !TYPES.has(entry)))
      invalid(
        `${typeof name === 'string' ? `\`${name}\`` : typeName(name)} is not the name of a JSON Schema type`,
        'type',
      );
    for (const [keyword, wanted] of Object.entries(KEYWORD_TYPES)) {
      if (keyword in schema && typeName(schema[keyword]) !== wanted)
        invalid(`\`${keyword}\` must be ${wanted}, not ${typeName(schema[keyword])}`, keyword);
    }
    if (isRecord(properties)) {
      // A branch may require what its parent declares.
      const names = Array.isArray(required) && !isBranch && !isComposed(schema) ? required : [];
      names.forEach((name: unknown, index) => {
        if (typeof name !== 'string') return invalid('`required` must hold only names', 'required', index);
        if (Object.hasOwn(properties, name)) return;
        const message = `\`${name}\` is required but is not among the properties`;
        faults.push({ rule: 'schema-required-undeclared', keys: [...keys, 'required', index], message });
      });
      for (const [name, child] of Object.entries(properties))
        visit(child, [...keys, 'properties', name], false);
    }
    if (isRecord(items)) visit(items, [...keys, 'items'], false);
    for (const keyword of BRANCHES) {
      const branches = schema[keyword];
      if (Array.isArray(branches))
        branches.forEach((child, index) => visit(child, [...keys, keyword, index], true));
    }
  }
  visit(root, [], false);
  return faults;
}
