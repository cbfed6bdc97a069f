// A YAML library takes as long to load and warm up as Node takes to start. This reads the plain block style
// that most action.yml and rules.yml files keep to, and declines all else, errors included.
import type { LocatedData, Position } from './positions.js';

const MAX_LINE_LENGTH = 2000;
const MAX_DEPTH = 20;

// eslint-disable-next-line no-control-regex -- tabs and control characters have rules of their own
const SPECIAL_CHARACTER = /[\0-\t\v-\x1f\x7f-\x9f\u2028\u2029\ufeff]/;
const KEY = /^([A-Za-z_][\w./-]{0,200}):(?: +|$)/;
const QUOTED = /^(?:'((?:[^']|'')*)'|"([^"\\]*)"|(\[\]|\{\}))(?: +#.*| *)$/;
const BLOCK_HEADER = /^([|>])(-?)(?: +#.*| *)$/;
const NOT_PLAIN = /^[?:,[\]{}#&*!|>'"%@`]|^-(?: |$)|:(?: |$)|^0[xo]|^[-+]?\.(?:inf|nan)$/i;
const NUMBER = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;
const WORD = /^(?:~|[Nn]ull|NULL|[Tt]rue|TRUE|[Ff]alse|FALSE)$/;

interface Node {
  value: unknown;
  children?: Map<string, Node & Position>;
}

class Declined extends Error {}

/** What `readYaml` gives for text with `\n` line ends, or undefined if the text needs `readYaml`. */
export function readPlainYaml(text: string): LocatedData | undefined {
  const lines = text.split('\n');
  if (SPECIAL_CHARACTER.test(text) || lines.some((line) => line.length > MAX_LINE_LENGTH)) return undefined;
  try {
    const root = new Reader(lines).document();
    return {
      value: root.value,
      locate(path) {
        let node = root;
        for (const key of path) {
          const child = node.children?.get(String(key));
          if (!child) break;
          node = child;
        }
        return { line: node.line, column: node.column };
      },
    };
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}

/** -1 for a blank line. */
const indentOf = (line: string): number => line.search(/[^ ]/);

class Reader {
  private at = 0;

  constructor(private readonly lines: string[]) {}

  document(): Node & Position {
    if (this.seek() === 0 && this.line === '---') this.at++;
    if (this.seek() !== 0 || !KEY.test(this.line)) throw new Declined();
    const root = { line: this.at + 1, column: 1, ...this.collection(0, 0) };
    if (this.seek() !== -1) throw new Declined();
    return root;
  }

  private get line(): string {
    return this.lines[this.at] ?? '';
  }

  /** Moves past blank lines and comments. Gives the indent of what follows, or -1 at the end. */
  private seek(): number {
    for (; this.at < this.lines.length; this.at++) {
      const indent = indentOf(this.line);
      if (indent !== -1 && this.line[indent] !== '#') return indent;
    }
    return -1;
  }

  private isItem(indent: number): boolean {
    return this.line.startsWith('- ', indent);
  }

  private collection(indent: number, depth: number): Node {
    if (depth > MAX_DEPTH) throw new Declined();
    const isList = this.isItem(indent);
    const children = new Map<string, Node & Position>();
    while (this.seek() === indent && this.isItem(indent) === isList) {
      if (isList) children.set(String(children.size), this.item(indent, depth));
      else {
        const [head = '', key] = KEY.exec(this.line.slice(indent)) ?? [];
        if (key === undefined || children.has(key) || WORD.test(key)) throw new Declined();
        const position = { line: this.at + 1, column: indent + 1 };
        children.set(key, { ...position, ...this.valueAt(indent + head.length, indent, depth) });
      }
    }
    if (this.seek() > indent) throw new Declined();
    const entries = [...children].map(([key, { value }]) => [key, value] as const);
    return { children, value: isList ? entries.map(([, value]) => value) : Object.fromEntries(entries) };
  }

  private item(indent: number, depth: number): Node & Position {
    // With its dash blanked, an item that is a mapping reads like any other.
    this.lines[this.at] = this.line.replace('-', ' ');
    const start = indentOf(this.line);
    if (start === -1) throw new Declined();
    const position = { line: this.at + 1, column: start + 1 };
    return KEY.test(this.line.slice(start))
      ? { ...position, ...this.collection(start, depth + 1) }
      : { ...position, value: this.scalar(start, indent) };
  }

  private valueAt(start: number, indent: number, depth: number): Node {
    if (start < this.line.length && this.line[start] !== '#') return { value: this.scalar(start, indent) };
    this.at++;
    const next = this.seek();
    const isNested = next > indent || (next === indent && this.isItem(indent));
    return isNested ? this.collection(next, depth + 1) : { value: null };
  }

  private scalar(start: number, indent: number): unknown {
    const text = this.line.slice(start);
    this.at++;
    const [quoted, single, double, empty = ''] = QUOTED.exec(text) ?? [];
    if (quoted) return single?.replaceAll("''", "'") ?? double ?? JSON.parse(empty);
    const [header, style, strip] = BLOCK_HEADER.exec(text) ?? [];
    if (header) return this.block(indent, style === '>') + (strip ? '' : '\n');
    const plain = text.replace(/(?<! ) +(?:#.*)?$/, '');
    if (NOT_PLAIN.test(plain)) throw new Declined();
    if (WORD.test(plain)) return plain === '~' ? null : JSON.parse(plain.toLowerCase());
    return NUMBER.test(plain) ? Number(plain) : plain;
  }

  /** The text of a `|` or `>` block, without its last line break. */
  private block(parentIndent: number, isFolded: boolean): string {
    const indent = indentOf(this.line);
    if (indent <= parentIndent) throw new Declined();
    let text = this.line.slice(indent);
    let [previous, blanks] = [text, 0];
    for (this.at++; this.at < this.lines.length; this.at++) {
      const content = this.line.slice(indent);
      if (indentOf(this.line) === -1) {
        if (content !== '') throw new Declined();
        blanks++;
        continue;
      }
      if (indentOf(this.line) < indent) break;
      const folds = isFolded && !previous.startsWith(' ') && !content.startsWith(' ');
      text += (folds ? '\n'.repeat(blanks) || ' ' : '\n'.repeat(blanks + 1)) + content;
      [previous, blanks] = [content, 0];
    }
    return text;
  }
}
