import { isRecord } from '../../../core/collections.js';
import { readJson } from '../../../syntax/json.js';
import type { LocatedData } from '../../../syntax/positions.js';
import { readToml } from '../../../syntax/toml.js';
import { readYaml } from '../../../syntax/yaml.js';
import { resolvePath } from '../files.js';
import type { Scope } from '../model.js';
import { isKnown } from '../values.js';
import { afterOptions, optionValue, programName } from './arguments.js';
import { iniCommands, pythonFunction, recipe, type Task } from './task-files.js';

export interface TaskCall {
  /** How reports name the call. */
  label: string;
  /** If there is no such task, the runner starts a program of that name. */
  program: boolean;
  find(scope: Scope): Task[];
}

type Finder = (scope: Scope, folder: string, name: string) => Task[];

const BUILT_IN =
  /^(install|i|ci|add|remove|config|set|cache|audit|pack|version|view|info|exec|dlx|x|workspaces?|npm|init|link|why|store|test|deploy)$/;
const FOLDER_OPTIONS = ['-C', '--directory', '--dir', '--cwd', '--prefix'];

/** The tasks that a command asks a task runner for; undefined if it calls none. */
export function tasksOf([first = '', ...args]: string[]): TaskCall | undefined {
  const program = programName(first);
  const [verb = '', ...afterVerb] = afterOptions(args);
  const call = (names: string[], finder: Finder, mayBeProgram = false): TaskCall => ({
    label: [program, ...names.filter(isKnown)].join(' '),
    program: mayBeProgram,
    find(scope) {
      const folder = resolvePath(scope.folder, optionValue(args, FOLDER_OPTIONS) ?? '.') ?? scope.folder;
      return names.flatMap((name) => finder(scope, folder, name));
    },
  });
  const targets = [verb, ...afterVerb].filter((word) => /^\w[\w:./-]*$/.test(word));
  switch (program) {
    case 'npm':
    case 'pnpm':
    case 'yarn':
    case 'bun': {
      const isRun = /^run(-script)?$/.test(verb);
      if (!isRun && (program === 'npm' || verb === '' || BUILT_IN.test(verb))) return undefined;
      const rest = isRun ? afterOptions(afterVerb) : [verb, ...afterVerb];
      const found = call(rest.slice(0, 1), packageScript(rest.slice(1)), program !== 'npm');
      return { ...found, label: found.label.replace(/^npm/, 'npm run') };
    }
    case 'run-s':
    case 'run-p':
    case 'npm-run-all':
      return call(targets, packageScript([]));
    case 'turbo':
    case 'lerna':
    case 'nx':
    case 'gulp':
    case 'grunt':
    case 'rake':
    case 'mise':
      return call(targets.slice(0, 3), () => []);
    case 'make':
      return call(targets, recipeIn(optionValue(args, ['-f']) ?? 'Makefile', 'makefile', args));
    case 'just':
      return call(targets.slice(0, 1), recipeIn('justfile', 'Justfile', []));
    case 'task':
      return call(targets.slice(0, 1), taskfileTask);
    case 'tox':
      return args.includes('--notest')
        ? undefined
        : call(optionValue(args, ['-e'])?.split(',') ?? [], toxEnvironment);
    case 'nox':
      return call(
        [optionValue(args, ['-s', '-e', '--session', '--sessions']) ?? ''],
        functionIn('noxfile.py'),
      );
    case 'invoke':
    case 'inv':
      return call(targets, functionIn('tasks.py'));
    case 'poe':
      return call(targets.slice(0, 1), projectScript(['poe', 'tasks']));
    case 'pdm':
    case 'rye':
    case 'pixi':
    case 'hatch': {
      if (verb !== 'run') return undefined;
      const rest = afterOptions(afterVerb);
      const [name = '', environment = 'default'] = (rest[0] ?? '').split(':').reverse();
      const table =
        program === 'hatch' ? ['envs', environment, 'scripts'] : [program === 'pixi' ? 'tasks' : 'scripts'];
      return call([name], projectScript([program, ...table]), true);
    }
    default:
      return undefined;
  }
}

function lenient(read: (text: string) => LocatedData): (text: string) => LocatedData | undefined {
  return (text) => {
    try {
      return read(text);
    } catch {
      return undefined;
    }
  };
}
const READERS = { json: lenient(readJson), toml: lenient(readToml), yml: lenient(readYaml) };

function fileIn(
  { trace }: Scope,
  folder: string,
  ...names: string[]
): { path: string; text: string } | undefined {
  return trace.shelf.first([folder, ''].flatMap((from) => names.map((name) => resolvePath(from, name))));
}

/** The task at `keys` of a data file: a command, a list of them, or a table that holds either. */
function dataTask(scope: Scope, folder: string, fileName: string, keys: string[]): Task[] {
  const file = fileIn(scope, folder, fileName);
  const reader = READERS[fileName.split('.').at(-1) as keyof typeof READERS];
  const data = file && scope.trace.shelf.parse(reader, file.text);
  const value = keys.reduce((node, key) => (isRecord(node) ? node[key] : undefined), data?.value);
  const script = linesOf(value).join('\n');
  return file && data && script
    ? [{ name: keys.join('.'), path: file.path, line: data.locate(keys).line, script }]
    : [];
}

function linesOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(linesOf);
  if (!isRecord(value)) return [];
  if (typeof value.task === 'string') return [`task ${value.task}`];
  return linesOf(value.cmd ?? value.cmds ?? value.shell ?? value.composite ?? value.sequence ?? value.chain);
}

const packageScript =
  (args: string[]): Finder =>
  (scope, folder, name) => {
    const named = (key: string): Task[] => dataTask(scope, folder, 'package.json', ['scripts', key]);
    const [task] = named(name);
    if (!task) return [];
    const script = [task.script, ...args.filter((arg) => arg !== '--' && !/\s/.test(arg))].join(' ');
    return [...named(`pre${name}`), { ...task, script }, ...named(`post${name}`)];
  };

const projectScript =
  (table: string[]): Finder =>
  (scope, folder, name) =>
    dataTask(scope, folder, 'pyproject.toml', ['tool', ...table, name]);

const taskfileTask: Finder = (scope, folder, name) =>
  dataTask(scope, folder, 'Taskfile.yml', ['tasks', name]);

const recipeIn =
  (fileName: string, otherName: string, args: string[]): Finder =>
  (scope, folder, name) => {
    const file = fileIn(scope, folder, fileName, otherName);
    const overrides = args.flatMap((arg) =>
      /^\w+=/.test(arg) ? [arg.split(/=(.*)/s, 2) as [string, string]] : [],
    );
    const given = new Map([...scope.env, ...overrides]);
    return file ? recipe(file.text, name, given).map((task) => ({ ...task, path: file.path })) : [];
  };

const toxEnvironment: Finder = (scope, folder, name) => {
  const file = fileIn(scope, folder, 'tox.ini');
  const task = file && iniCommands(file.text, name);
  return file && task ? [{ ...task, path: file.path }] : [];
};

const functionIn =
  (fileName: string): Finder =>
  (scope, folder, name) => {
    const file = fileIn(scope, folder, fileName);
    const task = file && pythonFunction(file.text, name);
    return file && task ? [{ ...task, path: file.path }] : [];
  };
