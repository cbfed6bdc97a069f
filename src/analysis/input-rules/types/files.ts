import { everyLine, listOf, matches, MAX_ITEM_LENGTH, type Predicate, type ValueType } from './value-type.js';

// `%` is not among these, so an encoded `..` or `/` cannot pass either.
const hasPathCharacters = lettersAnd(/[\w./@+~!#=:-]+/g);
const hasGlobCharacters = lettersAnd(/[\w./@+~!#=:*?[\]{}-]+/g);
const hasBranchCharacters = matches(/^[\w/.-]+$/);
const ROOTED = /^(?:[/\\~]|[a-z]:)/i;

/** Allows the letters and digits of any script. Their tables are slow to build, so only on demand. */
function lettersAnd(ascii: RegExp): Predicate {
  return (value) => {
    if (value === '' || value.length > MAX_ITEM_LENGTH) return false;
    const rest = value.replace(ascii, '');
    return rest === '' || new RegExp(String.raw`^[\p{L}\p{M}\p{N}]+$`, 'u').test(rest);
  };
}

export function isRelativePath(value: string): boolean {
  return hasPathCharacters(value) && staysInside(value);
}

function isGlob(value: string): boolean {
  // Go writes "every package" as `./...`.
  return hasGlobCharacters(value) && staysInside(value.replace(/^!|(?<=\/)\.{3}$/g, ''));
}

/** Whether a path, once percent-decoded, is relative and never climbs. */
export function staysInside(path: string): boolean {
  const decoded = percentDecoded(path);
  return !ROOTED.test(decoded) && !decoded.includes('..');
}

/** Unlike `decodeURIComponent`, this takes malformed text, and sees through repeated encoding. */
export function percentDecoded(text: string): string {
  return text.replace(/%(?:25){0,4}([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

function fileEndingIn(...extensions: [string, ...string[]]): ValueType {
  return {
    expected: `a relative path without \`..\` that ends in ${extensions.join(', ')}`,
    accepts: (value) =>
      isRelativePath(value) && extensions.some((extension) => value.toLowerCase().endsWith(extension)),
    examples: [`config/settings${extensions[0]}`, 'config/settings.exe'],
  };
}

export const FILE_TYPES = {
  file_path: {
    expected: 'a relative path without `..`, spaces or shell characters, such as `src/app.yml`',
    // Where the name says `path`, actions take globs, and several paths, one a line.
    accepts: (value, input) =>
      isRelativePath(value) || (input.endsWith('-path') && everyLine(isGlob)(value) && !/^ | $/.test(value)),
    examples: ['src/app', '../outside'],
  },
  any_path: {
    expected: 'a path without `..` or shell characters',
    accepts: (value) => hasPathCharacters(value.replace(/[\\ ]/g, '/')) && !value.includes('..'),
    examples: ['/tmp/app', '../outside'],
  },
  yaml_file: fileEndingIn('.yml', '.yaml'),
  json_file: fileEndingIn('.json'),
  config_file: fileEndingIn('.yml', '.yaml', '.json', '.toml', '.ini', '.conf', '.config', '.cfg', '.xml'),
  path_list: listOf({
    expected: 'a relative path or glob without `..`',
    accepts: isGlob,
    examples: ['src/**/*.js', '../outside'],
  }),
  file_extensions: listOf({
    expected: 'an extension such as `.js`',
    accepts: matches(/^(?:\.[A-Za-z\d]+)+$/),
    examples: ['.js', 'js'],
  }),
  branch_name: {
    expected: 'a branch name of letters, digits and inner `/._-`, such as `release/1.2`',
    accepts: (value) => hasBranchCharacters(value) && !/^[./-]|\.\.|\/\/|[./]$/.test(value),
    examples: ['main', 'a..b'],
  },
} satisfies Record<string, ValueType>;
