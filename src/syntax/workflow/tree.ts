import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar } from 'yaml';
import { MAX_YAML_DEPTH, ParseError } from '../positions.js';
import { parseYamlNodes } from '../yaml.js';
import type { Mistake, Node } from './ast.js';
import type { Entry } from './dictionary.js';
import { FILE_START, type Pos, Source, type Span } from './source.js';
import { type ScalarType, WorkflowString } from './strings.js';

export const MAX_FILE_CHARACTERS = 2_000_000;
/** With aliases expanded; long text counts as one value for every 100 characters. */
export const MAX_VALUES = 200_000;

/** What copying from a web page leaves behind, and the parser reports only by its effects. */
const PASTED = [
  { pattern: /^```/m, cause: 'a Markdown code fence stands in the file' },
  {
    pattern: /^ *(?:[\w-]+:|-)?\u00a0/m,
    cause: 'this line has a no-break space where a plain space belongs',
  },
];

/** The file's YAML with aliases resolved, or undefined when it cannot be read. Never throws. */
export function readTree(text: string, mistakes: Mistake[]): Node | undefined {
  const source = new Source(text);
  const refuse = (pos: Pos, desc: string): undefined => {
    mistakes.push({ rule: 'yaml-syntax', pos, desc });
  };
  if (text.length > MAX_FILE_CHARACTERS) {
    return refuse(FILE_START, `the file is longer than the limit of ${MAX_FILE_CHARACTERS} characters`);
  }
  try {
    const documents = parseYamlNodes(text.replace(/\r(?!\n)/g, '\n'), {
      allowDuplicateKeys: true,
      looseIndent: true,
    });
    const error = documents.flatMap((document) => document.errors)[0];
    if (error) {
      const pasted = PASTED.find(({ pattern }) => pattern.test(text));
      const at = pasted ? text.search(pasted.pattern) : error.pos[0];
      return refuse(source.posAt(at), `not valid YAML: ${pasted?.cause ?? error.message}`);
    }
    const [first, second] = documents.flatMap(({ contents }) =>
      contents && !(isScalar(contents) && contents.value === null) ? [contents] : [],
    );
    if (second) return refuse(source.posAt(second.range[0]), 'the file holds a second YAML document');
    return first ? new TreeBuilder(source, mistakes).build(first) : refuse(FILE_START, 'the file is empty');
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, column } = error.position ?? { line: 1, column: 1 };
    const lineStart = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    return refuse({ line, col: column, idx: lineStart + column - 1 }, error.message);
  }
}

interface Anchor {
  name: string;
  start: number;
  used: boolean;
  /** Absent while the anchored value is still being read. */
  value?: { node: Node; size: number; height: number };
}

class TreeBuilder {
  readonly #anchors: Anchor[] = [];
  readonly #latest = new Map<string, Anchor>();
  #size = 0;
  #deepest = 0;

  constructor(
    private readonly source: Source,
    private readonly mistakes: Mistake[],
  ) {}

  build(contents: ParsedNode): Node {
    const root = this.#node(contents, 0);
    for (const { name, start } of this.#anchors.filter(({ used }) => !used)) {
      const pos = this.source.posAt(this.source.text.lastIndexOf(`&${name}`, start));
      this.mistakes.push({
        rule: 'yaml-anchor',
        pos,
        desc: `the anchor \`${name}\` is never used`,
        level: 'warning',
      });
    }
    return root;
  }

  #node(node: ParsedNode, depth: number): Node {
    if (isAlias(node)) return this.#alias(node, depth);
    if (!node.anchor) return this.#content(node, depth);
    const anchor: Anchor = { name: node.anchor, start: node.range[0], used: false };
    this.#anchors.push(anchor);
    this.#latest.set(anchor.name, anchor);
    const [sizeBefore, deepestBefore] = [this.#size, this.#deepest];
    this.#deepest = depth;
    const built = this.#content(node, depth);
    anchor.value = { node: built, size: this.#size - sizeBefore, height: this.#deepest - depth };
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return built;
  }

  #alias(alias: Alias.Parsed, depth: number): Node {
    const pos = this.source.posAt(alias.range[0]);
    const anchor = this.#latest.get(alias.source);
    if (anchor) anchor.used = true;
    if (anchor?.value) {
      this.#count(anchor.value.size, depth + anchor.value.height, pos);
      return anchor.value.node;
    }
    const fault = anchor ? 'stands inside the value that it refers to' : 'has no anchor before it';
    this.mistakes.push({ rule: 'yaml-anchor', pos, desc: `the alias \`*${alias.source}\` ${fault}` });
    return { kind: 'broken', pos };
  }

  #content(node: Exclude<ParsedNode, Alias.Parsed>, depth: number): Node {
    const pos = this.source.posAt(node.range[0]);
    this.#count(isScalar(node) ? 1 + Math.floor(node.source.length / 100) : 1, depth, pos);
    if (isScalar(node)) return this.#scalar(node, pos);
    if (!isMap(node)) {
      return { kind: 'sequence', pos, items: node.items.map((item) => this.#node(item, depth + 1)) };
    }
    const entries: Entry<Node>[] = [];
    for (const pair of node.items) {
      const key = this.#node(pair.key, depth + 1);
      const value = pair.value ? this.#node(pair.value, depth + 1) : this.#missingValue(key.pos);
      if (key.kind !== 'scalar') {
        const desc = 'a key must be plain text; a value that starts with `{` or `[` needs quotes';
        this.mistakes.push({ rule: 'value-type', pos: key.pos, desc });
      } else if (key.string === '<<') {
        const desc = 'GitHub does not support the merge key `<<`';
        this.mistakes.push({ rule: 'yaml-anchor', pos: key.pos, desc });
      } else {
        entries.push({ key, value });
      }
    }
    return { kind: 'mapping', pos, entries };
  }

  #scalar(node: Scalar.Parsed, pos: Pos): WorkflowString {
    const type = scalarType(node.value);
    return new WorkflowString(type === 'null' ? '' : node.source, pos, type, this.#spanOf(node));
  }

  #missingValue(pos: Pos): WorkflowString {
    return new WorkflowString('', pos, 'null', { source: this.source, start: pos.idx, end: pos.idx });
  }

  #spanOf({ type, range: [start, end] }: Scalar.Parsed): Span {
    const { source } = this;
    if (type === 'PLAIN') return { source, start, end };
    if (type === 'QUOTE_DOUBLE' || type === 'QUOTE_SINGLE') {
      return { source, start: start + 1, end: end - 1, quote: type === 'QUOTE_DOUBLE' ? '"' : "'" };
    }
    const header = /^.*\r?\n?/.exec(source.text.slice(start, end))?.[0] ?? '';
    return { source, start: start + header.length, end };
  }

  #count(size: number, depth: number, { line, col }: Pos): void {
    this.#size += size;
    this.#deepest = Math.max(this.#deepest, depth);
    if (this.#size <= MAX_VALUES && depth <= MAX_YAML_DEPTH) return;
    const limit = depth > MAX_YAML_DEPTH ? `${MAX_YAML_DEPTH} levels` : `${MAX_VALUES} values`;
    throw new ParseError(`with aliases expanded, the file passes the limit of ${limit}`, {
      line,
      column: col,
    });
  }
}

function scalarType(value: unknown): ScalarType {
  if (value === null) return 'null';
  if (typeof value === 'boolean') return 'boolean';
  return typeof value === 'number' ? 'number' : 'string';
}
