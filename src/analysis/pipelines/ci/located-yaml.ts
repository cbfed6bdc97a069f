import { isAlias, isMap, isNode, isScalar, isSeq } from 'yaml';
import { messageOf } from '../../../core/errors.js';
import { locator, ParseError } from '../../../syntax/positions.js';
import { parseYamlNodes } from '../../../syntax/yaml.js';
import { addUnreadFile, type Trace } from '../model.js';

/** A scalar that remembers where it was written, through any merge, include or alias. */
export class Text {
  constructor(
    readonly value: string,
    readonly path: string,
    /** Of its first line of content. */
    readonly line: number,
  ) {}
}

/** GitLab's `!reference [job, key]`. */
export class Reference {
  constructor(readonly keys: string[]) {}
}

export type Tree = Text | Reference | Tree[] | Table | undefined;
export type Table = Map<string, Tree>;

const MAX_VALUES = 200_000;

export const tableOf = (tree: Tree): Table => (tree instanceof Map ? tree : new Map<string, Tree>());
export const listOf = (tree: Tree): Tree[] =>
  Array.isArray(tree) ? tree.flatMap(listOf) : tree ? [tree] : [];
export const stringOf = (tree: Tree): string | undefined => (tree instanceof Text ? tree.value : undefined);
export const textsIn = (tree: Tree): Text[] => listOf(tree).filter((item) => item instanceof Text);

/** The documents of a file. One that is there but cannot be read becomes a gap. */
export function readYamlFile(trace: Trace, path: string): Tree[] | undefined {
  const text = trace.shelf.read(path);
  if (typeof text !== 'string') return undefined;
  const documents = trace.shelf.parse(readDocuments, `${path}\n${text}`);
  if (!(documents instanceof ParseError)) return documents;
  addUnreadFile(trace, path, documents.message, documents.position?.line);
  return undefined;
}

/** The path comes as the first line, since it is part of the result. */
function readDocuments(pathAndText: string): Tree[] | ParseError {
  const [path = '', text = ''] = pathAndText.split(/\n(.*)/s, 2);
  const position = locator(text);
  let count = 0;
  const anchors = new Map<string, { tree: Tree; size: number }>();
  function inner(node: unknown): Tree {
    const [before, anchored] = [count, isAlias(node) ? anchors.get(node.source) : undefined];
    count += anchored?.size ?? 1;
    if (count > MAX_VALUES) throw new ParseError(`more than ${MAX_VALUES} values`);
    if (isAlias(node)) return anchored?.tree;
    const tree = build(node);
    if (isNode(node) && node.anchor) anchors.set(node.anchor, { tree, size: count - before });
    return tree;
  }
  function build(node: unknown): Tree {
    if (isSeq(node)) {
      const items = node.items.map(inner);
      return node.tag === '!reference' ? new Reference(textsIn(items).map(({ value }) => value)) : items;
    }
    if (isMap(node)) {
      const pairs = node.items.map(({ key, value }): [string, Tree] => [
        isScalar(key) ? (key.source ?? '') : '',
        inner(value),
      ]);
      const merged = pairs.filter(([key]) => key === '<<').flatMap(([, value]) => listOf(value).reverse());
      return new Map([
        ...merged.flatMap((table) => [...tableOf(table)]),
        ...pairs.filter(([key]) => key !== '<<'),
      ]);
    }
    if (!isScalar(node) || node.value === null) return undefined;
    const below = node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED' ? 1 : 0;
    return new Text(node.source ?? '', path, position(node.range?.[0] ?? 0).line + below);
  }
  try {
    return parseYamlNodes(text, { allowDuplicateKeys: true }).map((document) => {
      const [error] = document.errors;
      if (error) throw new ParseError(`not valid YAML: ${error.message}`, position(error.pos[0]));
      return inner(document.contents);
    });
  } catch (error) {
    return error instanceof ParseError ? error : new ParseError(messageOf(error));
  }
}
