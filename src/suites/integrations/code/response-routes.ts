import { getOrCreate } from '../../../core/collections.js';
import type { Call, Expression, FunctionDefinition } from '../../../syntax/python/ast.js';
import { lastName, walk } from '../../../syntax/python/walk.js';
import type { PythonFile } from '../python/files.js';
import { hasDecorator, walkStatements } from '../python/syntax.js';

/** Methods of dicts, lists and clients: a call of one says nothing about which function is meant. */
const COMMON_METHODS = /^(?:get|items|keys|values|pop|update|append|extend|add|copy|post|put|patch|delete)$/;

/** How responses travel through the folder's own functions: which return one, and which are handed one. */
export class ResponseRoutes {
  readonly #byName = new Map<string, { node: FunctionDefinition; file: PythonFile }[]>();
  readonly #returning = new Set<FunctionDefinition>();
  readonly #handed = new Map<FunctionDefinition, Set<string>>();
  /** Grows with all that is learnt. */
  size = 0;

  constructor(files: PythonFile[]) {
    for (const file of files)
      walkStatements(file.body, (node) => {
        if (node.kind === 'function') getOrCreate(this.#byName, node.name, () => []).push({ node, file });
      });
  }

  /** The function that a call means, where its name leaves no doubt. */
  #target({ callee }: Call, from: PythonFile): FunctionDefinition | undefined {
    const all = this.#byName.get(lastName(callee)) ?? [];
    if (callee.kind === 'attribute' && COMMON_METHODS.test(callee.attribute)) {
      if (!/^self$|^cls$|client|api/i.test(lastName(callee.value))) return undefined;
    }
    const meant = all.length > 1 ? all.filter(({ file }) => file === from) : all;
    return meant.length === 1 ? meant[0]?.node : undefined;
  }

  returnsResponse(call: Call, from: PythonFile): boolean {
    const target = this.#target(call, from);
    return target !== undefined && this.#returning.has(target);
  }

  handedTo(node: FunctionDefinition): Iterable<string> {
    return this.#handed.get(node) ?? [];
  }

  noteReturn(node: FunctionDefinition): void {
    if (!this.#returning.has(node)) this.size++;
    this.#returning.add(node);
  }

  noteCall(call: Call, from: PythonFile, isResponse: (node: Expression) => boolean): void {
    const target = this.#target(call, from);
    if (!target) return;
    const positional = target.parameters.filter(({ role }) => role === 'positional').map(({ name }) => name);
    if (/^(?:self|cls)$/.test(positional[0] ?? '') && !hasDecorator(target, 'staticmethod'))
      positional.shift();
    const given = [
      ...call.args.map((value, index) => ({ name: positional[index], value })),
      ...call.keywords,
    ];
    const names = getOrCreate(this.#handed, target, () => new Set<string>());
    for (const { name, value } of given) {
      if (name === undefined || names.has(name) || !isResponse(value) || unwraps(target, name)) continue;
      names.add(name);
      this.size++;
    }
  }
}

/** A helper that asks for `data` by name is written for a response and a body alike. */
function unwraps({ body }: FunctionDefinition, name: string): boolean {
  let found = false;
  walk(body, (node) => {
    if (node.kind !== 'call' || !/^(?:has|get)attr$|^isinstance$/.test(lastName(node.callee))) return;
    const [subject, asked] = node.args;
    if (subject?.kind !== 'name' || subject.id !== name || !asked) return;
    found ||= asked.kind === 'string' ? asked.value === 'data' : lastName(asked) === 'FetchResponse';
  });
  return found;
}
