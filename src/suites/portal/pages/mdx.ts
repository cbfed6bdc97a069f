import { createProcessor } from '@mdx-js/mdx';
import { once } from '../../../core/collections.js';
import { messageOf } from '../../../core/errors.js';
import { fieldsOf } from '../findings.js';

/** The parts of an MDX syntax tree that the rules read. */
export interface Node {
  type: string;
  position?: { start: { offset?: number }; end: { offset?: number } };
  children?: Node[];
  value?: string;
  url?: string;
  identifier?: string;
  name?: string | null;
  attributes?: Attribute[];
  /** On a `tag`, which stands for one opening or closing tag of a page that does not parse. */
  isClosing?: boolean;
  selfClosing?: boolean;
}

export interface Attribute extends Pick<Node, 'position'> {
  name?: string;
  value?: string | { value: string } | null;
}

/** A place where MDX stops. */
export interface Stop {
  offset: number;
  reason: string;
}

export interface ParsedPage {
  tree: Node;
  /** Each `<`, `{`, `import` or `export` that MDX cannot read. */
  stops: Stop[];
  /** The compiler's own complaint, if it has one. */
  failure?: Stop;
}

type Processor = ReturnType<typeof createProcessor>;

const compiler = once(() => createProcessor({ outputFormat: 'function-body' }));

/** Compiles a page, and never runs it. MDX stops at the first fault, so a page that has one is read again for all. */
export function parsePage(text: string): ParsedPage {
  let tree: ReturnType<Processor['parse']>;
  try {
    tree = compiler().parse(text);
  } catch (error) {
    return { failure: stopOf(error), ...parseTolerantly(text) };
  }
  try {
    compiler().runSync(tree as never);
    return { tree, stops: [] };
  } catch (error) {
    return { tree, stops: [], failure: stopOf(error) };
  }
}

function stopOf(error: unknown): Stop {
  if (error instanceof RangeError) throw new Error('it is nested too deeply', { cause: error });
  const place = fieldsOf(fieldsOf(error).place);
  const { offset } = fieldsOf(place.start ?? place);
  return { offset: typeof offset === 'number' ? offset : 0, reason: messageOf(error) };
}

// micromark's tokenizers are state machines: each state takes a character and returns the next state.
type State = (code: number | null) => State | undefined;
interface Construct {
  name?: string;
  tokenize(this: { now(): { offset: number } }, effects: unknown, ok: State, nok: State): State;
}
type Syntax = Partial<Record<'flow' | 'text', Record<string, Construct | Construct[]>>>;

/** MDX's own grammar, but what it cannot read is noted and taken for text, and tags are not paired. */
function parseTolerantly(text: string): Omit<ParsedPage, 'failure'> {
  const stops = new Map<number, Stop>();
  const processor = createProcessor().freeze();
  const data = processor.data() as { micromarkExtensions: Syntax[]; fromMarkdownExtensions: unknown[] };
  for (const syntax of data.micromarkExtensions) {
    for (const level of ['flow', 'text'] as const) {
      const constructs = syntax[level] ?? {};
      for (const [code, listed] of Object.entries(constructs)) {
        constructs[code] = [listed].flat().map((construct) =>
          tolerant(construct, (stop) => {
            // A tag or expression that fails as a block is tried again as text, and is noted there.
            if (level === 'text' || /^(?:im|ex)port/.test(text.slice(stop.offset, stop.offset + 6)))
              stops.set(stop.offset, stop);
          }),
        );
      }
    }
  }
  data.fromMarkdownExtensions.push(UNPAIRED_TAGS);
  const tree = processor.parse(text) as Node;
  return { tree, stops: [...stops.values()].sort((a, b) => a.offset - b.offset) };
}

function tolerant(construct: Construct, note: (stop: Stop) => void): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const { offset } = this.now();
      let isOver = false;
      const ending =
        (state: State): State =>
        (code) => {
          isOver = true;
          return state(code);
        };
      const guarded =
        (state: State): State =>
        (code) => {
          try {
            const next = state(code);
            return isOver || !next ? next : guarded(next);
          } catch (error) {
            if (isOver) throw error;
            note({ offset, reason: messageOf(error) });
            return nok(code);
          }
        };
      return guarded(construct.tokenize.call(this, effects, ending(ok), ending(nok)));
    },
  };
}

interface TreeBuilder {
  data: { mdxJsxTag: object };
  resume(): void;
  enter(node: Node, token: unknown): void;
  exit(token: unknown): void;
}

function exitTag(this: TreeBuilder, token: unknown): void {
  this.resume();
  this.enter({ ...this.data.mdxJsxTag, type: 'tag' }, token);
  this.exit(token);
}

// Under the library's own name for it, `close`, a closing tag with attributes would throw.
function markClosing(this: TreeBuilder): void {
  Object.assign(this.data.mdxJsxTag, { isClosing: true });
}

const ignore = (): void => {};

/** Replaces the handlers that pair tags, which throw at the first mismatch. */
const UNPAIRED_TAGS = {
  enter: { mdxJsxFlowTagClosingMarker: ignore, mdxJsxTextTagClosingMarker: ignore },
  exit: {
    mdxJsxFlowTagClosingMarker: markClosing,
    mdxJsxTextTagClosingMarker: markClosing,
    mdxJsxFlowTag: exitTag,
    mdxJsxTextTag: exitTag,
  },
};

export function startOf(node: Pick<Node, 'position'>): number {
  return node.position?.start.offset ?? 0;
}

/** Every node of a tree, parents first. */
export function nodesOf(tree: Node): Node[] {
  const nodes = [tree];
  for (const node of nodes) for (const child of node.children ?? []) nodes.push(child);
  return nodes;
}
