import { matches, type Predicate, type ValueType } from './value-type.js';

const isVariable = matches(/^\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*\})$/);

/** Every credential may also be given as `$VARIABLE`. */
function credential(expected: string, accepts: Predicate, good: string, bad = 'not a token'): ValueType {
  return {
    expected,
    accepts: (value) => isVariable(value) || accepts(value),
    examples: [good, bad],
    secret: true,
  };
}

const opaque = credential('a token without white space', (value) => !/\s/.test(value), 'example-value');

export const TOKEN_TYPES = {
  github_token: credential(
    'a whole GitHub token (`ghp_…`, `ghs_…`, `github_pat_…` and the like)',
    matches(/^(?:gh[poure]_[A-Za-z\d]{36}|ghs_[\w.-]{36,1024}|github_pat_\w{50,255})$/),
    `ghp_${'0'.repeat(36)}`,
  ),
  npm_token: credential(
    'an npm token (`npm_` and 36 or more characters, or a UUID)',
    matches(/^(?:npm_[A-Za-z\d]{36,}|[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12})$/),
    `npm_${'0'.repeat(36)}`,
  ),
  docker_token: opaque,
  opaque,
  password: credential(
    'a password of 8 or more characters with no space at either end',
    (value) => value.length >= 8 && value === value.trim(),
    'example-value',
    'short',
  ),
} satisfies Record<string, ValueType>;
