import { UsageError } from '../../../core/errors.js';
import { nearest, truncate } from '../../../core/text.js';
import { CHOICE_TYPES } from './choices.js';
import { CODEQL_TYPES } from './codeql.js';
import { DOCKER_TYPES } from './docker.js';
import { FILE_TYPES } from './files.js';
import { NETWORK_TYPES } from './network.js';
import { NUMBER_TYPES, numericRange } from './numbers.js';
import { SECURITY_TYPES } from './security.js';
import { TOKEN_TYPES } from './tokens.js';
import type { ValueType } from './value-type.js';
import { VERSION_TYPES } from './versions.js';

const TYPES = {
  ...CHOICE_TYPES,
  ...VERSION_TYPES,
  ...TOKEN_TYPES,
  ...NUMBER_TYPES,
  ...FILE_TYPES,
  ...NETWORK_TYPES,
  ...DOCKER_TYPES,
  ...CODEQL_TYPES,
  ...SECURITY_TYPES,
};

export type TypeName = keyof typeof TYPES | `numeric_range_${number}_${number}`;

/** Other spellings that rules files use. */
const ALIASES: Record<string, TypeName> = {
  semantic: 'semantic_version',
  semver: 'semantic_version',
  calver: 'calver_version',
  flexible: 'flexible_version',
  docker_password: 'password',
  retries: 'numeric_range_1_10',
  threads: 'numeric_range_1_128',
  port: 'numeric_range_1_65535',
  file_pattern: 'path_list',
  registry_url: 'url',
  repository_url: 'url',
  registry: 'docker_registry',
  namespace: 'namespace_with_lookahead',
  suffix: 'prefix',
  binary_enum: 'mode_enum',
  format_enum: 'report_format',
  injection_patterns: 'security_patterns',
};

export const TYPE_NAMES: readonly string[] = Object.keys(TYPES);

/** The type of that name, in any case and with `-` or `_`. */
export function findType(name: string): ValueType | undefined {
  const written = name.trim().toLowerCase().replaceAll('-', '_');
  const key = (Object.hasOwn(ALIASES, written) && ALIASES[written]) || written;
  if (Object.hasOwn(TYPES, key)) return TYPES[key as keyof typeof TYPES];
  const [min = NaN, max = NaN] =
    /^numeric_range_(\d{1,15})_(\d{1,15})$/.exec(key)?.slice(1).map(Number) ?? [];
  return min <= max ? numericRange(min, max) : undefined;
}

export function describeUnknownType(name: string): string {
  const hint = /^numeric.range/i.test(name)
    ? 'Write a range as numeric_range_MIN_MAX, with the smaller number first.'
    : `Did you mean "${nearest(name, TYPE_NAMES)}"?`;
  return `unknown type "${truncate(name, 80)}". ${hint}`;
}

/** As `findType`, but an unknown name is a `UsageError`. */
export function typeNamed(name: string): ValueType {
  const type = findType(name);
  if (!type) throw new UsageError(describeUnknownType(name));
  return type;
}
