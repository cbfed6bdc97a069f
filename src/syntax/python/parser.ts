import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { Node as TreeNode, Parser, Tree } from 'web-tree-sitter';
import { once } from '../../core/collections.js';
import { ParseError } from '../positions.js';
import { GRAMMAR, LIBRARY, RUNTIME } from './assets.js';
import type { Module, Statement } from './ast.js';
import { treeCopier } from './concrete.js';
import { StatementReader } from './statements.js';
import { stretchesOf, withJoinedBrackets } from './tokens.js';

/** Recovery from errors can take quadratic time. Sound code needs a fraction of this at any allowed size. */
const MAX_PARSE_SECONDS = 60;
// tree-sitter takes up to 90 bytes a character, and WebAssembly never gives memory back.
const STRETCH = 128 * 1024;
const MAX_STATEMENT_CODE = 1.5 * 1024 * 1024;

interface TreeSitter {
  parser: Parser;
  copy: ReturnType<typeof treeCopier>;
}

const loadTreeSitter = once(async (): Promise<TreeSitter> => {
  // The library does not survive bundling, so it is shipped as a file of its own.
  const address = (typeof LIBRARY === 'string' ? pathToFileURL(LIBRARY) : LIBRARY).href;
  const [library, wasmBinary, grammar] = await Promise.all([
    import(/* webpackIgnore: true */ address) as Promise<typeof import('web-tree-sitter')>,
    readFile(RUNTIME),
    readFile(GRAMMAR),
  ]);
  await library.Parser.init({ wasmBinary });
  const language = await library.Language.load(grammar);
  return { parser: new library.Parser().setLanguage(language), copy: treeCopier(language) };
});

/**
 * Reads Python 2 or 3 whose lines end in `\n`. Throws `ParseError` past a limit. A syntax error only sets `errorAt`,
 * and what can be made out around it is kept.
 */
export async function parsePython(text: string): Promise<Module> {
  const treeSitter = await loadTreeSitter();
  const module = read(treeSitter, text);
  if (module.errorAt === undefined) return module;
  // The grammar stumbles over a line in brackets that is indented less than its statement.
  const second = read(treeSitter, withJoinedBrackets(text));
  return second.errorAt === undefined ? second : module;
}

function read({ parser, copy }: TreeSitter, text: string): Module {
  const deadline = performance.now() + MAX_PARSE_SECONDS * 1000;
  const reader = new StatementReader(text);
  const body: Statement[] = [];
  let errorAt: number | undefined;
  for (const { start, end, code } of stretchesOf(text, STRETCH)) {
    if (code > MAX_STATEMENT_CODE) throw new ParseError('it holds a statement with more than 1.5 MB of code');
    const tree = parseBefore(deadline, parser, text.slice(start, end));
    try {
      for (const node of copy(tree, text, start))
        for (const statement of reader.statements([node])) body.push(statement);
      const error = firstError(tree.rootNode);
      errorAt ??= error === undefined ? undefined : start + error;
    } finally {
      tree.delete();
    }
  }
  return { body, size: reader.size, errorAt };
}

function parseBefore(deadline: number, parser: Parser, text: string): Tree {
  const tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
  if (tree) return tree;
  parser.reset();
  throw new ParseError(`it takes more than ${MAX_PARSE_SECONDS} seconds to parse`);
}

function firstError(root: TreeNode): number | undefined {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    // The grammar lacks the defaults of type parameters, and nothing here reads them.
    if (!node.hasError || node.parent?.childForFieldName('type_parameters')?.equals(node)) continue;
    if (node.isError || node.childCount === 0) return node.startIndex;
    const faulty = node.children.filter((inner) => inner.hasError);
    if (faulty.length === 0) return node.startIndex;
    for (const inner of faulty.reverse()) pending.push(inner);
  }
  return undefined;
}
