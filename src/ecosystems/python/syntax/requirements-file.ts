import { ParseError } from '../../../syntax/positions.js';
import { parseRequirement, type Requirement } from './pep508.js';

type Content =
  | { kind: 'requirement'; requirement: Requirement; hashes: string[] }
  /** A bare URL or path, editable or not. */
  | { kind: 'location'; address: string; name?: string }
  /** `option` is the long form, such as `--index-url`. */
  | { kind: 'option'; option: string; value: string }
  | { kind: 'unparsed'; reason: string };

/** `line` is where the entry starts; `text` has continuations joined and the comment removed. */
export type RequirementLine = Content & { line: number; text: string };

const SHORT_OPTIONS: Record<string, string> = {
  '-r': '--requirement',
  '-c': '--constraint',
  '-e': '--editable',
  '-i': '--index-url',
  '-f': '--find-links',
  '-C': '--config-settings',
};
const VALUE_OPTIONS = new Set([
  ...Object.values(SHORT_OPTIONS),
  ...[
    '--extra-index-url',
    '--trusted-host',
    '--no-binary',
    '--only-binary',
    '--use-feature',
    '--all-releases',
  ],
  ...['--only-final', '--hash', '--global-option', '--install-option'],
]);
const FLAGS = new Set(['--no-index', '--prefer-binary', '--require-hashes', '--no-require-hashes', '--pre']);
const LOCATION =
  /^(?:[a-z][a-z\d+.-]*:[/\\]|file:|git\+|[./\\~]|\$\{|[\w.-]+[/\\])|^[^\s=<>@]+\.(?:whl|zip|tar\.\w+|tgz)(?:$|[\s[;])/i;

// pip splits with Python's splitlines, so a form feed ends a comment too. Only newlines are counted.
// eslint-disable-next-line no-control-regex
const OTHER_LINE_ENDS = /[\v\f\x1c-\x1e\x85\u2028\u2029]/;

/** A pip requirements file, entry by entry. Never throws: what it cannot read is `unparsed`. */
export function parseRequirementsFile(text: string): RequirementLine[] {
  return logicalLines(text).flatMap((entry): RequirementLine[] => {
    try {
      return parseLine(entry.text).map((content) => ({ ...content, ...entry }));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return [{ kind: 'unparsed', reason: error.message, ...entry }];
    }
  });
}

function logicalLines(text: string): { line: number; text: string }[] {
  const entries: { line: number; text: string }[] = [];
  let pending: { line: number; parts: string[] } | undefined;
  const rows = `${text}\n`
    .split(/\r\n?|\n/)
    .flatMap((row, index) => row.split(OTHER_LINE_ENDS).map((part) => ({ part, line: index + 1 })));
  for (const { part, line } of rows) {
    const isComment = part.trimStart().startsWith('#');
    const continues = !isComment && part.endsWith('\\');
    pending ??= { line, parts: [] };
    if (!isComment) pending.parts.push(continues ? part.slice(0, -1) : part);
    if (continues) continue;
    const content = pending.parts
      .join('')
      .replace(/(?:^|\s)#.*/s, '')
      .trim();
    if (content) entries.push({ line: pending.line, text: content });
    pending = undefined;
  }
  return entries;
}

function parseLine(text: string): Content[] {
  if (/^(?:<{7}|={7}|>{7})/.test(text)) throw new ParseError('it is a merge-conflict marker');
  const optionsStart = text.search(/(?<=^|\s)-(?:-|[a-z])/i);
  const head = (optionsStart < 0 ? text : text.slice(0, optionsStart)).trim();
  const options = optionsStart < 0 ? [] : parseOptions(text.slice(optionsStart));
  if (head === '') {
    return options.map(([option, value]) =>
      option === '--editable' ? locationOf(value) : { kind: 'option', option, value },
    );
  }
  if (LOCATION.test(head)) return [locationOf(head)];
  const hashes = options.filter(([option]) => option === '--hash').map(([, value]) => value.toLowerCase());
  return [{ kind: 'requirement', requirement: parseRequirement(head), hashes }];
}

function parseOptions(text: string): [option: string, value: string][] {
  const words = (text.match(/(?:[^\s"']+|"[^"]*"|'[^']*')+/g) ?? []).map((word) => word.replace(/["']/g, ''));
  const options: [string, string][] = [];
  for (let index = 0; index < words.length; index++) {
    const [, written = '', attached] = /^(--[^=]*|-.)=?(.*)$/s.exec(words[index] ?? '') ?? [];
    const last = options.at(-1);
    if (!written && last?.[0] === '--editable') {
      last[1] += ` ${words[index]}`;
      continue;
    }
    const option = SHORT_OPTIONS[written] ?? written;
    if (!VALUE_OPTIONS.has(option) && !FLAGS.has(option))
      throw new ParseError('it holds an option that pip does not know');
    const value = FLAGS.has(option) ? '' : attached || words[++index];
    if (value === undefined) throw new ParseError(`${option} needs a value`);
    options.push([option, value]);
  }
  return options;
}

function locationOf(text: string): Content {
  const [, given, rest = text] = /^([\w.-]+)(?:\[[^\]]*\])?\s*@\s*(?![\w.-]+:[^/])(.+)$/s.exec(text) ?? [];
  const address = (rest.split(/\s;|;\s/)[0] ?? rest).trim();
  return { kind: 'location', address, name: given ?? /[#&]egg=([\w.-]+)/.exec(address)?.[1] };
}
