import type { Inputs } from '../../python-flow/folding.js';
import { isKnown, joined, type Value } from '../../python-flow/values.js';
import type { Effect } from './tables/effects.js';
import {
  INTERPRETER,
  NETWORK_TOOL,
  PACKAGE_MANAGER,
  PACKAGE_QUERY,
  PREFIX,
  PYTHON,
  SHELL,
} from './tables/programs.js';

/** One program and its arguments. */
export interface Command {
  /** In lower case, without its folder or `.exe`. Empty where it is not known. `python -m pip` is `pip`. */
  program: string;
  /** The program as it is written, then its arguments. */
  words: string[];
  /** The command whose output is piped into it, or put into its line. */
  fedBy?: Command;
}

const BETWEEN_WORDS = '\x1f';
const MAX_LINE = 20_000;
const MAX_NESTING = 3;
const SHELL_TOKEN = /\$\(|<\(|&&|\|\||[;|\n`()]|(?:"[^"]*"|'[^']*'|[^\s;|`()])+/g;

/** The commands that a call may run. */
export function commandsOf(effect: Effect, subject: Value, { args }: Inputs): Command[] {
  const [first = ''] = effect.subject;
  const items =
    effect.kind === 'spawn-arguments'
      ? args.slice(Number(first))
      : withProgram(subject.items, args[Number(first) - 1]);
  const lists = items
    ? joined(items.slice(0, 60), BETWEEN_WORDS).texts.map((line) => line.split(BETWEEN_WORDS))
    : [];
  const lines =
    effect.kind === 'spawn-arguments' ? [] : subject.texts.filter((text) => !items || text.length > 2);
  return [
    ...lists.flatMap((words) =>
      words.length === 1
        ? inLine(words[0] ?? '', 0)
        : inWords(first === 'pip' ? [first, ...words] : words, 0),
    ),
    ...lines.flatMap((line) => inLine(line, 0)),
  ];
}

/** `execv` takes the program apart from the list, whose first item is only what the program is called. */
function withProgram(items: Value['items'], program: Value | undefined): Value['items'] {
  return items && program ? [program, ...items.slice(1)] : items;
}

export function isNetworkCommand({ program, words }: Command): boolean {
  const [, verb, ...rest] = words;
  if (program === 'git') return verb === 'clone' && rest.some((word) => word.includes('://'));
  if (/^pip[\d.]*$/.test(program))
    return (
      verb === 'install' &&
      !rest.includes('--no-index') &&
      rest.some((word) => /^[a-z][\w-]*([<>=~[]|$)/i.test(word))
    );
  return NETWORK_TOOL.test(program);
}

/** Whether a command may run or install what it is given. */
export function isRunner({ program, words: [, verb = ''] }: Command): boolean {
  const asks = program === 'dpkg' ? /^-[SsLl]$/.test(verb) : program === 'rpm' && verb.startsWith('-q');
  return INTERPRETER.test(program) || (PACKAGE_MANAGER.test(program) && !asks && !PACKAGE_QUERY.test(verb));
}

/** The files and folders that a command changes. */
export function pathsWrittenBy({ program, words }: Command): string[] {
  const after = (flag: RegExp): string[] => words.filter((_, index) => flag.test(words[index - 1] ?? ''));
  const redirected = [...after(/^>+$/), ...words.flatMap((word) => /^>+([^>].*)/s.exec(word)?.[1] ?? [])];
  if (/^(cp|mv|ln|rm|tee|install)$/.test(program)) return [...redirected, ...words.slice(-1)];
  if (program === 'zip') return words.filter((word) => !word.startsWith('-')).slice(1, 2);
  if (program === 'unzip') return after(/^-d$/);
  if (program !== 'tar') return redirected;
  return [...redirected, ...after(/^-?[a-z]*c/.test(words[1] ?? '') ? /^-?[a-z]{0,5}f$/ : /^-C$/)];
}

function inLine(line: string, nesting: number): Command[] {
  const commands: Command[] = [];
  let words: string[] = [];
  let before = '';
  for (const token of [...(line.slice(0, MAX_LINE).match(SHELL_TOKEN) ?? []), ';']) {
    if (!/^(\$\(|<\(|&&|\|\||[;|\n`()])$/.test(token)) {
      words.push(token.replace(/^(["'])(.*)\1$/s, '$2'));
      continue;
    }
    const [last, found] = [commands.at(-1), inWords(words, nesting)];
    if (last && found[0] && before === '|') found[0].fedBy = last;
    else if (last && /[(`]/.test(before)) last.fedBy ??= found[0];
    commands.push(...found);
    [words, before] = [[], token];
  }
  return commands;
}

function inWords(all: string[], nesting: number): Command[] {
  const start = all.findIndex((word) => !PREFIX.test(word.toLowerCase()));
  if (start < 0) return [];
  const words = all.slice(start);
  const name = (words[0] ?? '')
    .replace(/^.*[/\\]/s, '')
    .toLowerCase()
    .replace(/\.(exe|cmd)$/, '');
  const program = isKnown(name) && !/^\d*$/.test(name) ? name : '';
  if (PYTHON.test(program) && words[1] === '-m' && words[2] === 'pip')
    return [{ program: 'pip', words: words.slice(2) }];
  const flag =
    SHELL.test(program) && nesting < MAX_NESTING
      ? words.findIndex((word) => /^(-l?c|\/c|-command)$/i.test(word))
      : -1;
  if (flag < 0) return [{ program, words }];
  const line = words.slice(flag + 1).join(' ');
  const inner = inLine(line, nesting + 1);
  return /^(\$\(|`)/.test(line) ? [{ program, words, fedBy: inner[0] }, ...inner] : inner;
}
