import { posix } from 'node:path';
import { resolvePath } from '../files.js';
import { enter, type Scope } from '../model.js';
import { addOpaque, addUpload, mayUpload, soundsLikeRelease } from '../uploads.js';
import { expand, inRelease, isKnown, secretIn, variableIn, WORKSPACE } from '../values.js';
import { afterOptions, launched, optionValue, programName } from './arguments.js';
import { commandsInProgram } from './programs.js';
import { noteSettings } from './settings.js';
import { type Command, parseShell } from './shell-flow.js';
import type { Task } from './task-files.js';
import { tasksOf } from './tasks.js';
import { findTool, isRehearsed } from './tools.js';

const ASSIGNMENT = /^(?:\$env:)?([A-Za-z_]\w*)(\+?)=(.*)$/s;
const DECLARES = /^(export|local|declare|readonly)$/;
const SHELLS = /^(bash|sh|zsh|dash|source|\.|pwsh|powershell|eval)$/;
const INTERPRETERS = /^(python|node|tsx|ts-node|zx|jiti|esno|tsm|vite-node|bun|deno)$/;
const PROGRAM_FILE = /\.(py|[cm]?[jt]s)$/;
const MAX_LAUNCHERS = 8;

/** Follows a shell script. `locate` gives the scope for a line of it, counted from 0. */
export function runScript(scope: Scope, script: string, locate?: (line: number) => Partial<Scope>): void {
  let { folder } = scope;
  for (const command of scope.trace.shelf.parse(parseShell, script)) {
    if (scope.trace.budget-- <= 0) return;
    const unconditional = scope.unconditional && !command.conditional;
    const here = { ...scope, ...locate?.(command.line), folder, unconditional };
    const words = wordsOf(command, scope);
    if (/^(cd|pushd)$/.test(words[0] ?? '')) folder = resolvePath(folder, words[1] ?? '') ?? folder;
    else if (words[0] === 'popd') folder = scope.folder;
    else if (words[0] === 'unset')
      words.slice(1).forEach((name) => command.inBranch || scope.env.set(name, ''));
    else runCommand(here, command, words);
  }
}

function wordsOf({ words }: Command, { env }: Scope): string[] {
  return words.flatMap(({ text, quoted }) => {
    const value = expand(text.replace(/\[[@*]\]\}$/, '}'), env);
    const isOneWord = (quoted && !/\[@\]\}$|^\$@$/.test(text)) || ASSIGNMENT.test(text);
    return isOneWord ? [value] : value.split(/\s+/).filter(Boolean);
  });
}

function runCommand(scope: Scope, command: Command, words: string[]): void {
  const rest = DECLARES.test(words[0] ?? '') ? afterOptions(words.slice(1)) : words;
  if (rest.every((word) => ASSIGNMENT.test(word))) {
    for (const word of rest) assign(scope.env, word, command.inBranch);
    return;
  }
  const piped = command.pipedFrom
    ? `${wordsOf(command.pipedFrom, scope).join(' ')}\n${command.pipedFrom.input}`
    : '';
  const outputs = command.outputs.map((output) => expand(output, scope.env));
  const { job } = scope;
  const { stored } = job;
  runWords(scope, rest, outputs, expand(command.input + piped, scope.env));
  // "If there is a token, store it, else use OIDC" stores nothing where no step sets the variable.
  const name = variableIn(job.stored ?? '');
  const isUnset =
    name &&
    !scope.env.has(name) &&
    command.words.some(({ text }) => text.includes('$') && text.includes(name));
  if (isUnset && command.inBranch && job.oidc && !job.hasHiddenVariables) job.stored = stored;
}

function assign(env: Map<string, string>, word: string, inBranch: boolean): void {
  const [, name = '', appends, written = ''] = ASSIGNMENT.exec(word) ?? [];
  const before = env.get(name);
  const value = appends ? `${before ?? ''} ${written}` : written;
  const isOptional = inBranch && (before !== undefined || !secretIn(value));
  env.set(name, isOptional ? inRelease([value, before ?? '']) : value);
}

/** Follows one command, through whatever launches it. */
function runWords(outer: Scope, command: string[], outputs: string[] = [], input = ''): void {
  let scope = outer;
  let words: string[] | undefined = command;
  for (let launchers = 0; words && launchers < MAX_LAUNCHERS; launchers++) {
    const start = words.findIndex((word) => !ASSIGNMENT.test(word));
    if (start < 0) return;
    if (start > 0) scope = { ...scope, env: new Map(scope.env) };
    for (const word of words.slice(0, start)) assign(scope.env, word, false);
    words = words.slice(start);
    noteSettings(scope, words, outputs, input);
    if (runUpload(scope, words) || runTasks(scope, words)) return;
    const inner: string[] | undefined = launched(words) ?? packageBinary(words);
    if (!inner) runFile(scope, words);
    words = inner;
  }
}

/** `yarn lerna publish` runs `lerna publish`, when no script has that name. */
function packageBinary([first = '', ...args]: string[]): string[] | undefined {
  if (!/^(yarn|pnpm|bun)$/.test(programName(first))) return undefined;
  const rest = afterOptions(args);
  return rest[0] === 'run' ? afterOptions(rest.slice(1)) : rest;
}

function runUpload(scope: Scope, words: string[]): boolean {
  const found = findTool(words);
  if (!found) return false;
  const { tool, name } = found;
  if (tool.ecosystem !== scope.trace.ecosystem || isRehearsed(tool, words)) return true;
  const variables = tool.indexVariables ?? [
    'NPM_CONFIG_REGISTRY',
    'npm_config_registry',
    'YARN_NPM_PUBLISH_REGISTRY',
  ];
  const fromVariable = variables.map((key) => scope.env.get(key)).find(Boolean);
  const inline = words.map((word) => /:_authToken=(.+)/.exec(word)?.[1]).find(Boolean);
  addUpload(scope, {
    tool: name,
    credential: optionValue(words, tool.credential ?? []) ?? inline,
    index:
      optionValue(words, tool.index ?? []) ??
      (tool.indexVariables || tool.ecosystem === 'npm' ? fromVariable : ''),
    oidc: tool.oidc,
    decides: tool.decides,
  });
  return true;
}

const isWorthReading = (scope: Scope, name: string): boolean =>
  soundsLikeRelease(`${name} ${scope.title}`) || mayUpload(scope);

function runTasks(scope: Scope, words: string[]): boolean {
  const call = tasksOf(words);
  if (!call) return false;
  if (!isWorthReading(scope, call.label)) return !call.program;
  const tasks = call.find(scope);
  if (tasks.length > 0) tasks.forEach((task) => runTask(scope, task));
  else if (call.program) return false;
  else addOpaque(scope, call.label);
  return true;
}

function runTask(scope: Scope, task: Task): void {
  const inner = enter(scope, `${task.path}#${task.name}`);
  if (!inner) return;
  for (const [name, value] of task.env ?? []) inner.env.set(name, expand(value, inner.env));
  const folder = resolvePath('', posix.dirname(task.path)) ?? '';
  const locate = (line: number): Partial<Scope> => ({ inside: `${task.path}:${task.line + line}` });
  if (task.isProgram) runProgram({ ...inner, folder }, task.script, locate, task.name);
  else runScript({ ...inner, folder }, task.script, locate);
}

function runFile(scope: Scope, [first = '', ...args]: string[]): void {
  const program = programName(first);
  const isShell = SHELLS.test(program);
  const inline =
    program === 'eval' ? args.join(' ') : args[args.findIndex((arg) => /^-\w*c$/.test(arg)) + 1 || -1];
  if (isShell && inline) {
    const inner = enter(scope, inline);
    if (inner) runScript(inner, inline);
    return;
  }
  const isInterpreted = isShell || INTERPRETERS.test(program);
  const operands = isInterpreted ? args : [first, ...args];
  const start = operands.findIndex(
    (word) => /\.(sh|ps1|py|[cm]?[jt]s)$|\//.test(word) && !word.startsWith('-'),
  );
  const written = operands[isInterpreted ? start : start === 0 ? 0 : -1];
  if (written === undefined || /node_modules|venv|\/activate$|^\/|setup\.py$/.test(written)) {
    if (!isInterpreted && isKnown(program) && /publish|release|deploy/.test(program))
      addOpaque(scope, program);
    return;
  }
  const name = isKnown(written) ? written : (written.split(/[›/]/).at(-1) ?? '');
  const rest = operands.slice(start + 1);
  const label = [name, ...rest.filter((word) => /^[a-z:_-]+$/.test(word) && soundsLikeRelease(word))].join(
    ' ',
  );
  // Where every job has the secrets, any script that a release job runs may be the one that uploads.
  const { hasHiddenVariables, trigger } = scope.job;
  const isJobScript =
    hasHiddenVariables && trigger.kind === 'release' && !scope.inside && !PROGRAM_FILE.test(name);
  if (!isJobScript && !isWorthReading(scope, label)) return;
  // An unknown folder before the name is nearly always that of the calling script.
  const sibling =
    scope.inside && !isKnown(written) ? resolvePath(posix.dirname(scope.inside), name) : undefined;
  const file = scope.trace.shelf.first([
    resolvePath(scope.folder, written),
    resolvePath('', written),
    sibling,
  ]);
  // A program that is not in the repository, such as a tool under test, is judged by its name alone.
  if (!file) return addOpaque(scope, isInterpreted || mayUpload(scope) ? label : name);
  const inner = enter(scope, file.path);
  if (!inner) return;
  const locate = (line: number): Partial<Scope> => ({ inside: `${file.path}:${line + 1}` });
  if (PROGRAM_FILE.test(file.path) || /^#!.*(python|node)/.test(file.text)) {
    return runProgram(inner, file.text, locate, label);
  }
  if (/^(source|\.)$/.test(program)) inner.env = scope.env;
  [`${WORKSPACE}/${file.path}`, ...rest].forEach((value, index) => inner.env.set(String(index), value));
  inner.env.set('@', rest.join(' '));
  runScript(inner, file.text, locate);
}

/** A Python or JavaScript program is only searched for the upload commands that it spells out. */
function runProgram(
  scope: Scope,
  text: string,
  locate: (line: number) => Partial<Scope>,
  name: string,
): void {
  const commands = scope.trace.shelf.parse(commandsInProgram, text);
  for (const { words, line } of commands)
    runUpload({ ...scope, ...locate(line), unconditional: false }, words);
  if (commands.length === 0 && (mayUpload(scope) || /twine|npm/.test(text))) addOpaque(scope, name);
}
