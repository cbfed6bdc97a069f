import { posix } from 'node:path';
import { isRecord } from '../../../core/collections.js';
import { escapesRoot } from '../../../syntax/archive/index.js';
import { type KeyPath, ParseError } from '../../../syntax/positions.js';
import { readToml } from '../../../syntax/toml.js';
import { findingAt, type Observation } from '../finding.js';
import type { ScanFinding } from '../model.js';
import type { SecurityRule } from '../rules.js';

/** Code that a build runs. */
export interface BuildHook {
  /** Where it may be, without `.py`. */
  stems: string[];
  /** Its functions are called from outside, and not only its top level is run. */
  isBackend: boolean;
  /** A command class that it defines. */
  className?: string;
}

export interface BuildFacts {
  hooks: BuildHook[];
  findings: ScanFinding[];
  gaps: string[];
}

/** Commands that installing never runs. */
export const MAINTAINER_COMMAND =
  /upload|publish|release|register|deploy|test|clean|lint|docs?\b|sphinx|coverage|flake|bump|^tag$/i;

const MAX_TOML_LENGTH = 1024 * 1024;

/** Reads a `setup.cfg` or a `pyproject.toml` at the top of a release. */
export function readBuildFile(path: string, text: string): BuildFacts {
  if (/\.cfg$/i.test(path)) return { hooks: commandsInConfig(text), findings: [], gaps: [] };
  try {
    if (text.length > MAX_TOML_LENGTH) throw new ParseError('it is larger than the limit of 1 MB');
    return readPyproject(path, text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const place = error.position ? `${path}:${error.position.line}` : path;
    return {
      hooks: [],
      findings: [],
      gaps: [`\`${place}\` cannot be read (${error.message}), so its build hooks are not known`],
    };
  }
}

function commandsInConfig(text: string): BuildHook[] {
  const block = /^cmdclass[ \t]*[=:](.*(?:\n(?:[ \t#].*)?)*)/im.exec(text)?.[1] ?? '';
  return [...block.matchAll(/^[ \t]*(\w+)[ \t]*=[ \t]*([\w.:]+)/gm)].flatMap(([, command = '', name]) =>
    commandHook(command, name),
  );
}

function commandHook(command: string, name: unknown): BuildHook[] {
  if (typeof name !== 'string' || MAINTAINER_COMMAND.test(command)) return [];
  const parts = name.split(/[.:]/);
  const className = parts.pop();
  return [{ stems: ['.', 'src'].map((root) => posix.join(root, ...parts)), isBackend: false, className }];
}

function readPyproject(path: string, text: string): BuildFacts {
  const toml = readToml(text);
  const at = (...keys: string[]): unknown =>
    keys.reduce((value, key) => (isRecord(value) ? value[key] : undefined), toml.value);
  const findings: ScanFinding[] = [];
  const report = (keys: KeyPath, seen: Omit<Observation<SecurityRule>, 'rule'>): void => {
    const { line } = toml.locate(keys);
    const start = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    findings.push(
      findingAt({ path, text, start, end: start, line, column: 1 }, { rule: 'install-backend', ...seen }),
    );
  };

  textsIn(at('build-system', 'requires')).forEach((requirement, index) => {
    if (/:\/\/|@ *(file:|[./])|^[./]/.test(requirement))
      report(['build-system', 'requires', index], {
        severity: 'warning',
        key: requirement,
        message: 'The build installs code from an address or a path, and not from the index.',
      });
  });
  const roots = textsIn(at('build-system', 'backend-path'));
  for (const root of roots.filter((one) => escapesRoot(posix.normalize(one.replaceAll('\\', '/')))))
    report(['build-system', 'backend-path'], {
      severity: 'error',
      key: root,
      message: 'The build backend is loaded from a path outside the release.',
    });

  const [backend = ''] = textsIn(at('build-system', 'build-backend'));
  const backendPath = backend.replace(/:.*/, '').replaceAll('.', '/');
  const targets = Object.keys(recordOf(at('tool', 'hatch', 'build', 'targets'))).map((name) => [
    'targets',
    name,
  ]);
  const hatchHooks = [['metadata'], ['build'], ...targets.map((keys) => ['build', ...keys])].map((keys) =>
    at('tool', 'hatch', ...keys, 'hooks', 'custom'),
  );
  const scripts = [
    ...hatchHooks.filter(isRecord).map((hook) => hook.path ?? 'hatch_build.py'),
    at('tool', 'hatch', 'version', 'source') === 'code' ? at('tool', 'hatch', 'version', 'path') : undefined,
    backend.startsWith('pdm') ? (at('tool', 'pdm', 'build', 'custom-hook') ?? 'pdm_build.py') : undefined,
    at('tool', 'pdm', 'build', 'setup-script'),
    at('tool', 'poetry', 'build', 'script') ?? at('tool', 'poetry', 'build'),
  ];
  const hooks = [
    { stems: roots.map((root) => posix.join(root, backendPath)), isBackend: true },
    ...textsIn(scripts).map((script) => ({
      stems: [posix.normalize(script).replace(/\.py$/, '')],
      isBackend: true,
    })),
    ...Object.entries(recordOf(at('tool', 'setuptools', 'cmdclass'))).flatMap(([command, name]) =>
      commandHook(command, name),
    ),
  ];
  return { hooks, findings, gaps: [] };
}

function textsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}
