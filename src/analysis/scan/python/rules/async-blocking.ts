import { getOrCreate, groupBy } from '../../../../core/collections.js';
import type { Edge, OutsideCall } from '../../../python-flow/call-graph.js';
import { Reachability } from '../../../python-flow/reachability.js';
import type { Scope } from '../../../python-flow/scopes.js';
import type { BlockingRule } from '../../rules.js';
import { type Analysis, at, type Sighting, through } from '../analysis.js';
import { callsWrapped, passesOnWrapped, protocolCallbacks, wrappersOf } from '../implicit-calls.js';
import { BLOCKING, NOT_BLOCKING, type Wait } from '../tables/blocking.js';

const NON_BLOCKING_SOCKET = /setblocking\((False|0)\)|SOCK_NONBLOCK|settimeout\(0(\.0)?\)/;
/** They run their function elsewhere, or only once. */
const RUNS_ELSEWHERE = /thread|executor|to_async|^(run_)?async(ify|_wrap)?$|^(wrap|aiowrap)$/i;
const RUNS_ONCE = /^(lru_cache|cache|cached_property)$/;

export function coroutinesOf({ program, roles }: Analysis): Scope[] {
  return program.modules
    .filter((module) => !roles.aside.has(module))
    .flatMap(({ scopes }) => scopes.filter(({ isAsync }) => isAsync));
}

export function* asyncBlocking(analysis: Analysis): Iterable<Sighting<BlockingRule>> {
  const { graph } = analysis.program;
  const coroutines = coroutinesOf(analysis);
  const reachability = new Reachability();
  const blocking = groupBy(
    graph.outside.filter((call) => waitOf(call)),
    ({ site }) => site.scope.runner,
  );
  // For each function on the event loop, the one that first led to it. Those of public coroutines come first.
  const reached = new Map<Scope, Scope | undefined>();
  const givesAwaitable = new Set<Scope>();
  const wrappers = new Set<Scope>();
  const passedOn = new Set<Scope>();
  const passes: [roots: Scope[], mayBeSetUp: boolean][] = [
    [coroutines.filter(isPublic), false],
    [[...coroutines, ...protocolCallbacks(analysis)], true],
  ];

  for (const [roots, mayBeSetUp] of passes) {
    const pending = mayBeSetUp ? [...reached.keys()] : [];
    const known = pending.length;
    const reach = (scope: Scope, from?: Scope): void => {
      if (!reached.has(scope)) pending.push(scope);
      getOrCreate(reached, scope, () => from);
    };
    for (const root of roots) reach(root);
    for (const runner of pending) {
      for (const wrapper of wrappersOf(runner, analysis.program)) {
        wrappers.add(wrapper);
        reach(wrapper, runner);
        if (passesOnWrapped(wrapper)) passedOn.add(runner);
      }
      if (passedOn.has(runner)) continue;
      for (const [site, edges] of groupBy(graph.callees(runner), (edge) => edge.site)) {
        if (!reachability.canRun(site)) continue;
        // A wrapper is shared by all that it wraps, and only those that were reached count.
        if (wrappers.has(runner) && callsWrapped(site)) continue;
        const isAwaited = 'isAwaited' in site && site.isAwaited === true;
        // A plain function that returns nothing cannot be what is awaited.
        // Where a package has a synchronous and an asynchronous twin, a coroutine means the second.
        const isAmbiguous =
          edges.length > 1 &&
          (isAwaited || givesAwaitable.has(runner) || edges.some(({ callee }) => callee.isAsync));
        for (const edge of edges) {
          const { callee } = edge;
          if (analysis.roles.aside.has(callee.module)) continue;
          if (
            !callee.isAsync &&
            (isAmbiguous ||
              runsElsewhere(edge, isAwaited) ||
              isOthersCallback(callee, reached) ||
              (isAwaited && callee.results.length === 0))
          )
            continue;
          if (isAwaited && !callee.isAsync) givesAwaitable.add(callee);
          if (mayBeSetUp || !callee.hasDecorator(RUNS_ONCE)) reach(callee, runner);
        }
      }
    }

    for (const runner of pending.slice(known))
      for (const call of blocking.get(runner) ?? []) {
        if (passedOn.has(runner) || !reachability.canRun(call.site)) continue;
        const chain: string[] = [];
        let root = runner;
        for (let step: Scope | undefined = runner; step; step = reached.get(step))
          chain.unshift((root = step).name);
        const name = call.names.find((one) => BLOCKING.has(one))?.replace(/^builtins\.|\(\)|\.\*$/g, '');
        const wait = waitOf(call);
        // A helper that waits for a thread mostly does so only when it is not on the loop, or knows that it will not wait.
        if (wait === 'another thread' && !runner.isAsync) continue;
        const isFile = wait === 'a file' || wait === 'certificate files';
        yield {
          ...at(call),
          rule: isFile ? 'blocking-file-io' : 'blocking-call',
          severity: isFile || mayBeSetUp ? 'warning' : 'error',
          key: runner.name,
          message: `The ${root.isAsync ? 'coroutine' : 'callback'} \`${chain[0]}\` blocks on ${wait} in \`${name}\`${through(chain.slice(1))}.`,
        };
      }
  }
}

/** A plain function whose result is awaited is made a coroutine by its decorator. */
function runsElsewhere({ callee, isDeferred }: Edge, isAwaited: boolean): boolean {
  return (
    isDeferred ||
    callee.hasDecorator(RUNS_ELSEWHERE) ||
    (isAwaited && callee.hasDecorator(/^(?!(static|class|abstract)method$)/))
  );
}

/** A helper that synchronous code shares does not call that code's callbacks on the event loop. */
function isOthersCallback({ parent }: Scope, reached: Map<Scope, unknown>): boolean {
  return (
    parent?.runner.kind === 'function' &&
    !reached.has(parent.runner) &&
    !parent.runner.name.endsWith('__init__')
  );
}

function isPublic({ name }: Scope): boolean {
  return !/(^|\.)_(?!_\w+__$)[^.]*$/.test(name);
}

function waitOf({ names, site, isDeferred }: OutsideCall): Wait | undefined {
  const name = names.find((one) => BLOCKING.has(one));
  if (!name || isDeferred || site.isAwaited) return undefined;
  const { text } = site.scope.module;
  const isExcepted = NOT_BLOCKING.some(({ call, sign, within }) => {
    const { start, end } = within === 'call' ? site.node : (site.scope.runner.node ?? site.node);
    return call.test(name) && sign.test(within === 'file' ? text : text.slice(start, end));
  });
  if (isExcepted) return undefined;
  return name.startsWith('socket.socket()') && NON_BLOCKING_SOCKET.test(text)
    ? undefined
    : BLOCKING.get(name);
}
