import { isSafeRegex } from './regex.js';
import type { ValueType } from './value-type.js';

// These run unanchored over values of any length, so each repeat is bounded or cannot be entered twice.

export const SHELL_INJECTION = /[;|`]|&&|\$[({]|\.\.[/\\]/;

const OTHER_INJECTION = [
  /['"]\s{0,20}(?:or|and)\s{1,20}['"]?\w{1,40}['"]?\s{0,20}=/i,
  /\b(?:drop\s+table|union\s+(?:all\s+)?select)\b/i,
  /--\s*$/,
  /<\/?(?:script|iframe)\b|javascript:|data:text\/html|\bon(?:click|load|error|mouseover|focus)\s*=/i,
];

const UNSAFE_COMMAND = [
  /[;&|`$<>\\!(){}[\]\r\n\0]/,
  /\brm\s+(?:-[\w-]{1,20}\s+){0,5}(?:-[a-z]{0,5}r[a-z]{0,5}|--recursive)\b/i,
  /\b(?:mkfs|shutdown|reboot)\b|\bchmod\s+(?:-\w{1,5}\s+)?0?777\b|\bdd\s+if=\/dev\//i,
];

const LOADER_VARIABLES = [
  'LD_(?:PRELOAD|LIBRARY_PATH|AUDIT)',
  'DYLD_\\w{1,40}',
  'BASH_ENV',
  'ENV',
  'CDPATH',
  'PROMPT_COMMAND',
  'PYTHON(?:PATH|STARTUP)',
  'RUBY(?:LIB|OPT)',
  'NODE_(?:PATH|OPTIONS)',
  'PERL5(?:LIB|OPT)',
];

const UNSAFE_ENVIRONMENT = [
  new RegExp(`(?:^|[\\s;])(?:${LOADER_VARIABLES.join('|')})(?:\\s*=|$)`),
  /\$[({]|[`\r\n\0]/,
];

/** Text that is a credential by its shape alone. */
export const CREDENTIAL_SHAPES = [
  /gh[pousre]_[\w.-]{36}|github_pat_\w{48}|npm_[A-Za-z\d]{36}|dckr_pat_[\w-]{20}|glpat-[\w-]{20}/,
  /\b(?:AKIA|ASIA)[A-Z\d]{16}\b|\bxox[abprs]-[\w-]{10}|\beyJ[\w-]{10,400}\.eyJ/,
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY/,
];

const CREDENTIAL_ASSIGNMENT =
  /(?:(?:api|secret|access|private)[_-]?key|passw(?:or)?d|pwd|secret|token)["']?\s{0,20}[:=]\s{0,20}["']?[^\s"']{6}/i;

function freeOf(expected: string, patterns: RegExp[], good: string, bad: string): ValueType {
  return {
    expected,
    accepts: (value) => !patterns.some((pattern) => pattern.test(value)),
    examples: [good, bad],
  };
}

export const SECURITY_TYPES = {
  security_patterns: {
    ...freeOf(
      'free of `;`, `&&`, `|`, backticks, `$(`, `${` and `../`',
      [SHELL_INJECTION],
      'plain text',
      'a; id',
    ),
    multiline: true,
  },
  no_injection: {
    ...freeOf(
      'free of shell, SQL and script injection',
      [SHELL_INJECTION, ...OTHER_INJECTION],
      'plain text',
      "' OR '1'='1",
    ),
    multiline: true,
  },
  safe_command: freeOf(
    'one command, without shell characters and not destructive',
    UNSAFE_COMMAND,
    'npm test',
    'npm test && id',
  ),
  safe_env: freeOf(
    'one line with no substitution and no variable that loads code, such as `LD_PRELOAD`',
    UNSAFE_ENVIRONMENT,
    'MODE=release',
    'LD_PRELOAD=hook.so',
  ),
  no_secrets: {
    ...freeOf(
      'free of tokens, passwords and private keys',
      [...CREDENTIAL_SHAPES, CREDENTIAL_ASSIGNMENT],
      'plain text',
      'password=example-value',
    ),
    secret: true,
    multiline: true,
  },
  regex_pattern: {
    expected:
      'a well-formed regular expression without nested repeats like `(a+)+` or overlaps like `(a|ab)+`',
    accepts: isSafeRegex,
    examples: ['^v\\d+$', '(a+)+'],
  },
} satisfies Record<string, ValueType>;
