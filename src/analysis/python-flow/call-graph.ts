import { getOrCreate } from '../../core/collections.js';
import type { Call, Expression, Keyword } from '../../syntax/python/ast.js';
import { PROPERTY } from './members.js';
import { externalNames, gather } from './references.js';
import type { Resolver } from './resolver.js';
import type {
  AttributeRead,
  CallSite,
  ParameterDefinition,
  Reference,
  References,
  Scope,
  Site,
  SourceModule,
} from './scopes.js';
import { lastName } from '../../syntax/python/walk.js';

export interface Arguments {
  args: Expression[];
  keywords: Keyword[];
}

export interface Calling extends Arguments {
  callee: Expression;
}

/** A call of one of the package's own functions, or a read of one of its properties. */
export interface Edge extends Arguments {
  site: Site;
  callee: Scope;
  /** The first parameter takes no argument. */
  isBound: boolean;
  /** Handed to a thread, an executor or the like, and not called on the spot. */
  isDeferred: boolean;
}

/** A call that leaves the package, or whose target is not known. */
export interface OutsideCall extends Arguments {
  site: CallSite;
  /** What is called: for a hand-off, the function that is handed over. */
  callee: Expression;
  /** Empty if no table knows the target. */
  names: string[];
  isDeferred: boolean;
}

/** Functions that call another later, by the last part of their name, and where that other stands. Its arguments follow it. */
const HAND_OFFS = new Map(
  Object.entries({
    Thread: 1,
    Process: 1,
    Timer: 1,
    start_new_thread: 0,
    submit: 0,
    to_thread: 0,
    run_in_executor: 1,
    async_add_executor_job: 0,
    run_sync: 0,
    call_soon: 0,
    call_later: 1,
    partial: 0,
    register: 0,
    map: 0,
  }),
);
const CONSTRUCTORS = ['__init__', '__post_init__', '__new__'];
const BY_NAME = /^(builtins\.(getattr|__import__)|importlib\.import_module)$/;
const ON_THE_LOOP = /^call_(soon|later)$/;
const PACKED_ARGUMENTS = /^(Thread|Process|Timer|start_new_thread)$/;

export class CallGraph {
  readonly outside: OutsideCall[] = [];
  /** The package's own modules that each function imports with a call. */
  readonly importsByName = new Map<Scope, { site: Site; stem: string }[]>();

  private readonly from = new Map<Scope, Edge[]>();
  private readonly to = new Map<Scope, Edge[]>();

  constructor(
    private readonly resolver: Resolver,
    private readonly aside: ReadonlySet<SourceModule>,
    /** Whether a call is worth keeping in `outside`. */
    private readonly isOfInterest: (site: CallSite, names: string[]) => boolean,
  ) {}

  callees(runner: Scope): readonly Edge[] {
    return this.from.get(runner) ?? [];
  }

  callers(callee: Scope): readonly Edge[] {
    return this.to.get(callee) ?? [];
  }

  addCall(site: CallSite): void {
    const { resolver } = this;
    const { node, scope } = site;
    this.link(site, resolver.resolve(node.callee, scope), node, false);
    const handed = handOffOf(site);
    if (handed)
      this.link(
        site,
        resolver.resolve(handed.callee, scope),
        handed,
        !ON_THE_LOOP.test(lastName(node.callee)),
      );
  }

  /** Reading a property calls it, and setting it calls its setter. */
  addRead(site: AttributeRead): void {
    const { assigned } = site;
    for (const { definitions } of this.resolver.variablesNamedBy(site.node, site.scope))
      for (const { meaning } of definitions) {
        if (meaning.kind !== 'scope' || !meaning.inner.hasDecorator(PROPERTY)) continue;
        const callee = assigned ? meaning.inner.setter : meaning.inner;
        const args = assigned ? [assigned] : [];
        if (callee) this.connect({ site, callee, args, keywords: [], isBound: true, isDeferred: false });
      }
  }

  private link(
    site: CallSite,
    targets: References,
    { callee, args, keywords }: Calling,
    isDeferred: boolean,
  ): void {
    let isOwn = false;
    for (const target of gather(targets, (one) => calledBy(one, this.resolver))) {
      if (target.kind !== 'function' && target.kind !== 'method') continue;
      isOwn = true;
      this.connect({
        site,
        callee: target.scope,
        args,
        keywords,
        isBound: target.kind === 'method',
        isDeferred,
      });
    }
    const names = externalNames(targets);
    if (names.includes('threading.Thread().start')) this.linkThread(site);
    if (!isDeferred && names.some((name) => BY_NAME.test(name))) this.lookUpByName(site, names);
    if ((names.length > 0 || (!isOwn && !isDeferred)) && this.isOfInterest(site, names))
      this.outside.push({ site, callee, names, args, keywords, isDeferred });
  }

  /** Resolving the call also puts its name among the computed names, whether or not the result is used. */
  private lookUpByName(site: CallSite, names: string[]): void {
    const found = this.resolver.resolve(site.node, site.scope);
    for (const one of names.includes('builtins.getattr') ? [] : found)
      if (one.kind === 'module')
        getOrCreate(this.importsByName, site.scope.runner, () => []).push({ site, stem: one.stem });
  }

  private linkThread(site: CallSite): void {
    const { callee } = site.node;
    const threads = callee.kind === 'attribute' ? this.resolver.resolve(callee.value, site.scope) : [];
    this.link(
      site,
      gather(threads, (thread) => this.resolver.member(thread, 'run')),
      { callee, args: [], keywords: [] },
      true,
    );
  }

  private connect(edge: Edge): void {
    getOrCreate(this.from, edge.site.scope.runner, () => []).push(edge);
    if (this.aside.has(edge.site.scope.module) && !this.aside.has(edge.callee.module)) return;
    getOrCreate(this.to, edge.callee, () => []).push(edge);
  }
}

/** The functions that run when a reference is called. */
export function calledBy(target: Reference, resolver: Resolver): References {
  if (target.kind !== 'class' && target.kind !== 'instance') return [target];
  const instance = resolver.instanceOf(target.scope);
  if (target.kind === 'class') return gather(CONSTRUCTORS, (name) => resolver.member(instance, name));
  return resolver
    .variablesOf(instance, '__call__')
    .flatMap(({ definitions }) => definitions)
    .flatMap(({ meaning }) =>
      meaning.kind === 'scope' ? { kind: 'method' as const, scope: meaning.inner } : [],
    );
}

/** The function that a call hands over to be called later, with the arguments that it will get. */
export function handOffOf({ node }: Pick<CallSite, 'node'>): Calling | undefined {
  const name = lastName(node.callee);
  const position = HAND_OFFS.get(name);
  return position === undefined ? undefined : handedOver(node, name, position);
}

function handedOver(node: Call, name: string, position: number): Calling | undefined {
  const named = (...names: string[]): Expression | undefined =>
    node.keywords.find((keyword) => names.includes(keyword.name ?? ''))?.value;
  const callee = named('target', 'function') ?? node.args[position];
  const rest = node.args.slice(position + 1);
  if (!callee || !PACKED_ARGUMENTS.test(name))
    return callee && { callee, args: rest, keywords: node.keywords };
  const [packed, keywords] = [named('args') ?? rest[0], named('kwargs')];
  const args: Expression[] = !packed
    ? []
    : 'items' in packed
      ? packed.items
      : [{ ...packed, kind: 'starred', value: packed }];
  return { callee, args, keywords: keywords ? [{ value: keywords }] : [] };
}

/** The argument that a call writes out for a parameter, by position or by name. */
export function argumentFor(
  { args, keywords, isBound }: Pick<Edge, 'args' | 'keywords' | 'isBound'>,
  { meaning }: ParameterDefinition,
): Expression | undefined {
  const { name, role } = meaning.parameter;
  if (role === 'rest' || role === 'keywords') return undefined;
  const position = meaning.index - (isBound ? 1 : 0);
  const isPlain =
    role === 'positional' && args.every(({ kind }, index) => index > position || kind !== 'starred');
  return (isPlain ? args[position] : undefined) ?? keywords.find((keyword) => keyword.name === name)?.value;
}
