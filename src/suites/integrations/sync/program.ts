import { getOrCreate } from '../../../core/collections.js';
import type {
  ClassDefinition,
  Expression,
  FunctionDefinition,
  Node,
  Statement,
} from '../../../syntax/python/ast.js';
import { walk } from '../../../syntax/python/walk.js';
import type { PythonFile } from '../python/files.js';
import type { LocalModule, LocalModules } from '../python/local-modules.js';
import { bindingsIn } from '../python/syntax.js';

export interface FunctionMeaning {
  kind: 'function';
  node: FunctionDefinition;
  file: PythonFile;
  /** What it was looked up on, if that is a class or an instance. */
  owner?: ClassMeaning;
}

export interface ClassMeaning {
  kind: 'class' | 'instance';
  node: ClassDefinition;
  file: PythonFile;
}

/** What a name stands for, where the folder's own code says so. */
export type Meaning =
  | FunctionMeaning
  | ClassMeaning
  | { kind: 'module'; module: LocalModule }
  | { kind: 'expression'; node: Expression; file: PythonFile };

/** Ends circles of imports and of base classes. */
const MAX_LOOKUPS = 200;
const MUTATORS = new Set(['append', 'extend', 'insert', 'add', 'update', 'setdefault']);

/** Looks names up across the files of one integration. A name that is bound twice, or changed, has no meaning. */
export class Program {
  readonly #files: Map<string, PythonFile>;
  readonly #bindings = new Map<Statement[], Map<string, Statement[]>>();
  readonly #changed = new Map<Statement[], Set<string>>();

  constructor(
    readonly files: PythonFile[],
    private readonly modules: LocalModules,
  ) {
    this.#files = new Map(files.map((parsed) => [parsed.file, parsed]));
  }

  bindings(body: Statement[]): Map<string, Statement[]> {
    return getOrCreate(this.#bindings, body, () => bindingsIn(body));
  }

  /** Whether anything within the body adds to the collection of that name. */
  isChanged(body: Statement[], name: string): boolean {
    return getOrCreate(this.#changed, body, () => changedNames(body)).has(name);
  }

  global(file: PythonFile, name: string, budget = { left: MAX_LOOKUPS }): Meaning | undefined {
    return this.#lookUp(file, file.body, name, budget);
  }

  member(owner: Meaning | undefined, name: string, budget = { left: MAX_LOOKUPS }): Meaning | undefined {
    if (--budget.left < 0 || !owner) return undefined;
    if (owner.kind === 'module') {
      const inner = this.modules.within(owner.module, name);
      const file = this.#files.get(owner.module.file ?? '');
      return inner ? { kind: 'module', module: inner } : file && this.global(file, name, budget);
    }
    if (owner.kind !== 'class' && owner.kind !== 'instance') return undefined;
    const { node, file } = owner;
    let found: Meaning | undefined;
    if (this.bindings(node.body).has(name)) found = this.#lookUp(file, node.body, name, budget);
    else for (const base of node.bases) found ??= this.member(this.#named(file, base, budget), name, budget);
    return found?.kind === 'function' ? { ...found, owner } : found;
  }

  #named(file: PythonFile, node: Expression, budget: { left: number }): Meaning | undefined {
    if (node.kind === 'name') return this.global(file, node.id, budget);
    return node.kind === 'attribute'
      ? this.member(this.#named(file, node.value, budget), node.attribute, budget)
      : undefined;
  }

  #lookUp(file: PythonFile, body: Statement[], name: string, budget: { left: number }): Meaning | undefined {
    const nodes = this.bindings(body).get(name) ?? [];
    // `try: from .a import b` with `from a import b` as its fallback.
    if (nodes.every(({ kind }) => kind.startsWith('import'))) {
      for (const node of nodes) {
        const found = this.#imported(file, node, name, budget);
        if (found) return found;
      }
      return undefined;
    }
    const [node] = nodes;
    if (nodes.length > 1) return undefined;
    if (node?.kind === 'function') return { kind: 'function', node, file };
    if (node?.kind === 'class') return { kind: 'class', node, file };
    if (node?.kind !== 'assign' || !node.value || node.targets.some(({ kind }) => kind !== 'name'))
      return undefined;
    return this.isChanged(file.body, name) ? undefined : { kind: 'expression', node: node.value, file };
  }

  #imported({ file }: PythonFile, node: Node, bound: string, budget: { left: number }): Meaning | undefined {
    if (node.kind !== 'import' && node.kind !== 'import-from') return undefined;
    const name = node.names.find((entry) => entry.alias === bound)?.name ?? bound;
    const module = this.modules.find(node.kind === 'import' ? { level: 0, module: name } : node, file);
    if (!module) return undefined;
    return node.kind === 'import'
      ? { kind: 'module', module }
      : this.member({ kind: 'module', module }, name, budget);
  }
}

function changedNames(body: Statement[]): Set<string> {
  const names = new Set<string>();
  const add = (node: Expression): void => {
    if (node.kind === 'name') names.add(node.id);
    else if (node.kind === 'attribute') names.add(node.attribute);
  };
  walk(body, (node) => {
    if (node.kind === 'attribute' && MUTATORS.has(node.attribute)) add(node.value);
    else if (node.kind === 'augmented') add(node.target);
    else if (node.kind === 'global' || node.kind === 'nonlocal')
      node.names.forEach((name) => names.add(name));
    else if (node.kind === 'assign') {
      for (const target of node.targets) {
        if (target.kind !== 'name') add(target.kind === 'subscript' ? target.value : target);
      }
    }
  });
  return names;
}
