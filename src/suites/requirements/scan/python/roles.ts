import { posix } from 'node:path';
import type { Expression } from '../../../../syntax/python/ast.js';
import { type Layout, stemOf } from '../../../../syntax/python/layout.js';
import type { Program } from '../../../../syntax/python/program.js';
import type { Scope, SourceModule } from '../../../../syntax/python/scopes.js';
import type { Act } from './acts.js';
import { type BuildHook, MAINTAINER_COMMAND } from './build-files.js';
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
  /^(\.[^/]+|scripts?|tools?|ci|misc|contrib|maint\w*)\/|^(noxfile|tasks|fabfile|toxfile)\.py$/;
/** Files that are meant to be run. One counts at import only if another file imports it. */
const SCRIPT = /(^|\/)(__main__\.py|setup\.py|[^./]+|(scripts|tools|bin)\/(?!__init__)[^/]+)$/;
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
  for (const module of scriptsRunBy(
    acts.filter((act) => install.includes(act)),
    program,
  )) {
    scripts.add(module);
    install.add([module.scope]);
  }

  const aside = new Set([...unused].filter(({ scope }) => !install.has(scope)));
  const importable = modules.filter(
    (module) => !aside.has(module) && !hooks.has(module) && !SCRIPT.test(module.path),
  );
  const importing = new Phase(program, (test) => ONLY_AS_SCRIPT.test(test)).add(
    importable.map(({ scope }) => scope),
  );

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

/** The classes that `setup.py` may hand to setuptools: all that it defines or names, but for a maintainer's commands. */
function commandClasses(program: Program, install: Phase): Scope[] {
  const { modules, resolver } = program;
  const classes = new Set<Scope>();
  const byCommand = new Map<Scope, boolean>();
  for (const module of modules.filter(({ path }) => path === 'setup.py')) {
    const classesIn = (node: Expression, scope: Scope): Scope[] =>
      resolver.resolve(node, scope).flatMap((one) => (one.kind === 'class' ? one.scope : []));
    for (const scope of module.scopes) if (scope.kind === 'class') classes.add(scope);
    for (const { node, scope } of module.dicts)
      for (const { key, value } of node.entries)
        for (const found of classesIn(value, scope)) {
          classes.add(found);
          if (key?.kind === 'string')
            byCommand.set(found, byCommand.get(found) === true || !MAINTAINER_COMMAND.test(key.value));
        }
  }
  // A helper that the build imports may define commands too.
  for (const module of modules.filter(({ scope }) => install.has(scope)))
    for (const scope of module.scopes) {
      const bases = scope.node?.kind === 'class' ? scope.node.bases : [];
      if (
        bases.some(({ start, end }) =>
          /^[\w.]*?_?(install|develop|egg_info|build(_py|_ext|_clib)?|bdist_wheel)$/.test(
            module.text.slice(start, end),
          ),
        )
      )
        classes.add(scope);
    }
  return [...classes].filter((one) => byCommand.get(one) ?? !MAINTAINER_COMMAND.test(one.name));
}

function scriptsRunBy(acts: Act[], { layout }: Program): SourceModule[] {
  const words = acts.flatMap(({ commands }) =>
    commands.filter(({ program }) => PYTHON.test(program)).flatMap((command) => command.words.slice(1, 3)),
  );
  return words
    .filter((word) => word.endsWith('.py'))
    .flatMap((word) => layout.modulesAt(stemOf(posix.normalize(word))));
}
