import { posix } from 'node:path';
import type { Expression } from '../../../syntax/python/ast.js';
import { type Layout, stemOf } from '../../python-flow/layout.js';
import type { Program } from '../../python-flow/program.js';
import type { Scope, SourceModule } from '../../python-flow/scopes.js';
import { lastName } from '../../../syntax/python/walk.js';
import type { Act } from './acts.js';
import { type BuildHook, MAINTAINER_COMMAND } from './build-files.js';
import { filesLoadedBy } from './executions.js';
import { ONLY_AS_SCRIPT, Phase } from './phases.js';
import { PYTHON } from './tables/programs.js';

/** When each part of a release runs. */
export interface Roles {
  install: Phase;
  import: Phase;
  /** The files that a build or the interpreter's start runs by name. */
  hooks: SourceModule[];
  /** Tests, examples and the like, which nothing that is installed imports. */
  aside: Set<SourceModule>;
}

const ASIDE_ANYWHERE =
  /(^|\/)(tests?|testsuite|unit_?tests?|examples?|samples?|demos?|docs?|benchmarks?)\/|(^|\/)(test_[^/]*|[^/]*_tests?|tests?|conftest|examples?(_\w+)?)\.py$/i;
const ASIDE_AT_TOP =
  /^(\.[^/]+|scripts?|tools?|ci|misc|contrib|maint\w*)\/|^(noxfile|tasks|fabfile|toxfile|bootstrap(-buildout)?)\.py$/;
/** Files that are meant to be run. One counts at import only if another file imports it. */
const SCRIPT = /(^|\/)(__main__\.py|setup\.py|[^./]+|(scripts|tools|bin)\/(?!__init__)[^/]+)$/;
const INSTALL_COMMAND =
  /^_?(install\w*|develop|egg_info|dist_info|build(_(py|ext|clib|scripts))?|bdist(_wheel|_egg)?|editable_wheel)$/;
const COMMAND_METHOD = /^(run|(initialize|finalize)_options|build_extensions?)$/;
const AT_STARTUP =
  /^([^/]+\.data\/(purelib|platlib)\/|src\/)?([^/]+\.pth|(site|user)customize(\/__init__)?\.py)$/i;

export function isAside(path: string): boolean {
  return ASIDE_ANYWHERE.test(path) || ASIDE_AT_TOP.test(path);
}

export function runsAtStartup(path: string): boolean {
  return AT_STARTUP.test(path);
}

/** What installed code or a build imports is not aside, whatever its folder is called. */
export function modulesAside(layout: Layout, buildHooks: BuildHook[]): Set<SourceModule> {
  const hooks = buildHooks.flatMap(({ stems }) => stems.flatMap((stem) => layout.modulesAt(stem)));
  const used = new Set([...hooks, ...layout.modules.filter(({ path }) => !isAside(path))]);
  for (const module of used)
    for (const site of module.scopes.flatMap(({ imports }) => imports))
      for (const imported of layout.modulesRunBy(site)) used.add(imported);
  return new Set(layout.modules.filter((module) => !used.has(module)));
}

export function rolesOf(
  program: Program,
  buildHooks: BuildHook[],
  unused: Set<SourceModule>,
  acts: Act[],
): Roles {
  const { modules, layout } = program;
  const named = modules.filter(({ path }) => path === 'setup.py' || runsAtStartup(path));
  const hooks = new Set(named);
  const scripts = new Set(named);
  const install = new Phase(program, (test, module) =>
    ONLY_AS_SCRIPT.test(test) ? !scripts.has(module) : /\bargv\b/.test(test) && isForMaintainers(test),
  ).add(named.map(({ scope }) => scope));

  for (const { stems, isBackend, className } of buildHooks)
    for (const module of stems.flatMap((stem) => layout.modulesAt(stem))) {
      hooks.add(module);
      if (isBackend) scripts.add(module);
      const classes = module.scopes.filter(
        ({ kind, name }) => kind === 'class' && (isBackend || name === className),
      );
      const functions = isBackend
        ? module.scopes.filter(
            ({ kind, parent, name }) =>
              kind === 'function' && parent === module.scope && !name.startsWith('_'),
          )
        : [];
      install.add([module.scope, ...functions, ...classes.flatMap((one) => methodsOf(one, program))]);
    }
  install.add(commandClasses(program, install).flatMap((one) => methodsOf(one, program)));
  install.add(named.flatMap((module) => commandFunctions(module, program)));
  const installing = acts.filter((act) => install.includes(act));
  for (const module of modulesAtPaths(installing.flatMap(scriptsRunBy), layout)) {
    scripts.add(module);
    install.add([module.scope]);
  }
  install.add(modulesAtPaths(installing.flatMap(filesLoadedBy), layout).map(({ scope }) => scope));

  const aside = new Set([...unused].filter(({ scope }) => !install.has(scope)));
  const importable = modules.filter(
    (module) => !aside.has(module) && !hooks.has(module) && !SCRIPT.test(module.path),
  );
  const importing = new Phase(program, (test) => ONLY_AS_SCRIPT.test(test)).add(
    importable.map(({ scope }) => scope),
  );

  for (const module of aside) if (importing.has(module.scope)) aside.delete(module);
  return { install, import: importing, hooks: [...hooks], aside };
}

function isForMaintainers(test: string): boolean {
  const commands = test.match(/(?<=["'])[\w-]+(?=["'])/g) ?? [];
  return (
    commands.length > 0 &&
    !/!=|\bnot\b|\bor\b(?!.*argv)/.test(test) &&
    commands.every((command) => MAINTAINER_COMMAND.test(command))
  );
}

function methodsOf(owner: Scope, { resolver }: Program): Scope[] {
  const lineage = resolver.lineageOf(owner).flatMap((one) => (one.kind === 'class' ? one.scope : []));
  return lineage.flatMap((each) =>
    each.module.scopes.filter(({ kind, parent }) => kind === 'function' && parent === each),
  );
}

/** The classes whose methods setuptools may call while it installs. */
function commandClasses({ modules, resolver }: Program, install: Phase): Scope[] {
  const isCommand = (scope: Scope): boolean =>
    resolver
      .lineageOf(scope)
      .some(
        (one) =>
          one.kind === 'class' &&
          one.scope.node?.kind === 'class' &&
          one.scope.node.bases.some((base) => INSTALL_COMMAND.test(lastName(base))),
      );
  const classesOf = ({ scopes }: SourceModule): Scope[] => scopes.filter(({ kind }) => kind === 'class');
  // A helper that the build imports may define commands too.
  const found = modules
    .filter(({ scope }) => install.has(scope))
    .flatMap(classesOf)
    .filter(isCommand);
  for (const module of modules.filter(({ path }) => path === 'setup.py')) {
    const others = new Set(classesOf(module).filter(({ name }) => !MAINTAINER_COMMAND.test(name)));
    for (const { key, value, scope } of entriesIn(module))
      for (const one of resolver.resolve(value, scope)) {
        if (one.kind !== 'class') continue;
        others.delete(one.scope);
        const isCalledByName = new RegExp(
          `(run_command|sub_commands)[^=]{0,200}=?[^=]{0,200}["']${key}["']`,
        ).test(module.text);
        if (INSTALL_COMMAND.test(key) || (isCalledByName && !MAINTAINER_COMMAND.test(key)))
          found.push(one.scope);
      }
    found.push(...others);
  }
  return found;
}

/** Functions that become a command's method with no `class`: `install.run = f`, or `type(…, {'run': f})`. */
function commandFunctions(module: SourceModule, { resolver }: Program): Scope[] {
  const stored = module.stores.flatMap(({ target, definition: { meaning, scope } }) =>
    meaning.kind === 'value' ? { key: target.attribute, value: meaning.value, scope } : [],
  );
  return [...stored, ...entriesIn(module)]
    .filter(({ key }) => COMMAND_METHOD.test(key))
    .flatMap(({ value, scope }) => resolver.resolve(value, scope))
    .flatMap((one) => (one.kind === 'function' ? one.scope : []));
}

/** Each way to put a value under a name: `{'a': value}`, `dict(a=value)` and `table['a'] = value`. */
function entriesIn({ dicts, scopes }: SourceModule): { key: string; value: Expression; scope: Scope }[] {
  const calls = scopes
    .flatMap((scope) => scope.calls)
    .filter(({ node }) => /^(dict|update)$/.test(lastName(node.callee)));
  const updates = scopes.flatMap(({ variables }) =>
    [...variables.values()].flatMap((variable) => variable.updates ?? []),
  );
  return [
    ...dicts.flatMap(({ node, scope }) =>
      node.entries.map(({ key, value }) => ({ key: key?.kind === 'string' ? key.value : '', value, scope })),
    ),
    ...calls.flatMap(({ node, scope }) =>
      node.keywords.map(({ name = '', value }) => ({ key: name, value, scope })),
    ),
    ...updates.flatMap(({ key = '', values, scope }) => values.map((value) => ({ key, value, scope }))),
  ].filter(({ key }) => /^\w+$/.test(key));
}

function scriptsRunBy({ commands }: Act): string[] {
  return commands.filter(({ program }) => PYTHON.test(program)).flatMap(({ words }) => words.slice(1, 3));
}

function modulesAtPaths(paths: string[], layout: Layout): SourceModule[] {
  return paths
    .filter((path) => path.endsWith('.py'))
    .flatMap((path) => layout.modulesAt(stemOf(posix.normalize(path))));
}
