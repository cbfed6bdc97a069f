import type { Program } from '../../python-flow/program.js';
import type { Guard, Scope, Site, SourceModule } from '../../python-flow/scopes.js';
import type { Act } from './acts.js';

const NEVER_RUNS = /^(\w+\.)?TYPE_CHECKING$|^(False|0)$/;
export const ONLY_AS_SCRIPT = /^__name__ *(==|in) .*__main__|^["']__main__["'] *== *__name__/;

/** The code that runs from some starting points on: their calls, the calls of those, and all that they import. */
export class Phase {
  /** For each function or module that runs, the one that first led to it. */
  private readonly reached = new Map<Scope, Scope | undefined>();

  constructor(
    private readonly program: Program,
    private readonly excludes: (test: string, module: SourceModule) => boolean,
  ) {}

  add(roots: Scope[]): this {
    const { graph, layout } = this.program;
    const pending: Scope[] = [];
    const reach = (scope: Scope, from?: Scope): void => {
      if (this.reached.has(scope)) return;
      this.reached.set(scope, from);
      pending.push(scope);
    };
    for (const root of roots) reach(root);
    for (const runner of pending) {
      for (const { site, callee, isDeferred } of graph.callees(runner))
        if (this.runs(site) && !(isDeferred && isOnlyStored(site))) reach(callee, runner);
      for (const site of runner.imports)
        if (this.runs(site)) for (const { scope } of layout.modulesRunBy(site)) reach(scope, runner);
      for (const { site, stem } of graph.importsByName.get(runner) ?? [])
        if (this.runs(site)) for (const { scope } of layout.modulesAt(stem)) reach(scope, runner);
    }
    return this;
  }

  has(scope: Scope): boolean {
    return this.reached.has(scope);
  }

  includes({ site, callers, isDeferred }: Act): boolean {
    return (
      this.runs(site) && !(isDeferred && isOnlyStored(site)) && callers.every((edge) => this.runs(edge.site))
    );
  }

  /** The functions that lead to a scope, outermost first. */
  chainTo(scope: Scope): string[] {
    const names: string[] = [];
    for (let at: Scope | undefined = scope; at?.kind === 'function'; at = this.reached.get(at))
      names.unshift(at.name);
    return names;
  }

  private runs({ scope, guard }: Site): boolean {
    const { module } = scope;
    for (let at: Guard | undefined = guard; at; at = at.outer) {
      const test = module.text.slice(at.test.start, Math.min(at.test.end, at.test.start + 200));
      if (NEVER_RUNS.test(test) || this.excludes(test, module)) return false;
    }
    return this.reached.has(scope.runner);
  }
}

/** `partial(f)` and `registry.register(f)` do not run `f`. `atexit.register(f)` does. */
function isOnlyStored({ node, scope }: Site): boolean {
  return /^(?!atexit)[\w.]*(partial|register)(?![\w.])/.test(
    scope.module.text.slice(node.start, node.start + 80),
  );
}
