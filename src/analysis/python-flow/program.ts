import type { Expression } from '../../syntax/python/ast.js';
import { argumentFor, CallGraph, handOffOf } from './call-graph.js';
import { Descent } from './descent.js';
import { Flow } from './flow.js';
import { either, FOREIGN, NOTHING, ReferencePool, Round, type Vocabulary } from './references.js';
import type { Sources } from './sources.js';
import type { Layout } from './layout.js';
import { PROPERTY } from './members.js';
import { Resolver } from './resolver.js';
import type { CallSite, Definition, References, Scope, SourceModule } from './scopes.js';
import { isKnown, type Value } from './values.js';

/** The external names that the analysis itself gives a meaning. A vocabulary must let them through. */
export const OWN_VOCABULARY =
  `builtins.super builtins.getattr builtins.__import__ builtins.globals builtins.vars builtins.eval
  builtins.get builtins.staticmethod importlib.import_module sys.modules.get contextlib.closing functools.partial typing.cast
  threading.Thread().start`.split(/\s+/);

/** What the user of the analysis knows of the world outside the package. */
export interface Library {
  vocabulary: Vocabulary;
  sources: Sources;
  /** Whether to list a call among those that leave the package. It has no names if its target is unknown. */
  isOfInterest(site: CallSite, names: string[]): boolean;
}

/** Modules that are analysed together. */
export interface Program {
  modules: SourceModule[];
  layout: Layout;
  resolver: Resolver;
  graph: CallGraph;
  flow: Flow;
  /** Each name that is looked up at run time and is not written out, as in `getattr(os, name)`. */
  computedNames: Map<Expression, { scope: Scope; value: Value }>;
}

export interface LinkOptions {
  /** Tests and the like. What they pass to the other modules is not followed. */
  aside: ReadonlySet<SourceModule>;
  /** Awaited between modules, so that other work can run. */
  pause: () => Promise<void>;
  /** Called now and then within a long piece of work. It may throw to end it. */
  check: () => void;
}

export async function linkProgram(
  layout: Layout,
  library: Library,
  { aside, pause, check }: LinkOptions,
): Promise<Program> {
  const { modules } = layout;
  const descent = new Descent(check);
  const pool = new ReferencePool(library.vocabulary);
  const scopes = modules.flatMap((module) => module.scopes);
  const properties = new Set(
    scopes.flatMap((scope) =>
      scope.node?.kind === 'function' && scope.hasDecorator(PROPERTY) ? scope.node.name : [],
    ),
  );
  const computedNames: Program['computedNames'] = new Map();
  const passed = new Map<Definition, References>();

  function resolverFor(round: Round): Resolver {
    const resolver: Resolver = new Resolver(
      layout,
      pool,
      {
        namesIn(node, scope) {
          const value = names.valueOf(node, scope);
          if (node.kind !== 'string') computedNames.set(node, { scope, value });
          return value.texts.filter(isKnown);
        },
        passedTo: (parameter) => passed.get(parameter) ?? NOTHING,
      },
      descent,
      round,
    );
    const names = new Flow(resolver, library.sources, descent);
    return resolver;
  }

  // The first round finds what callers pass, and the second what is done with it.
  const first = resolverFor(new Round(1));
  const draft = new CallGraph(first, aside, () => false);
  const defined = attributeNames(scopes);
  for (const module of modules) {
    for (const { calls } of module.scopes)
      for (const site of calls) if (mayPassObject(site, defined)) draft.addCall(site);
    await pause();
  }
  for (const scope of scopes)
    for (const edge of draft.callers(scope))
      for (const parameter of scope.parameters) {
        const argument = argumentFor(edge, parameter);
        const given = argument ? first.resolve(argument, edge.site.scope) : NOTHING;
        if (given.length > 0 && given !== FOREIGN)
          passed.set(parameter, either(passed.get(parameter) ?? NOTHING, given));
      }
  addStores(layout, first, aside);

  const resolver = resolverFor(new Round(2));
  const graph = new CallGraph(resolver, aside, (site, external) => library.isOfInterest(site, external));
  for (const module of modules) {
    for (const { calls, reads } of module.scopes) {
      for (const site of calls) graph.addCall(site);
      for (const site of reads) if (properties.has(site.node.attribute)) graph.addRead(site);
    }
    await pause();
  }
  return {
    modules,
    layout,
    resolver,
    graph,
    computedNames,
    flow: new Flow(resolver, library.sources, descent, graph),
  };
}

/** Every name that a module, a class or an instance of the package may have. */
function attributeNames(scopes: Scope[]): Set<string> {
  const names = new Set(['__call__']);
  for (const { kind, variables, fields } of scopes)
    if (kind === 'module' || kind === 'class') {
      for (const name of variables.keys()) names.add(name);
      for (const name of fields?.keys() ?? []) names.add(name);
    }
  return names;
}

/** False where the text alone shows that a call gives no object to a function of the package. */
function mayPassObject(site: CallSite, defined: Set<string>): boolean {
  const { callee, args, keywords } = site.node;
  if (callee.kind === 'attribute' && !defined.has(callee.attribute)) return handOffOf(site) !== undefined;
  return keywords.length > 0 || args.some(({ kind }) => kind !== 'string' && kind !== 'constant');
}

/** Makes each `object.name = value` a definition of that class's field or that module's variable. */
function addStores(layout: Layout, resolver: Resolver, aside: LinkOptions['aside']): void {
  for (const module of layout.modules.filter((one) => !aside.has(one)))
    for (const { target, definition } of module.stores)
      for (const owner of resolver.resolve(target.value, definition.scope)) {
        const holder =
          owner.kind === 'module'
            ? layout.modulesAt(owner.stem)[0]?.scope
            : 'scope' in owner
              ? owner.scope
              : undefined;
        if (!holder || holder.kind === 'function') continue;
        holder.field(target.attribute).definitions.push(definition);
      }
}
