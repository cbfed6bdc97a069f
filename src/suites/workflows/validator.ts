import { relative } from 'node:path';
import { decode } from '../../files/decode.js';
import { toPosix } from '../../files/folder.js';
import type { Pos } from '../../syntax/workflow/index.js';
import { customProblems } from './custom.js';
import { filesAt, readBytes } from './disk.js';
import { bundled } from './facts/bundled.js';
import { fieldAt, ownerAt } from './fields.js';
import type { ActionFile, CustomRule, Facts } from './model.js';
import { parseText } from './parse.js';
import type { Problem } from './problem.js';
import { actionInputs } from './rules/action-inputs.js';
import { RULES } from './rules/index.js';
import { runners } from './rules/runners.js';
import { sift } from './sift.js';
import { usesOf } from './walk.js';

/** Reads a workflow or an action. Throws only if the file cannot be opened. */
export function parseFile(path: string): ActionFile {
  return parseText(decode(readBytes(path)).text, path);
}

/** The workflows and actions at any depth of a folder, by their paths from it. */
export function parseDir(dir: string): Record<string, ActionFile> {
  return Object.fromEntries(
    filesAt(dir).map(({ path, bytes }) => [
      toPosix(relative(dir, path)) || path,
      parseText(decode(bytes).text, path),
    ]),
  );
}

export interface ValidationError {
  /** Such as `runs.using` or `jobs.build.steps[2]`. Empty for the file as a whole. */
  field: string;
  message: string;
  suggestion: string;
  rule: string;
  level: 'error' | 'warning';
  pos: Pos;
}

export interface ValidatorOptions {
  /** Also list warnings. The default is true with `security` or `strict`. */
  warnings?: boolean;
  /** Check the inputs and outputs of GitHub's own actions, from the bundled table. */
  actions?: boolean;
  security?: boolean;
  strict?: boolean;
  /** Check runner labels, with these globs as your own. */
  runnerLabels?: string[];
  /** Check `vars` against these names. */
  configVariables?: string[];
  rules?: CustomRule[];
}

/** Checks files that are already parsed. It opens no other file and no connection. */
export class Validator {
  #errors: ValidationError[] = [];
  readonly #custom: CustomRule[];

  constructor(private readonly options: ValidatorOptions = {}) {
    this.#custom = [...(options.rules ?? [])];
  }

  addRule(rule: CustomRule): this {
    this.#custom.push(rule);
    return this;
  }

  /** Empty if the file is valid. */
  validate(file: ActionFile): ValidationError[] {
    const {
      actions,
      security,
      strict,
      runnerLabels,
      configVariables,
      warnings = security || strict,
    } = this.options;
    const rules = [
      ...RULES.syntax.filter((rule) => rule !== runners || runnerLabels),
      ...(actions ? [actionInputs] : []),
      ...(security ? RULES.security : []),
      ...(strict ? RULES.strict : []),
    ];
    const facts: Facts = {
      file,
      used: new Map(actions ? usesOf(file).map(({ string }) => [string, bundled(string)]) : []),
      missingFiles: new Set(),
      runnerLabels: runnerLabels ?? [],
      variables: configVariables,
    };
    const builtIn = sift(
      file,
      rules.map((rule) => rule.check(facts)),
    ).problems.filter(({ level }) => warnings || level === 'error');
    const custom = file.root ? customProblems(this.#custom, file) : [];
    return (this.#errors = [...builtIn, ...custom].map((problem) => toValidationError(file, problem)));
  }

  /** The errors of each workflow and action under `dir`, by path. Clean files are left out. */
  validateRepository(dir: string): Record<string, ValidationError[]> {
    const results = Object.entries(parseDir(dir)).map(([path, file]) => [path, this.validate(file)] as const);
    this.#errors = results.flatMap(([, errors]) => errors);
    return Object.fromEntries(results.filter(([, errors]) => errors.length > 0));
  }

  /** Whether the last call found no error. */
  isValid(): boolean {
    return this.#errors.every(({ level }) => level !== 'error');
  }
}

export function validateRepository(
  dir: string,
  options?: ValidatorOptions,
): Record<string, ValidationError[]> {
  return new Validator(options).validateRepository(dir);
}

function toValidationError(
  { root }: ActionFile,
  { pos, level, desc, rule, remedy, field }: Problem,
): ValidationError {
  const path = field ?? (rule === 'missing-key' ? ownerAt : fieldAt)(root, pos);
  const suggestion = remedy ?? `Correct ${path ? `\`${path}\`` : 'the file'} at line ${pos.line}.`;
  return { field: path, message: desc, suggestion, rule, level: level === 'warning' ? level : 'error', pos };
}
